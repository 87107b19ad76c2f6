/** One ACCEPT: the cursor's way among the input fields, and the keys that end it. */
import type { ScreenAttribute, Termination } from '../messages';
import type { Device } from './device';
import { numberTypeOf, padded } from './field-text';
import type { Glyph, Grid, Look, Point } from './grid';
import { BY_ENTER, BY_LAST_FIELD, type KeyRules, TIMED_OUT } from './key-rules';
import { DigitEditor, FreeEditor } from './number-editors';
import type { PlacedField } from './placement';
import { type Editor, MaskedEditor, TextEditor } from './text-editor';

export class InputField {
  readonly editor: Editor;

  constructor(
    readonly placed: PlacedField,
    private readonly look: Look,
    numericEntry: KeyRules['numericEntry'],
    decimalPoint: string,
  ) {
    const { description: field, values } = placed;
    const bytes = values.bytes ?? new Uint8Array();
    const type = numberTypeOf(field);
    if (!type) {
      const mask = field.type && 'mask' in field.type && field.type.mask;
      this.editor = mask ? new MaskedEditor(field, bytes, mask) : new TextEditor(field, bytes);
    } else if (numericEntry === 'MODE2' || type.kind === 'zoned') {
      this.editor = new DigitEditor({ field, type, bytes, decimalPoint }, numericEntry === 'MODE2');
    } else {
      this.editor = new FreeEditor({ field, type, bytes, decimalPoint });
    }
  }

  has(attribute: ScreenAttribute): boolean {
    return this.placed.description.attributes.includes(attribute);
  }

  /** Whether REQUIRED and FULL let the cursor leave. */
  isComplete(): boolean {
    if (this.editor.isEmpty()) return !this.has('required');
    return !this.has('full') || this.editor.isFull();
  }

  draw(grid: Grid): void {
    const { placed } = this;
    let glyphs = this.has('no-echo') ? [] : this.editor.glyphs();
    if (this.has('secure'))
      glyphs = glyphs.flatMap(({ width }) => Array<Glyph>(width).fill({ character: '*', width: 1 }));
    grid.put(placed, padded(glyphs, placed.width, placed.description.prompt), this.look);
  }

  cursor(): Point {
    const { line, column, width } = this.placed;
    return { line, column: column + Math.max(0, Math.min(this.editor.offset(), width - 1)) };
  }
}

export class Form {
  private index = 0;
  private inserts = false;

  constructor(
    private readonly fields: readonly InputField[],
    private readonly grid: Grid,
    private readonly device: Device,
    private readonly rules: KeyRules,
  ) {}

  private get current(): InputField {
    return this.fields[this.index];
  }

  /** A place outside every field is ignored. */
  startAt({ line, column = 0 }: Partial<Point>): void {
    const holdsIt = ({ placed }: InputField) =>
      placed.line === line && column >= placed.column && column < placed.column + placed.width;
    const index = this.fields.findIndex(holdsIt);
    if (index < 0) return;
    this.index = index;
    this.current.editor.moveTo(column - this.current.placed.column);
  }

  run(deadline: number): Termination {
    const { grid, device } = this;
    for (;;) {
      this.current.draw(grid);
      grid.cursor = this.current.cursor();
      const key = device.nextKey(grid, deadline);
      const ending = !key ? TIMED_OUT : key.name === undefined ? this.type(key.character) : this.press(key.name);
      if (!ending) continue;
      grid.cursor = this.current.cursor();
      this.moveTo(this.index);
      return ending;
    }
  }

  private type(character: string): Termination | undefined {
    const typed = this.current.editor.type(character, this.inserts);
    if (typed === 'refused') return this.refuse();
    if (typed !== 'filled' || !this.current.has('auto')) return undefined;
    return this.index === this.fields.length - 1 ? this.finish(BY_LAST_FIELD) : this.step(1);
  }

  private press(key: string): Termination | undefined {
    const ending = this.rules.endings.get(key);
    if (ending) return ending;
    switch (key) {
      case 'ENTER':
        return this.rules.enterIsTab ? this.step(1) : this.finish(BY_ENTER);
      case 'TAB':
      case 'DOWNARROW':
        return this.step(1);
      case 'SHIFT+TAB':
      case 'UPARROW':
        return this.step(-1);
      case 'INSERT':
        this.inserts = !this.inserts;
        return undefined;
      case 'REDRAW':
        return undefined;
    }
    if (this.current.editor.press(key)) return undefined;
    return key === 'LEFTARROW' ? this.step(-1) : key === 'RIGHTARROW' ? this.step(1) : this.refuse();
  }

  private step(direction: 1 | -1): undefined {
    if (direction === 1 && !this.current.isComplete()) return this.refuse();
    this.moveTo((this.index + direction + this.fields.length) % this.fields.length);
    return undefined;
  }

  private finish(ending: Termination): Termination | undefined {
    const incomplete = this.fields.findIndex(field => !field.isComplete());
    if (incomplete < 0) return ending;
    if (incomplete !== this.index) this.moveTo(incomplete);
    return this.refuse();
  }

  private moveTo(index: number): void {
    this.current.editor.settle();
    this.current.draw(this.grid);
    this.index = index;
  }

  private refuse(): undefined {
    this.device.bell();
    return undefined;
  }
}
