/** COB_FILE_LOAD and COB_FILE_UNLOAD: between a file of variable records and one of any organization. */
import type { KeyDescription, KeyPart } from '../files/file-description';
import {
  createWhole,
  extendWhole,
  inputShape,
  lengthsOf,
  ORGANIZATIONS,
  recordsIn,
  VARIABLE,
  writeRecords,
} from './record-files';
import { refuse, type Request } from './request';

const CODE_SIZES = { PICX: undefined, PICN: 2, PICN32: 4 };

export function load(request: Request): void {
  const organization = request.choice('OUTPUT-ATTR', ORGANIZATIONS);
  const lengths = lengthsOf(request, 'OUTPUT');
  const shape = {
    organization,
    ...lengths,
    keys: organization === 'indexed' ? keysOf(request, lengths.maximumLength) : [],
  };
  const extending = request.choice('LOAD-COND', { C: false, E: true });
  const records = recordsIn(request.path('INPUT-FILENAME'), VARIABLE);
  const write = (draft: string) => writeRecords(draft, shape, records, extending);
  (extending ? extendWhole : createWhole)(request.path('OUTPUT-FILENAME'), write);
}

export function unload(request: Request): void {
  const shape = inputShape(request, request.choice('INPUT-ATTR', ORGANIZATIONS));
  const records = recordsIn(request.path('INPUT-FILENAME'), shape);
  createWhole(request.path('OUTPUT-FILENAME'), draft => writeRecords(draft, VARIABLE, records));
}

function keysOf(request: Request, recordLength: number): KeyDescription[] {
  const hasTypes = request.text('OUTPUT-USE-EXTKEY') === 'Y';
  const keys: KeyDescription[] = [];
  let parts: KeyPart[] = [];
  for (const index of request.positions('OUTPUT-KEYNUM', 'OUTPUT-OFFSET')) {
    const offset = request.number('OUTPUT-OFFSET', 0, recordLength - 1, index);
    const length = request.number('OUTPUT-KEYLEN', 1, recordLength - offset, index);
    const littleEndianUnit = hasTypes ? CODE_SIZES[request.condition('OUTPUT-EXT-KEY-TYPE', index)] : undefined;
    if (length % (littleEndianUnit ?? 1) !== 0) refuse(`key item ${index + 1} ends within a national character`);
    parts.push({ offset, length, littleEndianUnit });
    if (request.choice('OUTPUT-KEYCONT', { C: true, E: false }, index)) continue;
    keys.push({ parts, duplicates: request.text('OUTPUT-KEYDUP', index) === 'D' });
    parts = [];
  }
  return parts.length === 0 ? keys : refuse('the last COBF-OUTPUT-KEYCONT must be E');
}
