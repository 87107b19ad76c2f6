/** Moves whole lines into a new copybook beside their file. The program's text after COPY stays the same. */
import path from 'node:path';
import { apparentFormat, type WrittenLine } from '@cobol-studio/language';
import { type FileEdit, lineEndOf, Refusal } from '../../rewriting/file-edit';
import { newCode } from '../../rewriting/lay-out';
import { columnOf, writtenLinesOf } from '../../rewriting/line-parts';
import { requireSameProgram } from '../../rewriting/trial';
import type { View } from '../../workspace/view';
import type { Workspace } from '../../workspace/workspace';
import { formatDirective } from '../layout/convert';
import type { LineRange } from '../layout/format';
import { replaceLines, selectedLines, unusedName } from './selection';

export function extractCopybook(workspace: Workspace, view: View, range: LineRange): FileEdit[] {
  const { file } = view;
  const selected = selectedLines(writtenLinesOf(workspace, view), range);
  const code = selected.filter(line => line.tokens.length > 0);
  if (code.some(line => line.tokens.some(({ text }) => text === 'PROGRAM-ID' || text === 'FUNCTION-ID'))) {
    throw new Refusal('A program is found by its PROGRAM-ID, which must stay in its source.');
  }
  const isTaken = (name: string) =>
    name === path.parse(file.path).name.toUpperCase() ||
    view.analysis.syntax.copies.some(copy => copy.name.toUpperCase() === name) ||
    workspace.folders.findCopybook({ name, from: file.path }) !== undefined;
  const name = unusedName(firstName(code[0]), isTaken);

  const lineEnd = lineEndOf(file.text);
  const { format } = code[0];
  const texts = selected.map(line => line.text);
  const copybook = { ...file, path: path.join(path.dirname(file.path), `${name}.cpy`), text: texts.join(lineEnd) };
  const options = workspace.folders.optionsOf(view.source);
  const readAs = options.copybookFormat ?? options.sourceFormat ?? apparentFormat(copybook, options);
  const content = [...(readAs === format ? [] : [formatDirective(format)]), ...texts, ''].join(lineEnd);

  const edits = [
    { file: { ...copybook, text: '' }, lines: new Map([[1, [content]]]), isNew: true },
    { file, lines: replaceLines(selected, newCode(`COPY ${name}.`, columnOf(code[0]), code[0])) },
  ];
  requireSameProgram(workspace, view, edits);
  return edits;
}

/** That of the entry or the paragraph with which the line begins. */
function firstName({ tokens: [first, second] }: WrittenLine): string {
  const name = first.kind === 'number' ? second : second?.kind === 'period' ? first : undefined;
  return name?.kind === 'word' && !/^(FILLER|PIC|PICTURE)$/.test(name.text) ? name.text : 'EXTRACTED';
}
