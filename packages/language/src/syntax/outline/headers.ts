// The headers that divide a program's declarations. A misspelt one is reported, and then taken for what it meant.
import { tokenSpan } from '../../source/span';
import type { Grammar } from '../engine/grammar';
import { distance } from '../engine/spelling';
import type { PieceReader } from './piece-reader';

export type Division = 'IDENTIFICATION' | 'ENVIRONMENT' | 'DATA' | 'PROCEDURE';

export const divisionOf = {
  'IDENTIFICATION DIVISION': 'IDENTIFICATION',
  OPTIONS: 'IDENTIFICATION',
  'ENVIRONMENT DIVISION': 'ENVIRONMENT',
  'CONFIGURATION SECTION': 'ENVIRONMENT',
  'SOURCE-COMPUTER': 'ENVIRONMENT',
  'OBJECT-COMPUTER': 'ENVIRONMENT',
  'SPECIAL-NAMES': 'ENVIRONMENT',
  REPOSITORY: 'ENVIRONMENT',
  'INPUT-OUTPUT SECTION': 'ENVIRONMENT',
  'FILE-CONTROL': 'ENVIRONMENT',
  'I-O-CONTROL': 'ENVIRONMENT',
  'DATA DIVISION': 'DATA',
  'FILE SECTION': 'DATA',
  'WORKING-STORAGE SECTION': 'DATA',
  'LOCAL-STORAGE SECTION': 'DATA',
  'LINKAGE SECTION': 'DATA',
  'CONSTANT SECTION': 'DATA',
  'BASED-STORAGE SECTION': 'DATA',
  'COMMUNICATION SECTION': 'DATA',
  'REPORT SECTION': 'DATA',
  'SCREEN SECTION': 'DATA',
  'PROCEDURE DIVISION': 'PROCEDURE',
} as const satisfies Record<string, Division>;

export type HeaderName = keyof typeof divisionOf;

export interface Header {
  readonly name: HeaderName;
  /** In tokens, without the period. */
  readonly length: number;
  readonly isMisspelt: boolean;
}

const headerNames = Object.keys(divisionOf) as HeaderName[];
const longestHeader = 3;

export function peekHeader($: Grammar): Header | undefined {
  if ($.peek().kind !== 'word' || $.at('SELECT|FD|SD|RD|CD|EXEC')) return undefined;
  if ($.at('ID DIVISION')) return { name: 'IDENTIFICATION DIVISION', length: 2, isMisspelt: false };
  const texts: string[] = [];
  while (texts.length < longestHeader && $.peek(texts.length).kind === 'word') {
    texts.push(texts.length === 0 ? $.peek().text : `${texts.at(-1)} ${$.peek(texts.length).text}`);
  }
  const exact = headerNames.find(name => texts.includes(name));
  if (exact) return { name: exact, length: texts.indexOf(exact) + 1, isMisspelt: false };

  for (const [index, text] of texts.entries()) {
    const length = index + 1;
    if (!$.at('.|USING', length) && !$.startsLine(length)) continue;
    const isNear = (name: string) =>
      (Math.abs(text.length - name.length) <= 2 && distance(text, name) <= (name.length > 10 ? 2 : 1)) ||
      name.startsWith(`${text} `);
    const name = headerNames.find(isNear);
    if (name) return { name, length, isMisspelt: true };
  }
  return undefined;
}

/** Consumes a header's words. */
export function takeHeaderWords({ $, diagnostics }: PieceReader, { name, length, isMisspelt }: Header): void {
  const first = $.peek();
  $.position += length;
  if (isMisspelt) diagnostics.error('syntax-error', `This is not a header. Did you mean ${name}?`, $.spanFrom(first));
}

export function takeHeaderPeriod({ $, diagnostics }: PieceReader, what: string): void {
  if (!$.accept('.')) diagnostics.warning('missing-period', `A period should follow ${what}.`, tokenSpan($.previous));
}

export function atProgramStart($: Grammar): boolean {
  return (
    $.at('IDENTIFICATION|ID DIVISION') || $.at('PROGRAM-ID') || $.at('FUNCTION-ID|CLASS-ID|METHOD-ID|INTERFACE-ID .')
  );
}

export function atEndMarker($: Grammar): boolean {
  return $.at('END PROGRAM|FUNCTION|CLASS|FACTORY|OBJECT|METHOD');
}

export function atProgramEnd($: Grammar): boolean {
  return $.atEnd || atEndMarker($) || atProgramStart($);
}
