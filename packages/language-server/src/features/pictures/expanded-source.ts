/** The program as the compiler reads it: code is laid out again from its tokens, with the comments above each line. */
import { isSupplied, type Location, type Token } from '@cobol-studio/language';
import { originalToken } from '../../names/places';
import type { ExpandedLine } from '../../picture-types';
import { Lines } from '../../workspace/lines';
import { STAND_IN } from '../../workspace/lone-copybook';
import type { View } from '../../workspace/view';
import type { Workspace } from '../../workspace/workspace';

const COMMENT = '      *>';

export function expandedSource<Place>(
  workspace: Workspace,
  view: View,
  toPlace: (location: Location) => Place,
): ExpandedLine<Place>[] {
  const output: ExpandedLine<Place>[] = [];
  const files = new Map<string, Lines>();
  /** For each inclusion, the last line that has been shown. */
  const lastShown = new Map<Token['copy'], number>();

  const add = (text: string, file: string, line: number, depth: number) => {
    output.push({ text, depth, place: toPlace({ file, line, column: 1, endLine: line, endColumn: 1 }) });
  };

  /** Adds a line that begins with a token, after the COPY statements and the comments that lead up to it. */
  const addAt = (token: Token, text: string): void => {
    const { copy, line } = token;
    if (line.path === STAND_IN) return;
    const depth = depthOf(token);
    if (copy && !lastShown.has(copy)) {
      const name = view.analysis.syntax.copies.find(({ span }) => span === copy.span)?.name;
      addAt(copy.span.first, `${COMMENT} COPY ${name}`);
    }
    if (copy && isSupplied(line.path)) {
      lastShown.set(copy, line.number);
      return add(text, copy.span.first.line.path, copy.span.first.line.number, depth);
    }
    const lines = files.get(line.path) ?? new Lines(workspace, view, workspace.read(line.path));
    files.set(line.path, lines);
    for (let above = (lastShown.get(copy) ?? 0) + 1; above < line.number; above++) {
      const comment = lines.comment(above);
      if (comment !== undefined) add(COMMENT + comment, line.path, above, depth);
      else if (lines.read(above).kind === 'blank') add('', line.path, above, depth);
    }
    lastShown.set(copy, line.number);
    add(text, line.path, line.number, depth);
  };

  for (const tokens of byLine(view.analysis.syntax.tokens)) addAt(originalToken(tokens[0]), layOut(tokens));
  return output;
}

function depthOf({ copy }: Token): number {
  return copy && copy.span.first.line.path !== STAND_IN ? depthOf(copy.span.first) + 1 : 0;
}

function byLine(tokens: readonly Token[]): Token[][] {
  const lines: Token[][] = [];
  let previous: Token | undefined;
  for (const token of tokens) {
    const original = originalToken(token);
    const continuesLine = original.line === previous?.line || original.line === previous?.endLine;
    if (continuesLine && original.copy === previous?.copy) lines[lines.length - 1].push(token);
    else lines.push([token]);
    previous = original;
  }
  return lines;
}

/** Each token keeps its column unless what comes before has grown into it. */
function layOut(tokens: readonly Token[]): string {
  let text = '';
  for (const token of tokens) {
    const isSeparated = text === '' || token.separator !== 'none';
    if (text !== '' && isSeparated) text += token.separator === 'comma' ? ', ' : ' ';
    text = (isSeparated ? text.padEnd(originalToken(token).start) : text) + token.image;
  }
  return text;
}
