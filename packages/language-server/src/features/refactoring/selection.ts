import type { WrittenLine } from '@cobol-studio/language';
import { type LineChanges, Refusal } from '../../rewriting/file-edit';
import type { LineRange } from '../layout/format';

/** The lines that an extraction moves: the selected ones, without blank lines at either end. */
export function selectedLines(lines: readonly WrittenLine[], range: LineRange): WrittenLine[] {
  const selected = lines.slice(range.line - 1, range.endLine);
  while (selected.at(0)?.kind === 'blank') selected.shift();
  while (selected.at(-1)?.kind === 'blank') selected.pop();
  if (!selected.some(line => line.tokens.length > 0)) throw new Refusal('Select the lines of code to extract.');
  const directive = selected.find(({ kind, isSkipped }) => kind.endsWith('directive') || isSkipped);
  if (directive) throw new Refusal(`Line ${directive.number} is a directive, or is left out by one.`);
  const isSelected = (line: WrittenLine) => line.number >= range.line && line.number <= range.endLine;
  if (lines.some(line => line.continuations.some(other => isSelected(other) !== isSelected(line)))) {
    throw new Refusal('The selection cuts a continued line in two.');
  }
  return selected;
}

export function replaceLines(selected: readonly WrittenLine[], texts: readonly string[]): LineChanges {
  return new Map(selected.map((line, index) => [line.number, index === 0 ? texts : []]));
}

/** `NAME`, or else `NAME-2`, `NAME-3`... */
export function unusedName(stem: string, isTaken: (name: string) => boolean): string {
  let name = stem;
  for (let number = 2; isTaken(name); number++) name = `${stem}-${number}`;
  return name;
}
