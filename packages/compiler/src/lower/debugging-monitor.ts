/** USE FOR DEBUGGING: fills DEBUG-ITEM and runs the debugging sections. Only programs that have some get this code. */
import type { Action, Debugging, DebuggingCall, PerformRange, Statement } from '@cobol-studio/language';
import { locate, type StatementDebuggingCall } from '@cobol-studio/language';
import { all, call, type Operand, not, toValue, type Value, type Variable } from '../ir/values';
import type { Builder } from './builder';
import { SPACES } from './constant-moves';
import { storeNumber } from './operands/numbers';
import { elementField, locateField } from './operands/places';
import { arrayText, literalText, storedText, type Text } from './operands/text';
import { recordArea } from './statements/file-status';
import { resumeSegment } from './statements/go-to';
import { moveBytes } from './statements/move';

type Moment = StatementDebuggingCall['moment'];

interface OpenStatement {
  readonly statement: Statement;
  readonly line: number;
  /** True until the calls that follow the statement have been made, by whichever way it goes on. */
  readonly isPending?: Variable;
}

/** Absent where nothing is monitored: in most programs, and in the debugging sections themselves. */
export function monitorFor(code: Builder): DebuggingMonitor | undefined {
  const { debugging } = code.program;
  const section = code.paragraph?.section;
  return debugging && !(section && debugging.sections.has(section)) ? new DebuggingMonitor(code, debugging) : undefined;
}

export class DebuggingMonitor {
  private current?: OpenStatement;

  constructor(
    private readonly code: Builder,
    private readonly debugging: Debugging,
  ) {}

  startProgram(firstParagraph: number): void {
    const { code } = this;
    const [first] = code.program.paragraphs.slice(firstParagraph).flatMap(paragraph => paragraph.sentences.flat());
    code.assign(this.state('isDebugging'), false);
    this.noteTransfer('START PROGRAM', locate((first ?? code.program).span).line);
  }

  enterParagraph(): void {
    const { code } = this;
    const procedure = code.paragraph && this.debugging.procedures.get(code.paragraph);
    if (procedure) this.run(procedure, this.state('lastLine'), this.state('transfer'));
    code.assign(this.state('transfer'), 'FALL THROUGH');
  }

  statement(statement: Statement, lower: () => void): void {
    const { code, current: outer } = this;
    const { line } = locate(statement.span);
    const hasLaterCalls = statement.debuggingCalls?.some(({ moment }) => moment === 'after' || moment === 'after-read');
    this.current = { statement, line, isPending: hasLaterCalls ? code.temporary(true) : undefined };
    code.assign(this.state('lastLine'), line);
    lower();
    this.settle(['after', 'after-read']);
    // A GO TO DEPENDING that goes nowhere comes here.
    if (statement.kind === 'go-to') code.assign(this.state('transfer'), 'FALL THROUGH');
    this.current = outer;
  }

  /** Before statements that are nested in the current one. */
  enterPhrase(statements: readonly Statement[]): void {
    const statement = this.current?.statement;
    const isFailedRead = statement?.kind === 'read' && statements === statement.outcomes.onFailure;
    if (statements.length > 0 || isFailedRead) this.settle(isFailedRead ? ['after'] : ['after', 'after-read']);
  }

  beforeAction({ kind }: Action): void {
    if (['write', 'rewrite', 'go-to', 'exit', 'stop-run'].includes(kind)) this.reach('before');
    if (kind === 'go-to') this.noteTransfer('');
  }

  /** Around each run of a range: by PERFORM, by SORT or MERGE, or as a declarative. */
  perform(range: PerformRange, lower: () => void): void {
    this.noteTransfer(transferTo(range, this.current?.statement));
    lower();
    this.noteTransfer('FALL THROUGH');
  }

  /** Makes the current statement's calls for these moments. */
  reach(...moments: Moment[]): void {
    const { current } = this;
    for (const each of current?.statement.debuggingCalls ?? []) {
      if (moments.includes(each.moment)) this.run(each, toValue(current?.line));
    }
  }

  private settle(moments: Moment[]): void {
    const isPending = this.current?.isPending;
    if (!isPending) return;
    this.code.when(isPending, () => {
      this.code.assign(isPending, false);
      this.reach(...moments);
    });
  }

  /** How control is about to reach a procedure, and from which line. */
  private noteTransfer(transfer: string, line = this.current?.line): void {
    this.code.assign(this.state('transfer'), transfer);
    this.code.assign(this.state('lastLine'), line);
  }

  private state(name: 'isDebugging' | 'lastLine' | 'transfer'): Variable {
    return this.code.unit.declare(name, this.code.program);
  }

  private run(debuggingCall: DebuggingCall, line: Value, transfer?: Value): void {
    const { code } = this;
    const { paragraphs } = debuggingCall.section;
    const range = code.unit.rangeOf({ first: paragraphs[0], last: paragraphs[paragraphs.length - 1] });
    // A debugging section may perform a monitored paragraph, which must not run it again.
    const isDebugging = this.state('isDebugging');
    code.when(all([not(isDebugging), call('isDebuggingSwitchOn')]), () => {
      this.fillDebugItem(debuggingCall, line, transfer);
      code.assign(isDebugging, true);
      code.add({ kind: 'perform', range });
      resumeSegment(code);
      code.assign(isDebugging, false);
    });
  }

  private fillDebugItem({ name, contents }: DebuggingCall, line: Operand, transfer?: Value): void {
    const { code } = this;
    const { debugItem } = this.debugging;
    const text = transfer ? arrayText(code, call('debugText', transfer, 0)) : this.contentsText(contents);
    moveBytes(code, literalText(code, SPACES), elementField(debugItem.record));
    moveBytes(code, arrayText(code, call('debugText', line, debugItem.line.size)), elementField(debugItem.line));
    moveBytes(code, literalText(code, name), elementField(debugItem.name));
    if (text) moveBytes(code, text, elementField(debugItem.contents));
    if (contents?.kind !== 'reference') return;
    contents.subscripts.slice(0, debugItem.subscripts.length).forEach((subscript, level) => {
      storeNumber(code, elementField(debugItem.subscripts[level]), code.quantity(subscript));
    });
  }

  private contentsText(contents: DebuggingCall['contents']): Text | undefined {
    if (!contents) return undefined;
    if (contents.kind === 'text') return literalText(this.code, contents);
    return storedText(contents.kind === 'file' ? recordArea(contents) : locateField(this.code, contents));
  }
}

function transferTo(range: PerformRange, statement: Statement | undefined): string {
  if (statement?.kind === 'perform') return 'PERFORM LOOP';
  if (statement?.kind !== 'sort') return 'USE PROCEDURE';
  if (range === statement.inputProcedure) return 'SORT INPUT';
  if (range !== statement.outputProcedure) return 'USE PROCEDURE';
  return statement.isMerge ? 'MERGE OUTPUT' : 'SORT OUTPUT';
}
