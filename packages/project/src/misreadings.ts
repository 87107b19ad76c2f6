/** Where a file that is not COBOL may have been misread. The analysis says so of a source. */
import { doubtedCharacters, type SourceFile } from '@cobol-studio/language';
import { errorAt, startOf, warningAt } from './problems';
import type { Problem } from './types';

/** The lines of a Windows-style settings file that are no comments. */
export const SETTINGS_LINE = /^\s*[^\s;#].*/;

/** `value` finds the part of a line that has an effect. */
export function misreadings(
  file: string,
  read: Pick<SourceFile, 'text' | 'doubt'> | undefined,
  value: RegExp,
): Problem[] {
  if (!read?.doubt) return [];
  const { kind, message } = read.doubt;
  if (kind === 'unreadable') return [errorAt(startOf(file), kind, message)];
  const doubted = doubtedCharacters(read.doubt);
  const lines = read.text.split(/\r\n|[\r\n]/);
  const index = lines.findIndex(line => doubted.test(value.exec(line)?.[0] ?? ''));
  if (index < 0) return [];
  const warning = warningAt({ file, line: index + 1, column: lines[index].search(doubted) + 1 }, kind, message);
  return [kind === 'assumed-encoding' ? { ...warning, severity: 'info' } : warning];
}
