/** Leads from the lines that a precompiler wrote back to those that it read, by comparing the two texts. */
import path from 'node:path';
import type { CompiledUnit } from '@cobol-studio/compiler';
import { diffArrays } from 'diff';
import { readText } from '../text-files';
import type { Place, Problem } from '../types';

/** Comparing takes time with the square of the differences. Beyond so many, lines are matched by their number. */
const MAX_DIFFERENCES = 20_000;

export class OriginalLines {
  /** By the index of a generated line. */
  private readonly origins: { line: number; isCopied: boolean }[] = [];

  constructor(
    private readonly original: string,
    private readonly generated: string,
  ) {
    const [before, after] = [original, generated].map(comparableLines);
    const changes = diffArrays(before, after, { maxEditLength: MAX_DIFFERENCES }) ?? [
      { count: before.length, removed: true, added: false },
      { count: after.length, removed: false, added: true },
    ];
    let line = 1;
    let replaced = 0;
    for (const { count, added, removed } of changes) {
      for (let index = 0; index < count && !removed; index++) {
        // New lines belong to those that they replace, or else to the one before them.
        const origin = added ? line - replaced + (replaced === count ? index : 0) - (replaced ? 0 : 1) : line + index;
        this.origins.push({ line: Math.max(1, origin), isCopied: !added });
      }
      replaced = removed ? count : 0;
      if (!added) line += count;
    }
  }

  place<Placed extends Place>(place: Placed): Placed {
    if (place.file !== this.generated) return place;
    const { line, isCopied } = this.originOf(place.line);
    return { ...place, file: this.original, line, column: isCopied ? place.column : 1 };
  }

  problem(problem: Problem): Problem {
    const isInNewText = problem.file === this.generated && !this.originOf(problem.line).isCopied;
    const note = isInNewText ? ` (in the precompiler's text, ${problem.file}:${problem.line})` : '';
    return { ...this.place(problem), message: problem.message + note };
  }

  /** For the messages of run-time errors. */
  unit(unit: CompiledUnit): CompiledUnit {
    const { files, statements } = unit.lineTable;
    const own = files.indexOf(path.basename(this.generated));
    const lineTable = {
      ...unit.lineTable,
      files: files.map((name, index) => (index === own ? path.basename(this.original) : name)),
      statements: statements.map((value, index) =>
        index % 3 === 2 && statements[index - 1] === own ? this.originOf(value).line : value,
      ),
    };
    return { ...unit, lineTable };
  }

  private originOf(line: number) {
    return this.origins[Math.min(line, this.origins.length) - 1];
  }
}

/** Precompilers renumber the sequence area, and pad lines. */
function comparableLines(file: string): string[] {
  const lines = (readText(file)?.text ?? '').split(/\r\n|[\r\n]/);
  return lines.map(line => line.replace(/^\d{6}/, '').trim());
}
