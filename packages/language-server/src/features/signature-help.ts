/** The parameters of the function or program whose arguments are being typed. */
import { type CalleeParameter, intrinsicFunctions, type Token } from '@cobol-studio/language';
import { currentStatement, type Cursor, cursorAt, openParenthesis } from '../names/cursor';
import type { Position } from '../names/places';
import type { Task } from '../workspace/task';
import type { Workspace } from '../workspace/workspace';

export interface Signature {
  readonly label: string;
  /** The start and end of each in the label. */
  readonly parameters: readonly [number, number][];
  readonly active: number;
}

const JOINING_WORDS = new Set(['OF', 'IN', 'FUNCTION', 'ALL', '+', '-', '*', '/', '**', '&']);
const PASSING_WORDS = new Set(['BY', 'REFERENCE', 'CONTENT', 'VALUE']);
const AFTER_ARGUMENTS = /^(RETURNING|GIVING|ON|NOT|EXCEPTION|OVERFLOW|ELSE|WHEN|END-.*)$/;

export async function signatureHelp(workspace: Workspace, position: Position, task: Task) {
  const cursor = await cursorAt(workspace, position, task);
  if (!cursor) return undefined;
  return (await functionSignature(workspace, cursor, task)) ?? callSignature(workspace, cursor, task);
}

export function describeParameter({ name, picture, size, byValue, optional }: CalleeParameter): string {
  const shape = picture ? `PIC ${picture}` : size !== undefined && `(${size} bytes)`;
  return [byValue && 'BY VALUE', optional && 'OPTIONAL', name, shape].filter(Boolean).join(' ');
}

async function functionSignature(workspace: Workspace, cursor: Cursor, task: Task): Promise<Signature | undefined> {
  const { before, view } = cursor;
  for (let open = openParenthesis(before); open > 0; open = openParenthesis(before, open)) {
    const name = before[open - 1].text;
    if (before[open - 2]?.text !== 'FUNCTION') continue;
    const active = argumentsBefore(before.slice(open + 1));
    const intrinsic = intrinsicFunctions().find(each => each.name === name);
    if (intrinsic) {
      const { parameters, required, repeats } = intrinsic;
      const labels = parameters.map((parameter, index) => (index < required ? parameter : `[${parameter}]`));
      const shown = repeats ? Math.min(active, labels.length - 1) : active;
      return signature(`${name}(`, labels, repeats ? ', ...)' : ')', shown);
    }
    const callee = await workspace.programs.findCallee(name, view, task);
    return callee && signature(`${name}(`, callee.parameters.map(describeParameter), ')', active);
  }
  return undefined;
}

async function callSignature(workspace: Workspace, cursor: Cursor, task: Task): Promise<Signature | undefined> {
  const statement = currentStatement(cursor);
  const using = statement.findIndex(({ text }) => text === 'USING');
  const literal = statement.slice(0, using).find(({ kind }) => kind === 'string');
  if (statement[0]?.text !== 'CALL' || using < 0 || !literal) return undefined;
  const given = statement.slice(using + 1);
  if (given.some(({ text }) => AFTER_ARGUMENTS.test(text))) return undefined;
  const written = literal.image.slice(1, -1).trim();
  const name = workspace.folders.optionsOf(cursor.view.source).dialect.foldsProgramNames
    ? written.toUpperCase()
    : written;
  const callee = await workspace.programs.findCallee(name, cursor.view, task);
  return callee && signature(`${name} USING `, callee.parameters.map(describeParameter), '', argumentsBefore(given));
}

/** How many arguments are complete, which is the index of the one at the cursor. */
function argumentsBefore(tokens: readonly Token[]): number {
  let begun = 0;
  let depth = 0;
  let isJoined = false;
  for (const { text } of tokens) {
    if (depth === 0 && !PASSING_WORDS.has(text)) {
      const beginsArgument =
        begun === 0 || text === 'FUNCTION' || text === 'ALL' || !(text === '(' || JOINING_WORDS.has(text));
      if (beginsArgument && !isJoined) begun++;
      isJoined = JOINING_WORDS.has(text);
    }
    if (text === '(') depth++;
    if (text === ')') depth--;
  }
  return isJoined || depth > 0 ? begun - 1 : begun;
}

function signature(opening: string, labels: readonly string[], closing: string, active: number): Signature {
  let start = opening.length;
  const parameters = labels.map((label): [number, number] => {
    const range: [number, number] = [start, start + label.length];
    start += label.length + ', '.length;
    return range;
  });
  return { label: opening + labels.join(', ') + closing, parameters, active };
}
