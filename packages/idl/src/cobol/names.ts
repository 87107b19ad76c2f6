/** From IDL's names to COBOL's words. */
import { reservedWords } from '@cobol-studio/language';

export type Mapping = 'object' | 'procedural';

/** With a suffix and quotation marks, a word must still fit in area B of the FIX format. */
const LONGEST_WORD = 50;
/** What every object or exception has already. */
const INHERITED_METHODS = ['INIT', 'GETCLASS', 'IS_A', 'NON_EXISTENT'];

/** A long name is cut, and ends with a digest of the whole. */
export function fitted(word: string): string {
  if (word.length <= LONGEST_WORD) return word;
  let digest = 0;
  for (const character of word) digest = (digest * 31 + character.charCodeAt(0)) % 36 ** 6;
  return `${word.slice(0, LONGEST_WORD - 7)}-${digest.toString(36).toUpperCase().padStart(6, '0')}`;
}

export function wordOf(path: readonly string[], mapping: Mapping): string {
  const joined = path.join('-').toUpperCase();
  const word = (mapping === 'procedural' ? joined.replaceAll('_', '-') : joined).replace(/[-_]$/, '$&0');
  return fitted(reservedWords('netcobol').has(word) ? `IDL-${word}` : word);
}

/** A method is named by a literal, so a reserved word will do. */
export function selectorOf(operation: string): string {
  const accessor = /^_([gs]et)_(.*)/.exec(operation);
  if (accessor) return `_${accessor[1].toUpperCase()}_${wordOf([accessor[2]], 'object')}`;
  const name = operation.toUpperCase();
  return fitted(INHERITED_METHODS.includes(name) ? `IDL-${name}` : name);
}

/** What the copybooks of an IDL file are named after. */
export function stemOf(file: string): string {
  return baseName(file)
    .replace(/\.[^.]*$/, '')
    .replace(/[^\p{L}\d_-]+/gu, '-');
}

export function baseName(file: string): string {
  return file.replace(/.*[\\/]/, '');
}
