/** Reads and writes whole files. An output appears complete or not at all. */
import { copyFileSync, existsSync } from 'node:fs';
import {
  CobolFile,
  describeForUtility,
  isSuccessful,
  readIndexedLayout,
  Status,
  toFileError,
  whileHeld,
} from '../extensions/host';
import { writeWhole } from '../files/draft';
import type { FileDescription, OpenMode } from '../files/file-description';
import { refuse, type Request, UtilityError } from './request';

export type Shape = Pick<FileDescription, 'organization' | 'minimumLength' | 'maximumLength' | 'keys'>;

export const LONGEST_RECORD = 65_535;
/** What is loaded, unloaded, sorted or converted. */
export const VARIABLE: Shape = {
  organization: 'sequential',
  minimumLength: 0,
  maximumLength: LONGEST_RECORD,
  keys: [],
};
export const ORGANIZATIONS = { S: 'sequential', R: 'relative', I: 'indexed' } as const;

const SPACE = 0x20;

export function lengthsOf(request: Request, side: 'INPUT' | 'OUTPUT'): Pick<Shape, 'minimumLength' | 'maximumLength'> {
  const maximumLength = request.number(`${side}-RECLEN`, 1, LONGEST_RECORD);
  return { maximumLength, minimumLength: request.choice(`${side}-RECFM`, { F: maximumLength, V: 0 }) };
}

export function inputShape(request: Request, organization: Shape['organization']): Shape {
  if (organization !== 'indexed') return { organization, keys: [], ...lengthsOf(request, 'INPUT') };
  const file = request.path('INPUT-FILENAME');
  const layout = naming(file, () => whileHeld(file, 'input', readIndexedLayout));
  if (!layout) return VARIABLE;
  return { organization, minimumLength: 0, maximumLength: layout.recordLength, keys: layout.keys };
}

/** Each record is good until the next is read. */
export function* recordsIn(file: string, shape: Shape): Generator<Buffer> {
  const area = Buffer.alloc(shape.maximumLength);
  const input = open(file, 'input', shape, area, 'input');
  try {
    for (let count = 1; input.readNext() !== Status.atEnd; count++) {
      if (input.status === Status.wrongLength) refuse(`record ${count} of ${file} does not have the length given`);
      requireSuccess(input);
      yield area.subarray(0, input.recordLength);
    }
  } finally {
    input.close();
  }
}

export function writeRecords(file: string, shape: Shape, records: Iterable<Uint8Array>, extending = false): void {
  const area = Buffer.alloc(shape.maximumLength);
  const isIndexed = shape.organization === 'indexed';
  const output = open(file, extending ? (isIndexed ? 'i-o' : 'extend') : 'output', shape, area, 'output');
  try {
    let count = 0;
    for (const record of records) {
      count++;
      if (record.length > area.length)
        refuse(`record ${count} has ${record.length} bytes, but ${area.length} is the most`);
      const length = Math.max(record.length, shape.minimumLength);
      area.fill(SPACE, record.length, length).set(record);
      if (!isSuccessful(output.write(length))) refuse(`record ${count} was refused: ${output.describeFailure()}`);
    }
  } finally {
    output.close();
  }
  requireSuccess(output);
}

export function createWhole(target: string, fill: (draft: string) => void): void {
  if (existsSync(target)) refuse(`${target} already exists`);
  withDraft(target, fill);
}

export function extendWhole(target: string, extend: (draft: string) => void): void {
  withDraft(target, draft =>
    whileHeld(target, 'i-o', () => {
      copyFileSync(target, draft);
      extend(draft);
    }),
  );
}

/** Adds the file's name to a failure that lacks one. */
export function naming<Result>(file: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw error instanceof UtilityError ? error : new UtilityError(`${file}: ${toFileError(error).message}`);
  }
}

function withDraft(target: string, fill: (draft: string) => void): void {
  let draftName = target;
  try {
    naming(target, () => writeWhole(target, draft => fill((draftName = draft))));
  } catch (error) {
    refuse((error as Error).message.replaceAll(draftName, target));
  }
}

function open(file: string, mode: OpenMode, shape: Shape, area: Buffer, role: string): CobolFile {
  const access = shape.organization === 'indexed' ? 'dynamic' : 'sequential';
  const opened = new CobolFile(describeForUtility({ ...shape, name: `for ${role}`, access }, mode), area, 0);
  // In quotation marks, a comma begins no suffix.
  opened.open(mode, { kind: 'literal', name: `"${file}"` });
  requireSuccess(opened);
  return opened;
}

function requireSuccess(file: CobolFile): void {
  if (!isSuccessful(file.status)) refuse(file.describeFailure());
}
