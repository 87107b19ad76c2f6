/** Chooses the reader or writer of a sequential file, and checks what can be checked in a file with no header. */
import { truncateSync } from 'node:fs';
import { mayAccess, peek } from '../blocking-io';
import { FileError, Status } from '../file-status';
import type { GrantedRequest } from '../open-request';
import type { RecordStore } from '../record-store';
import { recognizeOrganization } from '../signatures';
import { END_OF_FILE, FORM_FEED, LINE_FEED } from './control-characters';
import { PrinterLineReader, RawLineReader } from './line-readers';
import { PrintWriter } from './print-writer';
import { RawPrintWriter } from './raw-print-writer';
import { LENGTH_SIZE, recordFrameOf } from './record-frame';
import { RecordReader } from './record-reader';
import { SequentialWriter } from './sequential-writer';
import { checkUnicodeText, UnicodeLineReader, UnicodeLineWriter } from './unicode-lines';

export function openSequential(request: GrantedRequest): RecordStore {
  const { description, conventions, mode, file } = request;
  const isPrinter = conventions.text === 'printer';
  const isText =
    description.organization === 'line-sequential' ||
    request.linage !== undefined ||
    (description.isPrintFile && isPrinter);
  const isChecked = conventions.checksSequentialFiles && file.size() > 0 && mayAccess(file.path, 'read');
  if (isChecked) checkOrganization(request);
  const national = description.nationalText?.encoding;
  const unicode = national === 'shift_jis' ? undefined : national;
  if (unicode && isChecked) checkUnicodeText(file, unicode);

  if (mode === 'input' || mode === 'i-o') {
    if (!isText) return new RecordReader(request);
    if (mode === 'i-o') throw new FileError(Status.notPermitted, 'a text file cannot be opened for I-O');
    if (unicode) return new UnicodeLineReader(request, unicode);
    return isPrinter ? new PrinterLineReader(request) : new RawLineReader(request);
  }
  if (unicode) return new UnicodeLineWriter(request, unicode, isChecked);
  if (isText && isPrinter) return new PrintWriter(request, isChecked && prepareLastLine(request));
  if (isText || description.isPrintFile) return new RawPrintWriter(request);
  if (isChecked && !endsWithWholeRecord(request)) {
    const cause = 'it does not end with a whole record: it is cut short, or its records are of another length';
    throw new FileError(Status.conflictingAttributes, cause);
  }
  return new SequentialWriter(request);
}

function checkOrganization({ file }: GrantedRequest): void {
  const found = recognizeOrganization(file.path);
  if (found) throw new FileError(Status.conflictingAttributes, `its organization is ${found}, not sequential`);
}

/** Removes an end-of-file mark, which would hide the new records, and tells whether the last line is unfinished. */
function prepareLastLine({ file }: GrantedRequest): boolean {
  const lastByte = () => (file.size() === 0 ? LINE_FEED : peek(file.path, file.size() - 1, 1)[0]);
  if (lastByte() === END_OF_FILE) truncateSync(file.path, file.size() - 1);
  return ![LINE_FEED, FORM_FEED].includes(lastByte());
}

function endsWithWholeRecord(request: GrantedRequest): boolean {
  const { file, description } = request;
  const size = file.size();
  if (recordFrameOf(request) === 'fixed') return size % description.maximumLength === 0;
  if (size < 2 * LENGTH_SIZE) return false;
  const trailer = peek(file.path, size - LENGTH_SIZE, LENGTH_SIZE);
  const start = size - 2 * LENGTH_SIZE - trailer.readUInt32LE();
  return start >= 0 && peek(file.path, start, LENGTH_SIZE).equals(trailer);
}
