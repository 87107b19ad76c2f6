/**
 * Finds the COBOL statements behind a JavaScript stack. The built program carries a table from its own lines to the
 * source's, so knowing where an error happened costs nothing until one does.
 */

/** Pairs in `lines` are a line of the unit's code, and the statement that begins there (-1 for none). */
export interface LineTable {
  readonly programs: readonly string[];
  readonly files: readonly string[];
  /** For each statement in turn: a position in `programs`, one in `files`, and its line. */
  readonly statements: readonly number[];
  readonly lines: readonly number[];
}

export interface SourceLine {
  readonly program: string;
  readonly file: string;
  readonly line: number;
  /** Its number within its unit. */
  readonly statement: number;
}

const tables: { firstLine: number; json: string; library?: string }[] = [];
/** Made in a call from the built file, so its second frame names that file as other stacks will. */
let programMark: Error | undefined;

/** A file's tables come in the order of their units, as JSON that is read only on an error. */
export function registerLineTable(firstLine: number, json: string, library?: string): void {
  if (library === undefined) programMark ??= new Error();
  tables.push({ firstLine, json, library });
}

/** Innermost first. */
export function sourceLinesOf(error: Error): SourceLine[] {
  const ownFile = programMark && stackPositions(programMark)[1]?.file;
  return stackPositions(error).flatMap(
    ({ file, line }) => sourceLineAt(line, file === ownFile ? undefined : file) ?? [],
  );
}

function stackPositions(error: Error): { file: string; line: number }[] {
  // A path may hold parentheses and line ends.
  const [, ...frames] = (error.stack ?? '').split('\n    at ');
  return frames.flatMap(frame => {
    const match = (frame.endsWith(')') ? /^[^(]* \((.+):(\d+):\d+\)$/s : /^(.+):(\d+):\d+$/s).exec(frame);
    return match ? { file: match[1], line: Number(match[2]) } : [];
  });
}

function sourceLineAt(line: number, library: string | undefined): SourceLine | undefined {
  const unit = tables.findLast(table => table.library === library && table.firstLine <= line);
  if (!unit) return undefined;
  const { programs, files, statements, lines } = JSON.parse(unit.json) as LineTable;
  let statement = -1;
  for (let at = 0; at < lines.length && lines[at] <= line - unit.firstLine; at += 2) statement = lines[at + 1];
  if (statement < 0) return undefined;
  const [program, file, sourceLine] = statements.slice(statement * 3);
  return { program: programs[program], file: files[file], line: sourceLine, statement };
}
