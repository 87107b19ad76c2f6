/** The encoding of a file that does not name it: one rule for the compiler's inputs and for a running program's. */

type GuessedEncoding = 'utf8' | 'shift_jis' | 'euc-jp' | 'windows-1252';

/** COBOL is mostly ASCII, so in UTF-16 every other byte is mostly zero. */
export function detectUtf16(bytes: Uint8Array): 'utf16le' | 'utf16be' | undefined {
  const sample = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  sample.forEach((byte, index) => {
    if (byte === 0) zeros[index % 2]++;
  });
  const [even, odd] = zeros;
  if (Math.abs(even - odd) * 4 <= sample.length) return undefined;
  return odd > even ? 'utf16le' : 'utf16be';
}

/** For bytes that are not valid UTF-8. A few stray ones, or a character that a margin cut, do not rule that out. */
export function guessEncoding(decode: (encoding: GuessedEncoding) => string): GuessedEncoding {
  const beyondAscii = decode('utf8').replace(/\p{ASCII}+/gu, '');
  const valid = beyondAscii.replaceAll('\ufffd', '').length;
  const invalid = beyondAscii.length - valid;
  if (valid >= 4 * invalid) return 'utf8';
  const legacy = detectLegacyEncoding(decode);
  return valid >= invalid && legacy === 'windows-1252' ? 'utf8' : legacy;
}

function detectLegacyEncoding(decode: (encoding: GuessedEncoding) => string): GuessedEncoding {
  const shiftJis = decode('shift_jis');
  const eucJp = decode('euc-jp');
  const isShiftJis = looksJapanese(shiftJis);
  // Pairs of Shift_JIS half-width katakana are also kanji in EUC-JP, and the reverse.
  if (looksJapanese(eucJp) && !(isShiftJis && isOnlyHalfWidthKana(shiftJis))) return 'euc-jp';
  return isShiftJis ? 'shift_jis' : 'windows-1252';
}

/** Western text read as Japanese gives invalid characters, or stray ones inside its words. */
function looksJapanese(text: string): boolean {
  let balance = 0;
  for (const { 0: run, index } of text.matchAll(/\P{ASCII}+/gu)) {
    const touchesLetter = /[A-Za-z]/.test(text.charAt(index - 1) + text.charAt(index + run.length));
    // Node's EUC-JP decoder passes the lead bytes of Shift_JIS on as control characters.
    if (/[\ufffd\u0080-\u009f]/.test(run)) balance -= 3;
    else if (/[\u3000-\u30ff\uff01-\uff5e]/.test(run) || run.length > 2) balance += run.length;
    else if (touchesLetter || /^[\uff61-\uff9f]$/.test(run)) balance--;
    else balance++;
  }
  return balance > 0;
}

/** The bytes that lead kana in EUC-JP are half-width punctuation in Shift_JIS, which real text has little of. */
function isOnlyHalfWidthKana(text: string): boolean {
  const runs = text.match(/\P{ASCII}+/gu) ?? [];
  return runs.every(run => /^[\uff71-\uff9d][\uff66-\uff9f]*$/.test(run));
}
