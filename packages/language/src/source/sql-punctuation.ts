/** To COBOL a comma or a semicolon is only a blank, and the scanner drops it. SQL needs them, so here they return. */
import type { LineAreas } from './areas';
import { deriveToken, gapToken, type Token } from './token';

/** Follows the lines of one file, in order. */
export class SqlPunctuation {
  /** The latest line has a COPY within EXEC SQL, so its copybook is SQL too. */
  copiesSql = false;
  private followsExec = false;

  constructor(private isInSql: boolean) {}

  /** `group` is the line with those that continue it, if any do. */
  restore(tokens: readonly Token[], first: LineAreas, group?: readonly LineAreas[]): readonly Token[] {
    this.copiesSql = false;
    if (!this.isInSql && !this.followsExec && !tokens.some(isExec)) return tokens;
    const lines = group ?? [first];
    const restored: Token[] = [];
    let previous: Token | undefined;
    const addMarksBefore = (next: Token | undefined) => {
      if (!this.isInSql) return;
      const from = previous ? lines.findIndex(({ line }) => line === previous?.endLine) : 0;
      const to = next ? lines.findIndex(({ line }) => line === next.line) : lines.length - 1;
      for (const areas of lines.slice(from, to + 1)) {
        const start = areas.line === previous?.endLine ? previous.end : areas.start;
        restored.push(...marksIn(areas, start, areas.line === next?.line ? next.start : areas.end));
      }
    };
    for (const [index, token] of tokens.entries()) {
      addMarksBefore(token);
      // The words of a comment neither begin nor end a block.
      if (this.isInSql && token.line.text.startsWith('--', token.start)) return [...restored, ...tokens.slice(index)];
      restored.push(token);
      if (this.followsExec) this.isInSql = token.text === 'SQL';
      else if (token.text === 'END-EXEC') this.isInSql = false;
      this.copiesSql ||= this.isInSql && token.text === 'COPY';
      this.followsExec = isExec(token);
      previous = token;
    }
    addMarksBefore(undefined);
    return restored;
  }
}

function isExec({ text }: Token): boolean {
  return text === 'EXEC';
}

/** Nothing else but blanks lies between two tokens, and nothing but a comment after the last. */
function marksIn({ line, kind }: LineAreas, start: number, end: number): Token[] {
  const marks: Token[] = [];
  for (let offset = start; offset < end && line.text[offset] !== '*'; offset++) {
    const text = line.text[offset];
    if (text !== ',' && text !== ';') continue;
    const onDebuggingLine = kind === 'debugging';
    marks.push(deriveToken(gapToken(line, offset, offset + 1), { kind: 'symbol', text, onDebuggingLine }));
  }
  return marks;
}
