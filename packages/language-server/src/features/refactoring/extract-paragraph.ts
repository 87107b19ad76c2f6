/** Moves whole statements into a new paragraph, and performs that in their place. */
import {
  controlFlow,
  type Location,
  locate,
  type Paragraph,
  type Program,
  type SourceFormat,
  type syntax,
  walkWrittenStatements,
  withNestedPrograms,
  type WrittenLine,
} from '@cobol-studio/language';
import { contains, originalToken, standingPlace } from '../../names/places';
import { type FileEdit, Refusal } from '../../rewriting/file-edit';
import { newCode, rewriteCode } from '../../rewriting/lay-out';
import { AREA_A, columnOf, INDENT, writtenLinesOf } from '../../rewriting/line-parts';
import { analyseEdited, placeName, refuseNewErrors } from '../../rewriting/trial';
import type { View } from '../../workspace/view';
import type { Workspace } from '../../workspace/workspace';
import type { LineRange } from '../layout/format';
import { replaceLines, selectedLines, unusedName } from './selection';

interface Placed {
  readonly statement: syntax.Statement;
  readonly place: Location;
}

export function extractParagraph(workspace: Workspace, view: View, range: LineRange): FileEdit[] {
  const { analysis, file } = view;
  if (view.role !== 'source')
    throw new Refusal('In a copybook, it is not known where control may fall into a new paragraph.');
  const error = analysis.diagnostics.find(({ severity }) => severity === 'error');
  if (error) throw new Refusal(`Mend the error at ${placeName(error.span)} first: ${error.message}`);
  const lines = writtenLinesOf(workspace, view);
  const selected = selectedLines(lines, range);
  const code = selected.filter(line => line.tokens.length > 0);
  const statements = selectedStatements(view, code);
  for (const each of statements) refuseIfBound(each, statements, view);

  const { program, paragraph } = paragraphAround(view, statements[0].place);
  const above = lineToFollow(view, program, paragraph, lines, code[0].format);
  const name = unusedName('NEW-PARAGRAPH', text => analysis.syntax.tokens.some(token => token.text === text));
  const lastLine = code[code.length - 1];
  const period = lastLine.tokens.at(-1)?.kind === 'period' ? '.' : '';
  const header = lines.find(line => line.format === 'FREE' && line.tokens[0]?.text === 'PROCEDURE');
  const areaA = above.format !== 'FREE' ? AREA_A : header ? columnOf(header) : 1;

  const shift = Math.min(0, areaA + INDENT - code.reduce((least, line) => Math.min(least, columnOf(line)), Infinity));
  const body = new Map(selected.map(line => [line.number, shiftedComment(line, shift)]));
  for (const line of code) {
    const last = line === lastLine && !period ? line.tokens.at(-1) : undefined;
    const laid = rewriteCode(line, { shift, spell: token => token.image + (token === last ? '.' : '') });
    for (const [number, texts] of laid) body.set(number, texts);
  }
  const changes = replaceLines(selected, newCode(`PERFORM ${name}${period}`, columnOf(code[0]), code[0]));
  const added = ['', ...newCode(`${name}.`, areaA, above), ...[...body.values()].flat()];
  changes.set(above.number, [...(changes.get(above.number) ?? [above.text]), ...added]);

  const edits = [{ file, lines: changes }];
  const after = analyseEdited(workspace, view, edits);
  refuseNewErrors(analysis, after);
  // PERFORM and its name, the header and its period, and the period that ends the paragraph.
  if (after.syntax.tokens.length !== analysis.syntax.tokens.length + 5) {
    throw new Refusal('These lines would be read differently in another place.');
  }
  return edits;
}

/** Outside FREE, a comment stays as it is, with its sequence area and its indicator. */
function shiftedComment({ format, text, start }: WrittenLine, shift: number): readonly string[] {
  return [format === 'FREE' ? text.slice(Math.min(start, -shift)) : text];
}

/** With those nested in them. The lines must hold nothing else. */
function selectedStatements({ analysis, file }: View, code: readonly WrittenLine[]): Placed[] {
  const tokens = code.flatMap(line => line.tokens);
  const whole = locate({ first: tokens[0], last: tokens[tokens.length - 1] });
  const inside: Placed[] = [];
  let isNested = false;
  walkWrittenStatements(analysis.syntax.tree, statement => {
    const place = standingPlace(statement.span);
    if (place.file !== file.path) return;
    if (place.line >= whole.line && place.endLine <= whole.endLine) inside.push({ statement, place });
    else isNested ||= contains(place, whole);
  });
  if (
    tokens.some(({ text }) => text === 'COPY') ||
    analysis.syntax.tokens.some(token => token.replaces && !originalToken(token).copy)
  ) {
    throw new Refusal('COPY or REPLACE changes these lines, and might do so differently in another place.');
  }
  const debugging = code.find(({ kind }) => kind === 'debugging');
  if (debugging) throw new Refusal(`Line ${debugging.number} is a debugging line.`);
  const stray = tokens.find((token, index) => {
    const start = { file: file.path, line: token.line.number, column: token.start + 1 };
    if (token.kind === 'period' && (!isNested || index === tokens.length - 1)) return index === 0;
    return !inside.some(({ place }) => contains({ ...place, endColumn: place.endColumn - 1 }, start));
  });
  if (stray)
    throw new Refusal(
      `Select whole statements of one block. ${stray.image} on line ${stray.line.number} is not part of one.`,
    );
  return inside;
}

