/** The compiled units of a run, each an outermost program with those nested in it, and finding a program by name. */
import { writeError } from '../console/streams';
import { findRoutine } from '../routines';
import { fail, RunError } from '../run-error';
import { cancelInLibrary, findInLibrary } from './dynamic-programs';
import type { Callable, Program } from './program';

export interface Unit {
  /** The names by which other units call it. */
  readonly names: readonly string[];
  /** Makes its storage and its programs, and returns the outermost. Run when it is first called. */
  readonly load: () => Program;
}

const unitsByName = new Map<string, Unit>();
const mocks = new Map<string, Callable>();
const loadedUnits = new Map<Unit, Program>();
/** A program pointer is a position in this list, counted from 1. */
const pointedPrograms: Callable[] = [];

export function registerUnit(unit: Unit): void {
  for (const name of unit.names) {
    if (!unitsByName.has(name)) unitsByName.set(name, unit);
  }
}

export function registeredUnits(): Unit[] {
  return [...new Set(unitsByName.values())];
}

/** From now on, every CALL of the name finds a unit test's mock. */
export function replaceProgram(name: string, mock: Callable): void {
  mocks.set(name, mock);
}

/** For a CALL that can do without the program. A library that cannot be used is no reason to end the run. */
export function findProgram(name: string, caller?: Program): Callable | undefined {
  try {
    return findLinked(name, caller) ?? findInLibrary(name);
  } catch (error) {
    if (!(error instanceof RunError)) throw error;
    writeError(`warning: ${error.message}\n`);
    return undefined;
  }
}

export function requireProgram(name: string, caller?: Program): Callable {
  const found = findLinked(name, caller) ?? findInLibrary(name);
  return (
    found ?? fail(`the program ${JSON.stringify(name)} was not found. Routines in C and Windows DLLs cannot be called`)
  );
}

function findLinked(name: string, caller: Program | undefined): Callable | undefined {
  return mocks.get(name) ?? findNested(name, caller) ?? findOutermost(name) ?? findRoutine(name);
}

/** For the linker. The CORBA routines come with the programs that call them. */
export function isBuiltIn(name: string): boolean {
  return findRoutine(name) !== undefined || /^CORBA-(?!.*-ALLOCBUF$)/.test(name);
}

/** A name in a data item is read as if in capitals, unless a program has just that name. */
export function foldedProgramName(name: string): string {
  return unitsByName.has(name) ? name : name.toUpperCase();
}

/** A program sees those directly inside it, and the COMMON programs directly inside any program around it. */
function findNested(name: string, caller: Program | undefined): Callable | undefined {
  for (let scope = caller; scope; scope = scope.container) {
    for (const program of scope.nested) {
      const entry = program.entries.get(name);
      const isVisible = scope === caller || program === caller || program.description.isCommon;
      if (entry && isVisible) return entry;
    }
  }
  return undefined;
}

function findOutermost(name: string): Callable | undefined {
  const unit = unitsByName.get(name);
  if (!unit) return undefined;
  const program = loadedUnits.get(unit) ?? unit.load();
  loadedUnits.set(unit, program);
  return program.entries.get(name);
}

export function cancelProgram(name: string, caller: Program): void {
  const linked = findLinked(name, caller);
  if (linked) linked.program?.cancel();
  else cancelInLibrary(name);
}

export function programPointer(name: string, caller: Program): number {
  const callable = findProgram(name, caller);
  if (!callable) return 0;
  return pointedPrograms.indexOf(callable) + 1 || pointedPrograms.push(callable);
}

export function pointedProgram(pointer: number): Callable | undefined {
  return pointedPrograms[pointer - 1];
}
