/** The PERFORMs and CALLs that a stopped program is in. */
import type { AgentStop } from '@cobol-studio/runtime';
import type { ProgramMap, Scope, Statement } from './program-map';

export interface Frame extends Scope {
  /** The main program's body is 1. */
  readonly depth: number;
  readonly statement: Statement;
  /** The paragraph or section, and the program. */
  readonly name: string;
  /** Whether a CALL began it, rather than a PERFORM. */
  readonly isCall: boolean;
}

/** Innermost first. */
export function framesOf({ stack }: AgentStop, map: ProgramMap): Frame[] {
  const laterCalls = new Map<object, number>();
  return stack.toReversed().map(({ statement: number, isCall }, index) => {
    const statement = map.statements[number];
    const { unit, program, paragraph } = statement;
    const depth = stack.length - index;
    // The methods of a class find their object's data through one slot.
    const owner = program.definition ? unit : program;
    const hiddenAt = laterCalls.get(owner);
    if (isCall) laterCalls.set(owner, depth);
    let calledAt = depth;
    while (calledAt > 1 && !stack[calledAt - 1].isCall) calledAt--;
    const procedure = paragraph.name ?? paragraph.section?.name;
    const name = procedure ? `${procedure} (${program.name})` : program.name;
    return { unit, program, hiddenAt, calledAt, depth, statement, name, isCall };
  });
}
