/** What a printer needs to know of a record, besides its bytes. */
import { type DataItem, nationalOfType, type PrintStyles, type Write } from '@cobol-studio/language';
import type { PrintedItem, PrintLayout } from '@cobol-studio/runtime';
import type { Builder } from './builder';

export function printLayout(code: Builder, { record, from, advancing }: Write): PrintLayout {
  // After an elementary move the bytes are the record's, but the clauses are still those of the FROM item.
  const isGroupMove = from && [from, record].some(({ item }) => item.type.kind === 'group');
  const items = isGroupMove
    ? itemsOf(from.item, 0, stylesOf(from.item))
    : itemsOf(record.item, 0, { ...stylesOf(record.item), ...stylesOf(from?.item) }, from?.item.printing?.position);
  return {
    encoding: code.program.encoding,
    items: joinPlain(items),
    isControlRecord: advancing?.isControlRecord,
    channel: advancing?.channel,
  };
}

function stylesOf(item: DataItem | undefined): PrintStyles {
  return item ? { ...stylesOf(item.parent), ...item.printing } : {};
}

function itemsOf(
  item: DataItem,
  offset: number,
  styles: PrintStyles,
  position = item.printing?.position,
): PrintedItem[] {
  const national = nationalOfType(item.type) || undefined;
  if (item.children.length === 0) {
    return [{ offset, size: item.size, national, style: national ? styles.national : styles.alphanumeric, position }];
  }
  const [first, ...rest] = item.children.flatMap(child => {
    const occurrences = child.redefines ? 0 : (child.occurs?.maximum ?? 1);
    return Array.from({ length: occurrences }, (_, index) => {
      const start = offset + child.offset - item.offset + index * child.size;
      const [head, ...tail] = itemsOf(child, start, { ...styles, ...child.printing });
      return [index === 0 ? head : { ...head, position: undefined }, ...tail];
    }).flat();
  });
  return [{ ...first, position: first.position ?? position }, ...rest];
}

/** Neighbours that are printed alike become one item, which also keeps whole a character that spans two. */
function joinPlain(items: readonly PrintedItem[]): PrintedItem[] {
  const joined: PrintedItem[] = [];
  for (const item of items) {
    const last = joined.at(-1);
    if (last && !last.national && !item.national && last.style === item.style && item.position === undefined) {
      joined[joined.length - 1] = { ...last, size: item.offset + item.size - last.offset };
    } else {
      joined.push(item);
    }
  }
  return joined;
}
