// Puts the pieces of the PROCEDURE DIVISION together into paragraphs, sections and declaratives.
import { joinSpans, type Span, tokenSpan } from '../../source/span';
import type { Token } from '../../source/token';
import { atCertainStatement, atProgramBoundary, atStatement, isProcedureName, verbList } from '../boundaries';
import {
  paragraphHeader,
  procedureSignature,
  sectionHeader,
  sentence,
  useStatement,
} from '../divisions/procedure-division';
import type { Grammar } from '../engine/grammar';
import { nearestKeyword, Unexpected } from '../engine/mistakes';
import type * as tree from '../tree';
import { atProgramEnd, takeHeaderPeriod } from './headers';
import type { PieceReader } from './piece-reader';

/** At statements, or a paragraph of them, although there has been no PROCEDURE DIVISION header. */
export function atProcedureText($: Grammar): boolean {
  if ($.at('EXEC')) return false;
  const isVerb = (distance: number) => atCertainStatement($, distance) && !$.at('EXEC', distance);
  return (
    isVerb(0) ||
    ($.atName() &&
      (($.at('.', 1) && isVerb(2)) || ($.at('SECTION .', 1) && $.peek(3).kind === 'word' && !$.at('FD|SD|RD|CD', 3))))
  );
}

/** `first` is the first word of the header, and `hasHeader` is false where that is missing. */
export function readProcedureDivision(pieces: PieceReader, first: Token, hasHeader: boolean): tree.ProcedureDivision {
  const { $ } = pieces;
  const signature = (hasHeader ? pieces.read(procedureSignature, { mayBeEmpty: true }) : undefined) ?? {
    using: [],
    chaining: false,
  };
  const header = { ...signature, span: hasHeader ? $.spanFrom(first) : tokenSpan(first) };

  let declaratives: tree.Section[] = [];
  const opening = $.peek();
  if ($.accept('DECLARATIVES')) {
    takeHeaderPeriod(pieces, 'DECLARATIVES');
    declaratives = readSections(pieces, true);
    if ($.accept('END DECLARATIVES')) takeHeaderPeriod(pieces, 'END DECLARATIVES');
    else pieces.diagnostics.error('syntax-error', 'These DECLARATIVES have no END DECLARATIVES.', tokenSpan(opening));
  }
  return { header, declaratives, sections: readSections(pieces, false), span: $.spanFrom(first) };
}

function atSection($: Grammar): boolean {
  return $.peek(1).text === 'SECTION' && isProcedureName($.peek());
}

function atParagraph($: Grammar): boolean {
  const token = $.peek();
  if (!isProcedureName(token) || atCertainStatement($) || ($.isReserved(token) && token.text.startsWith('END-')))
    return false;
  if ($.peek(1).kind === 'period') return true;
  // A name alone on its line, before a statement, has only lost its period.
  return $.startsLine(1) && atCertainStatement($, 1) && !atStatement($) && !nearestKeyword(token, verbList);
}

function atEndOfSections($: Grammar, inDeclaratives: boolean): boolean {
  return atProgramEnd($) || (inDeclaratives && $.at('END DECLARATIVES'));
}

function readSections(pieces: PieceReader, inDeclaratives: boolean): tree.Section[] {
  const { $ } = pieces;
  const sections: tree.Section[] = [];
  while (!atEndOfSections($, inDeclaratives)) {
    const first = $.peek();
    const header = atSection($) ? pieces.read(sectionHeader) : undefined;
    const use = $.at('USE') ? pieces.read(useStatement) : undefined;
    if (use && !inDeclaratives) {
      pieces.diagnostics.error('syntax-error', 'A USE statement can only stand in DECLARATIVES.', use.span);
    }
    const paragraphs = readParagraphs(pieces, inDeclaratives);
    if (header || paragraphs.length > 0) {
      sections.push({ name: header?.name, segment: header?.segment, use, paragraphs, span: $.spanFrom(first) });
    }
  }
  return sections;
}

function readParagraphs(pieces: PieceReader, inDeclaratives: boolean): tree.Paragraph[] {
  const { $ } = pieces;
  const paragraphs: tree.Paragraph[] = [];
  let current: { name?: tree.Name; sentences: tree.Sentence[]; span: Span } | undefined;
  let lacksTerminator = false;
  for (;;) {
    const isStatement = atCertainStatement($);
    if (!isStatement && (atEndOfSections($, inDeclaratives) || atSection($))) return paragraphs;

    if ($.peek().kind === 'period' || isFailedCopy($.peek())) {
      $.skip();
    } else if (!isStatement && atParagraph($)) {
      const header = pieces.read(paragraphHeader);
      if (header) paragraphs.push((current = { name: header.name, sentences: [], span: header.span }));
      lacksTerminator = false;
    } else if (!isStatement && atProgramBoundary($)) {
      pieces.reject(new Unexpected('a statement or a paragraph'));
    } else {
      const reported = pieces.diagnostics.all.length;
      const next = pieces.read(sentence);
      if (pieces.diagnostics.all.length > reported) lacksTerminator = dropEcho(pieces, reported, lacksTerminator);
      if (!next) continue;
      if (!current) paragraphs.push((current = { sentences: [], span: next.span }));
      current.sentences.push(next);
      current.span = joinSpans(current.span, next.span);
    }
  }
}

/** A stray period in a PERFORM is one mistake, though it also leaves an END-PERFORM over in a later sentence. */
function dropEcho({ diagnostics }: PieceReader, from: number, lackedTerminator: boolean): boolean {
  const added = diagnostics.all.splice(from);
  diagnostics.addAll(lackedTerminator ? added.filter(({ code }) => code !== 'unmatched-phrase') : added);
  return lackedTerminator || added.some(({ code }) => code === 'missing-terminator');
}

export function isFailedCopy(token: Token): boolean {
  return token.kind === 'gap' && token.text === 'COPY';
}
