/** The record editor without its widgets. Apart from `Control`, all that it takes and gives can cross RPC. */
import { statSync } from 'node:fs';
import { asFault, DataError } from '../data-error';
import { requireFile } from '../files/connect';
import { changedOutside, DraftFile } from '../files/draft-file';
import { isKeyed } from '../files/record-file';
import { resolveFile } from '../files/resolve';
import type { Control } from '../pacer';
import type { ViewCodec } from '../records/view-codec';
import type { EditorRow, EditorState, FileSummary } from '../types/results';
import type { DataFile, LayoutRule } from '../types/settings';
import { summarize } from '../utilities/describe';
import type { Change } from './changes';
import { blankRecord, type FieldValues, fromHex, withValues } from './edit-record';
import { EditedFile, type StoredRow } from './edited-file';
import { findKey, type KeySearch } from './find-key';
import { rowError } from './row-error';
import { saveKeyed } from './save-keyed';
import { saveStream } from './save-stream';
import { Turns } from './turns';
import { requireUniqueKeys } from './unique-keys';

export interface NewRecord {
  readonly values?: FieldValues;
  /** Its position in the summary's views. The first by default. */
  readonly view?: number;
  /** The id of a row to start from, instead of blanks and zeros. */
  readonly copyOf?: number;
  /** The id of the row that it goes before. By default it goes at the end. */
  readonly before?: number;
  /** In a relative file. By default, the one after the highest. */
  readonly relativeKey?: number;
}

export class RecordEditor {
  private edited: EditedFile;
  private filter: { readonly condition: string; ids: number[] } | undefined;
  private readonly turns = new Turns();

  /** Reads the layout and the file's header, and no record. */
  constructor(private request: DataFile) {
    requireFile(request.file.path);
    if (!statSync(request.file.path).isFile()) throw new DataError('usage', `${request.file.path} is not on a disk.`);
    this.edited = new EditedFile(resolveFile(request));
  }

  summary(): FileSummary {
    return summarize(this.edited.file);
  }

  state(): EditorState {
    const { changes, index, rowCount } = this.edited;
    return {
      rowCount: this.filteredIds()?.length ?? rowCount,
      filter: this.filter?.condition,
      changeCount: changes.count,
      canUndo: changes.canUndo,
      canRedo: changes.canRedo,
      isChangedOutside: index.isChangedOutside,
    };
  }

  /** Changes how records are shown, and keeps the unsaved changes. */
  setRules(rules: readonly LayoutRule[]): FileSummary {
    const request = { ...this.request, layout: this.request.layout && { ...this.request.layout, rules } };
    this.edited.file = { ...this.edited.file, codec: resolveFile(request).codec };
    this.request = request;
    return this.summary();
  }

  /** Rows by their position, from 0, among those of the filter if there is one. Fewer come back at the end. */
  page(start: number, count: number, control: Control = {}): Promise<EditorRow[]> {
    return this.turns.read(control, async turn => {
      const ids = this.filteredIds()?.slice(start, start + count) ?? this.edited.idsAt(start, count);
      return (await this.edited.rows(ids, turn)).map(row => this.show(row));
    });
  }

  /** `view` shows it in a layout other than the one that the rules choose. */
  row(id: number, view?: number): Promise<EditorRow> {
    return this.turns.read({}, async turn => this.show(await this.edited.row(id, turn), view));
  }

  /** Reads to the end, after which the state has its `rowCount` and any page is quick to reach. */
  count(control: Control = {}): Promise<number> {
    return this.turns.read(
      control,
      async turn => (await this.edited.index.count(turn)) + this.edited.changes.added().length,
    );
  }

  /** Gives the number of rows. They are those that match now: a row does not vanish when it is edited. */
  setFilter(condition: string, control: Control = {}): Promise<number> {
    return this.turns.read(control, async turn => {
      const ids: number[] = [];
      await this.edited.forEachMatch(condition, id => ids.push(id), turn);
      this.filter = { condition, ids };
      return ids.length;
    });
  }

