/** What lies before the cursor in code that is being typed. It goes by tokens, since such code seldom parses. */
import { type Program, type Token, verbList } from '@cobol-studio/language';
import { Lines, splitLines } from '../workspace/lines';
import type { Task } from '../workspace/task';
import type { View } from '../workspace/view';
import type { Workspace } from '../workspace/workspace';
import { originalToken, type Position } from './places';
import { programAround } from './symbol-at';

export interface Cursor {
  readonly view: View;
  readonly program?: Program;
  /** The first word of the last division header. */
  readonly division?: string;
  /** The tokens of the sentence or entry so far, without the one that is being typed. */
  readonly before: readonly Token[];
  /** As much of a word as has been typed, or of a literal with its quote. */
  readonly typed: string;
  /** What follows on the line. */
  readonly rest: string;
  readonly startsLine: boolean;
  /** The first two tokens below the cursor's line. */
  readonly below: readonly Token[];
}

const VERBS = new Set(verbList);

/** Undefined in a comment. */
export async function cursorAt(workspace: Workspace, position: Position, task: Task): Promise<Cursor | undefined> {
  const view = viewOfOtherLines(workspace, position) ?? (await workspace.view(position.file, task));
  const lines = new Lines(workspace, view, workspace.read(position.file));
  const lineText = lines.texts[position.line - 1] ?? '';
  const leading = lineText.slice(0, position.column - 1);
  const { kind, tokens: onLine } = lines.readText(leading, position.line);
  const last = onLine.at(-1);
  if (kind === 'comment' || leading.slice(last?.end ?? 0).includes('*>')) return undefined;

  const typed = typedPart(leading, last);
  const finished = onLine.filter(token => token.end <= leading.length - typed.length && token.text !== ',');
  const { tokens } = view.analysis.syntax;
  const count = tokensAbove(tokens, position);
  const nextLine = tokensAbove(tokens, { ...position, line: position.line + 1 }, count);
  const header = tokens.findLastIndex((token, index) => index < count && token.text === 'DIVISION');
  const period = tokens.findLastIndex((token, index) => index < count && token.kind === 'period');
  const preceding = tokens.slice(period + 1, count).concat(finished);
  const headerOnLine = finished.findLastIndex(token => token.text === 'DIVISION');
  return {
    view,
    program: programAround(view.analysis, count),
    division: (finished[headerOnLine - 1] ?? tokens[header - 1])?.text,
    before: preceding.slice(preceding.findLastIndex(token => token.kind === 'period') + 1),
    typed,
    rest: lineText.slice(leading.length),
    startsLine: finished.length === 0,
    below: tokens.slice(nextLine, nextLine + 2),
  };
}

/** The tokens of the last statement, from its verb on. */
export function currentStatement({ before }: Cursor): readonly Token[] {
  const verb = before.findLastIndex(token => token.kind === 'word' && VERBS.has(token.text));
  return verb < 0 ? [] : before.slice(verb);
}

/** The index of the last parenthesis that is still open before `end`, or -1. */
export function openParenthesis(tokens: readonly Token[], end = tokens.length): number {
  let depth = 0;
  for (let index = end - 1; index >= 0; index--) {
    if (tokens[index].text === ')') depth++;
    else if (tokens[index].text === '(' && depth-- === 0) return index;
  }
  return -1;
}

function typedPart(leading: string, last: Token | undefined): string {
  if (!last) return '';
  const rest = leading.slice(last.start);
  if (last.kind === 'gap' && /^[A-Z]{0,2}["']/i.test(rest)) return rest;
  const word = /[\p{L}\p{N}_-]*$/u.exec(leading.slice(-200))?.[0] ?? '';
  return word.replace(/^-+/, '');
}

/** While typing stays on one line, the last analysis still serves for all others, and the answer need not wait. */
function viewOfOtherLines(workspace: Workspace, { file, line }: Position): View | undefined {
  const view = workspace.lastView(file);
  const { text } = workspace.read(file);
  if (!view || view.file.text === text) return view;
  const [now, then] = [splitLines(text), splitLines(view.file.text)];
  const isSame = now.length === then.length && now.every((each, index) => index === line - 1 || each === then[index]);
  return isSame ? view : undefined;
}

/** How many of the program's tokens come before a line of one of its files. */
export function tokensAbove(tokens: readonly Token[], { file, line }: Position, atLeast = 0): number {
  let hasEntered = false;
  for (let index = atLeast; index < tokens.length; index++) {
    let anchor = originalToken(tokens[index]);
    while (anchor.copy && anchor.line.path !== file) anchor = anchor.copy.span.first;
    const isInFile = anchor.line.path === file;
    if (isInFile ? anchor.line.number >= line : hasEntered) return index;
    hasEntered ||= isInFile;
  }
  return tokens.length;
}
