/** Whether a name will do for a file and for a program. */
import { reservedWords } from '@cobol-studio/language';
import { type Message, say, type Text } from '../messages';
import type { ProjectDialect } from '../types';

const MAX_WORD_LENGTH = 30;
const MAX_NAME_BYTES = 200;

/** Projects travel between systems, so the rules are those of Windows. */
export function fileNameFault(name: string): Message | undefined {
  if (name.trim() === '') return say('noName');
  if (/[\\/:*?"<>|\p{Cc}]/u.test(name)) return say('forbiddenCharacter');
  if (/^[.\s]|[.\s]$/.test(name)) return say('dotOrBlank');
  if (/^(CON|PRN|AUX|NUL|(COM|LPT)\d)(\.|$)/i.test(name)) return say('deviceName', name);
  return Buffer.byteLength(name) > MAX_NAME_BYTES ? say('longName') : undefined;
}

export function programIdFault(word: string, dialect: ProjectDialect, what: Text = 'PROGRAM-ID'): Message | undefined {
  if (!/^[\p{L}\d]([\p{L}\d_-]*[\p{L}\d])?$/u.test(word) || !/\p{L}/u.test(word)) {
    return say('notAWord', what);
  }
  if (Buffer.byteLength(word) > MAX_WORD_LENGTH) return say('longWord', what, MAX_WORD_LENGTH);
  return reservedWords(dialect).has(word.toUpperCase()) ? say('reservedWord', word) : undefined;
}

export function parentFault(parent: string, className: string, dialect: ProjectDialect): Message | undefined {
  if (parent.toUpperCase() === className.toUpperCase()) return say('inheritsItself');
  return programIdFault(parent, dialect, say('className'));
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
