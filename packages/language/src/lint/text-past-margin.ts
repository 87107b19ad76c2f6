/** In the FIX format, code that runs past column 72 is ignored. Card identifiers belong there, and pass. */
import type { Analysis } from '../analyse';
import type { Diagnostic } from '../diagnostics';
import type { CompileOptions } from '../options';
import { findCodeEnd, rightMargin, skipBlanks, trimBlanks } from '../source/areas';
import { switchesFormat } from '../source/directive-syntax';
import type { SourceFile } from '../source/lines';
import { areasOfLine } from '../source/lone-line';
import { tokenSpan } from '../source/span';
import { gapToken } from '../source/token';

const MESSAGE = `This text lies past column ${rightMargin}, and is ignored in the FIX format.`;

/** It fills columns 73-80 with one word, or ends there in a number. */
const CARD_IDENTIFIER = /^(?=.{8}$)([A-Z\d][A-Z\d.-]{6}[A-Z\d]|[A-Z\d ]*\d)$/i;

export function textPastMargin({ syntax }: Analysis, file: SourceFile, options: CompileOptions): Diagnostic[] {
  if (syntax.formats.get(file.path) !== 'FIX') return [];
  const doubt = syntax.diagnostics.find(
    ({ code, span }) => code === 'ambiguous-format' && span.first.line.path === file.path,
  );
  const warnings: Diagnostic[] = [];
  for (const [index, text] of unusualLines(file.text)) {
    const { kind, start, end: margin } = areasOfLine({ ...file, text }, 'FIX', options);
    if (kind === 'directive' && switchesFormat(text)) break;
    if (kind === 'comment' || kind === 'directive' || doubt?.span.first.line.number === index + 1) continue;
    const end = trimBlanks(text, 0, findCodeEnd(text, Math.min(start, margin), text.length).end);
    if (end <= margin || CARD_IDENTIFIER.test(text.slice(margin, end))) continue;
    const token = gapToken({ path: file.path, number: index + 1, text }, skipBlanks(text, margin), end);
    warnings.push({ severity: 'warning', code: 'text-past-margin', message: MESSAGE, span: tokenSpan(token) });
  }
  return warnings;
}

/** Those that may be long or be directives, with their indexes. Most files have few, and are not split up to find them. */
function* unusualLines(text: string): Iterable<[index: number, text: string]> {
  const ordinaryLine = new RegExp(`[ -#%-=?A-~]{0,${rightMargin}}(?:\\r\\n?|\\n)`, 'y');
  const anyLine = /([^\r\n]*)(?:\r\n?|\n)?/y;
  for (let index = 0, offset = 0; offset < text.length; index++) {
    ordinaryLine.lastIndex = anyLine.lastIndex = offset;
    if (ordinaryLine.test(text)) {
      offset = ordinaryLine.lastIndex;
    } else {
      yield [index, anyLine.exec(text)?.[1] ?? ''];
      offset = anyLine.lastIndex;
    }
  }
}
