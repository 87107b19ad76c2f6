import type { DialectName } from '../dialect';
import { cobol85Words } from './cobol-85';
import { extensionWords } from './extensions';
import { gnucobolWords } from './gnucobol';
import { ibmWords } from './ibm';
import { microfocusWords } from './microfocus';
import { netcobolWords } from './netcobol';

const ownWords: Readonly<Record<DialectName, readonly string[]>> = {
  netcobol: netcobolWords,
  gnucobol: gnucobolWords,
  ibm: ibmWords,
  microfocus: microfocusWords,
};

const tables = new Map<DialectName, ReadonlySet<string>>();

/**
 * Every word that a dialect reserves, in upper case. One beyond COBOL-85 is still accepted wherever only a name can
 * stand; the table decides where either could, as in `MOVE A TO B FREE P`.
 */
export function reservedWords(dialect: DialectName): ReadonlySet<string> {
  let table = tables.get(dialect);
  if (!table) {
    table = new Set([...cobol85Words, ...extensionWords, ...ownWords[dialect]]);
    tables.set(dialect, table);
  }
  return table;
}
