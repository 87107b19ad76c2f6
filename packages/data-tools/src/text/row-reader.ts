/** What the CSV, JSON and XML readers give: the text of one record's fields at a time. */
import { RecordFault } from '../data-error';
import type { Layout } from '../layout/layout';
import type { Cells } from '../records/record-builder';
import type { NumberSpelling } from './number-spelling';
import type { TextInput } from './text-input';

export interface Row {
  readonly cells: Cells;
  readonly line: number;
  fault?: RecordFault;
}

export interface RowRequest {
  readonly input: TextInput;
  readonly layout: Layout;
  /** A reader tells it what it learns about the decimal mark. */
  readonly spelling: NumberSpelling;
  readonly allowMissing?: boolean;
  readonly ignoreUnknown?: boolean;
  readonly fillers?: boolean;
}

/** Fills rows from values that carry their own names, which may lie in groups and tables. */
export class NamedValues {
  private readonly columns = new Map<string, number | undefined>();

  constructor(private readonly request: RowRequest) {}

  /** `path` ends with the value's own name. */
  columnOf(path: readonly string[], subscripts: readonly (number | string)[]): number | undefined {
    const suffix = subscripts.length > 0 ? `(${subscripts.join(',')})` : '';
    const key = path.join('.') + suffix;
    if (!this.columns.has(key)) {
      const names = path.map((_, start) => path.slice(start).join('.') + suffix);
      const found = names.map(name => this.request.layout.columnOf(name));
      this.columns.set(
        key,
        found.find(column => column !== undefined),
      );
    }
    return this.columns.get(key);
  }

  put(row: Row, path: readonly string[], subscripts: readonly (number | string)[], text: string): void {
    const column = this.columnOf(path, subscripts);
    const name = () => path.at(-1) + (subscripts.length > 0 ? `(${subscripts.join(',')})` : '');
    if (column === undefined) {
      const cause = 'the layout has no such field. --ignore-unknown leaves it out';
      if (!this.request.ignoreUnknown) row.fault ??= new RecordFault(cause, name());
    } else if (row.cells[column] === undefined) row.cells[column] = text;
    else row.fault ??= new RecordFault('it is given twice', name());
  }
}
