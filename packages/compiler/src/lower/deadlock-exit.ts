/** USE FOR DEAD-LOCK. The runtime stands between a program's entry and its body, to run the program again from there. */
import type { Program, Section } from '@cobol-studio/language';
import type { Routine } from '../ir/instructions';
import { call, method, variable } from '../ir/values';
import type { Builder } from './builder';
import { useExtension } from './extensions';
import type { UnitBuilder } from './unit-builder';

type RoutineMaker = (program: Program, name: string, fill: (code: Builder) => void) => Routine;

function routineName(first: number): string {
  return `runFrom${first}`;
}

function procedureStart(unit: UnitBuilder, { paragraphs }: Section): number {
  return unit.numberOf(paragraphs[0]);
}

export function runBody(code: Builder, first: number): void {
  const { program, unit } = code;
  if (!program.deadlockProcedure) return code.add({ kind: 'run-program', range: { ...unit.bodyOf(program), first } });
  const routines = [first, procedureStart(unit, program.deadlockProcedure)].map(each => variable(routineName(each)));
  code.evaluate(method(useExtension(code, 'deadlock'), 'runWithDeadlockExit', ...routines));
}

/** `starts` are the paragraphs at which the program's entry points begin. */
export function lowerDeadlockRoutines(
  unit: UnitBuilder,
  program: Program,
  starts: readonly number[],
  routine: RoutineMaker,
): Routine[] {
  if (!program.deadlockProcedure) return [];
  return [...new Set([...starts, procedureStart(unit, program.deadlockProcedure)])].map(first =>
    routine(program, routineName(first), code =>
      code.add({ kind: 'run-program', range: { ...unit.bodyOf(program), first } }),
    ),
  );
}

export function lowerDeadlockEnd(code: Builder): void {
  const { name, deadlockProcedure } = code.program;
  const procedure = `${deadlockProcedure?.name}, the USE FOR DEAD-LOCK procedure of ${name}`;
  code.evaluate(call('fail', `control reached the end of ${procedure}, which must be left by GO TO`));
}
