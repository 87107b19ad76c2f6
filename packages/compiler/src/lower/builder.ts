/**
 * Collects the instructions of one routine. Operands and statements nest in each other freely, so the ways to lower
 * them are abstract here and joined up in lowering.ts; that keeps the files that use them free of cycles.
 */
import type { Condition, Dialect, Expression, Paragraph, Program, Statement } from '@cobol-studio/language';
import type { Block, Instruction, Routine } from '../ir/instructions';
import { assign, type Operand, sequence, toValue, type Value, type Variable, variable } from '../ir/values';
import type { DebuggingMonitor } from './debugging-monitor';
import type { ArithmeticRules, Quantity } from './operands/quantity';
import type { Text } from './operands/text';
import type { UnitBuilder } from './unit-builder';

/** The labels that NEXT SENTENCE, EXIT PERFORM and EXIT PERFORM CYCLE leave. */
export interface ExitLabels {
  sentence?: string;
  perform?: string;
  cycle?: string;
}

export abstract class Builder {
  readonly dialect: Dialect;
  exitLabels: ExitLabels = {};
  /** The statement that is being lowered. */
  site?: number;
  /** It may leave an object unheld, or an exception object waiting. */
  usesObjects = false;
  /** Only in a program with USE FOR DEBUGGING. */
  abstract readonly monitor?: DebuggingMonitor;

  private current: Instruction[] = [];
  private temporariesInUse = 0;
  private temporaryCount = 0;
  private labelCount = 0;

  constructor(
    readonly unit: UnitBuilder,
    readonly program: Program,
    readonly paragraph?: Paragraph,
  ) {
    this.dialect = program.options.dialect;
  }

  abstract quantity(expression: Expression, rules?: ArithmeticRules): Quantity;
  /** A whole number that is a double, such as a subscript. */
  abstract integer(expression: Expression): Value;
  /** Works these numbers out once, now, for all uses of the same nodes within `lower`. */
  abstract withKnownNumbers<Result>(expressions: readonly Expression[], lower: () => Result): Result;
  abstract text(expression: Expression): Text;
  abstract condition(condition: Condition): Value;
  abstract statements(statements: readonly Statement[] | undefined): void;

  /** Whether the code is a test file's own, and not that of the program under test. */
  get isInTestFile(): boolean {
    const { tests } = this.program;
    return tests !== undefined && this.paragraph?.section === tests.section;
  }

  add(instruction: Instruction): void {
    this.current.push(instruction);
  }

  evaluate(value: Value): void {
    this.add({ kind: 'evaluate', value });
  }

  assign(target: Value, value: Operand): void {
    this.evaluate(assign(target, value));
  }

  /** Free for reuse when the enclosing statement ends. */
  temporary(initial?: Operand): Variable {
    const temporary = variable(`t${this.temporariesInUse++}`);
    this.temporaryCount = Math.max(this.temporaryCount, this.temporariesInUse);
    if (initial !== undefined) this.assign(temporary, initial);
    return temporary;
  }

  /** Works the value out now, so that it can be used later or more than once. */
  pin(operand: Operand): Value {
    const value = toValue(operand);
    return value.kind === 'constant' || value.kind === 'variable' ? value : this.temporary(value);
  }

  collect(fill: () => void): Block {
    const outer = this.current;
    const block: Instruction[] = (this.current = []);
    fill();
    this.current = outer;
    return block;
  }

  /** Makes one value of a result and the steps that lead to it, for where it may be worked out often or never. */
  inline(produce: () => Value): Value {
    let result = toValue(undefined);
    const steps = this.collect(() => (result = produce())).map(step => {
      if (step.kind !== 'evaluate') throw new Error('An operand cannot hold control flow');
      return step.value;
    });
    return sequence(...steps, result);
  }

  statement(site: number, fill: () => void): void {
    const inUse = this.temporariesInUse;
    const outer = this.site;
    this.site = site;
    this.add({ kind: 'statement', site, body: this.collect(fill) });
    this.site = outer;
    this.temporariesInUse = inUse;
  }

  when(test: Value, whenTrue: () => void, whenFalse?: () => void): void {
    if (test.kind === 'constant') return test.value ? whenTrue() : whenFalse?.();
    this.add({
      kind: 'if',
      test,
      whenTrue: this.collect(whenTrue),
      whenFalse: whenFalse ? this.collect(whenFalse) : [],
    });
  }

  block(fill: (label: string) => void): void {
    const label = `block${this.labelCount++}`;
    this.add({ kind: 'block', label, body: this.collect(() => fill(label)) });
  }

  loop(fill: (label: string) => void): void {
    const label = `loop${this.labelCount++}`;
    this.add({ kind: 'loop', label, body: this.collect(() => fill(label)) });
  }

  leave(label: string): void {
    this.add({ kind: 'leave', label });
  }

  leaveIf(test: Value, label: string): void {
    this.when(test, () => this.leave(label));
  }

  finish(name: string): Routine {
    return { name, temporaryCount: this.temporaryCount, body: this.current };
  }
}
