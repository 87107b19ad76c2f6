import type {
  ConversionJob,
  ConversionResult,
  DataErrorKind,
  DataFile,
  EditorRow,
  EditorState,
  FieldValues,
  FileSummary,
  KeySearch,
  LayoutDescription,
  LayoutRule,
  LayoutSource,
  NewRecord,
  Preview,
  Progress,
  SelectDescription,
} from '@cobol-studio/data-tools';

export const dataServerPath = '/services/cobol-studio/data-server';

/** What the IDE needs of `@cobol-studio/data-tools`. Paths are the backend's. */
export interface DataCalls {
  describeLayout(source: LayoutSource): LayoutDescription;
  describeSelects(source: LayoutSource & { program: string }): SelectDescription[];
  /** A file's first records, without opening it in the session's editor. */
  sample(file: DataFile, count: number): { summary: FileSummary; rows: EditorRow[] };
  preview(job: ConversionJob, count: number): Preview;
  convert(job: ConversionJob): ConversionResult;
  readJob(file: string): ConversionJob;
  writeJob(file: string, job: ConversionJob, mayReplace: boolean): void;

  /** The calls that follow are those of this file's `RecordEditor`. */
  open(file: DataFile): FileSummary;
  summary(): FileSummary;
  state(): EditorState;
  setRules(rules: readonly LayoutRule[]): FileSummary;
  page(start: number, count: number): EditorRow[];
  row(id: number, view: number): EditorRow;
  count(): number;
  setFilter(condition: string): number;
  clearFilter(): void;
  find(search: KeySearch): { id: number; position?: number } | undefined;
  positionOf(id: number): number | undefined;
  change(id: number, values: FieldValues, view: number): EditorRow;
  changeBytes(id: number, hex: string): EditorRow;
  changeAll(condition: string, values: FieldValues): number;
  add(record: NewRecord): EditorRow;
  delete(ids: readonly number[]): void;
  undo(): number[];
  redo(): number[];
  save(): void;
  saveAs(target: string): void;
  reload(keepChanges: boolean): EditorRow[];
}

export type DataMethod = keyof DataCalls;

export interface DataCall {
  /** Unique in its window. */
  readonly id: number;
  readonly method: DataMethod;
  readonly args: readonly unknown[];
}

export type FailureKind = DataErrorKind | 'cancelled' | 'crashed';

/** An error would lose its kind on the way. */
export type Outcome = { readonly result: unknown } | { readonly failure: FailureKind; readonly message: string };

/** Each session has a process of its own, so a file that crashes its reader costs no other editor its changes. */
export const DataServer = Symbol('DataServer');
export interface DataServer {
  /** Relative paths start at `folder`. */
  call(session: string, folder: string, call: DataCall): Promise<Outcome>;
  cancel(session: string, callId: number): Promise<void>;
  close(session: string): Promise<void>;
}

export interface DataClient {
  onProgress(callId: number, progress: Progress): void;
}
