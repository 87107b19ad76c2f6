/** A site's own changes to a code page: lines such as `5B = U+00A5` or `6941 = 髙`. */
import { DataError } from '../data-error';
import { readSettingsText } from '../files/settings-text';

const HEADER = /^code-table\s+(\d+)$/i;
const ENTRY = /^((?:[\da-f]{2}){1,2})\s*=\s*(?:U\+(10[\da-f]{4}|[\da-f]{4,5})|(\S))\s*(?:#.*)?$/iu;
const VERSION = 1;

export function readCodeTable(path: string): [number, string][] {
  const entries = new Map<number, string>();
  const lines = readSettingsText(path).split(/\r\n?|\n/);
  for (const [index, written] of lines.entries()) {
    const refuse = (cause: string) => new DataError('invalid', `${path}:${index + 1}: ${cause}`);
    const line = written.trim();
    const version = HEADER.exec(line)?.[1];
    if (version && Number(version) !== VERSION) throw refuse(`This release reads version ${VERSION}, not ${version}.`);
    if (version || line === '' || line.startsWith('#')) continue;
    const [, code, codePoint, character] = ENTRY.exec(line) ?? [];
    if (!code) throw refuse('Write one or two bytes in hexadecimal and a character, as in 5B = U+00A5.');
    if (entries.has(parseInt(code, 16))) throw refuse(`${code} is given twice.`);
    entries.set(parseInt(code, 16), character ?? String.fromCodePoint(parseInt(codePoint, 16)));
  }
  return [...entries];
}
