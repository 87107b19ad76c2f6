/** Which symbols of a numeric or numeric-edited PICTURE may stand together, and where. */

function occurrences(symbols: string, wanted: string): number {
  return symbols.split(wanted).length - 1;
}

/** The symbol that floats: `$`, `+` or `-` when it is repeated. */
export function floatingSymbol(symbols: string): string | undefined {
  return [...'$+-'].find(symbol => occurrences(symbols, symbol) > 1);
}

/** Takes a PICTURE with its repeat counts written out, and says what is wrong with it. */
export function findOrderProblem(symbols: string): string | undefined {
  if (symbols.lastIndexOf('S') > 0) return 'S may appear only once, as the first symbol';
  if (symbols.startsWith('S') && /[^S9VP]/.test(symbols)) return 'S cannot be used with editing symbols; use + or -';
  if (occurrences(symbols, 'V') + occurrences(symbols, '.') > 1) return 'it has more than one decimal point';
  return findSignProblem(symbols) ?? findSuppressionProblem(symbols);
}

function findSignProblem(symbols: string): string | undefined {
  const signs = ['+', '-', 'CR', 'DB'].filter(sign => symbols.includes(sign));
  if (signs.length > 1) return `it has two kinds of sign, ${signs[0]} and ${signs[1]}`;
  if (/(CR|DB)./.test(symbols)) return `${signs[0]} must be the last symbol`;
  const isFixed = signs.length === 1 && occurrences(symbols, signs[0]) === 1;
  if (isFixed && /[9Z*].*[+-].*[9Z*]/.test(symbols)) return `${signs[0]} must stand before or after the digits`;
  return undefined;
}

function findSuppressionProblem(symbols: string): string | undefined {
  const kinds = [
    ...[...'Z*'].filter(symbol => symbols.includes(symbol)),
    ...[...'$+-'].filter(symbol => occurrences(symbols, symbol) > 1),
  ];
  if (kinds.length > 1) return `${kinds[0]} and ${kinds[1]} cannot both replace leading zeros`;
  if (kinds.length === 0 || !symbols.includes('9')) return undefined;
  const last = symbols.lastIndexOf(kinds[0]);
  if (symbols.indexOf('9') < last) return `${kinds[0]} cannot follow a 9`;
  const point = symbols.search(/[.V]/);
  if (point >= 0 && point < last) return `with ${kinds[0]} after the decimal point, every digit must be ${kinds[0]}`;
  return undefined;
}
