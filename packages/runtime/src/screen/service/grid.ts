/** The logical screen: what each cell holds, whatever terminal shows it. Lines and columns count from 1. */

export interface Glyph {
  readonly character: string;
  readonly width: number;
}

export interface Look {
  readonly foreground?: number;
  readonly background?: number;
  /** Parameters of the terminal's Select Graphic Rendition. */
  readonly effects: readonly number[];
}

export interface Cell {
  /** Empty in the right half of a wide character. */
  readonly character: string;
  readonly look: Look;
}

export interface Point {
  readonly line: number;
  readonly column: number;
}

export function widthOf(glyphs: readonly Glyph[]): number {
  return glyphs.reduce((width, glyph) => width + glyph.width, 0);
}

export class Grid {
  readonly rows: Cell[][];
  cursor: Point = { line: 1, column: 1 };
  /** The colours of the last BLANK SCREEN, which serve fields that have none. */
  defaults: Look = { effects: [] };

  constructor(
    readonly lines: number,
    readonly columns: number,
  ) {
    this.rows = Array.from({ length: lines }, () => this.blankRow());
  }

  /** What passes the right edge is cut off. */
  put({ line, column }: Point, glyphs: readonly Glyph[], look: Look): void {
    const row = this.rows[line - 1];
    let index = column - 1;
    for (const { character, width } of glyphs) {
      if (index + width > this.columns) return;
      if (row[index].character === '') row[index - 1] = { ...row[index - 1], character: ' ' };
      row[index++] = { character, look };
      if (width === 2) row[index++] = { character: '', look };
      if (row.at(index)?.character === '') row[index] = { ...row[index], character: ' ' };
    }
  }

  eraseLine(from: Point, { foreground, background }: Look): void {
    const blanks = Array<Glyph>(Math.max(0, this.columns - from.column + 1)).fill({ character: ' ', width: 1 });
    this.put(from, blanks, { foreground, background, effects: [] });
  }

  eraseScreen(from: Point, look: Look): void {
    this.eraseLine(from, look);
    for (let line = from.line + 1; line <= this.lines; line++) this.eraseLine({ line, column: 1 }, look);
  }

  /** Writes at the cursor as a console does, wrapping and scrolling. */
  type(glyphs: readonly Glyph[]): void {
    for (const glyph of glyphs) {
      if (this.cursor.column + glyph.width - 1 > this.columns) this.newLine();
      this.put(this.cursor, [glyph], this.defaults);
      this.cursor = { ...this.cursor, column: this.cursor.column + glyph.width };
    }
  }

  newLine(): void {
    if (this.cursor.line === this.lines) this.rows.push(this.blankRow());
    this.rows.splice(0, this.rows.length - this.lines);
    this.cursor = { line: Math.min(this.cursor.line + 1, this.lines), column: 1 };
  }

  /** Without trailing blanks. */
  toText(): string {
    const lines = this.rows.map(row => row.map(cell => cell.character).join(''));
    const text = lines.map(line => line.trimEnd()).join('\n');
    return text.trim() === '' ? '' : `${text.trimEnd()}\n`;
  }

  private blankRow(): Cell[] {
    return Array<Cell>(this.columns).fill({ character: ' ', look: this.defaults });
  }
}
