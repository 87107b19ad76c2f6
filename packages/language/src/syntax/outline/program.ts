// Walks a text from header to header, and has the grammar read the pieces between them. It is not a rule itself, so
// that it can take pieces from the cache and carry on whatever headers are missing.
import { type Span, tokenSpan } from '../../source/span';
import type { Token } from '../../source/token';
import { isLevelNumber } from '../boundaries';
import { definitionEnd, definitionIds } from '../divisions/class-headings';
import { programId } from '../divisions/identification';
import { nearestKeyword, TooComplex, Unexpected } from '../engine/mistakes';
import { syntaxLimits } from '../engine/parse-state';
import { rule } from '../engine/rule';
import { programName } from '../names';
import { expectLenientPeriod, unsupportedFrom } from '../recovery';
import type * as tree from '../tree';
import { readDataSection } from './data';
import { EnvironmentBuilder } from './environment';
import {
  atEndMarker,
  atProgramEnd,
  atProgramStart,
  type Division,
  divisionOf,
  type HeaderName,
  peekHeader,
  takeHeaderPeriod,
  takeHeaderWords,
} from './headers';
import type { PieceReader } from './piece-reader';
import { atProcedureText, isFailedCopy, readProcedureDivision } from './procedure';

const endMarker = rule('END PROGRAM', $ => {
  const name = $.following('END PROGRAM|FUNCTION', programName);
  expectLenientPeriod($, 'the name after END PROGRAM');
  return name;
});

export function readCompilationGroup(pieces: PieceReader): tree.CompilationGroup {
  const { $ } = pieces;
  const units: (tree.Program | tree.Unsupported)[] = [];
  let isLost = false;
  while (!$.atEnd) {
    const startsUnit = atProgramStart($) || (units.length === 0 && !atEndMarker($));
    if (startsUnit)
      units.push(nextUnitType(pieces) === 'interface' ? skipInterface(pieces) : new ProgramReader(pieces, []).read());
    else if (!$.accept('.'))
      pieces.reject(isLost ? undefined : new Unexpected('another program or the end of the file'));
    isLost = !startsUnit;
  }
  return { units };
}

type UnitType = tree.ProgramId['type'];

const unitTypes: Readonly<Record<string, UnitType | 'interface' | undefined>> = {
  'CLASS-ID': 'class',
  FACTORY: 'factory',
  OBJECT: 'object',
  'METHOD-ID': 'method',
  'INTERFACE-ID': 'interface',
};

const containedTypes: Readonly<Record<UnitType, readonly string[]>> = {
  program: ['program'],
  function: ['program'],
  class: ['factory', 'object'],
  factory: ['method'],
  object: ['method'],
  method: [],
};

/** A function counts as a program. */
function nextUnitType({ $ }: PieceReader): UnitType | 'interface' {
  return unitTypes[$.peek($.at('IDENTIFICATION|ID DIVISION .') ? 3 : 0).text] ?? 'program';
}

function skipInterface({ $ }: PieceReader): tree.Unsupported {
  const first = $.peek();
  $.accept('IDENTIFICATION|ID DIVISION .');
  const construct = $.skip().text;
  while (!$.atEnd && !$.accept('END INTERFACE')) $.skip();
  while (!$.atEnd && !$.accept('.')) $.skip();
  return unsupportedFrom($, first, construct);
}

const divisionOrder: readonly Division[] = ['IDENTIFICATION', 'ENVIRONMENT', 'DATA', 'PROCEDURE'];

class ProgramReader {
  private readonly environment: EnvironmentBuilder;
  private readonly dataSections: tree.DataSection[] = [];
  private readonly spans: Partial<Record<Division, Span>> = {};
  private procedure: tree.ProcedureDivision | undefined;
  private header: HeaderName = 'IDENTIFICATION DIVISION';
  /** The last entry made no sense where it stood. Those after it are skipped without further messages. */
  private isLost = false;
  private hasLostDeclarations = false;

  constructor(
    private readonly pieces: PieceReader,
    /** The names of the programs around this one. */
    private readonly enclosing: readonly string[],
  ) {
    this.environment = new EnvironmentBuilder(pieces);
  }

