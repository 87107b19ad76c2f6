/** What the lines of `COBOL85.CBR` mean for one run. */
import { readFileSync } from 'node:fs';
import { fail } from '../run-error';
import { decodeSettings } from './decode-settings';
import { type IniLine, iniLines, sameName } from './ini';
import { localValue } from './windows-paths';

export const RUNTIME_FILE_RULE = 'Write NAME=value or [PROGRAM], or begin a comment with ;.';

/** The system takes longer to set a variable the more there are. */
export const MOST_ENTRIES = 10_000;
export const TOO_MANY_ENTRIES = `A file of settings may have at most ${MOST_ENTRIES} entries.`;

/** Lists, with commas, the variables that the file must leave as they are. The debugger's launch request uses it. */
export const KEPT_VARIABLES = 'COBSTUDIO_KEPT_VARIABLES';

export function isValidLine({ kind, name, value }: IniLine): boolean {
  return kind !== 'invalid' && !(name + value).includes('\0');
}

/** The entries of a settings file. `encoding` is tried after UTF-8. */
export function readEntries(file: string, encoding?: string): IniLine[] {
  return entriesOf(decodeSettings(readSettings(file), encoding).text, file);
}

export function entriesOf(text: string, file: string): IniLine[] {
  const lines = iniLines(text);
  const wrong = lines.find(line => !isValidLine(line));
  if (wrong) fail(`${file}:${wrong.number}: ${RUNTIME_FILE_RULE}`);
  const entries = lines.filter(line => line.kind === 'entry');
  if (entries.length > MOST_ENTRIES) fail(`${file}:${entries[MOST_ENTRIES].number}: ${TOO_MANY_ENTRIES}`);
  return entries;
}

/** The common part, then the main program's section. Paths are those of this machine, as seen from `folder`. */
export function applyVariables(
  lines: readonly IniLine[],
  mainProgram: string,
  folder: string,
  environment: Record<string, string | undefined>,
): void {
  const kept = environment[KEPT_VARIABLES]?.split(',') ?? [];
  const spellings = new Map<string, Set<string>>();
  // On Windows a name has no letter case, and the program's own spelling of it is nearly always in capitals.
  const learn = (name: string) => {
    const capitals = name.toUpperCase();
    const known = spellings.get(capitals) ?? new Set([capitals]);
    spellings.set(capitals, known);
    return known.add(name);
  };
  Object.keys(environment).forEach(learn);
  for (const { kind, section, name, value } of lines) {
    const applies = kind === 'entry' && (section === '' || sameName(section, mainProgram));
    if (!applies) continue;
    // A name that begins with @ is a setting of the runtime, and most of those are not paths.
    const mayBePath = !name.startsWith('@') || value.includes('\\');
    const local = mayBePath ? localValue(value, folder) : value;
    for (const spelling of learn(name)) if (!kept.includes(spelling)) environment[spelling] = local;
  }
}

export function readSettings(file: string): Uint8Array {
  try {
    return readFileSync(file);
  } catch (error) {
    return fail(`${file} could not be read (${(error as NodeJS.ErrnoException).code})`);
  }
}
