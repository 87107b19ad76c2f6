/** What follows a failed check of a program compiled with CHECK: a message, and at the message count the end. */
import { writeError } from '../console/streams';
import { describeError } from '../control/error-report';
import { RunError } from '../run-error';
import { hasRunOption, runOptionNumber } from './run-options';

const CHECKS = {
  subscript: { messageNumber: 'JMP0820I', offSwitch: 'nocb' },
  slice: { messageNumber: 'JMP0821I', offSwitch: 'nocb' },
  occurrences: { messageNumber: 'JMP0822I', offSwitch: 'nocb' },
  number: { messageNumber: 'JMP0828I', offSwitch: 'nocn' },
  parameters: { messageNumber: 'JMP0812I', offSwitch: 'nocp' },
  conformance: { messageNumber: 'JMP0810I', offSwitch: 'noci' },
};

/** 0 is no limit. */
let messageLimit: number | undefined;
let messageCount = 0;

/** The first program to be loaded decides, unless the run's options do. */
export function limitCheckMessages(count: number): void {
  messageLimit ??= runOptionNumber('c') ?? count;
}

export function checkFailed(check: keyof typeof CHECKS, cause: string, operand?: string): void {
  const { messageNumber, offSwitch } = CHECKS[check];
  if (hasRunOption('noc') || hasRunOption(offSwitch)) return;
  const error = new RunError(cause, { messageNumber, operand });
  if (++messageCount === (messageLimit ?? 1)) throw error;
  writeError(describeError(error, 'E'));
}
