/** Short enough for a file name on any system, once written in hexadecimal. */
const LONGEST_PLAIN_KEY = 32;

/** The name under which the record with this prime entry key is locked. */
export function recordLockName(entryKey: Uint8Array): string {
  if (entryKey.length <= LONGEST_PLAIN_KEY) return Buffer.from(entryKey).toString('hex');
  // Loaded here, since importing it would cost every program some milliseconds at its start.
  return process.getBuiltinModule('node:crypto').createHash('sha256').update(entryKey).digest('hex');
}
