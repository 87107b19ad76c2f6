/** The text of a settings file, however it was saved. */
import { detectUtf16, guessEncoding } from '@cobol-studio/data-types';

export interface DecodedSettings {
  readonly text: string;
  readonly encoding: string;
  readonly isGuessed: boolean;
}

/** `expected` is tried after UTF-8. */
export function decodeSettings(bytes: Uint8Array, expected = 'utf8'): DecodedSettings {
  const marked = { 0xfffe: 'utf16le', 0xfeff: 'utf16be' }[bytes[0] * 256 + bytes[1]];
  const wide = marked ?? detectUtf16(bytes);
  if (wide)
    return { text: new TextDecoder(wide.replace('utf', 'utf-')).decode(bytes), encoding: wide, isGuessed: false };
  // Node's Shift_JIS decoder exchanges Ctrl-Z for another control character.
  const content = bytes.filter(byte => byte !== 0x1a);
  const decode = (encoding: string) => new TextDecoder(encoding).decode(content);
  const fitting = ['utf8', expected].find(encoding => !decode(encoding).includes('\ufffd'));
  const encoding = fitting ?? guessEncoding(decode);
  return { text: decode(encoding), encoding, isGuessed: fitting === undefined };
}
