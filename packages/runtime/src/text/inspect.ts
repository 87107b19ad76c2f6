/** INSPECT. Each statement has one Inspection, which is given its operands anew whenever it runs. */
import { lengthBefore, matchesAt } from './compare';
import { FirstBytes } from './first-bytes';

export type InspectMode = 'characters' | 'all' | 'leading' | 'first' | 'trailing';

const NO_BYTES: Uint8Array = new Uint8Array(0);

class Phrase {
  pattern = NO_BYTES;
  patternOffset = 0;
  patternLength = 0;
  replacement = NO_BYTES;
  replacementOffset = 0;
  replacementLength = 0;
  /** The part of the subject that it may still match in. */
  start = 0;
  end = 0;
  count = 0;

  constructor(readonly mode: InspectMode) {}
}

export class Inspection {
  private readonly phrases: Phrase[];
  private readonly firstBytes = new FirstBytes();
  private subject = NO_BYTES;
  private start = 0;
  private end = 0;

  /** `unit` is the size of a character. */
  constructor(
    modes: readonly InspectMode[],
    private readonly unit: number,
  ) {
    this.phrases = modes.map(mode => new Phrase(mode));
  }

  begin(subject: Uint8Array, offset: number, length: number): void {
    this.subject = subject;
    this.start = offset;
    this.end = offset + length;
    for (const phrase of this.phrases) {
      phrase.start = this.start;
      phrase.end = this.end;
      phrase.count = 0;
      phrase.patternLength = this.unit;
    }
  }

  setPattern(index: number, bytes: Uint8Array, offset: number, length: number): void {
    const phrase = this.phrases[index];
    phrase.pattern = bytes;
    phrase.patternOffset = offset;
    phrase.patternLength = length;
    if (length <= 0) phrase.end = phrase.start;
  }

  /** A replacement that is shorter than its pattern repeats, as a figurative constant does. */
  setReplacement(index: number, bytes: Uint8Array, offset: number, length: number): void {
    const phrase = this.phrases[index];
    phrase.replacement = bytes;
    phrase.replacementOffset = offset;
    phrase.replacementLength = length;
  }

  setAfter(index: number, bytes: Uint8Array, offset: number, length: number): void {
    const phrase = this.phrases[index];
    phrase.start = Math.min(this.find(this.start, bytes, offset, length) + length, this.end);
  }

  setBefore(index: number, bytes: Uint8Array, offset: number, length: number): void {
    const phrase = this.phrases[index];
    phrase.end = Math.min(phrase.end, this.find(this.start, bytes, offset, length));
  }

  count(index: number): number {
    return this.phrases[index].count;
  }

  /** Tallies, and replaces where a phrase has a replacement. At each position the first phrase that matches wins. */
  run(): void {
    const { phrases } = this;
    for (const phrase of phrases) {
      if (phrase.mode === 'trailing') this.narrowToTrailingRun(phrase);
    }
    if (phrases.length === 1) this.runAlone(phrases[0]);
    else this.runTogether();
  }

  /** CONVERTING, with the pattern and the replacement of the one phrase as the two alphabets. */
  convert(): void {
    const { subject, unit } = this;
    const { pattern, patternOffset, patternLength, replacement, replacementOffset, replacementLength, start, end } =
      this.phrases[0];
    for (let at = start; at < end; at += unit) {
      const found = lengthBefore(pattern, patternOffset, patternLength, subject, at, unit, unit);
      if (found === patternLength) continue;
      for (let index = 0; index < unit; index++) {
        subject[at + index] = replacement[replacementOffset + ((found + index) % replacementLength)];
      }
    }
  }

  /** CONVERTING with constant alphabets, which the compiler has made into a table. */
  translate(table: Uint8Array): void {
    const { subject } = this;
    const { start, end } = this.phrases[0];
    for (let at = start; at < end; at++) subject[at] = table[subject[at]];
  }

  private runTogether(): void {
    const { phrases, firstBytes, subject, unit, end } = this;
    let anyFrom = end;
    firstBytes.clear();
    for (const phrase of phrases) {
      if (phrase.mode === 'characters') anyFrom = Math.min(anyFrom, phrase.start);
      else firstBytes.add(phrase.pattern[phrase.patternOffset]);
    }
    for (let at = firstBytes.find(subject, this.start, anyFrom, unit); at < end;) {
      let advance = unit;
      for (let index = 0; index < phrases.length; index++) {
        const phrase = phrases[index];
        if (!this.matches(phrase, at)) continue;
        this.take(phrase, at);
        advance = phrase.patternLength;
        break;
      }
      at = firstBytes.find(subject, at + advance, anyFrom, unit);
    }
  }

  private runAlone(phrase: Phrase): void {
    if (phrase.patternLength === 1) return this.runOverBytes(phrase);
    for (let at = phrase.start; at < phrase.end;) {
      const matched = this.matches(phrase, at);
      if (matched) this.take(phrase, at);
      else if (phrase.mode === 'leading') return;
      at += matched ? phrase.patternLength : this.unit;
    }
  }

  /** One phrase with a pattern of one byte, or none: by far the most common INSPECT. */
  private runOverBytes(phrase: Phrase): void {
    const { subject } = this;
    const { mode, start, end } = phrase;
    const takesAny = mode === 'characters';
    const stopsAtOther = mode === 'leading';
    const stopsAtFirst = mode === 'first';
    const wanted = takesAny ? 0 : phrase.pattern[phrase.patternOffset];
    const replacement = phrase.replacementLength > 0 ? phrase.replacement[phrase.replacementOffset] : -1;
    let count = 0;
    for (let at = start; at < end; at++) {
      if (takesAny || subject[at] === wanted) {
        count++;
        if (replacement >= 0) subject[at] = replacement;
        if (stopsAtFirst) break;
      } else if (stopsAtOther) {
        break;
      }
    }
    phrase.count = count;
  }

  private matches(phrase: Phrase, at: number): boolean {
    if (at < phrase.start || at + phrase.patternLength > phrase.end) return false;
    if (phrase.mode === 'characters') return true;
    if (phrase.mode === 'leading' && at !== phrase.start) return false;
    return matchesAt(this.subject, at, phrase.pattern, phrase.patternOffset, phrase.patternLength);
  }

  private take(phrase: Phrase, at: number): void {
    const { patternLength, replacement, replacementOffset, replacementLength } = phrase;
    phrase.count++;
    phrase.start = phrase.mode === 'first' ? phrase.end : at + patternLength;
    for (let index = 0; replacementLength > 0 && index < patternLength; index++) {
      this.subject[at + index] = replacement[replacementOffset + (index % replacementLength)];
    }
  }

  private narrowToTrailingRun(phrase: Phrase): void {
    let start = phrase.end;
    while (start > phrase.start && this.matches(phrase, start - phrase.patternLength)) start -= phrase.patternLength;
    phrase.start = start;
  }

  private find(from: number, bytes: Uint8Array, offset: number, length: number): number {
    return from + lengthBefore(this.subject, from, this.end - from, bytes, offset, length, this.unit);
  }
}
