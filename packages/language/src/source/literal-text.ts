import type { Token } from './token';

/** The parts of a quoted literal: its prefix in upper case, and its content with doubled quotes undone. */
export function splitLiteral({ image }: Token): { prefix: string; content: string } {
  const quote = image[image.length - 1];
  const opening = image.indexOf(quote);
  return {
    prefix: image.slice(0, opening).toUpperCase(),
    content: image.slice(opening + 1, -1).replaceAll(quote + quote, () => quote),
  };
}

/** The name that a word or a quoted literal gives, in the case in which it was written. */
export function wordOrContent(token: Token): string {
  return token.kind === 'string' ? splitLiteral(token).content : token.image;
}