  read(): tree.Program {
    const { pieces } = this;
    const { $ } = pieces;
    const start = $.position;
    const first = $.peek();
    const id = this.readIdentification();
    const lossesBefore = pieces.losses;
    while (!atProgramEnd($) && !this.atSide(id)) {
      this.readNext();
      if (!this.procedure) this.hasLostDeclarations = pieces.losses > lossesBefore;
    }
    let incomplete = this.hasLostDeclarations;
    for (let index = start; index < $.position; index++) incomplete ||= isFailedCopy(pieces.tokens[index]);

    const nested = this.readNested(id);
    const endName = definitionIds[id.type] ? this.readEndOfDefinition(id) : this.readEnd(id, nested.length > 0);
    const environmentSpan = this.spans.ENVIRONMENT ?? this.spans.IDENTIFICATION;
    return {
      kind: 'program',
      id,
      environment: environmentSpan && this.environment.build(environmentSpan),
      data: this.spans.DATA && { sections: this.dataSections, span: this.spans.DATA },
      procedure: this.procedure,
      nested,
      endName,
      incomplete,
      span: $.spanFrom(first),
    };
  }

  private readIdentification(): tree.ProgramId {
    const { pieces } = this;
    const { $ } = pieces;
    const first = $.peek();
    const header = peekHeader($);
    if (header?.name === 'IDENTIFICATION DIVISION') {
      takeHeaderWords(pieces, header);
      takeHeaderPeriod(pieces, header.name);
    }
    const next = nextUnitType(pieces);
    const type = next === 'interface' ? 'program' : next;
    if (type === 'program' && !$.at('PROGRAM-ID|FUNCTION-ID')) this.recoverProgramId();
    const idRule = definitionIds[type] ?? ($.at('PROGRAM-ID|FUNCTION-ID') ? programId : undefined);
    const span = tokenSpan(first);
    return (idRule && pieces.read(idRule)) ?? { type, name: { name: '', spelling: '', span }, attributes: [], span };
  }

  /** Outside a class, these words may name paragraphs. */
  private atSide({ type }: tree.ProgramId): boolean {
    return (type === 'class' || type === 'factory') && this.pieces.$.at('FACTORY|OBJECT .');
  }

  /** Reports that PROGRAM-ID is not next, and goes on to it if nothing but stray text comes first. */
  private recoverProgramId(): void {
    const { pieces } = this;
    const { $ } = pieces;
    const token = $.atEnd ? $.previous : $.peek();
    const suggestion = nearestKeyword(token, ['PROGRAM-ID']) ? ` Did you mean PROGRAM-ID?` : '';
    const message = `Expected PROGRAM-ID and the program's name${suggestion ? `, but found ${token.image}` : ''}.${suggestion}`;
    if (token.kind !== 'gap') pieces.diagnostics.error('syntax-error', message, tokenSpan(token));
    const atKnownText = () => atProgramEnd($) || peekHeader($) || isLevelNumber($.peek()) || atProcedureText($);
    while (!atKnownText()) pieces.reject(undefined);
    $.accept('IDENTIFICATION|ID DIVISION .');
    this.isLost = true;
  }

  private readNext(): void {
    const { pieces } = this;
    const { $ } = pieces;
    if ($.accept('.')) return;
    const first = $.peek();
    const header = peekHeader($);
    if (header) {
      takeHeaderWords(pieces, header);
      if (header.name !== 'PROCEDURE DIVISION') takeHeaderPeriod(pieces, header.name);
      this.checkOrder(header.name, $.spanFrom(first));
      this.readUnder(header.name, first, true);
      return;
    }
    const implied = this.impliedHeader();
    if (implied) {
      const message = `Expected the header ${implied} before this.`;
      if (!this.isLost) pieces.diagnostics.error('syntax-error', message, tokenSpan(first));
      this.readUnder(implied, first, false);
    } else if (this.environment.readEntry(this.header)) {
      this.extend(divisionOf[this.header] === 'IDENTIFICATION' ? 'IDENTIFICATION' : 'ENVIRONMENT', first);
    } else {
      const expected =
        this.header === 'FILE-CONTROL'
          ? new Unexpected('SELECT', ['SELECT'])
          : new Unexpected('a header such as DATA DIVISION');
      pieces.reject(this.isLost ? undefined : expected);
      this.isLost = true;
    }
  }

