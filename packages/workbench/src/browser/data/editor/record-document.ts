import type { DataFile, EditorRow, EditorState, FileSummary, Progress } from '@cobol-studio/data-tools';
import type { Saveable } from '@theia/core/lib/browser';
import { Emitter, nls } from '@theia/core/lib/common';
import { type Note, noteOf } from '../../forms/notes';
import { formatCount } from '../cell-text';
import { type CallControl, type DataSession, isFailure } from '../data-session';

const PAGE_SIZE = 64;
const PAGES_KEPT = 32;
const ROWS_PER_CALL = 2000;
/** Selected rows pass through the browser's memory. */
const MOST_ROWS_AT_ONCE = 100_000;

/** An open data file: the rows in view, the cursor and the work under way. The changes are in its worker. */
export class RecordDocument implements Saveable {
  private readonly changed = new Emitter<void>();
  readonly onDirtyChanged = this.changed.event;
  readonly onContentChanged = this.changed.event;
  /** A save rewrites the file and ends the history. */
  readonly autosaveable = false;

  summary?: FileSummary;
  state?: EditorState;
  note?: Note;
  task?: { label: string; progress?: Progress; cancel(): void };
  /** Sends the value that is being typed, which the worker then takes before the save. */
  finishTyping?: () => void;
  cursor = { row: 0, column: 0 };
  /** The other end of the selection, where that is of whole rows. */
  private anchor?: number;
  /** How many rows are known while the file is being counted. */
  private rowsSeen = 0;
  private readonly pages = new Map<number, EditorRow[]>();
  /** A page that is not here is out of date, and is shown only until its successor comes. */
  private asked = new Set<number>();
  private counting = new AbortController();

  constructor(
    readonly session: DataSession,
    public data: DataFile,
  ) {}

  get dirty(): boolean {
    return Boolean(this.state?.changeCount);
  }

  get rowCount(): number {
    return this.state?.rowCount ?? Math.max(this.rowsSeen, PAGE_SIZE);
  }

  rowAt(position: number): EditorRow | undefined {
    const page = Math.floor(position / PAGE_SIZE);
    if (this.summary && !this.asked.has(page)) void this.fetch(page);
    return this.pages.get(page)?.[position % PAGE_SIZE];
  }

  get selectsRows(): boolean {
    return this.anchor !== undefined;
  }

  get selection(): { first: number; count: number } {
    const { anchor = this.cursor.row, cursor } = this;
    return { first: Math.min(anchor, cursor.row), count: Math.abs(anchor - cursor.row) + 1 };
  }

  moveTo(row: number, column = this.cursor.column): void {
    this.anchor = undefined;
    this.place(row, column);
  }

  extendTo(row: number): void {
    this.anchor ??= this.cursor.row;
    this.place(row);
  }

  selectAll(): void {
    this.anchor = this.rowCount - 1;
    this.place(0);
  }

  deleteSelected(): Promise<boolean> {
    return this.attempt(async control => {
      const ids = (await this.selectedRows(control)).flatMap(({ id, state }) => (state === 'deleted' ? [] : id));
      if (ids.length > 0) await this.session.call('delete', [ids]);
    });
  }

  async selectedRows({ signal, onProgress }: CallControl): Promise<EditorRow[]> {
    const { first, count } = this.selection;
    if (count > MOST_ROWS_AT_ONCE) {
      throw new Error(
        nls.localize(
          'cobol-studio/data/tooManyRows',
          'At most {0} records can be copied or deleted at once. Convert Data writes any number that match a condition.',
          formatCount(MOST_ROWS_AT_ONCE),
        ),
      );
    }
    const rows: EditorRow[] = [];
    for (let done = 0; done < count; done += ROWS_PER_CALL) {
      if (done > 0) onProgress?.({ records: done, fraction: done / count });
      rows.push(
        ...(await this.session.call('page', [first + done, Math.min(ROWS_PER_CALL, count - done)], { signal })),
      );
    }
    return rows;
  }

  tell(note?: Note): void {
    this.note = note;
    this.changed.fire();
  }

  async open(data = this.data): Promise<void> {
    this.counting.abort();
    await this.attempt(async () => {
      const summary = await this.session.call('open', [(this.data = data)]);
      this.pages.clear();
      this.summary = summary;
    });
    void this.count();
  }

