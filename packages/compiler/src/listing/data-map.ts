/** MAP: where each data item lies in its record. */
import type { DataItem, Program } from '@cobol-studio/language';
import { tabulate } from './columns';
import type { ListedLines } from './listed-lines';

const HEADING = ['LINE', 'SECTION', 'LEVEL', 'NAME', 'OFFSET', 'LENGTH', 'KIND', 'PICTURE', 'REMARKS'];

export function dataMap(program: Program, lines: ListedLines): string[] {
  const records = program.areas.flatMap(area => area.records).filter(record => record.span && !record.indexOf);
  if (records.length === 0) return [];
  const rowsOf = (item: DataItem, depth: number): string[][] => [
    [
      (item.span && lines.labelOf(item.span)) ?? '*',
      depth === 0 ? item.section.toUpperCase() : '',
      String(item.level).padStart(2, '0'),
      ' '.repeat(depth) + (item.name ?? 'FILLER'),
      String(item.offset),
      String(item.size),
      kindOf(item),
      item.picture ?? '',
      remarksOn(item).join(', '),
    ],
    ...[...item.children, ...item.renamingItems].flatMap(child => rowsOf(child, depth + 1)),
  ];
  return tabulate([HEADING, ...records.flatMap(record => rowsOf(record, 0))], [0, 2, 4, 5]);
}

function kindOf({ type, usage }: DataItem): string {
  if (type.kind !== 'binary') return type.kind.toUpperCase();
  return usage === 'binary' && type.littleEndian ? 'COMP-5' : usage.toUpperCase();
}

function remarksOn({ occurs, redefines, parent, area, global, bits }: DataItem): string[] {
  const count = occurs?.dependingOn ? `${occurs.minimum} TO ${occurs.maximum}` : occurs?.maximum;
  return [
    ...(bits ? [`BITS ${bits.offset}-${bits.offset + bits.length - 1}`] : []),
    ...(occurs ? [`OCCURS ${count}`] : []),
    ...(redefines ? [`REDEFINES ${redefines.name ?? 'FILLER'}`] : []),
    ...(!parent && area.lifetime === 'external' ? ['EXTERNAL'] : []),
    ...(!parent && global ? ['GLOBAL'] : []),
  ];
}
