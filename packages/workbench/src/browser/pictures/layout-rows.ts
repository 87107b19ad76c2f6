import type { FieldPicture } from '@cobol-studio/language-server';

export interface LayoutRow<Place> {
  readonly field: FieldPicture<Place>;
  readonly depth: number;
  /** With all its occurrences. */
  readonly extent: number;
  /** It describes bytes that an earlier item has described too. */
  readonly overlays: boolean;
}

const renamesLevel = 66;
const usageClauses: Record<string, string | undefined> = { display: '', packed: 'PACKED-DECIMAL' };

export function layoutRows<Place>(field: FieldPicture<Place>, depth = 0, isInOverlay = false): LayoutRow<Place>[] {
  const overlays = isInOverlay || (depth > 0 && field.redefines !== undefined) || field.level === renamesLevel;
  const row = { field, depth, extent: field.size * (field.occurs ?? 1), overlays };
  return [row, ...field.fields.flatMap(part => layoutRows(part, depth + 1, overlays))];
}

/** The entry's clauses, without the usage that goes without saying. */
export function clausesOf({ picture, usage, encoding, occurs, redefines }: FieldPicture<unknown>): string {
  const clauses = [
    redefines && `REDEFINES ${redefines}`,
    picture && `PIC ${picture}`,
    encoding ? `in ${encoding}` : (usageClauses[usage] ?? usage.toUpperCase()),
    occurs !== undefined && `OCCURS ${occurs}`,
  ];
  return clauses.filter(Boolean).join(' ');
}
