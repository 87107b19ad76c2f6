import { wordOrContent } from '../source/literal-text';
import { tokenSpan } from '../source/span';
import type { Token } from '../source/token';
import type { CopyStatement } from './copy-statement';

const OPENING = ['EXEC', 'SQL', 'INCLUDE'];

/** Takes `EXEC SQL INCLUDE name` off the end of `text`, if `last` is the END-EXEC of that. */
export function takeSqlInclude(text: Token[], last: Token): CopyStatement | undefined {
  const start = text.length - OPENING.length - 1;
  if (last.onDebuggingLine || !OPENING.every((word, index) => text[start + index]?.text === word)) return undefined;
  const [first, , , name] = text.splice(start);
  return { name: wordOrContent(name), nameSpan: tokenSpan(name), replacements: [], span: { first, last } };
}
