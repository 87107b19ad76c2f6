// What can be told about a directive from its text alone.
import type { SourceFormat } from '../options';

const formatNames: Readonly<Record<string, SourceFormat | undefined>> = {
  FIX: 'FIX',
  FIXED: 'FIX',
  VAR: 'VAR',
  VARIABLE: 'VAR',
  FREE: 'FREE',
};

export function formatNamed(name: string | undefined): SourceFormat | undefined {
  return formatNames[name?.toUpperCase() ?? ''];
}

const FORMAT_DIRECTIVE = /(?:>>\s*SOURCE\b|SET\b.*\bSOURCE-?FORMAT|@OPTIONS\b.*\bSRF\s*\().*/gi;

export function switchesFormat(line: string): boolean {
  return line.search(FORMAT_DIRECTIVE) >= 0;
}

/** As much of a file's text as ends with the last line that may switch its format. */
export function throughLastFormatSwitch(text: string): string {
  const last = [...text.matchAll(FORMAT_DIRECTIVE)].at(-1);
  return last ? text.slice(0, last.index + last[0].length) : '';
}

/** IBM's `CBL` or `PROCESS`, which may begin in any column, or after a sequence number. */
export const compilerOptionsLine = /^(?:\d.{5})?\s*(?:CBL|PROCESS)\s+(?=[A-Z])/i;

export function isCompilerOptionsLine(line: string): boolean {
  return compilerOptionsLine.test(line);
}
