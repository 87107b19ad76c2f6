/** What the lines of `COBOL85.CBR` mean for one run. */
import { readFileSync } from 'node:fs';
import { fail } from '../run-error';
import { type IniLine, iniLines, sameName } from './ini';
import { localValue } from './windows-paths';

export const RUNTIME_FILE_RULE = 'Write NAME=value or [PROGRAM], or begin a comment with ;.';

/** Lists, with commas, the variables that the file must leave as they are. The debugger's launch request uses it. */
export const KEPT_VARIABLES = 'COBSTUDIO_KEPT_VARIABLES';

export function isValidLine({ kind, name, value }: IniLine): boolean {
  return kind !== 'invalid' && !(name + value).includes('\0');
}

/** The entries of a settings file. `encoding` is tried after UTF-8. */
export function readEntries(file: string, encoding?: string): IniLine[] {
  const lines = iniLines(decodeSettings(readSettings(file), encoding));
  const wrong = lines.find(line => !isValidLine(line));
  if (wrong) fail(`${file}:${wrong.number}: ${RUNTIME_FILE_RULE}`);
  return lines.filter(line => line.kind === 'entry');
}

/** The common part, then the main program's section. Paths are those of this machine, as seen from `folder`. */
export function applyVariables(
  lines: readonly IniLine[],
  mainProgram: string,
  folder: string,
  environment: Record<string, string | undefined>,
): void {
  const kept = environment[KEPT_VARIABLES]?.split(',') ?? [];
  const known = Object.keys(environment);
  for (const { kind, section, name, value } of lines) {
    const applies = kind === 'entry' && (section === '' || sameName(section, mainProgram));
    if (!applies) continue;
    // A name that begins with @ is a setting of the runtime, and most of those are not paths.
    const mayBePath = !name.startsWith('@') || value.includes('\\');
    const local = mayBePath ? localValue(value, folder) : value;
    known.push(name, name.toUpperCase());
    // On Windows a name has no letter case, and the program's own spelling of it is nearly always in capitals.
    for (const spelling of known) {
      if (sameName(spelling, name) && !kept.includes(spelling)) environment[spelling] = local;
    }
  }
}

function readSettings(file: string): Uint8Array {
  try {
    return readFileSync(file);
  } catch (error) {
    return fail(`${file} could not be read (${(error as NodeJS.ErrnoException).code})`);
  }
}

function decodeSettings(bytes: Uint8Array, expected = 'shift_jis'): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder('utf-16le').decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder('utf-16be').decode(bytes);
  // Node's Shift_JIS decoder exchanges Ctrl-Z for another control character.
  const text = bytes.filter(byte => byte !== 0x1a);
  for (const encoding of ['utf-8', expected, 'shift_jis', 'euc-jp']) {
    const decoded = new TextDecoder(encoding).decode(text);
    if (!decoded.includes('\ufffd')) return decoded;
  }
  return new TextDecoder('windows-1252').decode(text);
}
