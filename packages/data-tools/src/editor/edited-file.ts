/** A file as it would be if it were saved: its records with the unsaved changes laid over them. */
import { DataError, type RecordFault } from '../data-error';
import type { RecordReader } from '../files/record-file';
import type { ResolvedFile } from '../files/resolve';
import type { Control } from '../pacer';
import { type Change, Changes } from './changes';
import { RecordIndex } from './record-index';
import { rowError } from './row-error';

export interface StoredRow extends Change {
  readonly id: number;
  /** Set where the file's record is not whole in `bytes`. */
  readonly fault?: RecordFault;
}

export class EditedFile {
  readonly index: RecordIndex;
  readonly changes = new Changes();

  constructor(public file: ResolvedFile) {
    this.index = new RecordIndex(file.shape);
  }

  get rowCount(): number | undefined {
    return this.index.total === undefined ? undefined : this.index.total + this.changes.added().length;
  }

  /** Some of them may lie beyond the end of the file. */
  idsAt(start: number, count: number): number[] {
    const added = this.changes.added();
    let passed = added.filter(({ before }, order) => before + order < start).length;
    return Array.from({ length: count }, (_, offset) => {
      const ordinal = start + offset - passed;
      return added[passed]?.before === ordinal ? added[passed++].id : ordinal;
    });
  }

  positionOf(id: number): number {
    const added = this.changes.added();
    if (id >= 0) return id + added.filter(({ before }) => before <= id).length;
    const order = added.findIndex(each => each.id === id);
    return added[order].before + order;
  }

  /** Those that exist, in the order given. */
  async rows(ids: readonly number[], control: Control): Promise<StoredRow[]> {
    const stored = new Map<number, StoredRow>();
    const ordinals = [...new Set(ids)].filter(id => id >= 0).sort((one, other) => one - other);
    await this.index.scanOnly(ordinals, (reader, id) => stored.set(id, this.rowOf(reader, id)), control);
    return ids.flatMap(id => stored.get(id) ?? this.addedRow(id) ?? []);
  }

  async row(id: number, control: Control): Promise<StoredRow> {
    const [row] = await this.rows([id], control);
    if (!row) throw new DataError('usage', `There is no row with the id ${id}.`);
    return row;
  }

  /** Visits, in the order shown, each row that is not deleted and that the condition holds for. */
  async forEachMatch(condition: string, visit: (id: number, row: () => StoredRow) => void, control: Control) {
    const { codec } = this.file;
    const test = codec.condition(condition);
    const added = this.changes.added();
    const offer = (id: number, reader?: RecordReader) => {
      const change = this.changes.byId.get(id);
      try {
        if (change?.isDeleted || !test(reader && !change ? reader.bytes : codec.padded(change?.bytes))) return;
        visit(id, () => (reader ? this.rowOf(reader, id) : (this.addedRow(id) as StoredRow)));
      } catch (error) {
        throw rowError(id, error);
      }
    };
    let next = 0;
    await this.index.scan(
      0,
      (reader, ordinal) => {
        while (added[next]?.before === ordinal) offer(added[next++].id);
        offer(ordinal, reader);
        return ordinal + 1;
      },
      control,
    );
    for (const { id } of added.slice(next)) offer(id);
  }

  async highestRelativeKey(control: Control): Promise<number> {
    const last = await this.rows(
      [(await this.index.count(control)) - 1].filter(id => id >= 0),
      control,
    );
    return [...last, ...this.changes.byId.values()].reduce((most, row) => Math.max(most, row.relativeKey ?? 0), 0);
  }

  /** Those that can be carried over to a later state of the same file. */
  async changesThatFit(later: EditedFile, control: Control): Promise<Map<number, Change>> {
    const { byId } = this.changes;
    const fitting = new Map<number, Change>();
    for (const { id, bytes, relativeKey } of await later.rows([...byId.keys()], control)) {
      const change = byId.get(id);
      if (change?.original?.equals(bytes) && change.relativeKey === relativeKey) fitting.set(id, change);
    }
    for (const { id, before } of this.changes.added()) {
      const change = byId.get(id) as Change;
      const total = await later.index.count(control);
      const isAtEnd = before === this.index.total || before > total;
      if (change.bytes.length <= later.file.shape.recordLength)
        fitting.set(id, { ...change, before: isAtEnd ? total : before });
    }
    return fitting;
  }

  private addedRow(id: number): StoredRow | undefined {
    const change = this.changes.byId.get(id);
    return id < 0 && change ? { ...change, id } : undefined;
  }

  private rowOf({ bytes, length, relativeKey, fault }: RecordReader, id: number): StoredRow {
    const change = this.changes.byId.get(id);
    if (change) return { ...change, id };
    const original = Buffer.from(bytes.subarray(0, length));
    return { id, bytes: original, original, relativeKey, fault };
  }
}
