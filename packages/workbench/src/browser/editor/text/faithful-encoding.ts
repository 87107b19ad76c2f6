/**
 * Encodes an edited file so that what was not edited keeps its bytes. Decoding alone loses them: Shift_JIS spells
 * hundreds of characters in two or three ways (the NEC and IBM extensions), and all invalid bytes read as U+FFFD.
 */

export interface Codec {
  decode(bytes: Uint8Array): string;
  encode(text: string): Uint8Array;
}

export class UnencodableCharacter extends Error {
  constructor(
    readonly character: string,
    readonly line: number,
  ) {
    super(`Line ${line} holds ${character}, which the encoding lacks.`);
  }
}

const lineFeed = 0x0a;
const questionMark = 0x3f;
const invalid = '\ufffd';
const longestCharacter = 4;

/** For encodings in which ASCII is itself, and a line feed is never part of another character. */
export function encodeFaithfully(text: string, previous: Uint8Array, codec: Codec): Uint8Array {
  const oldBytes = splitAfterLineFeeds(previous);
  const oldLines = codec.decode(previous).split(/(?<=\n)/);
  const lines = text.split(/(?<=\n)/);
  const origins = matchLines(oldLines, lines);
  const kept = new Set(origins);

  // The characters of lines that are gone are taken to be, in order, those of the lines that are new.
  const spellings = new Spellings(codec);
  oldBytes.forEach((bytes, index) => spellings.learn(bytes, !kept.has(index)));
  const pieces = lines.map((line, index) => {
    const origin = origins[index];
    return origin === undefined ? spellings.encode(line, index + 1) : oldBytes[origin];
  });

  const whole = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    whole.set(piece, offset);
    offset += piece.length;
  }
  return whole;
}

function splitAfterLineFeeds(bytes: Uint8Array): Uint8Array[] {
  const lines: Uint8Array[] = [];
  let start = 0;
  do {
    const end = bytes.indexOf(lineFeed, start) + 1 || bytes.length;
    lines.push(bytes.subarray(start, end));
    start = end;
  } while (start < bytes.length);
  return lines;
}

/** For each new line, the old one with the same text. Equal lines may differ in bytes, so their order is kept. */
function matchLines(oldLines: readonly string[], lines: readonly string[]): (number | undefined)[] {
  const shorter = Math.min(oldLines.length, lines.length);
  let head = 0;
  while (head < shorter && oldLines[head] === lines[head]) head++;
  let tail = 0;
  while (head + tail < shorter && oldLines.at(-1 - tail) === lines.at(-1 - tail)) tail++;

  const unmatched = new Map<string, number[]>();
  for (let index = oldLines.length - tail - 1; index >= head; index--) append(unmatched, oldLines[index], index);
  return lines.map((line, index) => {
    if (index < head) return index;
    return index >= lines.length - tail ? index + oldLines.length - lines.length : unmatched.get(line)?.pop();
  });
}

function append<Value>(lists: Map<string, Value[]>, key: string, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

class Spellings {
  private readonly decoded = new Map<string, string>();
  private readonly usual = new Map<string, Uint8Array>();
  private readonly released = new Map<string, Uint8Array[]>();

  constructor(private readonly codec: Codec) {}

  learn(line: Uint8Array, isGone: boolean): void {
    for (let offset = 0; offset < line.length; offset++) {
      if (line[offset] < 0x80) continue;
      const { character, bytes } = this.characterAt(line, offset);
      if (character !== invalid && !this.usual.has(character)) this.usual.set(character, bytes);
      if (isGone) append(this.released, character, bytes);
      offset += bytes.length - 1;
    }
  }

  encode(line: string, lineNumber: number): Uint8Array {
    const bytes: number[] = [];
    for (const character of line) {
      if (character < '\x80') bytes.push(character.charCodeAt(0));
      else bytes.push(...(this.released.get(character)?.shift() ?? this.usualSpelling(character, lineNumber)));
    }
    return Uint8Array.from(bytes);
  }

  private usualSpelling(character: string, lineNumber: number): Uint8Array {
    const bytes = this.usual.get(character) ?? this.codec.encode(character);
    if (character === invalid || bytes[0] === questionMark) throw new UnencodableCharacter(character, lineNumber);
    this.usual.set(character, bytes);
    return bytes;
  }

  private characterAt(line: Uint8Array, offset: number): { character: string; bytes: Uint8Array } {
    for (let length = 1; length <= longestCharacter; length++) {
      const bytes = line.subarray(offset, offset + length);
      const key = bytes.join();
      const character = this.decoded.get(key) ?? this.codec.decode(bytes);
      this.decoded.set(key, character);
      if (character !== '' && !character.includes(invalid)) return { character, bytes };
    }
    return { character: invalid, bytes: line.subarray(offset, offset + 1) };
  }
}
