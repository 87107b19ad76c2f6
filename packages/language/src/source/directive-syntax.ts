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

export function switchesFormat(line: string): boolean {
  return />>\s*SOURCE\b|SET\b.*\bSOURCE-?FORMAT|@OPTIONS\b.*\bSRF\s*\(/i.test(line);
}

/** IBM's `CBL` or `PROCESS`, which may begin in any column, or after a sequence number. */
export const compilerOptionsLine = /^(?:\d.{5})?\s*(?:CBL|PROCESS)\s+(?=[A-Z])/i;

export function isCompilerOptionsLine(line: string): boolean {
  return compilerOptionsLine.test(line);
}
