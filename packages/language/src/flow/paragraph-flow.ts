/** Where control can go from within one paragraph. Every PERFORM is taken to return, and every test to go both ways. */
import type { Action, Call, Exit, Paragraph, Perform, PerformRange, Program, Statement } from '../model';
import { nestedBlocks } from '../model/walk-actions';
import type { Span } from '../source/span';

export interface Transfer {
  /** An `altered` one is a GO TO as an ALTER leaves it. */
  readonly kind: 'perform' | 'go-to' | 'altered';
  /** For a jump, both ends are its target. */
  readonly range: PerformRange;
  readonly span: Span;
  /** False in a statement that the rest of its paragraph never leads to. */
  readonly isLive: boolean;
}

export interface ParagraphFlow {
  readonly paragraph: Paragraph;
  readonly transfers: Transfer[];
  readonly calls: { readonly call: Call; readonly span: Span }[];
  /** Runs of statements that follow one that never carries on. */
  readonly deadRuns: (readonly Statement[])[];
  readonly reachesEnd: boolean;
  readonly exitsSection: boolean;
}

export function paragraphFlow(paragraph: Paragraph, program: Program): ParagraphFlow {
  return new FlowTracer(program).trace(paragraph);
}

/** Each `pass` method tells whether control can come out at the end of what it is given. */
class FlowTracer {
  private readonly transfers: Transfer[] = [];
  private readonly calls: ParagraphFlow['calls'] = [];
  private readonly deadRuns: Statement[][] = [];
  /** The exits that have been taken, and whose destination has not been met yet. */
  private readonly exits = new Set<Exit['from']>();
  private isLive = true;

  constructor(private readonly program: Program) {}

  trace(paragraph: Paragraph): ParagraphFlow {
    const { transfers, calls, deadRuns, exits } = this;
    const { sentences } = paragraph;
    let carriesOn = true;
    for (let index = 0; index < sentences.length && carriesOn; index++) {
      const completes = this.passBlock(sentences[index]);
      carriesOn = exits.delete('sentence') || completes;
      if (!carriesOn) this.skip(sentences.slice(index + 1).flat());
    }
    const reachesEnd = carriesOn || exits.has('paragraph');
    return { paragraph, transfers, calls, deadRuns, reachesEnd, exitsSection: exits.has('section') };
  }

  private passBlock(block: readonly Statement[]): boolean {
    for (let index = 0; index < block.length; index++) {
      if (this.pass(block[index], block[index].span)) continue;
      this.skip(block.slice(index + 1));
      return false;
    }
    return true;
  }

  private skip(statements: Statement[]): void {
    const wasLive = this.isLive;
    if (wasLive && statements.length > 0) this.deadRuns.push(statements);
    this.isLive = false;
    for (const statement of statements) this.pass(statement, statement.span);
    this.isLive = wasLive;
  }

  private pass(action: Action, span: Span): boolean {
    switch (action.kind) {
      case 'sequence':
        return action.actions.every(part => this.pass(part, span));
      case 'choice':
        return this.passAny(action);
      case 'perform':
        return this.passPerform(action, span);
      case 'go-to':
        for (const target of action.targets) this.transfer('go-to', { first: target, last: target }, span);
        return action.dependingOn !== undefined;
      case 'stop-run':
        return false;
      case 'exit':
        if (this.isLive) this.exits.add(action.from);
        return action.from === 'program' && this.mayBeMainProgram();
      case 'sql':
        for (const handler of action.handlers) this.pass(handler.action, span);
        return true;
      case 'sort':
        for (const range of [action.inputProcedure, action.outputProcedure]) {
          if (range) this.transfer('perform', range, span);
        }
        return true;
      default:
        if (action.kind === 'call') this.calls.push({ call: action, span });
        this.passAny(action);
        return true;
    }
  }

  private passAny(action: Action): boolean {
    let passes = false;
    for (const block of nestedBlocks(action)) passes = this.passBlock(block) || passes;
    return passes;
  }

  private passPerform({ range, body, repetition }: Perform, span: Span): boolean {
    if (range) {
      this.transfer('perform', range, span);
      return repetition.kind !== 'forever';
    }
    const { exits } = this;
    const ofOuterLoop = (['perform', 'cycle'] as const).filter(exit => exits.delete(exit));
    const completes = this.passBlock(body);
    const isLeft = exits.delete('perform');
    const isCycled = exits.delete('cycle');
    for (const exit of ofOuterLoop) exits.add(exit);
    if (repetition.kind === 'forever') return isLeft;
    return repetition.kind !== 'once' || completes || isLeft || isCycled;
  }

  /** EXIT PROGRAM does nothing in a program that was not called. */
  private mayBeMainProgram(): boolean {
    const { parameters, container, isFunction, definition } = this.program;
    return parameters.length === 0 && !container && !isFunction && !definition;
  }

  private transfer(kind: Transfer['kind'], range: PerformRange, span: Span): void {
    this.transfers.push({ kind, range, span, isLive: this.isLive });
  }
}
