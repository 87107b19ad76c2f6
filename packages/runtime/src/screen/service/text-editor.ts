/** Editing one alphanumeric or national field. */
import {
  codeUnitBytes,
  codeUnitSize,
  decodeText,
  editText,
  encodeText,
  nationalSpace,
  toFullWidth,
} from '@cobol-studio/data-types';
import type { FieldDescription } from '../messages';
import { cellCount, textGlyphs, textOf } from './field-text';
import { type Glyph, widthOf } from './grid';

/** `filled`: the character was taken, and it was the last that fits. */
export type Typed = 'taken' | 'filled' | 'refused';

export interface Editor {
  /** Without the blanks that follow. */
  glyphs(): readonly Glyph[];
  /** In cells, from the start of the field. */
  offset(): number;
  moveTo(offset: number): void;
  type(character: string, inserts: boolean): Typed;
  /** False where a move would leave the field, or the key means nothing. */
  press(key: string): boolean;
  /** When the cursor leaves the field. */
  settle(): void;
  isEmpty(): boolean;
  isFull(): boolean;
  bytes(): Uint8Array;
}

const SPACE = 0x20;

export class TextEditor implements Editor {
  protected characters: string[];
  protected position = 0;
  private isChanged: boolean;
  private readonly blank: string;

  constructor(
    protected readonly field: FieldDescription,
    protected readonly original: Uint8Array,
  ) {
    this.isChanged = field.startsEmpty === true;
    this.blank = field.type?.kind === 'national' && field.encoding === 'shift_jis' ? '\u3000' : ' ';
    this.characters = field.startsEmpty ? [] : [...textOf(field, original).replace(/[\s\0]+$/, '')];
  }

  glyphs(): readonly Glyph[] {
    return textGlyphs(this.characters.join(''), this.field);
  }

  offset(): number {
    return widthOf(textGlyphs(this.upTo(this.position).join(''), this.field));
  }

  moveTo(offset: number): void {
    this.position = 0;
    while (this.offset() < offset && this.fits(this.upTo(this.position + 2))) this.position++;
  }

  type(typed: string, inserts: boolean): Typed {
    const character = this.converted(typed);
    if (character === undefined) return 'refused';
    const changed = [
      ...this.upTo(this.position),
      character,
      ...this.characters.slice(this.position + (inserts ? 0 : 1)),
    ];
    while (changed.length > this.position + 1 && changed.at(-1)?.trim() === '') changed.pop();
    if (!this.fits(changed)) return 'refused';
    this.change(changed);
    return this.fits(this.upTo(++this.position + 1)) ? 'taken' : 'filled';
  }

  press(key: string): boolean {
    const { position, characters } = this;
    switch (key) {
      case 'LEFTARROW':
        return position > 0 && this.place(position - 1);
      case 'RIGHTARROW':
        return this.fits(this.upTo(position + 2)) && this.place(position + 1);
      case 'HOME':
        return this.place(0);
      case 'END':
        return this.place(characters.length);
      case 'BACKSPACE':
        return position > 0 && this.place(position - 1) && this.change(characters.toSpliced(position - 1, 1));
      case 'DELETE':
        return this.change(characters.toSpliced(position, 1));
      case 'ERASE':
        return this.change(characters.slice(0, position));
      default:
        return false;
    }
  }

  settle(): void {
    if (this.isChanged) this.characters = [...textOf(this.field, this.bytes()).trimEnd()];
    this.position = 0;
  }

  isEmpty(): boolean {
    return this.characters.join('').trim() === '';
  }

  isFull(): boolean {
    return this.characters.at(0)?.trim() !== '' && !this.fits([...this.characters.join('').trimEnd(), this.blank]);
  }

  bytes(): Uint8Array {
    if (!this.isChanged) return this.original;
    const { type, encoding } = this.field;
    const bytes = new Uint8Array(this.original.length).fill(SPACE);
    if (type?.kind === 'national') {
      const space = codeUnitBytes(nationalSpace(type.encoding), type.encoding);
      for (let at = 0; at < bytes.length; at += codeUnitSize(type.encoding)) bytes.set(space, at);
    }
    const text = encodeText(this.characters.join('').trimEnd(), encoding).subarray(0, bytes.length);
    bytes.set(text, type && 'justified' in type && type.justified ? bytes.length - text.length : 0);
    if (type?.kind === 'alphanumeric-edited') {
      const typed = bytes.filter((_, index) => type.mask[index] === 'X');
      editText(typed, 0, typed.length, bytes, 0, type.mask);
    }
    return bytes;
  }

  /** As the field would hold it. Nothing, if it cannot. */
  protected converted(typed: string): string | undefined {
    const { type, encoding, attributes } = this.field;
    let character = this.blank === ' ' ? typed : toFullWidth(typed);
    if (attributes.includes('upper')) character = character.toUpperCase();
    if (attributes.includes('lower')) character = character.toLowerCase();
    if (type?.kind === 'alphanumeric' && type.alphabetic && !/^[a-z ]$/i.test(character)) return undefined;
    const bytes = encodeText(character, encoding, new Uint8Array());
    return bytes.length > 0 ? decodeText(bytes, 0, bytes.length, encoding) : undefined;
  }

  protected fits(characters: readonly string[]): boolean {
    const { field, original } = this;
    const text = characters.join('');
    const cells = cellCount(field, original) ?? original.length;
    return encodeText(text, field.encoding).length <= original.length && widthOf(textGlyphs(text, field)) <= cells;
  }

  protected change(characters: string[]): true {
    this.characters = characters;
    this.isChanged = true;
    return true;
  }

  private place(position: number): true {
    this.position = position;
    return true;
  }

  private upTo(count: number): string[] {
    return Array.from({ length: count }, (_, index) => this.characters[index] ?? this.blank);
  }
}

/** Steps over the characters that the PICTURE inserts. */
export class MaskedEditor extends TextEditor {
  constructor(
    field: FieldDescription,
    original: Uint8Array,
    private readonly mask: string,
  ) {
    super(field, original);
  }

  override type(typed: string): Typed {
    const inserted = () => ({ B: ' ', '0': '0', '/': '/' })[this.mask[this.position]];
    for (let next = inserted(); next !== undefined; next = inserted()) {
      if (super.type(next, false) !== 'taken') return 'refused';
      if (next === typed && typed !== '0') return 'taken';
    }
    return super.type(typed, false);
  }
}