/** Some statements mean what they do because of where they stand. */
function refuseIfBound({ statement, place }: Placed, all: readonly Placed[], { analysis }: View): void {
  const refuse = (what: string) => {
    throw new Refusal(`${what} on line ${place.line} would mean something else in another paragraph.`);
  };
  if (statement.kind === 'go-to') refuse('GO TO');
  if (statement.kind === 'next-sentence') refuse('NEXT SENTENCE');
  if (statement.kind === 'entry') refuse('ENTRY');
  if (statement.kind === 'exit' && statement.scope !== 'PROGRAM' && statement.scope !== 'FUNCTION') {
    const isInLoop = all.some(other => other.statement.kind === 'perform' && contains(other.place, place));
    if (!isInLoop || !statement.scope?.startsWith('PERFORM')) refuse(`EXIT ${statement.scope ?? ''}`.trim());
  }
  // The SQL translator works in the order of the text.
  if (statement.kind === 'exec' && statement.language.name === 'SQL') {
    const isOrdered = analysis.syntax.tokens.some(({ text }) => text === 'WHENEVER');
    if (isOrdered || /^(DECLARE|OPEN|FETCH|CLOSE)$/.test(statement.tokens[0]?.text)) refuse('EXEC SQL');
  }
}

function paragraphAround({ analysis }: View, place: Location): { program: Program; paragraph: Paragraph } {
  for (const program of withNestedPrograms(analysis.programs)) {
    const paragraph = program.paragraphs.find(({ sentences }) =>
      sentences.flat().some(({ span }) => contains(standingPlace(span), place)),
    );
    if (paragraph) return { program, paragraph };
  }
  throw new Refusal('These statements are not part of the compiled program.');
}

/** The last line of the nearest paragraph from which control cannot run on into a new one. */
function lineToFollow(
  view: View,
  program: Program,
  origin: Paragraph,
  lines: readonly WrittenLine[],
  format: SourceFormat,
): WrittenLine {
  const { paragraphs } = program;
  const flow = controlFlow(program, view.analysis.unsupported.length > 0 ? handlersOf(view, program) : []);
  const names = paragraphs.flatMap(({ name }) => name ?? []);
  const needsSameSection = new Set(names).size < names.length || origin.section?.isDeclarative;

  for (const paragraph of [...paragraphs.slice(origin.index), ...paragraphs.slice(0, origin.index).reverse()]) {
    const { section, index, sentences } = paragraph;
    const isAlike = !needsSameSection && !section?.isDeclarative && section?.segment === origin.section?.segment;
    const isOnlyPerformed = flow.reachable.has(paragraph) && !flow.fallingThrough.has(paragraph);
    const isInsideSection = index + 1 < paragraphs.length && paragraphs[index + 1].section === section;
    const isClosed = !flow.paragraphs[index].reachesEnd || (isOnlyPerformed && isInsideSection);
    const last = sentences.at(-1)?.at(-1);
    if (!last || !isClosed || (section !== origin.section && !isAlike)) continue;
    const { file, endLine, endColumn } = standingPlace(last.span);
    const following = (file === view.file.path ? lines.slice(endLine - 1) : []).flatMap(line => line.tokens);
    const [end, next] = following.filter(token => token.line.number > endLine || token.start >= endColumn - 1);
    const line = end?.kind === 'period' && next?.line !== end.line ? lines[end.line.number - 1] : undefined;
    if (line && line.format === format) return line;
  }
  throw new Refusal('There is no place for a new paragraph that control would not fall into.');
}

/** The paragraphs that EXEC blocks jump to. */
function handlersOf({ analysis }: View, program: Program): Paragraph[] {
  const blocks = analysis.unsupported.map(({ span }) => locate(span));
  return analysis.uses.flatMap(({ target, span }) => {
    const paragraph =
      target.kind === 'section' ? target.paragraphs[0] : target.kind === 'paragraph' ? target : undefined;
    const isOwn = paragraph && program.paragraphs[paragraph.index] === paragraph;
    return isOwn && blocks.some(block => contains(block, locate(span))) ? paragraph : [];
  });
}
