/** The PROCEDURE DIVISION: its sections and paragraphs, and the USE statements of its declaratives. */
import type { Paragraph, Section } from '../model';
import type { Span } from '../source/span';
import type * as syntax from '../syntax/tree';
import type { Context } from './context';
import { StatementCalls } from './debugging/statement-calls';
import { WatchList } from './debugging/watch-list';
import { type Draft, present } from './draft';
import { resolveAs } from './names';
import { checkClassName } from './objects/object-types';
import { OPEN_MODES } from './statements/open';
import { addReportingProcedure } from './statements/report-writer';

/** A paragraph of the model, beside the statements that it will hold. */
interface Piece {
  readonly paragraph: Draft<Paragraph>;
  readonly sentences: (readonly syntax.Statement[])[];
  /** How much an ENTRY cuts off after it. */
  cut?: 'paragraph' | 'sentence';
}

export function checkProcedureDivision(context: Context, division: syntax.ProcedureDivision): void {
  for (const name of division.header.raising ?? []) checkClassName(context, name);
  // Without WITH DEBUGGING MODE, debugging sections are comments.
  const declaratives = division.declaratives.filter(
    ({ use }) => use?.kind !== 'use-for-debugging' || context.configuration.debuggingMode,
  );
  const pieces: Piece[] = [];
  const declare = (node: syntax.Section, isDeclarative: boolean) =>
    declareSection(context, node, isDeclarative, division.header.span, pieces);
  const declarativeSections = declaratives.map(node => declare(node, true));
  for (const node of division.sections) declare(node, false);

  const watchList = context.debugItem && new WatchList(context, context.debugItem);
  declaratives.forEach((node, index) => checkUse(context, node, declarativeSections[index], watchList));
  watchList?.complete();
  if (watchList && context.program.debugging) context.debuggingCalls = new StatementCalls(context, watchList);
  for (const { paragraph, sentences, cut } of pieces) {
    context.procedures.currentSection = paragraph.section;
    paragraph.sentences = sentences.map((statements, index) => {
      context.position.cutByEntry = cut === 'sentence' && index < sentences.length - 1 ? 'paragraph' : cut;
      return context.statements(statements);
    });
  }
}

function declareSection(
  context: Context,
  node: syntax.Section,
  isDeclarative: boolean,
  divisionHeader: Span,
  pieces: Piece[],
): Section | undefined {
  const { program, procedures } = context;
  const section: Draft<Section> | undefined = node.name && {
    kind: 'section',
    name: node.name.name,
    span: node.name.span,
    paragraphs: [],
    segment: node.segment ?? 0,
    isDeclarative,
  };
  const begin = (span: Span, name?: string): Piece => {
    const index = program.paragraphs.length;
    const piece: Piece = { paragraph: { kind: 'paragraph', name, span, index, section, sentences: [] }, sentences: [] };
    program.paragraphs.push(piece.paragraph);
    section?.paragraphs.push(piece.paragraph);
    pieces.push(piece);
    return piece;
  };

  const opening = section && begin(section.span);
  for (const { name, sentences } of node.paragraphs) {
    const first = name ? begin(name.span, name.name) : (opening ?? begin(divisionHeader));
    const last = fillPieces(first, sentences, begin);
    if (!name) continue;
    const statement = sentences.at(0)?.statements.at(0);
    const isAlterable = statement?.kind === 'go-to' && !statement.dependingOn;
    const range = { first: first.paragraph, last: last.paragraph };
    procedures.declare(context, name, { target: first.paragraph, range, isAlterable });
  }
  if (!section || !node.name) return undefined;
  program.sections.push(section);
  const range = { first: section.paragraphs[0], last: section.paragraphs[section.paragraphs.length - 1] };
  procedures.declare(context, node.name, { target: section, range, isAlterable: false });
  return section;
}

/** An ENTRY that follows other statements begins a new piece. Returns the last. */
function fillPieces(piece: Piece, sentences: readonly syntax.Sentence[], begin: (span: Span) => Piece): Piece {
  for (const { statements } of sentences) {
    let start = 0;
    statements.forEach((statement, index) => {
      if (statement.kind !== 'entry' || (index === 0 && piece.sentences.length === 0)) return;
      if (index > start) piece.sentences.push(statements.slice(start, index));
      piece.cut = index > start ? 'sentence' : 'paragraph';
      piece = begin(statement.span);
      start = index;
    });
    piece.sentences.push(statements.slice(start));
  }
  return piece;
}

function checkUse(
  context: Context,
  { use, span }: syntax.Section,
  section: Section | undefined,
  watchList?: WatchList,
): void {
  context.procedures.currentSection = section;
  if (!use || !section) {
    const message = 'Each section in DECLARATIVES must begin with a USE statement.';
    return context.errorOfOmission('invalid-declaratives', message, section?.span ?? span);
  }
  switch (use.kind) {
    case 'use-after-error':
      return addErrorProcedure(context, use, section);
    case 'use-after-exception': {
      const classNames = present(use.classNames.map(name => checkClassName(context, name)));
      return void context.program.exceptionProcedures.push({ section, classNames });
    }
    case 'use-for-debugging':
      return watchList?.add(use, section);
    case 'use-before-reporting':
      return addReportingProcedure(context, use, section);
    case 'use-for-dead-lock':
      return addDeadlockProcedure(context, use.span, section);
    case 'unsupported':
      return context.cannotRun(use.construct, use.span);
  }
}

function addDeadlockProcedure(context: Context, span: Span, section: Section): void {
  const { program } = context;
  if (program.deadlockProcedure) {
    const message = `${program.deadlockProcedure.name} is already the procedure for a deadlock.`;
    return context.error('invalid-declaratives', message, span);
  }
  program.deadlockProcedure = section;
}

function addErrorProcedure(context: Context, use: syntax.UseAfterError, section: Section): void {
  const { fileErrorProcedures } = context.program;
  const files = present(use.files.map(name => resolveAs(context, name, 'file')));
  const mode = use.mode && OPEN_MODES[use.mode];
  for (const earlier of fileErrorProcedures.filter(({ global }) => global === use.global)) {
    const shared = mode && earlier.mode === mode ? use.mode : files.find(file => earlier.files.includes(file))?.name;
    if (!shared) continue;
    const message = `${earlier.section.name} is already the error procedure for ${shared}.`;
    context.warning('invalid-declaratives', message, use.span);
  }
  fileErrorProcedures.push({ section, global: use.global, files, mode });
}
