/** The first bytes of several patterns, so that a scan can pass over the text where none of them can begin. */
export class FirstBytes {
  /** A byte belongs to the set while its mark is the current one, so emptying the set costs nothing. */
  private readonly marks = new Int32Array(256);
  private mark = 1;

  clear(): void {
    // A mark that comes round again only makes a scan stop where it need not.
    this.mark = (this.mark + 1) | 0;
  }

  add(byte: number): void {
    this.marks[byte] = this.mark;
  }

  /** The first position from `at` that holds one of them, or one not before `end`. */
  find(text: Uint8Array, at: number, end: number, step: number): number {
    const { marks, mark } = this;
    while (at < end && marks[text[at]] !== mark) at += step;
    return at;
  }
}
