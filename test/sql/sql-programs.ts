// Builds programs with embedded SQL, and runs them so that a test can act while one waits at an ACCEPT.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { build, formatProblem, readOptions } from '@cobol-studio/project';
import { onTestFinished } from 'vitest';
import { runtimePath, scratchFolder } from '../programs/run-cobol';

/** In `code`, `{...}` is an EXEC SQL block, and `{...}?` is one followed by a display of its outcome. */
export function sqlProgram(data: string, code: string): string {
  const expand = (text: string) =>
    text.replace(/\{([^}]*)\}(\?)?/g, (_all, sql, shows) => `EXEC SQL ${sql} END-EXEC${shows ? ' PERFORM SHOW' : ''}`);
  return `IDENTIFICATION DIVISION. PROGRAM-ID. MAIN.
DATA DIVISION. WORKING-STORAGE SECTION.
EXEC SQL INCLUDE SQLCA END-EXEC.
01 SQLMSG PIC X(300).
01 SHOWN PIC -(9)9.
01 PAUSE PIC X.
${expand(data)}
PROCEDURE DIVISION.
${expand(code)}
  STOP RUN.
SHOW.
  MOVE SQLCODE TO SHOWN
  DISPLAY SQLSTATE " " FUNCTION TRIM(SHOWN).
`;
}

export function buildProgram(source: string | Uint8Array, { release = true, dialect = 'netcobol', files = {} } = {}) {
  const folder = scratchFolder({ ...files, 'main.cob': source });
  const { output, problems } = build({
    paths: [path.join(folder, 'main.cob')],
    options: readOptions(dialect, 'SRF(FREE)'),
    release,
    output: path.join(folder, 'main.js'),
    runtimePath,
  });
  if (!output) throw new Error(problems.map(formatProblem).join('\n'));
  return output;
}

export function start(built: string, env: Record<string, string>, cwd = path.dirname(built)) {
  const child = spawn(process.execPath, [built], { cwd, env: { ...process.env, COBSTUDIO_DATABASE: '', ...env } });
  const closed = once(child, 'close');
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  let stderr = '';
  child.stderr.on('data', text => (stderr += text));
  onTestFinished(() => void child.kill('SIGKILL'));
  /** What it prints before a line that says `waiting`, or before its end. */
  const untilWaiting = async () => {
    const printed: string[] = [];
    for (let line = await lines.next(); !line.done && line.value !== 'waiting'; line = await lines.next()) {
      printed.push(line.value.trimEnd());
    }
    return printed;
  };
  const finish = async () => {
    child.stdin.end();
    const printed = await untilWaiting();
    const [status] = await closed;
    return { lines: printed, stderr, status };
  };
  return { child, untilWaiting, finish };
}

export const WAIT = 'DISPLAY "waiting" ACCEPT PAUSE';
