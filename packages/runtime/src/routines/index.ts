/** The subroutines that every run can CALL. A program of the same name hides one. */
import type { Callable } from '../control/program';
import { bitRoutines } from './bits';
import { byteStreamRoutines } from './byte-streams';
import { fileSystemRoutines } from './file-system';
import { netcobolRoutines } from './netcobol';
import type { Routines } from './parameters';
import { processRoutines } from './process';
import { textRoutines } from './text';

const routines: Routines = {
  ...bitRoutines,
  ...byteStreamRoutines,
  ...fileSystemRoutines,
  ...netcobolRoutines,
  ...processRoutines,
  ...textRoutines,
};

export function addRoutines(more: Routines): void {
  Object.assign(routines, more);
}

export function findRoutine(name: string): Callable | undefined {
  return Object.hasOwn(routines, name) ? { call: routines[name] } : undefined;
}