  clearFilter(): void {
    this.filter = undefined;
  }

  /** The position is absent if the filter hides the row. */
  find(search: KeySearch, control: Control = {}): Promise<{ id: number; position?: number } | undefined> {
    return this.turns.read(control, async turn => {
      const id = await findKey(search, this.edited, turn).catch((error: unknown) => {
        throw new DataError('usage', `The key cannot hold that: ${asFault(error).message}.`);
      });
      if (id === undefined) return undefined;
      const position = this.positionOf(id);
      return position === undefined ? { id } : { id, position };
    });
  }

  /** Undefined for a row that the filter hides, or that was added and then undone. */
  positionOf(id: number): number | undefined {
    if (id < 0 && !this.edited.changes.byId.has(id)) return undefined;
    const position = this.filteredIds()?.indexOf(id) ?? this.edited.positionOf(id);
    return position < 0 ? undefined : position;
  }

  change(id: number, values: FieldValues, view?: number): Promise<EditorRow> {
    return this.edit(id, row => this.withValues(row, values, view), view);
  }

  changeBytes(id: number, hex: string): Promise<EditorRow> {
    return this.edit(id, () => fromHex(this.edited.file.shape, hex));
  }

  /** One step of the history, and all or nothing. Gives the number of records that matched. */
  changeAll(condition: string, values: FieldValues, control: Control = {}): Promise<number> {
    return this.turns.edit(control, async turn => {
      const step = new Map<number, Change>();
      const note = (row: StoredRow) => step.set(row.id, changeOf(row, { bytes: this.withValues(row, values) }));
      await this.edited.forEachMatch(condition, (_, row) => note(row()), turn);
      await this.apply(step, turn);
      return step.size;
    });
  }

  delete(ids: readonly number[]): Promise<void> {
    return this.turns.edit({}, async turn => {
      const rows = await this.edited.rows(ids, turn);
      if (rows.length < ids.length) throw new DataError('usage', 'One of these rows does not exist.');
      this.edited.changes.apply(new Map(rows.map(row => [row.id, changeOf(row, { isDeleted: true })])));
    });
  }

  add(record: NewRecord = {}, control: Control = {}): Promise<EditorRow> {
    return this.turns.edit(control, async turn => {
      const { edited } = this;
      const { changes, file } = edited;
      const model = record.copyOf === undefined ? undefined : await edited.row(record.copyOf, turn);
      const view = this.viewAt(record.view) ?? (model ? undefined : file.codec.views[0]);
      const successor = record.before === undefined ? undefined : await edited.row(record.before, turn);
      const before = successor ? (successor.before ?? successor.id) : await edited.index.count(turn);
      const relativeKey = file.shape.format === 'relative' ? await this.freeRelativeKey(record, turn) : undefined;
      let bytes: Buffer;
      try {
        if (model?.fault) throw model.fault;
        bytes = withValues(file, model?.bytes ?? blankRecord(file, view as ViewCodec), record.values ?? {}, view);
      } catch (error) {
        throw rowError(undefined, error);
      }
      const id = changes.newId();
      await this.apply(new Map([[id, { bytes, before, relativeKey }]]), turn);
      this.filter?.ids.push(id);
      return this.show({ id, bytes, before, relativeKey }, view?.index);
    });
  }

  /** Both give the ids of the rows that they touched. */
  undo(): Promise<number[]> {
    return this.turns.edit({}, () => this.edited.changes.undo());
  }

  redo(): Promise<number[]> {
    return this.turns.edit({}, () => this.edited.changes.redo());
  }

  /** If it fails, the file and the unsaved changes are both as they were. Otherwise ids, filter and history end. */
  save(control: Control = {}): Promise<void> {
    return this.turns.alone(control, async turn => {
      const { file, index, changes } = this.edited;
      if (changes.count === 0) return;
      await this.write(file.shape.path, index.stamp, turn);
      this.edited = new EditedFile(file);
      this.filter = undefined;
    });
  }

