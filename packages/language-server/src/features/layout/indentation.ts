/** How far from area A each line belongs, by the syntax tree. */
import { type Span, type syntax, walkWrittenStatements, type WrittenLine } from '@cobol-studio/language';
import { comparePlaces, distinct, placeKey, type Position, standingPlace } from '../../names/places';
import { INDENT } from '../../rewriting/line-parts';

export type Indentation =
  | { readonly kind: 'header' | 'entry' | 'statement'; readonly offset: number }
  /** The rest of a statement or an entry, which was lined up by hand with its first line. */
  | { readonly kind: 'rest-of-statement' | 'rest-of-entry'; readonly firstLine: number };

const HEADER =
  /^(\S+ (DIVISION|SECTION)|END (PROGRAM|FUNCTION|CLASS|FACTORY|OBJECT|METHOD|DECLARATIVES)|((PROGRAM|FUNCTION|CLASS|METHOD)-ID|FACTORY|OBJECT|DECLARATIVES|(SOURCE|OBJECT)-COMPUTER|SPECIAL-NAMES|REPOSITORY|(FILE|I-O)-CONTROL) \.)( |$)/;
const PHRASE = /^(WHEN|(NOT )?(AT|ON|INVALID|SIZE|END|OVERFLOW|EXCEPTION|EOP|END-OF-PAGE))( |$)/;

/** Lines that it leaves out have no rule, and stay as they are. */
export function indentations(tree: syntax.CompilationGroup, file: string, lines: readonly WrittenLine[]) {
  return new Indenter(file, lines).run(tree);
}

interface OpenStatement {
  readonly statement: syntax.Statement;
  readonly offset: number;
  readonly end: Position;
}

class Indenter {
  private readonly result = new Map<number, Indentation>();

  constructor(
    private readonly file: string,
    private readonly lines: readonly WrittenLine[],
  ) {}

  run(tree: syntax.CompilationGroup): ReadonlyMap<number, Indentation> {
    for (const line of this.lines) {
      if (HEADER.test(openingOf(line))) this.result.set(line.number, { kind: 'header', offset: 0 });
    }
    for (const unit of tree.units) if (unit.kind === 'program') this.placeProgram(unit);
    this.placeStatements(tree);
    return this.result;
  }

  private placeProgram({ environment, data, procedure, nested }: syntax.Program): void {
    for (const { span } of environment?.files ?? []) this.placeEntry(span, INDENT, 'statement');
    for (const section of data?.sections ?? []) {
      if (section.kind === 'storage-section') this.placeEntries(section.entries);
      const descriptions = 'files' in section ? section.files : 'reports' in section ? section.reports : ([] as const);
      for (const { span, entries } of descriptions) {
        this.placeFirstLine(span, { kind: 'header', offset: 0 });
        this.placeEntries(entries);
      }
    }
    for (const section of procedure ? [...procedure.declaratives, ...procedure.sections] : []) {
      for (const { name } of section.paragraphs)
        if (name) this.placeFirstLine(name.span, { kind: 'header', offset: 0 });
    }
    for (const program of nested) this.placeProgram(program);
  }

  private placeEntries(entries: readonly syntax.Entry[]): void {
    const levels: number[] = [];
    for (const entry of entries) {
      if (!('level' in entry)) continue;
      if (entry.level !== 88) {
        const level = entry.level > 49 ? 1 : entry.level;
        while ((levels.at(-1) ?? 0) >= level) levels.pop();
        levels.push(level);
      }
      this.placeEntry(entry.span, INDENT * (levels.length - (entry.level === 88 ? 0 : 1)), 'entry');
    }
  }

  private placeEntry(span: Span, offset: number, kind: 'entry' | 'statement'): void {
    if (!this.placeFirstLine(span, { kind, offset })) return;
    const { line: firstLine, endLine } = standingPlace(span);
    for (let line = firstLine + 1; line <= endLine; line++)
      this.result.set(line, { kind: `rest-of-${kind}`, firstLine });
  }

  /** Only if the span begins a line of this file. */
  private placeFirstLine(span: Span, indentation: Indentation): boolean {
    const { file, line, column } = standingPlace(span);
    const beginsLine = file === this.file && this.lines[line - 1].start === column - 1;
    if (beginsLine) this.result.set(line, indentation);
    return beginsLine;
  }

  private placeStatements(tree: syntax.CompilationGroup): void {
    const statements: syntax.Statement[] = [];
    walkWrittenStatements(tree, statement => statements.push(statement));
    const placed = statements.map(statement => ({ statement, place: standingPlace(statement.span) }));
    const own = placed.filter(({ place }) => place.file === this.file);
    const open: OpenStatement[] = [];
    // An outer statement claims all its lines, and those inside it then claim theirs.
    for (const { statement, place } of distinct(own, each => placeKey(each.place))) {
      while (open.length > 0 && comparePlaces(open[open.length - 1].end, place) <= 0) open.pop();
      const offset = this.offsetIn(open.at(-1), place);
      open.push({ statement, offset, end: { file: this.file, line: place.endLine, column: place.endColumn } });
      this.placeFirstLine(statement.span, { kind: 'statement', offset });
      for (const line of this.lines.slice(place.line, place.endLine)) {
        const step = stepOfPhrase(statement, line, place.endLine);
        const rest = { kind: 'rest-of-statement', firstLine: place.line } as const;
        this.result.set(line.number, step === undefined ? rest : { kind: 'statement', offset: offset + step });
      }
    }
  }

  private offsetIn(parent: OpenStatement | undefined, place: Position): number {
    if (!parent) return INDENT;
    const { kind } = parent.statement;
    // A chain of ELSE IF stays in one column.
    const [first, second] = this.lines[place.line - 1].tokens;
    if (first?.text === 'ELSE' && second?.text === 'IF' && second.start === place.column - 1) return parent.offset;
    return parent.offset + (kind === 'if' || kind === 'perform' ? INDENT : 2 * INDENT);
  }
}

/** How far right of the verb a line stands that begins one of the statement's phrases. */
function stepOfPhrase({ kind, span }: syntax.Statement, line: WrittenLine, lastLine: number): number | undefined {
  const word = line.tokens.at(0)?.text;
  if (word === `END-${span.first.text}` && line.number === lastLine) return 0;
  if (kind === 'if') return word === 'ELSE' || word === 'THEN' ? 0 : undefined;
  const hasPhrases = !['exec', 'perform', 'sort', 'merge'].includes(kind);
  return hasPhrases && PHRASE.test(openingOf(line)) ? INDENT : undefined;
}

function openingOf({ tokens }: WrittenLine): string {
  return tokens
    .slice(0, 2)
    .map(token => token.text)
    .join(' ');
}