  /** Unlike other settings, the rules can change under unsaved changes. */
  async setRules(data: DataFile): Promise<void> {
    await this.attempt(async () => {
      this.summary = await this.session.call('setRules', [data.layout?.rules ?? []]);
      this.data = data;
    });
  }

  /** Shows its progress and its failure, and tells whether it succeeded. */
  async attempt(action: (control: CallControl) => Promise<unknown>): Promise<boolean> {
    const stop = new AbortController();
    const label = nls.localize('cobol-studio/data/working', 'Working');
    const onProgress = (progress: Progress) => {
      this.task = { label, progress, cancel: () => stop.abort() };
      this.changed.fire();
    };
    this.note = undefined;
    try {
      await action({ signal: stop.signal, onProgress });
      await this.readState();
      this.asked = new Set();
      return true;
    } catch (error) {
      this.fail(error);
      return false;
    } finally {
      this.task = undefined;
      this.place(this.cursor.row);
    }
  }

  async reveal(id?: number): Promise<void> {
    const position = id === undefined ? undefined : await this.session.call('positionOf', [id]);
    if (position === undefined) return;
    this.rowsSeen = Math.max(this.rowsSeen, position + 1);
    this.anchor = undefined;
    this.cursor = { ...this.cursor, row: position };
  }

  replay(direction: 'undo' | 'redo'): Promise<boolean> {
    return this.attempt(async () => this.reveal((await this.session.call(direction, []))[0]));
  }

  async reload(): Promise<void> {
    if (!this.summary) return this.open();
    await this.attempt(async control => {
      const { length } = await this.session.call('reload', [true], control);
      const summary = await this.session.call('summary', []);
      this.pages.clear();
      this.summary = summary;
      const message = nls.localize(
        'cobol-studio/data/dropped',
        'Changes that no longer fit were dropped: {0}.',
        length,
      );
      if (length > 0) this.note = { severity: 'warning', message };
    });
    void this.count();
  }

  save(): Promise<void> {
    this.finishTyping?.();
    return this.write(control => this.session.call('save', [], control));
  }

  /** It rejects if it fails, so that the tab is not closed. */
  async write(action: (control: CallControl) => Promise<void>): Promise<void> {
    const isWritten = await this.attempt(action);
    void this.count();
    if (!isWritten) throw new Error(this.note?.message);
  }

  revert(): Promise<void> {
    return this.open();
  }

  private place(row: number, column = this.cursor.column): void {
    const within = (position: number) => Math.max(0, Math.min(position, this.rowCount - 1));
    this.cursor = { row: within(row), column: Math.max(0, column) };
    this.anchor &&= within(this.anchor);
    this.changed.fire();
  }

  private async readState(): Promise<void> {
    const before = this.state;
    this.state = await this.session.call('state', []);
    // The same positions would now be other records.
    if (before?.filter !== this.state.filter || before?.rowCount !== this.state.rowCount) this.anchor = undefined;
  }

  private async count(): Promise<void> {
    if (!this.summary || this.state?.rowCount !== undefined) return;
    this.counting.abort();
    const { signal } = (this.counting = new AbortController());
    const onProgress = ({ records }: Progress) => {
      this.rowsSeen = Math.max(this.rowsSeen, records);
      this.changed.fire();
    };
    try {
      await this.session.call('count', [], { signal, onProgress });
      this.state = await this.session.call('state', []);
      this.place(this.cursor.row);
    } catch (error) {
      if (!isFailure(error, 'cancelled')) this.fail(error);
    }
  }

  private async fetch(page: number): Promise<void> {
    const asked = this.asked.add(page);
    try {
      const rows = await this.session.call('page', [page * PAGE_SIZE, PAGE_SIZE]);
      if (asked !== this.asked) return;
      this.pages.delete(page);
      this.pages.set(page, rows);
      for (const old of [...this.pages.keys()].slice(0, -PAGES_KEPT)) {
        this.pages.delete(old);
        asked.delete(old);
      }
      this.changed.fire();
    } catch (error) {
      if (!isFailure(error, 'cancelled')) this.fail(error);
    }
  }

  private fail(error: unknown): void {
    if (!this.summary && this.note) return;
    let { message } = noteOf(error);
    if (isFailure(error, 'crashed')) {
      if (this.dirty) message += ` ${nls.localize('cobol-studio/data/lost', 'The unsaved changes are lost.')}`;
      this.summary = this.state = undefined;
    }
    this.tell({ severity: isFailure(error, 'cancelled') ? 'info' : 'error', message });
  }
}
