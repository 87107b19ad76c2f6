/** Literals and operands as the rules for national items see them. */
import type { syntax } from '@cobol-studio/language';
import { itemOf, type SourceContext } from './context';

/** Those whose full-width form in Shift_JIS is not at the usual distance. */
const WIDE_FORMS: Readonly<Record<string, string | undefined>> = {
  ' ': '\u3000',
  '"': '”',
  "'": '’',
  '\\': '￥',
  ﾞ: '゛',
  ﾟ: '゜',
};
const FULL_WIDTH_DISTANCE = 0xfee0;

export function fullWidth(text: string): string {
  return text.replace(/[ -~\uff61-\uff9f]/g, character => {
    const code = character.charCodeAt(0);
    return (
      WIDE_FORMS[character] ??
      (code < 0x80 ? String.fromCharCode(code + FULL_WIDTH_DISTANCE) : character.normalize('NFKC'))
    );
  });
}

type PlainLiteral = syntax.StringLiteral | (syntax.AllLiteral & { readonly literal: syntax.StringLiteral });

/** An alphanumeric literal in quotes, with or without ALL. */
export function isPlainLiteral(node: syntax.Expression): node is PlainLiteral {
  const literal = node.kind === 'all-literal' ? node.literal : node;
  return literal.kind === 'string-literal' && literal.category === 'alphanumeric';
}

export function nationalLiteral(node: PlainLiteral): string {
  return node.kind === 'all-literal' ? `ALL NC"${fullWidth(node.literal.value)}"` : `NC"${fullWidth(node.value)}"`;
}

export function isZeroOrQuote(
  node: syntax.Expression,
): node is syntax.FigurativeConstant & { value: 'ZERO' | 'QUOTE' } {
  return node.kind === 'figurative' && (node.value === 'ZERO' || node.value === 'QUOTE');
}

export function nationalFigurative({ value }: syntax.FigurativeConstant): string {
  return `ALL NC"${fullWidth(value === 'ZERO' ? '0' : '"')}"`;
}

export type ItemClass = 'national' | 'text' | 'zoned' | 'computational';

/** Nothing for a group, and for whatever is no data item. */
export function classOf(context: SourceContext, node: syntax.Expression): ItemClass | undefined {
  const item = itemOf(context, node);
  if (!item || item.children.length > 0) return undefined;
  const { kind } = item.type;
  if (kind === 'national') return 'national';
  if (node.kind === 'reference' && node.modifier) return 'text';
  if (kind === 'alphanumeric' || kind === 'alphanumeric-edited' || kind === 'numeric-edited') return 'text';
  if (kind === 'zoned') return 'zoned';
  return item.usage === 'binary' || item.usage === 'packed' ? 'computational' : undefined;
}

/** The function that gives a national item's characters as alphanumeric text. In Shift_JIS they are the same bytes. */
export function narrowingFunction({ isShiftJis }: SourceContext): string {
  return isShiftJis ? 'CAST-ALPHANUMERIC' : 'DISPLAY-OF';
}
