import type { Diagnostic } from '../diagnostics';
import { fileLimits } from './limits';
import type { SourceFile } from './lines';
import { tokenSpan } from './span';
import { gapToken, type SourceLine } from './token';

/** Why none of a file is read, if there is a reason. */
export function refusalOf({ path, text, doubt }: SourceFile, lines: readonly SourceLine[]): Diagnostic | undefined {
  const refuse = (code: string, message: string, line: SourceLine = { path, number: 1, text: '' }): Diagnostic => ({
    severity: 'error',
    code,
    message,
    span: tokenSpan(gapToken(line, 0, 0, { code, message })),
  });
  if (doubt?.kind === 'unreadable') return refuse('unreadable', doubt.message);
  if (text.length <= Math.min(fileLimits.lines, fileLimits.lineLength)) return undefined;
  if (text.length > fileLimits.bytes) return refuse('unreadable', TOO_LARGE);
  if (lines.length > fileLimits.lines)
    return refuse('limit-exceeded', `A file may have at most ${fileLimits.lines} lines.`);
  const long = lines.find(line => line.text.length > fileLimits.lineLength);
  return long && refuse('limit-exceeded', `A line may have at most ${fileLimits.lineLength} characters.`, long);
}

const TOO_LARGE = `This file is larger than the limit of ${fileLimits.bytes / 2 ** 20} MiB.`;

/** Stands for a file that is too large to load. */
export function oversizedSource(path: string): SourceFile {
  return { path, text: '', doubt: { kind: 'unreadable', message: TOO_LARGE } };
}
