/** Whether a name will do for a file and for a program. */
import { reservedWords } from '@cobol-studio/language';
import type { ProjectDialect } from '../types';

const MAX_WORD_LENGTH = 30;
const MAX_NAME_BYTES = 200;

/** Projects travel between systems, so the rules are those of Windows. */
export function fileNameFault(name: string): string | undefined {
  if (name.trim() === '') return 'Enter a name.';
  if (/[\\/:*?"<>|\p{Cc}]/u.test(name)) return 'A name cannot hold any of \\ / : * ? " < > |.';
  if (/^[.\s]|[.\s]$/.test(name)) return 'A name cannot begin or end with a dot or a blank.';
  if (/^(CON|PRN|AUX|NUL|(COM|LPT)\d)(\.|$)/i.test(name)) return `${name} is the name of a device on Windows.`;
  return Buffer.byteLength(name) > MAX_NAME_BYTES ? 'The name is too long.' : undefined;
}

export function programIdFault(word: string, dialect: ProjectDialect, what = 'PROGRAM-ID'): string | undefined {
  if (!/^[\p{L}\d]([\p{L}\d_-]*[\p{L}\d])?$/u.test(word) || !/\p{L}/u.test(word)) {
    return `A ${what} is letters, digits and hyphens, with at least one letter and no hyphen at either end.`;
  }
  if (Buffer.byteLength(word) > MAX_WORD_LENGTH) return `A ${what} has at most ${MAX_WORD_LENGTH} bytes.`;
  return reservedWords(dialect).has(word.toUpperCase()) ? `${word} is a reserved word.` : undefined;
}

export function parentFault(parent: string, className: string, dialect: ProjectDialect): string | undefined {
  if (parent.toUpperCase() === className.toUpperCase()) return 'A class cannot inherit from itself.';
  return programIdFault(parent, dialect, 'class name');
}

/** A COBOL word from any file name, with room for a suffix of seven characters. */
export function wordFrom(name: string, dialect: ProjectDialect): string {
  const characters = [
    ...name
      .normalize()
      .toUpperCase()
      .replace(/[^\p{L}\d]+/gu, '-')
      .replace(/^-/, ''),
  ];
  while (Buffer.byteLength(characters.join('')) > MAX_WORD_LENGTH - 7 || characters.at(-1) === '-') characters.pop();
  const word = characters.join('');
  if (word === '') return 'MAIN-1';
  return programIdFault(word, dialect) ? `${word}-PGM` : word;
}
