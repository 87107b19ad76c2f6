/** Text to tokens. It finds no fault, since the text may lie in a part that #if leaves out. */
import type { Span } from '../model';

export interface Token {
  readonly kind: 'word' | 'number' | 'quoted' | 'symbol' | 'unclosed';
  readonly text: string;
  readonly span: Span;
  readonly startsLine: boolean;
}

const PATTERNS: readonly [Token['kind'] | 'blank' | 'newline', RegExp][] = [
  ['newline', /\r\n?|\n/y],
  // Control-Z ends files from DOS.
  // eslint-disable-next-line no-control-regex
  ['blank', /[ \t\f\v\u00a0\u3000\ufeff\x1a]+|\\\r?\n|\/\/[^\r\n]*|\/\*[^]*?\*\//y],
  ['quoted', /L?(?:"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"|'[^'\\\r\n]*(?:\\.[^'\\\r\n]*)*')/y],
  ['unclosed', /\/\*[^]*|["'][^\r\n]*/y],
  ['word', /[A-Za-z_]\w*/y],
  ['number', /0[xX]\w*|\.?\d[\d.]*(?:[eE][-+])?\w*/y],
  ['symbol', /::|<<|>>|&&|\|\||[<>=!]=|##|[^]/uy],
];

export function* scan(file: string, text: string): Generator<Token> {
  let startsLine = true;
  for (let start = 0; start < text.length;) {
    for (const [kind, pattern] of PATTERNS) {
      pattern.lastIndex = start;
      if (!pattern.test(text)) continue;
      const end = pattern.lastIndex;
      if (kind !== 'blank' && kind !== 'newline')
        yield { kind, text: text.slice(start, end), span: { file, start, end }, startsLine };
      if (kind !== 'blank') startsLine = kind === 'newline';
      start = end;
      break;
    }
  }
}

/** Undefined if the text is not an integer. */
export function integerOf(text: string): bigint | undefined {
  if (text.length > 100) return undefined;
  if (/^0[0-7]+$/.test(text)) return BigInt(`0o${text}`);
  return /^(0|[1-9]\d*|0x[\da-f]+)$/i.test(text) ? BigInt(text) : undefined;
}
