/** Between the bytes that a program stores and JavaScript strings. */
import { decodeShiftJis, shiftJisCode } from './shift-jis';

export type AlphanumericEncoding = 'utf-8' | 'shift_jis' | 'euc-jp' | 'windows-1252';
export type NationalEncoding = 'shift_jis' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be';
export type TextEncoding = AlphanumericEncoding | NationalEncoding;

/** What decoding leaves for bytes that are no character. */
export const NOT_A_CHARACTER = '\ufffd';
/** What NetCOBOL writes for a character that an encoding lacks. */
const SUBSTITUTE = Uint8Array.of(0x5f);
const LAST_CODE_POINT = 0x10ffff;

const decoders = new Map<TextEncoding, InstanceType<typeof TextDecoder>>();
const invertedDecoders = new Map<TextEncoding, Map<number, number>>();

/** Half a surrogate pair is kept, since reference modification may take one. */
export function decodeText(bytes: Uint8Array, offset: number, length: number, encoding: TextEncoding): string {
  const part = bytes.subarray(offset, offset + Math.max(0, length));
  switch (encoding) {
    case 'shift_jis':
      return decodeShiftJis(part);
    case 'utf-16le':
    case 'utf-16be': {
      const units = Buffer.from(part.subarray(0, part.length & ~1));
      return (encoding === 'utf-16be' ? units.swap16() : units).toString('utf16le');
    }
    case 'utf-32le':
    case 'utf-32be':
      return decodeUtf32(part, encoding === 'utf-32le');
    default: {
      const decoder = decoders.get(encoding) ?? new TextDecoder(encoding, { ignoreBOM: true });
      decoders.set(encoding, decoder);
      return decoder.decode(part);
    }
  }
}

/** `substitute` stands for each character that the encoding lacks. */
export function encodeText(text: string, encoding: TextEncoding, substitute: Uint8Array = SUBSTITUTE): Uint8Array {
  switch (encoding) {
    case 'utf-8':
      return new TextEncoder().encode(text);
    case 'utf-16le':
      return new Uint8Array(Buffer.from(text, 'utf16le'));
    case 'utf-16be':
      return new Uint8Array(Buffer.from(text, 'utf16le').swap16());
    case 'utf-32le':
    case 'utf-32be':
      return encodeUtf32(text, encoding === 'utf-32le');
    default: {
      const bytes: number[] = [];
      for (const character of text) {
        const code = legacyCode(character, encoding);
        if (code === undefined) bytes.push(...substitute);
        else if (code > 0xff) bytes.push(code >> 8, code & 0xff);
        else bytes.push(code);
      }
      return Uint8Array.from(bytes);
    }
  }
}

/** The first character that the encoding lacks. */
export function findUnmappable(text: string, encoding: TextEncoding): string | undefined {
  return isUnicode(encoding) ? undefined : [...text].find(character => legacyCode(character, encoding) === undefined);
}

export function isUnicode(encoding: TextEncoding): boolean {
  return encoding.startsWith('utf');
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = '';
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const code = view.getUint32(at, littleEndian);
    text += code > LAST_CODE_POINT ? NOT_A_CHARACTER : String.fromCodePoint(code);
  }
  return text;
}

function encodeUtf32(text: string, littleEndian: boolean): Uint8Array {
  const characters = [...text];
  const view = new DataView(new ArrayBuffer(4 * characters.length));
  characters.forEach((character, index) => view.setUint32(4 * index, character.codePointAt(0) ?? 0, littleEndian));
  return new Uint8Array(view.buffer);
}

function legacyCode(character: string, encoding: TextEncoding): number | undefined {
  const codePoint = character.codePointAt(0) ?? 0;
  if (codePoint < 0x80) return codePoint;
  if (encoding === 'shift_jis') return shiftJisCode(codePoint);
  const codes = invertedDecoders.get(encoding) ?? invertDecoder(encoding);
  invertedDecoders.set(encoding, codes);
  return codes.get(codePoint);
}

/** Node decodes these encodings but cannot encode them, and a library's tables would be in every built program. */
function invertDecoder(encoding: TextEncoding): Map<number, number> {
  const codes = new Map<number, number>();
  const add = (...bytes: number[]): boolean => {
    const character = decodeText(Uint8Array.from(bytes), 0, bytes.length, encoding);
    if (character.length !== 1 || character === NOT_A_CHARACTER) return false;
    const code = bytes.reduce((high, low) => (high << 8) | low);
    if (!codes.has(character.charCodeAt(0))) codes.set(character.charCodeAt(0), code);
    return true;
  };
  for (let lead = 0x80; lead < 256; lead++) {
    if (add(lead)) continue;
    for (let trail = 0xa1; trail < 256; trail++) add(lead, trail);
  }
  return codes;
}
