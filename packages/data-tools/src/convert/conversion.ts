/** One run of a job: read, select, sort, translate, write. It holds one record at a time. */
import { asFault, DataError, type RecordFault } from '../data-error';
import { DraftFile } from '../files/draft-file';
import { type Control, Pacer } from '../pacer';
import type { RecordTest } from '../records/conditions';
import { faultsOf } from '../records/record-codec';
import type { ConversionResult } from '../types/results';
import type { ConversionJob } from '../types/settings';
import { type Plan, planConversion } from './plan';
import { RecordSorter, type SortedRecord } from './record-sorter';
import { Report } from './report';
import { fileSink, type RecordSink, textSink } from './sinks';
import { fileSource, type RecordSource, type SourceRecord, textSource } from './sources';
import {
  type LaidOutRecord,
  newLayoutTranslator,
  sameLayoutTranslator,
  type Translator,
  warnOfRedefinitions,
} from './translators';

/** For a preview. */
export interface Observer {
  /** How many records to select before stopping. */
  readonly limit: number;
  onInput(record: SourceRecord): void;
  onOutput(record: LaidOutRecord): void;
}

export function convert(job: ConversionJob, control: Control = {}): Promise<ConversionResult> {
  return Promise.resolve().then(() => new Conversion(job, control).run());
}

export class Conversion {
  readonly plan: Plan;
  private readonly report = new Report();
  private readonly pacer: Pacer;
  private readonly isSelected: RecordTest | undefined;
  private readonly translate: Translator | undefined;
  private readonly sorter: RecordSorter | undefined;
  private readonly current: LaidOutRecord;
  private keepsLengths = true;
  private read = 0;
  private selected = 0;
  private written = 0;
  /** Whether a problem means that the target is not to be written. */
  private hasFailed = false;

  constructor(
    private readonly job: ConversionJob,
    control: Control,
    private readonly observer?: Observer,
  ) {
    this.pacer = new Pacer(control);
    this.plan = planConversion(job, this.report);
    const { codec } = this.plan.input;
    this.isSelected = job.where === undefined ? undefined : codec.condition(job.where);
    this.translate = this.chooseTranslator();
    this.sorter = job.sortBy?.length ? new RecordSorter(codec, job.sortBy) : undefined;
    this.current = { view: codec.views[0], bytes: codec.padded(), length: 0 };
  }

  async run(): Promise<ConversionResult> {
    const { job, report } = this;
    const { output } = this.plan;
    const draft = new DraftFile(job.to.path, job.existing !== undefined);
    try {
      const { file } = output;
      const sink =
        typeof file === 'string' ? textSink(file, output, job, draft, report) : await fileSink(file, job, draft);
      try {
        await this.readAll(sink);
        await this.writeSorted(sink);
      } finally {
        sink.close();
      }
      if (!this.hasFailed) draft.commit();
    } finally {
      draft.discard();
      this.sorter?.dispose();
    }
    if (this.read === 0) report.notify(`${job.from.path} has no records.`);
    const { problemCount, problems, notices } = report;
    const written = this.hasFailed ? 0 : this.written;
    return { read: this.read, written, isWritten: !this.hasFailed, problemCount, problems, notices };
  }

  private chooseTranslator(): Translator | undefined {
    const { job, report } = this;
    const { input, output } = this.plan;
    const isFileToFile = typeof input.file !== 'string' && typeof output.file !== 'string' && !job.outputLayout;
    if (job.onError === 'keep' && !isFileToFile) {
      throw new DataError('usage', '--on-error keep needs record files of one layout on both sides.');
    }
    input.codec.layout.requireRules();
    if (isFileToFile) return sameLayoutTranslator(input.codec, output.codec, report);
    if (typeof input.file !== 'string') warnOfRedefinitions(input.codec.layout, report);
    return job.outputLayout && newLayoutTranslator(input.codec, output.codec, job, report);
  }

  private async readAll(sink: RecordSink): Promise<void> {
    const { file, codec } = this.plan.input;
    const source = typeof file === 'string' ? await textSource(file, this.job, codec, this.report) : fileSource(file);
    this.keepsLengths = source.keepsLengths;
    try {
      // A plain loop between pauses is compiled better than one with an await in it.
      for (let more = this.readSome(source, sink); more !== false; more = this.readSome(source, sink)) {
        if (more === true) await this.pacer.pause(source.record.fraction);
        else if (!(await more)) break;
        else if (this.accept(source.record, sink)) await this.pacer.pause(source.record.fraction);
      }
    } finally {
      await source.close();
    }
  }

  /** Goes on until the end (false), a pause (true), or a record that must be waited for. */
  private readSome(source: RecordSource, sink: RecordSink): boolean | Promise<boolean> {
    const limit = this.observer?.limit ?? Infinity;
    while (this.selected < limit && !(this.hasFailed && this.report.isFull)) {
      const more = source.next();
      if (more !== true) return more;
      if (this.accept(source.record, sink)) return true;
    }
    return false;
  }

  /** Tells whether a pause is due. */
  private accept(record: SourceRecord, sink: RecordSink): boolean {
    const { bytes, length, line, relativeKey, fault } = record;
    const number = ++this.read;
    try {
      if (fault) throw fault;
      if (this.isSelected?.(bytes) ?? true) {
        this.selected++;
        this.observer?.onInput(record);
        if (relativeKey !== undefined && relativeKey !== number) this.warnOfGaps();
        if (this.sorter) this.sorter.add({ bytes, length, number, line });
        else this.emit({ bytes, length, number, line }, sink, relativeKey);
      }
    } catch (error) {
      if (fault) this.selected++;
      this.reject([asFault(error)], number, line);
    }
    return this.pacer.step();
  }

  private async writeSorted(sink: RecordSink): Promise<void> {
    if (!this.sorter || this.hasFailed) return;
    for (const record of this.sorter.sorted()) {
      this.emit(record, sink);
      if (this.pacer.step()) await this.pacer.pause();
    }
  }

  private emit({ bytes, length, number, line }: SortedRecord, sink: RecordSink, relativeKey?: number): void {
    const { current, job } = this;
    let hasView = false;
    try {
      const view = (current.view = this.plan.input.codec.viewOf(bytes, length));
      view.checkCounts(bytes, length);
      hasView = true;
      current.bytes = bytes;
      current.length = this.keepsLengths || !this.needsLengths ? length : view.naturalLength(bytes, length);
      const keep = job.onError === 'keep' ? (fault: RecordFault) => this.report.add(fault, number) : undefined;
      const result = this.translate?.(current, keep) ?? current;
      sink.write(result, relativeKey);
      this.written++;
      this.observer?.onOutput(result);
    } catch (error) {
      const fault = asFault(error);
      const all = hasView && job.layout ? faultsOf(current.view, bytes, length) : [];
      this.reject(all.some(({ field }) => field === fault.field) ? all : [fault], number, line);
    }
  }

  private get needsLengths(): boolean {
    const { file } = this.plan.output;
    return typeof file !== 'string' && file.format !== 'fixed' && this.job.layout !== undefined;
  }

  private reject(faults: readonly RecordFault[], number: number, line: number | undefined): void {
    for (const fault of faults) this.report.add(fault, number, line);
    this.hasFailed ||= this.job.onError !== 'skip';
  }

  private warnOfGaps(): void {
    const { file } = this.plan.output;
    if (typeof file !== 'string' && file.format === 'relative' && !this.sorter) return;
    this.report.notify('The relative file has empty slots, so the output does not keep its record numbers.');
  }
}
