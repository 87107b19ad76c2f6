/** Breakpoints on what happens to a run, wherever it happens. */
import type { StopEvent } from '@cobol-studio/runtime';

interface EventKind {
  /** For the list of breakpoints. */
  readonly label: string;
  readonly description: string;
  /** For one occurrence. */
  readonly title: string;
  readonly isDefault: boolean;
}

export const STOP_EVENTS: Record<StopEvent, EventKind> = {
  'run-error': {
    label: 'Run-time errors',
    description: 'Stop at an error that is about to end the run.',
    title: 'Run-time error',
    isDefault: true,
  },
  'file-error': {
    label: 'Failed file operations',
    description: 'Stop when a file status is 30 or above, even if the program handles it.',
    title: 'File error',
    isDefault: false,
  },
  'invalid-key': {
    label: 'Invalid keys',
    description: 'Stop when a file status is from 21 to 24.',
    title: 'Invalid key',
    isDefault: false,
  },
  'program-end': {
    label: 'Program end',
    description: 'Stop before the run ends, while its data and history can still be seen.',
    title: 'Program end',
    isDefault: false,
  },
};

export function isStopEvent(name: string): name is StopEvent {
  return Object.hasOwn(STOP_EVENTS, name);
}

export const DEFAULT_STOP_EVENTS = Object.keys(STOP_EVENTS)
  .filter(isStopEvent)
  .filter(event => STOP_EVENTS[event].isDefault);
