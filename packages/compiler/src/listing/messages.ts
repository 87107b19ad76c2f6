/** Diagnostics in NetCOBOL's form, for the tools that read it: `file line: JMN2503I-S text`. */
import type { Severity } from '@cobol-studio/language';

export interface CompilerMessage {
  readonly file: string;
  readonly line: number;
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
}

const SEVERITY_CODES = { info: 'I', warning: 'W', error: 'S' } as const;
const KNOWN_NUMBERS: Readonly<Record<string, number | undefined>> = {
  'missing-copybook': 1671,
  'undefined-name': 2503,
};
/** For the messages whose number in NetCOBOL is not known, or that it lacks. */
const OWN_NUMBER = 9000;

export function messageText({ code, severity, message }: CompilerMessage): string {
  return `JMN${KNOWN_NUMBERS[code] ?? OWN_NUMBER}I-${SEVERITY_CODES[severity]} ${message}`;
}

export function highestSeverityCode(messages: readonly CompilerMessage[]): 'I' | 'W' | 'S' {
  const has = (severity: Severity) => messages.some(message => message.severity === severity);
  return has('error') ? 'S' : has('warning') ? 'W' : 'I';
}
