/** Exception objects, from RAISE or RAISING to the USE procedure that takes them. */
import { callingProgram, presentCallDepth, type Program, runningProgram } from '../control/program';
import { fail } from '../run-error';
import { letGo } from './holders';
import { describeInstance, type Instance, requireInstance } from './instances';

/** For each USE AFTER EXCEPTION of a program, its classes. One without any takes every object. */
const procedures = new Map<Program | undefined, readonly (readonly string[])[]>();
/** EXCEPTION-OBJECT, by the depth of the call that handles it. */
const exceptionObjects = new Map<number, Instance>();
/** By depth too: the position of the procedure that is to run. */
const waiting = new Map<number, number>();

export function declareExceptionProcedures(program: Program, classNames: readonly (readonly string[])[]): void {
  procedures.set(program, classNames);
}

function raiseIn(program: Program | undefined, depth: number, instance: Instance): boolean {
  const takes = (names: readonly string[]) =>
    names.length === 0 || names.some(name => instance.cobolClass.inherits(name));
  const position = procedures.get(program)?.findIndex(takes) ?? -1;
  if (position < 0) return false;
  instance.holders++;
  endException(depth);
  exceptionObjects.set(depth, instance);
  waiting.set(depth, position);
  return true;
}

/** With no object, or no procedure for it, the program goes on. */
export function raise(handle: number): void {
  if (handle !== 0) raiseIn(runningProgram(), presentCallDepth(), requireInstance(handle));
}

export function raiseInCaller(handle: number): void {
  if (handle === 0) fail('RAISING needs an object, but this is NULL');
  const instance = requireInstance(handle);
  const caller = callingProgram();
  if (raiseIn(caller, presentCallDepth() - 1, instance)) return;
  const lack = caller
    ? `${caller.description.name} has no USE AFTER EXCEPTION for it`
    : 'there is no caller to take it';
  fail(`${describeInstance(instance)} is raised, and ${lack}`);
}

/** The rest of the statement that raised it then invokes nothing. */
export function isExceptionWaiting(): boolean {
  return waiting.size > 0 && waiting.has(presentCallDepth());
}

export function takeException(position: number): boolean {
  const depth = presentCallDepth();
  return waiting.size > 0 && waiting.get(depth) === position && waiting.delete(depth);
}

export function exceptionHandle(): number {
  return exceptionObjects.get(presentCallDepth())?.handle ?? 0;
}

export function endException(depth = presentCallDepth()): void {
  const instance = exceptionObjects.get(depth);
  exceptionObjects.delete(depth);
  waiting.delete(depth);
  if (instance) letGo(instance);
}