  private impliedHeader(): HeaderName | undefined {
    const { $ } = this.pieces;
    if (isLevelNumber($.peek()) && !this.header.endsWith('-COMPUTER')) return 'WORKING-STORAGE SECTION';
    if ($.at('FD|SD')) return 'FILE SECTION';
    return atProcedureText($) ? 'PROCEDURE DIVISION' : undefined;
  }

  private readUnder(header: HeaderName, first: Token, isWritten: boolean): void {
    const division = divisionOf[header];
    this.header = header;
    this.isLost = false;
    if (division === 'PROCEDURE') this.procedure = readProcedureDivision(this.pieces, first, isWritten);
    else if (division === 'DATA' && header !== 'DATA DIVISION')
      this.dataSections.push(readDataSection(this.pieces, header, first));
    if (division !== 'IDENTIFICATION') this.extend(division, first);
  }

  private checkOrder(header: HeaderName, span: Span): void {
    const division = divisionOf[header];
    const current = divisionOf[this.header];
    const { diagnostics } = this.pieces;
    if (divisionOrder.indexOf(division) < divisionOrder.indexOf(current)) {
      diagnostics.error('syntax-error', `${header} must come before the ${current} DIVISION.`, span);
    } else if (division !== current && !header.endsWith(' DIVISION') && !this.isLost && !this.spans[division]) {
      diagnostics.warning('missing-header', `The header ${division} DIVISION should come before this.`, span);
    }
  }

  private extend(division: Division, first: Token): void {
    this.spans[division] = this.pieces.$.spanFrom(this.spans[division]?.first ?? first);
  }

  private readNested(id: tree.ProgramId): tree.Program[] {
    const { pieces } = this;
    const { $ } = pieces;
    const nested: tree.Program[] = [];
    while ((atProgramStart($) || this.atSide(id)) && containedTypes[id.type].includes(nextUnitType(pieces))) {
      if (this.enclosing.length < syntaxLimits.nesting) {
        nested.push(new ProgramReader(pieces, [...this.enclosing, id.name.name]).read());
      } else {
        pieces.reject(new TooComplex(`Programs are nested more than ${syntaxLimits.nesting} deep here.`));
        $.position = $.tokenCount;
      }
    }
    return nested;
  }

  private readEndOfDefinition({ type, name: own }: tree.ProgramId): tree.Name | undefined {
    const { $, diagnostics } = this.pieces;
    const marker = `END ${type.toUpperCase()}`;
    if (!$.at(marker)) {
      diagnostics.error('missing-end-program', `This ${type} has no ${marker}.`, own.span);
      return undefined;
    }
    const name = this.pieces.read(definitionEnd)?.name;
    if (name && name.name !== own.name && own.name !== '') {
      diagnostics.error(
        'end-program-mismatch',
        `Expected ${own.spelling}, the name of the ${type} that ends here.`,
        name.span,
      );
    }
    return name;
  }

  /** A marker that names an enclosing program is left for that one. */
  private readEnd(id: tree.ProgramId, hasNested: boolean): tree.Name | undefined {
    const { $, diagnostics } = this.pieces;
    const start = $.position;
    const own = id.name;
    const endName = $.at('END PROGRAM|FUNCTION') ? this.pieces.read(endMarker) : undefined;
    if (endName && (endName.name === own.name || own.name === '')) return endName;
    if (endName && !this.enclosing.includes(endName.name)) {
      diagnostics.error(
        'end-program-mismatch',
        `Expected ${own.spelling}, the name of the program that ends here.`,
        endName.span,
      );
      return endName;
    }
    if (endName) $.position = start;
    const isAlreadyReported = $.position > start || diagnostics.all.some(({ code }) => code === 'limit-exceeded');
    if ((hasNested || endName) && own.name !== '' && !isAlreadyReported) {
      const message = `${own.spelling} needs END ${id.type.toUpperCase()} ${own.spelling}, because it is not the only program in this file.`;
      diagnostics.error('missing-end-program', message, own.span);
    }
    return undefined;
  }
}
