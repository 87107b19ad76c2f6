/** Problems from what another program printed. */
import path from 'node:path';
import { kindOfPath } from '../paths';
import type { Problem } from '../types';

const MESSAGE =
  /^(.+?)(?::\s*(\d+)(?::(\d+))?|\((\d+)(?:,(\d+))?\)):\s*(?:(?:fatal )?(error|warning|note):)?\s*(.*)$/gim;
const EXCERPT_LINES = 5;

/** Those of the form `file:line: message` or `file(line): message` that name a file which exists. */
export function problemsInOutput(output: string, folder: string, code: string, usual: Problem['severity']): Problem[] {
  return [...output.matchAll(MESSAGE)].flatMap(([, name, line, column, otherLine, otherColumn, word, message]) => {
    const file = path.resolve(folder, name);
    if (kindOfPath(file) !== 'file') return [];
    const severities: Record<string, Problem['severity'] | undefined> = {
      error: 'error',
      warning: 'warning',
      note: 'info',
    };
    return {
      file,
      line: Math.max(1, Number(line ?? otherLine)),
      column: Number(column ?? otherColumn ?? 1),
      severity: severities[word?.toLowerCase()] ?? usual,
      code,
      message,
    };
  });
}

/** A Problem is one line. The whole output is in the build's events. */
export function excerptOf(output: string): string {
  const lines = output.trim().split(/\s*\n\s*/);
  return lines.slice(0, EXCERPT_LINES).join(' ');
}
