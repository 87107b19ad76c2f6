/**
 * The words of a test file that COBOL lacks are rewritten as ordinary statements, at the same places, so that the one
 * grammar and the one set of checks read their operands. These record what each stood for.
 */
import type { FileVerb } from '../model';
import { deriveToken, type Token } from '../source/token';

export type WrittenAssertion = { readonly text: string } & (
  | { readonly kind: 'condition'; readonly holds: boolean }
  | { readonly kind: 'stop-run' }
  | { readonly kind: 'count'; readonly verb?: FileVerb; readonly times: number }
);

export interface WrittenMock {
  /** The name of the paragraph that holds its statements. The first of them stands for what is mocked. */
  readonly header: Token;
  readonly answers: readonly { readonly header: Token; readonly verb: FileVerb; readonly status: number }[];
}

export interface WrittenCase {
  readonly name: string;
  readonly header: Token;
  readonly mocks: WrittenMock[];
}

export interface WrittenSuite {
  readonly name: string;
  readonly keyword: Token;
  /** The name after FOR. */
  readonly subject?: Token;
  readonly mocks: readonly WrittenMock[];
  readonly cases: readonly WrittenCase[];
  /** By the first token of the statement that stands in. */
  readonly assertions: ReadonlyMap<Token, WrittenAssertion>;
}

export const FILE_VERBS: readonly FileVerb[] = ['OPEN', 'CLOSE', 'READ', 'WRITE', 'REWRITE', 'DELETE', 'START'];

export function fileVerbOf(token: Token | undefined): FileVerb | undefined {
  return FILE_VERBS.find(verb => verb === token?.text);
}

/** A word or a period at the place of another token. */
export function standIn(place: Token, text: string): Token {
  const kind = text === '.' ? 'period' : 'word';
  return deriveToken(place, { kind, text, image: text, separator: 'space', inAreaA: false });
}

export function standIns(place: Token, text: string): Token[] {
  return text.split(' ').map(word => standIn(place, word));
}

export function writtenText(tokens: readonly Token[]): string {
  return tokens.map(({ image, separator }, index) => (index > 0 && separator !== 'none' ? ' ' : '') + image).join('');
}
