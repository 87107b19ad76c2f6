/** The headers of GIOP's messages, in versions 1.0 to 1.2. */
import type { CodeSets } from '../cdr/code-sets';
import { HEADER_BYTES, Reader } from '../cdr/reader';
import { Writer } from '../cdr/writer';
import { raise } from '../outcome';
import { addressesOf } from '../references/ior';
import type { Tagged } from '../types';

export const MAGIC = Buffer.from('GIOP');
export const MessageType = {
  request: 0,
  reply: 1,
  cancel: 2,
  locateRequest: 3,
  locateReply: 4,
  close: 5,
  error: 6,
  fragment: 7,
} as const;
const CODE_SETS_CONTEXT = 1;
const RESERVED = new Uint8Array(3);

export interface Message {
  readonly type: number;
  /** Placed after the twelve bytes that every message begins with. */
  readonly reader: Reader;
}

export interface Format {
  readonly minorVersion: number;
  readonly littleEndian: boolean;
  readonly messageBytes?: number;
}

export interface RequestHeader {
  readonly id: number;
  readonly expectsReply: boolean;
  readonly key: Uint8Array;
  readonly operation: string;
  readonly codeSets?: CodeSets;
}

export function encodeMessage(format: Format, type: number, write?: (writer: Writer) => void): Buffer {
  const writer = new Writer(format.littleEndian, format.messageBytes);
  writer.minorVersion = format.minorVersion;
  writer.bytes(MAGIC);
  writer.octet(1);
  writer.octet(format.minorVersion);
  writer.octet(Number(format.littleEndian));
  writer.octet(type);
  writer.ulong(0);
  write?.(writer);
  writer.ulongAt(HEADER_BYTES - 4, writer.position - HEADER_BYTES);
  return writer.written();
}

/** Call it only when a body follows: an empty one has no padding. */
export function alignBody(stream: Reader | Writer): void {
  if (stream.minorVersion === 2) stream.align(8);
}

export function writeRequestHeader(writer: Writer, header: RequestHeader): void {
  const contexts = header.codeSets ? [codeSetContext(header.codeSets)] : [];
  const isOld = writer.minorVersion < 2;
  if (isOld) writer.taggedList(contexts);
  writer.ulong(header.id);
  writer.octet(header.expectsReply ? (isOld ? 1 : 3) : 0);
  writer.bytes(RESERVED);
  writeTarget(writer, header.key);
  writer.name(header.operation);
  // The old versions end with a principal, which is left empty.
  writer.taggedList(isOld ? [] : contexts);
}

export function readRequestHeader(reader: Reader): RequestHeader {
  const isOld = reader.minorVersion < 2;
  let contexts = isOld ? reader.taggedList() : [];
  const id = reader.ulong();
  const expectsReply = (reader.octet() & 1) === 1;
  reader.view(RESERVED.length);
  const key = readTarget(reader);
  const operation = reader.name();
  if (isOld) reader.octets();
  else contexts = reader.taggedList();
  alignBody(reader);
  const context = contexts.find(({ tag }) => tag === CODE_SETS_CONTEXT);
  const chosen = context && Reader.ofEncapsulation(context.data);
  return { id, expectsReply, key, operation, codeSets: chosen && { narrow: chosen.ulong(), wide: chosen.ulong() } };
}

function codeSetContext({ narrow, wide }: CodeSets): Tagged {
  return { tag: CODE_SETS_CONTEXT, data: Writer.encapsulate(writer => [narrow, wide].forEach(id => writer.ulong(id))) };
}

export function writeTarget(writer: Writer, key: Uint8Array): void {
  if (writer.minorVersion === 2) writer.ushort(0);
  writer.octets(key);
}

/** GIOP 1.2 may name the object by its key, by a profile, or by a whole reference. */
export function readTarget(reader: Reader): Uint8Array {
  const disposition = reader.minorVersion === 2 ? reader.ushort() : 0;
  if (disposition === 0) return reader.octets();
  let profiles: Tagged[] = [];
  if (disposition === 1) {
    profiles = [{ tag: reader.ulong(), data: reader.octets() }];
  } else if (disposition === 2) {
    const index = reader.ulong();
    reader.name();
    profiles = reader.taggedList().slice(index, index + 1);
  }
  return addressesOf({ typeId: '', profiles })[0]?.key ?? raise('MARSHAL', 'the request names no IIOP object');
}

export function writeReplyHeader(writer: Writer, id: number, status: number): void {
  if (writer.minorVersion < 2) writer.taggedList([]);
  writer.ulong(id);
  writer.ulong(status);
  if (writer.minorVersion === 2) writer.taggedList([]);
}

export function readReplyHeader({ type, reader }: Message): { id: number; status: number } {
  const isReply = type === MessageType.reply;
  if (isReply && reader.minorVersion < 2) reader.taggedList();
  const header = { id: reader.ulong(), status: reader.ulong() };
  if (isReply && reader.minorVersion === 2) reader.taggedList();
  if (isReply) alignBody(reader);
  return header;
}
