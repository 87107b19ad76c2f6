/**
 * Shift_JIS as Windows has it (code page 932). The tables are made on first use from the decoder in Node, so that a
 * built program carries none.
 */
const REPLACEMENT = 0xfffd;
const FIRST_KANA = 0xa1;
const LAST_KANA = 0xdf;
/** Half-width katakana lie this far above their bytes in Unicode. */
const KANA_SHIFT = 0xfec0;

/** Characters that JIS and Windows give different codes in Unicode. Text from other systems has the first of each pair. */
const JIS_VARIANTS = ['¥\\', '‾~', '〜～', '‖∥', '−－', '—―', '¢￠', '£￡', '¬￢'];

let characterOfCode: Uint16Array | undefined;
let codeOfCharacter: Uint16Array | undefined;

export function isShiftJisLead(byte: number): boolean {
  return (byte >= 0x81 && byte <= 0x9f) || (byte >= 0xe0 && byte <= 0xfc);
}

function isTrail(byte: number): boolean {
  return byte >= 0x40 && byte <= 0xfc && byte !== 0x7f;
}

/** Single bytes are not left to Node's decoder, which exchanges three control characters. */
function makeCharacterTable(): Uint16Array {
  const table = new Uint16Array(0x10000).fill(REPLACEMENT);
  for (let byte = 0; byte < 0x80; byte++) table[byte] = byte;
  for (let byte = FIRST_KANA; byte <= LAST_KANA; byte++) table[byte] = byte + KANA_SHIFT;
  const pairs: number[] = [];
  for (let code = 0x8140; code <= 0xfcfc; code++) {
    if (isShiftJisLead(code >> 8) && isTrail(code & 0xff)) pairs.push(code >> 8, code & 0xff, 0x0a);
  }
  const characters = new TextDecoder('shift_jis').decode(Uint8Array.from(pairs)).split('\n');
  for (let index = 0; 3 * index < pairs.length; index++) {
    table[(pairs[3 * index] << 8) | pairs[3 * index + 1]] = characters[index].charCodeAt(0);
  }
  return table;
}

/** Where a character has two codes, Windows writes the lower, but never one from NEC's copy of IBM's rows. */
function makeCodeTable(): Uint16Array {
  const characters = (characterOfCode ??= makeCharacterTable());
  const table = new Uint16Array(0x10000);
  for (let code = 0xfcfc; code > 0; code--) {
    const isNecCopy = code >= 0xed40 && code <= 0xeefc;
    if (characters[code] !== REPLACEMENT && !isNecCopy) table[characters[code]] = code;
  }
  for (const pair of JIS_VARIANTS) table[pair.charCodeAt(0)] = table[pair.charCodeAt(1)];
  return table;
}

export function decodeShiftJis(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at++) {
    let code = bytes[at];
    if (isShiftJisLead(code) && isTrail(bytes[at + 1])) code = (code << 8) | bytes[++at];
    text += String.fromCharCode(code < 0x80 ? code : (characterOfCode ??= makeCharacterTable())[code]);
  }
  return text;
}

/** One byte, or two as one number. */
export function shiftJisCode(codePoint: number): number | undefined {
  return codePoint < 0x80 ? codePoint : (codeOfCharacter ??= makeCodeTable())[codePoint] || undefined;
}
