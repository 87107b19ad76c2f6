/** Reads and checks a PICTURE character-string. What USAGE and other clauses add is not known here. */
import type { Precision } from './data-type';
import { findOrderProblem, floatingSymbol } from './picture-order';

export type PictureCategory =
  'alphabetic' | 'alphanumeric' | 'alphanumeric-edited' | 'numeric' | 'numeric-edited' | 'national' | 'boolean';

export interface Picture extends Precision {
  readonly category: PictureCategory;
  /** Character positions, not counting S, V or P. */
  readonly length: number;
  /** The `mask` of an edited type. A numeric picture has one too, for BLANK WHEN ZERO. */
  readonly mask: string;
}

export interface PictureConventions {
  readonly currencySymbol: string;
  readonly decimalPointIsComma: boolean;
}

export type PictureResult = { readonly picture: Picture } | { readonly problem: string };

interface SymbolRun {
  readonly symbol: string;
  readonly count: number;
}

export const MAX_DIGITS = 38;
const MAX_EDITED_LENGTH = 65535;
const MAX_LENGTH = 2 ** 28;
const DEFAULT_CONVENTIONS: PictureConventions = { currencySymbol: '$', decimalPointIsComma: false };
const SYMBOL_PATTERN = /(CR|DB|[^()])(?:\((\d+)\))?/iuy;
const KNOWN_SYMBOLS = new Set([...'AXN19SVPZ*+-B0/,.', 'CR', 'DB']);

export function parsePicture(text: string, conventions = DEFAULT_CONVENTIONS): PictureResult {
  const runs = readRuns(text, conventions);
  if (typeof runs === 'string') return { problem: runs };
  const length = runs.reduce((sum, run) => sum + run.count, 0);
  if (length === 0) return { problem: 'it is empty' };
  if (length > MAX_LENGTH) return { problem: `it describes more than ${MAX_LENGTH} characters` };

  const symbols = new Set(runs.map(run => run.symbol));
  const usesOnly = (allowed: string) => [...symbols].every(symbol => allowed.includes(symbol));
  const plain = (category: PictureCategory, mask = ''): PictureResult => ({
    picture: { category, length, mask, digits: 0, scale: 0, signed: false },
  });
  if (usesOnly('A')) return plain('alphabetic');
  if (usesOnly('N')) return plain('national');
  if (usesOnly('1')) return plain('boolean');
  if (symbols.has('1')) return { problem: '1 cannot be mixed with other symbols' };
  if (symbols.has('N') && !usesOnly('NB0/')) return { problem: 'N can be mixed only with B, 0 and /' };
  const holdsText = symbols.has('A') || symbols.has('X');
  if (holdsText && usesOnly('AX9')) return plain('alphanumeric');

  if (length > MAX_EDITED_LENGTH) return { problem: `it describes more than ${MAX_EDITED_LENGTH} positions` };
  const expanded = runs.map(run => run.symbol.repeat(run.count)).join('');
  if (symbols.has('N')) return plain('national', expanded);
  if (!holdsText) return describeNumber(expanded);
  if (usesOnly('AX9B0/')) return plain('alphanumeric-edited', expanded.replace(/[A9]/g, 'X'));
  return { problem: 'A and X can be mixed only with 9, B, 0 and /' };
}

function readRuns(text: string, conventions: PictureConventions): SymbolRun[] | string {
  const runs: SymbolRun[] = [];
  SYMBOL_PATTERN.lastIndex = 0;
  while (SYMBOL_PATTERN.lastIndex < text.length) {
    const match = SYMBOL_PATTERN.exec(text);
    if (!match) return 'parentheses must follow a symbol and hold a whole number, as in X(10)';
    const symbol = usualSymbol(match[1], conventions);
    if (symbol === undefined) return `${match[1]} is not a PICTURE symbol`;
    const count = match[2] === undefined ? 1 : Number(match[2]);
    if (count === 0) return 'a repeat count must be at least 1';
    runs.push({ symbol, count });
  }
  return runs;
}

function usualSymbol(written: string, conventions: PictureConventions): string | undefined {
  const symbol = written.toUpperCase();
  if (symbol === conventions.currencySymbol.toUpperCase()) return '$';
  if (conventions.decimalPointIsComma && symbol === ',') return '.';
  if (conventions.decimalPointIsComma && symbol === '.') return ',';
  return KNOWN_SYMBOLS.has(symbol) ? symbol : undefined;
}

function describeNumber(expanded: string): PictureResult {
  const problem = findOrderProblem(expanded);
  if (problem) return { problem };

  // Reduced to 9, P and V. The first of a floating string holds no digit.
  const floating = floatingSymbol(expanded);
  const shape = (floating ? expanded.replace(floating, '').replaceAll(floating, '9') : expanded)
    .replace(/[Z*]/g, '9')
    .replace('.', 'V')
    .replace(/[^9PV]/g, '');
  const digits = shape.replace(/[PV]/g, '').length;
  const positions = shape.replace('V', '').length;
  if (digits === 0) return { problem: 'it has no position for a digit' };
  if (positions > MAX_DIGITS) return { problem: `it has more than ${MAX_DIGITS} digits` };
  const scale = scaleOf(shape, digits, positions);
  if (scale === undefined) return { problem: 'P must stand at one end of the digits, with any V beyond it' };

  const mask = expanded.replace(/[SP]/g, '');
  return {
    picture: {
      category: /^[S9VP]+$/.test(expanded) ? 'numeric' : 'numeric-edited',
      length: mask.replace('V', '').length,
      mask,
      digits,
      scale,
      signed: /[S+-]|CR|DB/.test(expanded),
    },
  };
}

function scaleOf(shape: string, digits: number, positions: number): number | undefined {
  if (digits === positions) return shape.includes('V') ? shape.length - shape.indexOf('V') - 1 : 0;
  if (/^V?P+9+$/.test(shape)) return positions;
  if (/^9+P+V?$/.test(shape)) return digits - positions;
  return undefined;
}
