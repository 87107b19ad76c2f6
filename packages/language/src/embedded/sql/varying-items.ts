/** `05 NAME PIC X(20) VARYING.` is the precompilers' shorthand for a VARCHAR of NAME-LEN and NAME-ARR. */
import { tokenSpan } from '../../source/span';
import { deriveToken, type Token, type TokenKind } from '../../source/token';

export function withVaryingItems(tokens: readonly Token[]): Token[] {
  const output: Token[] = [];
  tokens.forEach((token, index) => {
    const isVarying = token.text === 'VARYING' && tokens[index - 1]?.kind === 'picture';
    const name = output.at(-3);
    if (!isVarying || name?.kind !== 'word' || output.at(-4)?.kind !== 'number') return void output.push(token);
    const [keyword, picture] = output.splice(-2);
    const make = (kind: TokenKind, text: string, at = token) =>
      deriveToken(at, { kind, image: text, text, separator: 'space', replaces: tokenSpan(at) });
    const entry = (suffix: string) => [
      make('period', '.'),
      make('number', '49'),
      make('word', name.text + suffix, name),
    ];
    output.push(...entry('-LEN'), keyword, make('picture', 'S9(4)'), make('word', 'COMP-5'));
    output.push(...entry('-ARR'), keyword, picture);
  });
  return output;
}
