/** Between a program's bytes and JavaScript strings, for names, paths and the console. */
import { viewOf } from './move';

export type TextEncoding = 'utf-8' | 'shift_jis' | 'euc-jp' | 'windows-1252';

const QUESTION_MARK = 0x3f;
const decoders = new Map<TextEncoding, InstanceType<typeof TextDecoder>>();
const encoders = new Map<TextEncoding, Map<string, number[]>>();

export function decodeText(bytes: Uint8Array, offset: number, length: number, encoding: TextEncoding): string {
  const decoder = decoders.get(encoding) ?? new TextDecoder(encoding, { ignoreBOM: true });
  decoders.set(encoding, decoder);
  return decoder.decode(viewOf(bytes, offset, length));
}

/** The name of a program, a file or a variable: without the blanks around it, and ending at a NUL. */
export function decodeName(bytes: Uint8Array, offset: number, length: number, encoding: TextEncoding): string {
  return decodeText(bytes, offset, length, encoding).split('\0')[0].trim();
}

/** A character that the encoding lacks becomes a question mark. */
export function encodeText(text: string, encoding: TextEncoding): Uint8Array {
  if (encoding === 'utf-8' || Buffer.byteLength(text) === text.length) return new TextEncoder().encode(text);
  const codes = encoders.get(encoding) ?? invertDecoder(encoding);
  encoders.set(encoding, codes);
  return Uint8Array.from([...text].flatMap(character => codes.get(character) ?? QUESTION_MARK));
}

/** Node decodes these encodings but cannot encode them, and a library's tables would be in every built program. */
function invertDecoder(encoding: TextEncoding): Map<string, number[]> {
  const codes = new Map<string, number[]>();
  const add = (...code: number[]): boolean => {
    const character = decodeText(Uint8Array.from(code), 0, code.length, encoding);
    if (character.length !== 1 || character === '\ufffd') return false;
    if (!codes.has(character)) codes.set(character, code);
    return true;
  };
  for (let lead = 0; lead < 256; lead++) {
    if (add(lead)) continue;
    for (let trail = 0x40; trail < 256; trail++) add(lead, trail);
  }
  return codes;
}
