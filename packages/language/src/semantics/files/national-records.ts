/** What national items in a file's records and keys mean for the file. */
import { isLittleEndian } from '@cobol-studio/data-types';
import { type CobolFile, type DataItem, elementaryItems, nationalOfType } from '../../model';
import type { Span } from '../../source/span';
import type { Context } from '../context';
import type { Draft } from '../draft';
import { nameOf } from '../wording';

/** A text file has one encoding. Shift_JIS serves both classes of item, but no form of Unicode does. */
export function checkTextEncoding(context: Context, file: Draft<CobolFile>, span: Span): void {
  if (file.organization !== 'line-sequential' || context.dialect.fileConventions !== 'netcobol') return;
  const items = file.records.flatMap(elementaryItems).filter(item => !context.doubtfulItems.has(item));
  const national = items.find(item => item.type.kind === 'national');
  const encoding = national && nationalOfType(national.type);
  if (!encoding) return;
  const other = items.find(item => nationalOfType(item.type) !== encoding);
  if (!other) {
    file.nationalEncoding = encoding;
  } else if (encoding !== 'shift_jis') {
    const difference = `${nameOf(national)} is in ${encoding} and ${nameOf(other)} is not`;
    const message = `A line sequential file has one encoding, but ${difference}. Use FUNCTION DISPLAY-OF, or ENCODE(SJIS,SJIS).`;
    context.error('mixed-encodings', message, span);
  }
}

export function checkKeyOrder(context: Context, key: DataItem, span: Span): void {
  if (key.type.kind !== 'group') return;
  const item = elementaryItems(key).find(({ type }) => type.kind === 'national' && isLittleEndian(type.encoding));
  if (!item) return;
  const message = `${nameOf(key)} is a group, so it is ordered by its bytes, and ${nameOf(item)} has the low byte of each character first.`;
  context.warning('national-key-order', message, span);
}
