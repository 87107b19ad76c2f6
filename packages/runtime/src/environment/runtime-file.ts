/** What the lines of `COBOL85.CBR` mean for one run. */
import { readFileSync } from 'node:fs';
import { detectUtf16, guessEncoding } from '@cobol-studio/data-types';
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

function decodeSettings(bytes: Uint8Array, expected = 'utf8'): string {
  const marked = { 0xfffe: 'utf16le', 0xfeff: 'utf16be' }[bytes[0] * 256 + bytes[1]];
  const wide = marked ?? detectUtf16(bytes);
  if (wide) return new TextDecoder(wide.replace('utf', 'utf-')).decode(bytes);
  // Node's Shift_JIS decoder exchanges Ctrl-Z for another control character.
  const text = bytes.filter(byte => byte !== 0x1a);
  const decode = (encoding: string) => new TextDecoder(encoding).decode(text);
  const fitting = ['utf8', expected].find(encoding => !decode(encoding).includes('\ufffd'));
  return decode(fitting ?? guessEncoding(decode));
}
