/** COB_FILE_CONVERT: between variable records and lines of text, in which binary data is written in hexadecimal. */
import { appendFileSync, readFileSync } from 'node:fs';
import { EOL } from 'node:os';
import { decodeText, encodeNational, whileHeld } from '../extensions/host';
import { createWhole, LONGEST_RECORD, naming, recordsIn, VARIABLE, writeRecords } from './record-files';
import { refuse, type Request } from './request';

/** In `latin1`, the bytes of a program's own encoding pass unchanged. */
type Code = 'latin1' | 'hex' | 'utf-8' | 'utf-16le' | 'utf-32le';

interface Part {
  readonly code: Code;
  /** In the record. */
  readonly size: number;
}

/** How each type is written, and the bytes that one unit of its length stands for. */
const TYPES: Readonly<Record<string, readonly [Code, number]>> = {
  CHAR: ['latin1', 1],
  KANJI: ['latin1', 2],
  TXTBIN: ['hex', 1],
  UTF8: ['utf-8', 1],
  UCS2: ['utf-16le', 2],
  UTF32: ['utf-32le', 4],
};
const BATCH_LENGTH = 2 ** 16;

export function convert(request: Request): void {
  const toText = request.choice('CONVERT-COND', { B: false, T: true });
  const parts = request.positions('CONVERT-NUM', 'CONVERT-TYPE').map(index => partAt(request, index));
  const has = (...codes: Code[]) => parts.some(({ code }) => codes.includes(code));
  const textCode = has('utf-32le') ? 'utf-32le' : has('utf-16le', 'utf-8') ? 'utf-16le' : 'latin1';
  if (textCode !== 'latin1' && has('latin1')) refuse('CHAR and KANJI cannot be used with the types for Unicode');
  const [input, output] = [request.path('INPUT-FILENAME'), request.path('OUTPUT-FILENAME')];
  if (toText) return createWhole(output, draft => writeLines(draft, input, parts, textCode));

  const bytes = naming(input, () => whileHeld(input, 'input', () => readFileSync(input)));
  const text = decode(bytes, textCode) ?? refuse(`${input} is not text in ${textCode.toUpperCase()}`);
  const lines = text.replace(/^\ufeff/, '').split(/\r?\n/);
  if (lines.at(-1) === '') lines.pop();
  const records = lines.map(
    (line, index) => recordOf(line, parts) ?? refuse(`line ${index + 1} does not fit the types`),
  );
  createWhole(output, draft => writeRecords(draft, VARIABLE, records));
}

function partAt(request: Request, index: number): Part {
  const type = request.condition('CONVERT-TYPE', index);
  const [code, unit] = TYPES[type.replace(/^ALL/, '')];
  return {
    code,
    size: type.startsWith('ALL') ? Infinity : unit * request.number('CONVERT-LEN', 1, LONGEST_RECORD, index),
  };
}

function writeLines(file: string, input: string, parts: readonly Part[], textCode: Code): void {
  let [batch, count] = ['', 0];
  for (const record of recordsIn(input, VARIABLE)) {
    count++;
    batch += (lineOf(record, parts) ?? refuse(`record ${count} does not fit the types, or holds a line break`)) + EOL;
    if (batch.length < BATCH_LENGTH) continue;
    appendFileSync(file, encode(batch, textCode));
    batch = '';
  }
  appendFileSync(file, encode(batch, textCode));
}

function lineOf(record: Buffer, parts: readonly Part[]): string | undefined {
  let [line, rest] = ['', record];
  for (const { code, size } of parts) {
    const text = decode(rest.subarray(0, size), code);
    if (text === undefined || /[\r\n]/.test(text)) return undefined;
    line += text;
    rest = rest.subarray(size);
  }
  return rest.length === 0 ? line : undefined;
}

function recordOf(line: string, parts: readonly Part[]): Buffer | undefined {
  const pieces: Buffer[] = [];
  let rest = line;
  for (const { code, size } of parts) {
    const piece = encode(rest, code).subarray(0, size);
    const taken = decode(piece, code);
    if (taken === undefined || (piece.length < size && taken.length < rest.length)) return undefined;
    pieces.push(piece);
    rest = rest.slice(taken.length);
  }
  return rest === '' ? Buffer.concat(pieces) : undefined;
}

function encode(text: string, code: Code): Buffer {
  return code === 'utf-32le' ? Buffer.from(encodeNational(text, code)) : Buffer.from(text, code);
}

/** Undefined for bytes that no text gives. */
function decode(bytes: Buffer, code: Code): string | undefined {
  const text = code === 'utf-32le' ? decodeText(bytes, 0, bytes.length, code) : bytes.toString(code);
  if (!encode(text, code).equals(bytes)) return undefined;
  return code === 'hex' ? text.toUpperCase() : text;
}
