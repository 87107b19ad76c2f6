import type { Method, Program } from '@cobol-studio/language';

/** As it is written after METHOD-ID, or after AS there. */
export function writtenName({ definition: { selector }, span }: Method): string {
  return span.first.text === selector.toUpperCase() ? span.first.image : selector;
}

/** `USING A B RETURNING C`, or nothing. */
export function methodHeader({ parameters, returning }: Program): string {
  const using = parameters.length > 0 ? ['USING', ...parameters.map(({ item }) => item.name)] : [];
  return [...using, ...(returning ? ['RETURNING', returning.name] : [])].join(' ');
}
