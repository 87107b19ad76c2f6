/** The subroutines that every run can CALL. A program of the same name hides one. */
import type { Callable } from '../control/program';
import { bitRoutines } from './bits';

const routines: Readonly<Record<string, () => number>> = { ...bitRoutines };

export function findRoutine(name: string): Callable | undefined {
  return Object.hasOwn(routines, name) ? { call: routines[name] } : undefined;
}
