import { readFileSync, statSync } from 'node:fs';
import { decodeSource, doubtedCharacters, fileLimits } from '@cobol-studio/language';
import { DataError } from '../data-error';
import { requireFile } from './connect';

/** The text of a job file or a code table. A misread character there would spoil data, so a poor guess is refused. */
export function readSettingsText(file: string): string {
  const refuse = (cause: string, line?: number) =>
    new DataError('invalid', `${file}${line ? `:${line}` : ''}: ${cause}`);
  requireFile(file);
  if (statSync(file).size > fileLimits.bytes)
    throw refuse(`it is larger than the limit of ${fileLimits.bytes / 2 ** 20} MiB.`);
  const { text, doubt } = decodeSource(readFileSync(file));
  if (!doubt || doubt.kind === 'assumed-encoding') return text.replace(/\cZ\s*$/, '');
  const line = text.split(/\r\n?|\n/).findIndex(each => doubtedCharacters(doubt).test(each)) + 1;
  throw refuse('the encoding of this text is not certain. Save the file as UTF-8.', line);
}
