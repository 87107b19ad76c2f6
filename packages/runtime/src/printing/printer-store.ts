/** A print file that goes to a printer. Pages are laid out and written by `service/`. */
import { netcobolVariable, timeStamp } from '../checks/run-options';
import { writeError } from '../console/streams';
import { startExtension } from '../extensions/load';
import type { Assignment } from '../files/file-description';
import { FatalFileError, FileError, Status } from '../files/file-status';
import type { OpenRequest } from '../files/open-request';
import { RecordStore } from '../files/record-store';
import { PAGE } from '../files/sequential/linage';
import { loadLibrary } from '../libraries';
import type { PrinterHost, PrinterService, PrintJob, PrintLayout } from './messages';

const PLAIN: PrintLayout = { encoding: 'utf-8', items: [] };
const PRINTER_NAME = /^(PRTNAME:|(LPT|COM)\d:|,\s*INF\()/i;

let service: PrinterService | undefined;

/** Absent where the file goes to disk as it is. A printer without a path prints into the print folder. */
export function findPrinter(
  { kind, name }: Assignment,
  { description, mode }: OpenRequest,
): { path?: string } | undefined {
  if (description.conventions !== 'netcobol') return undefined;
  const target = (kind === 'word' ? process.env[name.toUpperCase()] : name)?.trim() ?? '';
  // On Unix, PRINTER is also the name of the user's print queue.
  const isDefault = kind === 'word' && /^PRINTER([-_]\d\d?)?$/.test(name) && !/[./\\,]/.test(target);
  if (isDefault || PRINTER_NAME.test(target)) {
    if (description.isPrintFile && (mode === 'output' || mode === 'extend')) return {};
    throw new FileError(Status.notPermitted, 'a printer takes only a print file, opened for OUTPUT or EXTEND');
  }
  return description.isPrintFile && mode === 'output' && /\.pdf$/i.test(target) ? { path: target } : undefined;
}

export class PrinterStore extends RecordStore {
  readonly job: PrintJob;

  constructor(
    private readonly request: OpenRequest,
    path: string | undefined,
  ) {
    super();
    service ??= startExtension<PrinterHost, PrinterService>('printer', {
      variable: netcobolVariable,
      timeStamp: () => timeStamp('-'),
      loadLibrary,
      announce: message => process.on('exit', () => writeError(`${message}\n`)),
      fail(message) {
        throw new FatalFileError(message);
      },
    });
    this.job = service.open(request.description.name, path);
    if (request.linage) this.job.newPage(request.linage.topMargin);
  }

  override write(length: number): number {
    return this.writeAdvancing(length, false, 1);
  }

  override writeAdvancing(length: number, before: boolean, lines: number): number {
    const { block, layout = PLAIN } = this.request.area;
    const record = block.bytes.subarray(0, length);
    if (layout.isControlRecord) {
      this.job.control(record);
      return Status.success;
    }
    if (!before) this.advance(lines, layout);
    this.job.print(record, layout);
    if (before) this.advance(lines, layout);
    return Status.success;
  }

  override close(): void {
    this.job.close();
  }

  private advance(lines: number, { channel }: PrintLayout): void {
    const { job } = this;
    const { linage } = this.request;
    if (linage) {
      const reached = linage.counter + lines;
      linage.advance(lines);
      if (lines === PAGE || linage.counter !== reached) return job.newPage(linage.topMargin);
    } else if (channel) {
      return job.skipToChannel(channel);
    }
    if (lines === PAGE) job.newPage();
    else job.feed(lines);
  }
}
