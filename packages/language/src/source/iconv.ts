import type Iconv from 'iconv-lite';

/** Its tables are large, and most runs never need them. */
export function loadIconv(): typeof Iconv {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- An import would load it at once.
  return require('iconv-lite') as typeof Iconv;
}
