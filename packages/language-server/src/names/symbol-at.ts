/** What the name under the cursor stands for. */
import {
  type Analysis,
  declaredSymbols,
  type Location,
  lookUpName,
  membersOf,
  type Program,
  type Span,
  type Token,
  type UseTarget,
  withNestedPrograms,
} from '@cobol-studio/language';
import { placeAround, type Position } from './places';

export interface Copybook {
  readonly kind: 'copybook';
  readonly name: string;
  readonly path?: string;
}

export type Declaration = Exclude<UseTarget, { kind: 'called-program' }> | Program;
export type CobolSymbol = UseTarget | Program | Copybook;

export interface Occurrence {
  readonly symbol: CobolSymbol;
  readonly place: Location;
}

/** The symbols that have a name, in no particular order. */
export function declarations(analysis: Analysis): Declaration[] {
  return withNestedPrograms(analysis.programs).flatMap(program =>
    (isWritten(program) ? ([program] as Declaration[]) : []).concat(
      declaredSymbols(program).flatMap(symbol => (symbol.kind === 'type' ? [symbol, ...membersOf(symbol)] : symbol)),
      program.sections,
      program.paragraphs.filter(paragraph => paragraph.name),
    ),
  );
}

/** A factory or an object has no name of its own, and a PROPERTY clause's methods have no text. */
function isWritten({ definition }: Program): boolean {
  return !definition || definition.kind === 'class' || (definition.kind === 'method' && definition.form !== 'implied');
}

/** Whether sources other than those that copy its file may use it: methods apart from their class, or a property's users. */
export function belongsToClass(symbol: CobolSymbol, analysis: Analysis): boolean {
  if (symbol.kind === 'data-item' && symbol.area.lifetime === 'instance') return true;
  const declaresIt = (program: Program) => declaredSymbols(program).some(declared => declared === symbol);
  const containers = withNestedPrograms(analysis.programs).flatMap(({ container }) => [
    container,
    container?.container,
  ]);
  return [...new Set(containers)].some(container => container?.definition && declaresIt(container));
}

export function symbolAt(analysis: Analysis, position: Position): Occurrence | undefined {
  for (const { name, path, nameSpan } of analysis.syntax.copies) {
    const place = placeAround(nameSpan, position);
    if (place) return { symbol: { kind: 'copybook', name, path }, place };
  }
  for (const { target, span } of analysis.uses) {
    const place = placeAround(span, position);
    if (place) return { symbol: target, place };
  }
  for (const symbol of declarations(analysis)) {
    const place = symbol.span && placeAround(symbol.span, position);
    if (place) return { symbol, place };
  }
  return guessSymbolAt(analysis, position);
}

/** The names in a statement that is half typed have not been resolved, so the word is looked up by itself. */
function guessSymbolAt(analysis: Analysis, position: Position): Occurrence | undefined {
  const { tokens } = analysis.syntax;
  for (const [index, token] of tokens.entries()) {
    if (token.kind !== 'word' || (!token.replaces && token.line.number !== position.line)) continue;
    const place = placeAround({ first: token, last: token }, position);
    const program = place && programAround(analysis, index);
    if (!place || !program) continue;
    const procedures = [...program.sections, ...program.paragraphs].filter(({ name }) => name === token.text);
    const meanings = [...lookUpName(program, token.text, qualifiersAfter(tokens, index)), ...procedures];
    return meanings.length === 1 ? { symbol: meanings[0], place } : undefined;
  }
  return undefined;
}

function qualifiersAfter(tokens: readonly Token[], index: number): string[] {
  const qualifiers: string[] = [];
  for (let next = index + 1; /^(OF|IN)$/.test(tokens[next]?.text) && tokens[next + 1]?.kind === 'word'; next += 2) {
    qualifiers.push(tokens[next + 1].text);
  }
  return qualifiers;
}

/** The program that began last before a token. A nested program follows all the text of its container. */
export function programAround(analysis: Analysis, tokenIndex: number): Program | undefined {
  const programs = withNestedPrograms(analysis.programs);
  const { tokens } = analysis.syntax;
  for (let index = Math.min(tokenIndex, tokens.length - 1); index >= 0 && programs.length > 1; index--) {
    const { text } = tokens[index];
    if (!/^((PROGRAM|FUNCTION|CLASS|METHOD)-ID|FACTORY|OBJECT)$/.test(text)) continue;
    // The name may follow a period and GET PROPERTY.
    const following = text.endsWith('-ID')
      ? tokens.slice(index + 1, index + (text === 'METHOD-ID' ? 5 : 3))
      : [tokens[index]];
    const program = programs.find(({ span }) => following.some(token => startsAt(span, token)));
    if (program) return program;
  }
  return programs.at(0);
}

/** A reused piece of the tree holds the tokens of an earlier parse, so they are compared by place. */
function startsAt({ first }: Span, token: Token): boolean {
  return first.line === token.line && first.start === token.start;
}
