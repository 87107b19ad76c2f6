/** Between FIX, VAR and FREE. */
import {
  apparentFormat,
  type CompileOptions,
  readWrittenLines,
  type SourceFile,
  type SourceFormat,
  type WrittenLine,
} from '@cobol-studio/language';
import { editedFile, type FileEdit, type LineChanges, Refusal } from '../../rewriting/file-edit';
import { frame, layComment, rewriteCode } from '../../rewriting/lay-out';
import {
  AREA_A,
  AREA_B,
  columnOf,
  identificationOf,
  MARGIN,
  sequenceOf,
  textFrom,
  widthOf,
} from '../../rewriting/line-parts';
import { firstChange, requireSameProgram } from '../../rewriting/trial';
import type { View } from '../../workspace/view';
import type { Workspace } from '../../workspace/workspace';

export interface Conversion {
  readonly edit: FileEdit;
  /** Sentences for the user: what the new format has no place for, and what was added. */
  readonly notes: readonly string[];
}

const DIRECTIVE_NAMES = { FIX: 'FIXED', VAR: 'VARIABLE', FREE: 'FREE' };
const NAMED_FORMAT = /(?<=>>\s*SOURCE\b.*\s|SOURCE-?FORMAT\W+)(FIXED|FIX|VARIABLE|VAR|FREE)\b/i;
const SRF_OPTION = /(?<=\bSRF\s*\(\s*)(\w+)(\s*,)?/i;

export function convertView(workspace: Workspace, view: View, target: SourceFormat): Conversion {
  const options = workspace.folders.optionsOf(view.source);
  const format = view.analysis.syntax.formats.get(view.file.path) ?? 'VAR';
  const imposed = view.role === 'source' ? options.sourceFormat : (options.copybookFormat ?? options.sourceFormat);
  const conversion = convert(view.file, format, target, { ...options, sourceFormat: imposed });
  requireSameProgram(workspace, view, [conversion.edit]);
  return conversion;
}

/** A directive is added where the options, or the look of the result, would have it read in another format. */
export function convert(
  file: SourceFile,
  format: SourceFormat,
  target: SourceFormat,
  options: CompileOptions,
): Conversion {
  const lines = readWrittenLines(file, format, options);
  const shift = shiftOf(lines, target);
  const changes: LineChanges = new Map();
  for (const line of lines) {
    if (changes.has(line.number) || (line.format === target && line.kind !== 'format-directive')) continue;
    if (line.kind === 'invalid') throw new Refusal(`Column 7 of line ${line.number} holds no valid indicator.`);
    if (line.kind === 'code' || line.kind === 'debugging' || line.kind === 'continuation') {
      for (const [number, texts] of rewriteCode(line, { format: target, shift: shift(line) }))
        changes.set(number, texts);
    } else {
      const [first, ...added] = convertOther(line, target, shift(line));
      changes.set(line.number, [frame(first, line, target), ...added]);
    }
  }

  const edit = { file, lines: changes };
  const notes = droppedAreas(lines, target);
  const isDeclared =
    lines.find(({ kind, tokens }) => kind === 'format-directive' || tokens.length > 0)?.tokens.length === 0;
  if (!isDeclared && (options.sourceFormat ?? apparentFormat(editedFile(edit), options)) !== target) {
    changes.set(1, [formatDirective(target), ...(changes.get(1) ?? [lines[0].text])]);
    notes.push(`A >>SOURCE directive was added, without which the file would not be read as ${target}.`);
  }
  const result = readWrittenLines(editedFile(edit), target, options);
  const changed = firstChange(
    lines.flatMap(line => line.tokens),
    result.flatMap(line => line.tokens),
  );
  if (changed) throw new Refusal(`Line ${changed.line.number} cannot be written in the ${target} format unchanged.`);
  return { edit, notes };
}

export function formatDirective(format: SourceFormat): string {
  return `${' '.repeat(AREA_A - 1)}>>SOURCE FORMAT IS ${DIRECTIVE_NAMES[format]}`;
}

/** Area A becomes column 1, and the leftmost code of FREE goes to area A. */
function shiftOf(lines: readonly WrittenLine[], target: SourceFormat): (line: WrittenLine) => number {
  if (target === 'FREE') return () => 1 - AREA_A;
  const free = lines.filter(({ format, tokens }) => format === 'FREE' && tokens.length > 0);
  const leftmost = free.reduce((column, line) => Math.min(column, columnOf(line)), AREA_A);
  return line => (line.format === 'FREE' ? AREA_A - leftmost : 0);
}

function convertOther(line: WrittenLine, target: SourceFormat, shift: number): string[] {
  const text = textFrom(line, line.start);
  const leftmost = target === 'FREE' ? 1 : AREA_A;
  const indent = ' '.repeat(Math.max(columnOf(line) + shift, leftmost) - 1);
  switch (line.kind) {
    case 'blank':
      return [''];
    case 'comment':
      return convertComment(line, text, indent, target);
    case 'comment-entry':
      // In FREE a comment-entry ends with its line.
      return target === 'FREE' ? [`${indent}*> ${text}`] : layComment(' '.repeat(AREA_B - 2), ` ${text}`, line, target);
    case 'comment-paragraph':
      return line.format === 'FREE' || widthOf(indent + text, line) > MARGIN
        ? wrapEntry(text, line, target, leftmost)
        : [indent + text];
    default:
      return [convertDirective(line, text, target)];
  }
}

function wrapEntry(text: string, line: WrittenLine, target: SourceFormat, column: number): string[] {
  const indent = ' '.repeat(column - 1);
  const [first] = layComment(indent, text, line, target);
  const rest = (indent + text).slice(first.length).trim();
  return rest ? [first, ...layComment(' '.repeat(AREA_B - 2), ` ${rest}`, line, target)] : [first];
}

function convertComment(line: WrittenLine, text: string, indent: string, target: SourceFormat): string[] {
  const hasIndicator = line.format !== 'FREE' && columnOf(line) < AREA_A;
  const comment = text.slice(text.startsWith('*>') ? 2 : 1);
  if (target === 'FREE') return [`${indent}*>${comment}`];
  const inIndicator = ' '.repeat(AREA_A - 2);
  if (hasIndicator) return layComment(inIndicator + text[0], text.slice(1), line, target);
  const isInPlace = indent.length >= AREA_A && indent.length < MARGIN / 2;
  return layComment(isInPlace ? `${indent}*>` : `${inIndicator}*`, comment, line, target);
}

function convertDirective(line: WrittenLine, text: string, target: SourceFormat): string {
  // The copybooks keep the format that SRF gave them.
  const renamed = text
    .replace(NAMED_FORMAT, DIRECTIVE_NAMES[target])
    .replace(SRF_OPTION, (_, old: string, comma?: string) => `${target},${comma ? '' : old}`);
  // From column 8, it is read in whatever format the file is taken to begin.
  const converted = ' '.repeat(AREA_A - 1) + (line.kind === 'format-directive' ? renamed : text);
  if (target !== 'FIX' || widthOf(converted, line) <= MARGIN) return converted;
  throw new Refusal(`The directive on line ${line.number} is too long for the FIX format.`);
}

function droppedAreas(lines: readonly WrittenLine[], target: SourceFormat): string[] {
  const dropped = (what: string, holdsIt: (line: WrittenLine) => unknown) => {
    const { length } = lines.filter(holdsIt);
    return length > 0 ? [`Dropped ${what} of ${length} ${length === 1 ? 'line' : 'lines'}.`] : [];
  };
  return [
    ...dropped('the sequence area (columns 1-6)', line => target === 'FREE' && sequenceOf(line)),
    ...dropped('the identification area (from column 73)', line => target !== 'FIX' && identificationOf(line)),
    ...dropped(
      'the page eject (/)',
      line => target === 'FREE' && line.kind === 'comment' && line.text[line.start] === '/',
    ),
  ];
}
