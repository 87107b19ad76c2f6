import { type DataItem, withNestedPrograms } from '@cobol-studio/language';
import { distinct, originalToken } from '../names/places';
import type { View } from '../workspace/view';

export interface InlayOffset {
  readonly line: number;
  /** The end of the line, so that no code is pushed out of its columns. */
  readonly column: number;
  readonly label: string;
}

export function inlayOffsets({ analysis, file }: View, fromLine: number, toLine: number): InlayOffset[] {
  const found: InlayOffset[] = [];
  const visit = (item: DataItem) => {
    const line = item.span && originalToken(item.span.first).line;
    if (line?.path === file.path && line.number >= fromLine && line.number <= toLine && !item.indexOf) {
      const size = `size ${item.size}${item.occurs ? ` × ${item.occurs.maximum}` : ''}`;
      const label = item.parent ? `offset ${item.offset}, ${size}` : size;
      found.push({ line: line.number, column: line.text.length + 1, label });
    }
    item.children.forEach(visit);
    item.renamingItems.forEach(visit);
  };
  for (const { areas } of withNestedPrograms(analysis.programs)) for (const area of areas) area.records.forEach(visit);
  return distinct(found, ({ line }) => String(line)).sort((one, other) => one.line - other.line);
}
