/** How a PERFORM, or a program's body, is run: by a plain call where its range is closed, or else by the dispatcher. */
import { EXIT_PROGRAM, FALL_THROUGH } from '@cobol-studio/runtime/transfer-codes';
import type { Range } from '../ir/instructions';
import { walkInstructions } from '../ir/walk';
import { type LoweredUnit, paragraphName } from '../lower/unit';
import { analyseRanges, type RangeFacts, rangeKey } from '../passes/closed-ranges';
import type { CodeWriter } from './code-writer';

export const DISPATCHER = 'dispatcher';

/** `floor` is the lowest paragraph that a GO TO in the range may name. */
type CalledRange = Range & { readonly floor: number };

export class Transfers {
  usesDispatcher = false;

  private readonly factsOf: (range: Range) => RangeFacts;
  private readonly bodies = new Map<string, CalledRange>();
  private readonly called = new Map<string, CalledRange>();
  private siteCount = 0;

  constructor(
    unit: LoweredUnit,
    private readonly allowsCalls: boolean,
  ) {
    const floors = new Map(
      unit.builder.programs.map(program => unit.builder.bodyOf(program)).map(body => [body.last, body.first]),
    );
    walkInstructions(
      unit.routines.flatMap(routine => routine.body),
      instruction => {
        if (instruction.kind !== 'run-program') return;
        const { range } = instruction;
        this.bodies.set(rangeKey(range), { ...range, floor: floors.get(range.last) ?? range.first });
      },
    );
    this.factsOf = analyseRanges(unit.paragraphs, [...this.bodies.values()]);
  }

  perform(range: Range): string {
    const { isClosed, mayExit } = this.factsOf(range);
    const isCall = isClosed && this.allowsCalls;
    if (isCall && !mayExit) return `${this.callOf(range)};`;
    const run = isCall
      ? this.callOf(range)
      : this.dispatch(`perform(${range.first}, ${range.last}, ${this.siteCount++}, ${isClosed})`);
    return `if ((code = ${run}) !== ${FALL_THROUGH}) return code;`;
  }

  mayTransfer(range: Range): boolean {
    const { isClosed, mayExit } = this.factsOf(range);
    return mayExit || !isClosed;
  }

  runProgram(range: Range): string {
    const isCall = this.factsOf(range).isClosed && this.allowsCalls;
    return `${isCall ? this.callOf(range) : this.dispatch(`runProgram(${range.first})`)};`;
  }

  /** The functions for the ranges that have been called. */
  writeRanges(out: CodeWriter): void {
    for (const [key, range] of this.called) {
      out.braces(`function range${key}()`, () =>
        this.factsOf(range).hasGoTo ? writeSwitch(out, range) : writeCalls(out, range),
      );
    }
  }

  private dispatch(call: string): string {
    this.usesDispatcher = true;
    return `${DISPATCHER}.${call}`;
  }

  private callOf(range: Range): string {
    if (range.first === range.last && !this.factsOf(range).hasGoTo) return `${paragraphName(range.first)}()`;
    const key = rangeKey(range);
    this.called.set(key, this.bodies.get(key) ?? { ...range, floor: range.first });
    return `range${key}()`;
  }
}

function writeCalls(out: CodeWriter, { first, last }: Range): void {
  for (let number = first; number <= last; number++)
    out.line(`if (${paragraphName(number)}()) return ${EXIT_PROGRAM};`);
  out.line(`return ${FALL_THROUGH};`);
}

function writeSwitch(out: CodeWriter, { floor, first, last }: CalledRange): void {
  out.braces(`for (let next = ${first}; ; ) switch (next)`, () => {
    for (let number = floor; number <= last; number++)
      out.line(`case ${number}: if ((next = ${paragraphName(number)}())) continue;`);
    out.line('default: return next;');
  });
}
