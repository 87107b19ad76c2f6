/** What the server's compiler printed, as problems in the local files. */
import { posix } from 'node:path';
import type { Problem } from '@cobol-studio/project';
import type { Origin } from './plan';

/** `:12:5: ` and `:12: `, or NetCOBOL's ` 12: `. A file's name may hold the same, so each is tried. */
const POSITION = /:\s?(\d+)(?::(\d+))?: | (\d+): /g;
const NETCOBOL = /^(JMN\d+I)-([IWESU])\s+(.*)$/;
/** Ours gives a code after the severity; `cobc` does not. */
const USUAL = /^(?:fatal )?(error|warning|note|info)(?: ([\w-]+))?: (.*)$/;
const SEVERITIES: Readonly<Record<string, Problem['severity'] | undefined>> = {
  I: 'info',
  W: 'warning',
  info: 'info',
  note: 'info',
  warning: 'warning',
};

/** `folder` is the build's, on the server. */
export function problemsInOutput(
  output: string,
  folder: string,
  origins: ReadonlyMap<string, Origin>,
  usualCode: string,
): Problem[] {
  return output.split(/\r?\n/).flatMap(line => {
    for (const position of line.matchAll(POSITION)) {
      const name = posix.relative(folder, posix.resolve(folder, line.slice(0, position.index)));
      const origin = origins.get(name);
      const said = origin && readMessage(line.slice(position.index + position[0].length), usualCode);
      if (!said) continue;
      const number = Math.max(1, Number(position[1] ?? position[3]));
      return origin.hasSameLines
        ? { file: origin.file, line: number, column: Number(position[2] ?? 1), ...said }
        : {
            file: origin.file,
            line: 1,
            column: 1,
            ...said,
            message: `${said.message} (${name}:${number} on the server)`,
          };
    }
    return [];
  });
}

function readMessage(text: string, usualCode: string): Pick<Problem, 'severity' | 'code' | 'message'> | undefined {
  const numbered = NETCOBOL.exec(text);
  if (numbered) return { severity: SEVERITIES[numbered[2]] ?? 'error', code: numbered[1], message: numbered[3] };
  const usual = USUAL.exec(text);
  return usual
    ? { severity: SEVERITIES[usual[1]] ?? 'error', code: usual[2] ?? usualCode, message: usual[3] }
    : undefined;
}