  /** Writes the records with the changes to another file, which it replaces. The editor stays as it is. */
  saveAs(target: string, control: Control = {}): Promise<void> {
    return this.turns.alone(control, turn => this.write(target, undefined, turn));
  }

  /**
   * Reads the file afresh. With `keepChanges`, added records stay, and so does each change whose record is still the
   * same and in the same place. Gives the changed rows that were dropped.
   */
  reload(keepChanges = false, control: Control = {}): Promise<EditorRow[]> {
    return this.turns.alone(control, async turn => {
      const fresh = new EditedFile(resolveFile(this.request));
      const kept = keepChanges ? await this.edited.changesThatFit(fresh, turn) : new Map<number, Change>();
      const dropped = [...this.edited.changes.byId].filter(([id]) => !kept.has(id));
      const rows = dropped.map(([id, change]) => this.show({ ...change, id }));
      fresh.changes.apply(new Map([...kept].map(([id, change]) => [id < 0 ? fresh.changes.newId() : id, change])));
      this.edited = fresh;
      this.filter = undefined;
      return rows;
    });
  }

  private async write(target: string, stamp: string | undefined, control: Control): Promise<void> {
    const { file, index, changes } = this.edited;
    if (index.isChangedOutside) throw changedOutside(file.shape.path);
    const draft = new DraftFile(target, true, stamp);
    try {
      await (isKeyed(file.shape) ? saveKeyed : saveStream)(index, changes, draft, control);
      if (index.isChangedOutside) throw changedOutside(file.shape.path);
      draft.commit();
    } finally {
      draft.discard();
    }
  }

  private async apply(step: ReadonlyMap<number, Change>, control: Control): Promise<void> {
    await requireUniqueKeys(this.edited, step, control);
    this.edited.changes.apply(step);
  }

  private edit(id: number, newBytes: (row: StoredRow) => Buffer, view?: number): Promise<EditorRow> {
    return this.turns.edit({}, async turn => {
      const row = await this.edited.row(id, turn);
      try {
        const change = changeOf(row, { bytes: newBytes(row), isDeleted: false });
        await this.apply(new Map([[id, change]]), turn);
        return this.show({ ...change, id }, view);
      } catch (error) {
        throw rowError(id, error);
      }
    });
  }

  private withValues({ bytes, fault }: StoredRow, values: FieldValues, view?: number): Buffer {
    if (fault) throw fault;
    return withValues(this.edited.file, bytes, values, this.viewAt(view));
  }

  private async freeRelativeKey({ relativeKey }: NewRecord, control: Control): Promise<number> {
    if (relativeKey === undefined) return (await this.edited.highestRelativeKey(control)) + 1;
    const holder = await findKey({ values: [String(relativeKey)] }, this.edited, control);
    if (holder !== undefined)
      throw new DataError('invalid', `There is a record with the number ${relativeKey} already.`);
    return relativeKey;
  }

  private viewAt(position: number | undefined): ViewCodec | undefined {
    const view = position === undefined ? undefined : this.edited.file.codec.views[position];
    if (position !== undefined && !view) throw new DataError('usage', `There is no view ${position}.`);
    return view;
  }

  /** An added row leaves the filter while it is undone. */
  private filteredIds(): number[] | undefined {
    const ids = this.filter?.ids;
    const isGone = (id: number) => id < 0 && !this.edited.changes.byId.has(id);
    return ids?.some(isGone) ? ids.filter(id => !isGone(id)) : ids;
  }

  private show({ id, bytes, original, isDeleted, relativeKey, fault }: StoredRow, view?: number): EditorRow {
    const state = isDeleted ? 'deleted' : !original ? 'added' : original.equals(bytes) ? 'unchanged' : 'changed';
    const decoded = this.edited.file.codec.decode(bytes, this.viewAt(view));
    return { id, state, ...(relativeKey && { relativeKey }), ...decoded, ...(fault && { problem: fault.message }) };
  }
}

function changeOf({ bytes, original, before, relativeKey }: StoredRow, news: Partial<Change>): Change {
  return { bytes, original, before, relativeKey, ...news };
}
