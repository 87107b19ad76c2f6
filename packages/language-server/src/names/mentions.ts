/** Where the names of one analysis are written. */
import type { Analysis, Span } from '@cobol-studio/language';
import { type CobolSymbol, declarations } from './symbol-at';

export type Access = 'declaration' | 'read' | 'write';

export interface Mention {
  readonly symbol: CobolSymbol;
  readonly span: Span;
  readonly access: Access;
}

export function mentions(analysis: Analysis, isWanted: (symbol: CobolSymbol, span: Span) => boolean): Mention[] {
  const found: Mention[] = [];
  const consider = (symbol: CobolSymbol, span: Span | undefined, access: Access) => {
    if (span && isWanted(symbol, span)) found.push({ symbol, span, access });
  };
  for (const symbol of declarations(analysis)) consider(symbol, symbol.span, 'declaration');
  for (const { target, span, access } of analysis.uses) consider(target, span, access);
  for (const { name, path, nameSpan } of analysis.syntax.copies) {
    consider({ kind: 'copybook', name, path }, nameSpan, 'read');
  }
  return found;
}
