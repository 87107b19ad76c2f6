/** A character set of one or two bytes to a character, given by a table. It never substitutes a character. */
import { ebcdicCharacters, type EbcdicName } from './ebcdic';
import { ebcdicDoubleBytes } from './ebcdic-double-bytes';

/**
 * How double bytes are told from single ones.
 * - `lead-byte`: by a first byte that is no character itself.
 * - `shifted`: they lie between shift-out and shift-in.
 * - `all-double`: there are no single bytes, as in a national item.
 */
export type DoubleByteScheme = 'lead-byte' | 'shifted' | 'all-double';

const SHIFT_OUT = 0x0e;
const SHIFT_IN = 0x0f;

/** Pairs of Unicode characters that stand for one Japanese character, since vendors' tables disagree. */
const TWINS =
  '―— ∥‖ 俠侠 剝剥 啞唖 嚙噛 囊嚢 塡填 屛屏 屢屡 搔掻 摑掴 攢攅 栅柵 梎梍 潑溌 瀆涜 焰焔 ' +
  '瘦痩 禱祷 簞箪 繈繦 繡繍 繫繋 腁胼 荆荊 萊莱 蔣蒋 蟬蝉 蠟蝋 軀躯 醬醤 醱醗 頰頬 頹頽 顚顛 ' +
  '驒騨 鷗鴎 鹼鹸 麴麹 麵麺 －− ～〜 ￤¦ ¥\\ ‾~';

export class CodePage {
  private readonly characters = new Array<string | undefined>(0x10000).fill(undefined);
  private readonly codes = new Map<string, number>();

  /** Codes above 255 are double bytes. Where a character has several codes, the last is the one written. */
  constructor(
    table: Iterable<readonly [number, string]>,
    private readonly scheme: DoubleByteScheme,
  ) {
    const entries = [...table].filter(([code]) => scheme !== 'all-double' || code > 0xff);
    for (const [code, character] of entries) this.characters[code] = character;
    for (const [code, character] of entries) if (this.characters[code] === character) this.codes.set(character, code);
    if (!this.codes.has('あ')) return;
    for (const [one, other] of TWINS.split(' ')) {
      const code = this.codes.get(one) ?? this.codes.get(other);
      for (const twin of [one, other]) if (code !== undefined && !this.codes.has(twin)) this.codes.set(twin, code);
    }
  }

  /** Undefined if the bytes are not text in this code page. */
  decode(bytes: Uint8Array, start: number, end: number): string | undefined {
    const { characters, scheme } = this;
    let text = '';
    let isDouble = scheme === 'all-double';
    for (let at = start; at < end;) {
      const byte = bytes[at++];
      if (scheme === 'shifted' && (byte === SHIFT_OUT || byte === SHIFT_IN)) {
        isDouble = byte === SHIFT_OUT;
        continue;
      }
      let character = isDouble ? undefined : characters[byte];
      const mayBeDouble = isDouble || scheme === 'lead-byte';
      if (character === undefined && mayBeDouble && byte > 0 && at < end)
        character = characters[byte * 256 + bytes[at++]];
      if (character === undefined) return undefined;
      text += character;
    }
    return text;
  }

  /** Undefined if the code page lacks one of the characters. */
  encode(text: string): Uint8Array | undefined {
    const bytes: number[] = [];
    let isShifted = false;
    for (const character of text) {
      const code = this.codes.get(character);
      if (code === undefined) return undefined;
      const isDouble = code > 0xff;
      if (this.scheme === 'shifted' && isDouble !== isShifted) {
        bytes.push(isDouble ? SHIFT_OUT : SHIFT_IN);
        isShifted = isDouble;
      }
      if (isDouble) bytes.push(code >> 8);
      bytes.push(code & 0xff);
    }
    if (isShifted) bytes.push(SHIFT_IN);
    return Uint8Array.from(bytes);
  }
}

export function isJapaneseEbcdic(name: string): boolean {
  return name === 'cp930' || name === 'cp939';
}

export function ebcdicTable(name: EbcdicName): [number, string][] {
  const singles = [...[...ebcdicCharacters(name)].entries()].filter(([, character]) => character !== '\uffff');
  return isJapaneseEbcdic(name) ? [...singles, ...ebcdicDoubleBytes()] : singles;
}
