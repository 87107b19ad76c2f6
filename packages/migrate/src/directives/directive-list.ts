/** The directives of a `$SET` line or a directives file: `NAME`, `NAME"value"`, `NAME(value)`, `CONSTANT NAME "value"`. */
import type { Token } from '@cobol-studio/language';
import { tokensOf } from '../text/line-layout';

export interface Directive {
  /** In upper case and without hyphens, which Micro Focus ignores. */
  readonly name: string;
  readonly value?: string;
  /** What CONSTANT names, and its value as a COBOL literal. */
  readonly constant?: { readonly name: string; readonly literal: string };
  readonly written: string;
}

export function contentOf({ kind, image }: Token): string {
  return kind === 'string' ? image.slice(1, -1) : image;
}

export function readDirectives(code: string): Directive[] {
  const tokens = tokensOf(code).filter(({ kind, text }) => kind !== 'period' && text !== '=' && text !== ',');
  const directives: Directive[] = [];
  let index = 0;
  const takeValue = (): { value: string; literal: string } | undefined => {
    const opening = tokens.at(index);
    if (!opening || opening.kind === 'word') return undefined;
    index++;
    if (opening.text !== '(') return { value: contentOf(opening), literal: opening.image };
    while (index < tokens.length && tokens[index].text !== ')') index++;
    const value = code.slice(opening.end, tokens.at(index++)?.start).trim();
    return { value, literal: value };
  };
  while (index < tokens.length) {
    const first = tokens[index++];
    let name = first.text.replaceAll('-', '');
    if (name === 'NO' && tokens.at(index)?.kind === 'word') name += tokens[index++].text.replaceAll('-', '');
    const named = name === 'CONSTANT' ? tokens.at(index++) : undefined;
    const taken = takeValue();
    directives.push({
      name,
      value: taken?.value,
      constant: named && taken && { name: named.text, literal: taken.literal },
      written: code.slice(first.start, tokens[Math.min(index, tokens.length) - 1].end),
    });
  }
  return directives;
}
