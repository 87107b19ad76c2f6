/** Says where a file may have been misread. It counts for more in code than in a comment. */
import { doubtedCharacters, type ReadingDoubt } from '@cobol-studio/data-types';
import type { Diagnostic, Severity } from '../diagnostics';
import { LineStore, type SourceFile } from './lines';
import { tokenSpan } from './span';
import { gapToken, type Token } from './token';

const severities: Record<ReadingDoubt['kind'], { inCode?: Severity; elsewhere?: Severity }> = {
  // Preprocessing has refused it.
  unreadable: {},
  'invalid-bytes': { inCode: 'error', elsewhere: 'warning' },
  'unlikely-encoding': { inCode: 'warning', elsewhere: 'info' },
  'assumed-encoding': { inCode: 'info' },
};

/** At most one for the file. `tokens` are those of the whole program. */
export function doubtDiagnostic(file: SourceFile, tokens: readonly Token[]): Diagnostic | undefined {
  if (!file.doubt) return undefined;
  const { kind: code, message } = file.doubt;
  const doubted = doubtedCharacters(file.doubt);
  const inCode = tokens.find(token => token.line.path === file.path && doubted.test(token.image));
  const severity = inCode ? severities[code].inCode : severities[code].elsewhere;
  const place = severity && (inCode ?? firstMatch(file, doubted));
  return place && { severity, code, message, span: tokenSpan(place) };
}

function firstMatch(file: SourceFile, pattern: RegExp): Token | undefined {
  const line = new LineStore().linesOf(file).find(({ text }) => pattern.test(text));
  const start = line?.text.search(pattern) ?? 0;
  return line && gapToken(line, start, start + 1);
}
