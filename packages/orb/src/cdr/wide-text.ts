/** UTF-16. GIOP 1.1 counts code units and follows the stream's byte order; 1.2 counts bytes, big-endian unless marked. */
import { raise } from '../outcome';
import { NO_CODE_SET } from './code-sets';
import type { Reader } from './reader';
import type { Writer } from './writer';

type WideKind = 'wchar' | 'wstring';

function requireCodeSet({ minorVersion, codeSets }: Reader | Writer): void {
  if (minorVersion === 0) raise('MARSHAL', 'GIOP 1.0 cannot carry wide characters');
  if (codeSets.wide === NO_CODE_SET) raise('BAD_PARAM', 'the peer has named no code set for wide characters');
}

export function readWide(reader: Reader, kind: WideKind): string {
  requireCodeSet(reader);
  if (reader.minorVersion === 1) {
    if (kind === 'wchar') return String.fromCharCode(reader.ushort());
    const text = decode(reader.view(2 * reader.ulong()), reader.littleEndian);
    return text === '' || text.endsWith('\0') ? text.slice(0, -1) : raise('MARSHAL', 'a wide string has no null');
  }
  const text = decode(reader.view(kind === 'wchar' ? reader.octet() : reader.ulong()), false);
  return kind === 'wchar' && text.length !== 1 ? raise('MARSHAL', 'a wchar is not one code unit') : text;
}

function decode(bytes: Buffer, littleEndian: boolean): string {
  if (bytes.length % 2) raise('MARSHAL', 'wide text has an odd number of bytes');
  const mark = bytes.length > 0 ? bytes.readUInt16BE(0) : 0;
  const isMarked = mark === 0xfeff || mark === 0xfffe;
  const units = isMarked ? bytes.subarray(2) : bytes;
  return ((isMarked ? mark === 0xfffe : littleEndian) ? units : Buffer.from(units).swap16()).toString('utf16le');
}

export function writeWide(writer: Writer, kind: WideKind, text: string): void {
  requireCodeSet(writer);
  // A first character that looks like a byte-order mark needs a real one before it.
  const marked = /^[\ufeff\ufffe]/.test(text) ? `\ufeff${text}` : text;
  if (writer.minorVersion === 1) {
    if (kind === 'wchar') return writer.ushort(text.charCodeAt(0));
    const units = Buffer.from(`${marked}\0`, 'utf16le');
    writer.ulong(units.length / 2);
    return writer.bytes(writer.littleEndian ? units : units.swap16());
  }
  const units = Buffer.from(marked, 'utf16le').swap16();
  if (kind === 'wchar') writer.octet(units.length);
  else writer.ulong(units.length);
  writer.bytes(units);
}
