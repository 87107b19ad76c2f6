/**
 * Shift_JIS as Windows has it (code page 932). The tables are made on first use from the decoder in Node, so that a
 * built program carries none.
 */
const REPLACEMENT = 0xfffd;
const FIRST_KANA = 0xa1;
const LAST_KANA = 0xdf;
/** Half-width katakana lie this far above their bytes in Unicode. */
const KANA_SHIFT = 0xfec0;
const NEC_COPY_ROWS = [0xed, 0xee];

/** Characters that JIS and Windows give different codes in Unicode. Text from other systems has the first of each pair. */
const JIS_VARIANTS = ['¥\\', '‾~', '〜～', '‖∥', '−－', '—―', '¢￠', '£￡', '¬￢'];

/** By lead byte, the character that each trail byte gives. */
const rows: (Uint16Array | undefined)[] = [];
let codeOfCharacter: Uint16Array | undefined;

export function isShiftJisLead(byte: number): boolean {
  return (byte >= 0x81 && byte <= 0x9f) || (byte >= 0xe0 && byte <= 0xfc);
}

function isTrail(byte: number): boolean {
  return byte >= 0x40 && byte <= 0xfc && byte !== 0x7f;
}

/** A row at a time, since most runs only show a few words. */
function makeRow(lead: number): Uint16Array {
  const pairs: number[] = [];
  for (let trail = 0; trail <= 0xff; trail++) if (isTrail(trail)) pairs.push(lead, trail, 0x0a);
  const characters = new TextDecoder('shift_jis').decode(Uint8Array.from(pairs)).split('\n');
  const row = new Uint16Array(256).fill(REPLACEMENT);
  for (let index = 0; 3 * index < pairs.length; index++) row[pairs[3 * index + 1]] = characters[index].charCodeAt(0);
  return row;
}

/** Where a character has two codes, Windows writes the lower, but never one from NEC's copy of IBM's rows. */
function makeCodeTable(): Uint16Array {
  const table = new Uint16Array(0x10000);
  for (let byte = 0; byte < 0x80; byte++) table[byte] = byte;
  for (let byte = FIRST_KANA; byte <= LAST_KANA; byte++) table[byte + KANA_SHIFT] = byte;
  for (let lead = 0xff; lead > 0; lead--) {
    if (!isShiftJisLead(lead) || NEC_COPY_ROWS.includes(lead)) continue;
    const row = (rows[lead] ??= makeRow(lead));
    for (let trail = 0xff; trail > 0; trail--) if (row[trail] !== REPLACEMENT) table[row[trail]] = (lead << 8) | trail;
  }
  for (const pair of JIS_VARIANTS) table[pair.charCodeAt(0)] = table[pair.charCodeAt(1)];
  return table;
}

/** Single bytes are not left to Node's decoder, which exchanges three control characters. */
export function decodeShiftJis(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    let code = REPLACEMENT;
    if (byte < 0x80) code = byte;
    else if (byte >= FIRST_KANA && byte <= LAST_KANA) code = byte + KANA_SHIFT;
    else if (isShiftJisLead(byte) && isTrail(bytes[at + 1])) code = (rows[byte] ??= makeRow(byte))[bytes[++at]];
    text += String.fromCharCode(code);
  }
  return text;
}

/** One byte, or two as one number. */
export function shiftJisCode(codePoint: number): number | undefined {
  return codePoint < 0x80 ? codePoint : (codeOfCharacter ??= makeCodeTable())[codePoint] || undefined;
}
