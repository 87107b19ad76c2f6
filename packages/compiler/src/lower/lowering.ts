/** Sends each kind of statement and operand to the file that lowers it. */
import type { Action, Condition, Expression, Sequence, Statement } from '@cobol-studio/language';
import { call, type Value } from '../ir/values';
import { Builder } from './builder';
import { type DebuggingMonitor, monitorFor } from './debugging-monitor';
import { handleException, withObjectsSettled } from './objects/statement-ends';
import { lowerCondition } from './operands/conditions';
import { lowerInteger, lowerQuantity, lowerText } from './operands/expressions';
import { pinQuantity } from './operands/operations';
import { referenceTo } from './operands/places';
import type { ArithmeticRules, Quantity } from './operands/quantity';
import type { Text } from './operands/text';
import { lowerAccept } from './statements/accept';
import { lowerAllocate, lowerFree, lowerSetAddress } from './statements/allocate';
import { lowerArithmetic, lowerDivideWithRemainder } from './statements/arithmetic';
import { lowerCall, lowerCancel } from './statements/call';
import { lowerChoice } from './statements/choice';
import { lowerStringCsv, lowerUnstringCsv } from './statements/csv';
import { lowerDisplay } from './statements/display';
import {
  lowerClose,
  lowerDelete,
  lowerDeleteFile,
  lowerOpen,
  lowerRead,
  lowerRewrite,
  lowerStart,
  lowerUnlock,
  lowerWrite,
} from './statements/files';
import { lowerAlter, lowerExit, lowerGoTo } from './statements/go-to';
import { lowerInitialize } from './statements/initialize';
import { lowerInspectConverting, lowerInspectReplacing, lowerInspectTallying } from './statements/inspect';
import { lowerInvoke, lowerRaise } from './statements/invoke';
import { lowerMove } from './statements/move';
import { lowerPerform } from './statements/perform';
import { lowerGenerate, lowerInitiate, lowerSuppress, lowerTerminate } from './statements/report-writer';
import { lowerScreen } from './statements/screens';
import { lowerSearch, lowerSearchAll } from './statements/search';
import { lowerRelease, lowerReturn, lowerSort, lowerSortTable } from './statements/sort';
import { lowerSql } from './statements/sql';
import { lowerString } from './statements/string';
import { lowerUnstring } from './statements/unstring';
import { lowerTestStatement } from './unit-tests';

type Lowerers = { [Kind in Action['kind']]: (code: Lowering, node: Extract<Action, { kind: Kind }>) => void };

const LOWERERS: Lowerers = {
  accept: lowerAccept,
  allocate: lowerAllocate,
  alter: lowerAlter,
  arithmetic: lowerArithmetic,
  call: lowerCall,
  cancel: lowerCancel,
  choice: lowerChoice,
  close: lowerClose,
  continue: () => {},
  delete: lowerDelete,
  'delete-file': lowerDeleteFile,
  display: lowerDisplay,
  'divide-with-remainder': lowerDivideWithRemainder,
  entry: () => {},
  exit: lowerExit,
  free: lowerFree,
  generate: lowerGenerate,
  'go-to': lowerGoTo,
  initialize: lowerInitialize,
  initiate: lowerInitiate,
  'inspect-converting': lowerInspectConverting,
  'inspect-replacing': lowerInspectReplacing,
  'inspect-tallying': lowerInspectTallying,
  invoke: lowerInvoke,
  move: lowerMove,
  open: lowerOpen,
  perform: lowerPerform,
  raise: lowerRaise,
  read: lowerRead,
  release: lowerRelease,
  return: lowerReturn,
  rewrite: lowerRewrite,
  screen: lowerScreen,
  search: lowerSearch,
  'search-all': lowerSearchAll,
  sequence: (code, node) => code.sequence(node),
  'set-address': lowerSetAddress,
  'set-switch': (code, { switchNumber, on }) => code.evaluate(call('setSwitch', switchNumber, on)),
  sort: lowerSort,
  'sort-table': lowerSortTable,
  sql: lowerSql,
  start: lowerStart,
  'stop-run': code => code.evaluate(call('stopRun', code.integer(referenceTo(code.program.returnCode)))),
  string: lowerString,
  'string-csv': lowerStringCsv,
  suppress: lowerSuppress,
  terminate: lowerTerminate,
  unlock: lowerUnlock,
  unstring: lowerUnstring,
  'unstring-csv': lowerUnstringCsv,
  unsupported: (_code, { construct }) => {
    throw new Error(`${construct} cannot be compiled`);
  },
  write: lowerWrite,
};

export class Lowering extends Builder {
  readonly monitor: DebuggingMonitor | undefined = monitorFor(this);

  private readonly knownNumbers = new Map<Expression, Quantity>();
  /** What the statement that is being lowered must do before it runs one of its phrases. */
  private beforePhrase: (() => void) | undefined;

  withKnownNumbers<Result>(expressions: readonly Expression[], lower: () => Result): Result {
    for (const expression of expressions)
      this.knownNumbers.set(expression, pinQuantity(this, this.quantity(expression)));
    const result = lower();
    for (const expression of expressions) this.knownNumbers.delete(expression);
    return result;
  }

  quantity(expression: Expression, rules: ArithmeticRules = {}): Quantity {
    return this.knownNumbers.get(expression) ?? lowerQuantity(this, expression, rules);
  }

  integer(expression: Expression): Value {
    return lowerInteger(this, expression);
  }

  text(expression: Expression): Text {
    return lowerText(this, expression);
  }

  condition(condition: Condition): Value {
    return lowerCondition(this, condition);
  }

  statements(statements: readonly Statement[] = []): void {
    const { unit, program, paragraph } = this;
    if (!paragraph) throw new Error('A statement lies outside every paragraph');
    const { beforePhrase } = this;
    this.beforePhrase = undefined;
    if (statements.length > 0) beforePhrase?.();
    this.monitor?.enterPhrase(statements);
    unit.counters?.enterBlock(this, statements);
    for (const statement of statements) {
      const site = { span: statement.span, program, paragraph, paragraphNumber: unit.numberOf(paragraph) };
      const lower = () => {
        unit.counters?.enterStatement(this, statement);
        if (statement === statements[0]) handleException(this);
        withObjectsSettled(this, () => {
          if (!program.tests || !lowerTestStatement(this, program.tests, statement)) this.action(statement);
        });
      };
      this.statement(unit.sites.push(site) - 1, () =>
        this.monitor ? this.monitor.statement(statement, lower) : lower(),
      );
    }
    this.beforePhrase = beforePhrase;
  }

  sequence({ actions, closing }: Sequence): void {
    if (!closing) return actions.forEach(action => this.action(action));
    const isPending = this.temporary(true);
    const close = () =>
      this.when(isPending, () => {
        this.assign(isPending, false);
        closing.forEach(action => this.action(action));
      });
    this.beforePhrase = close;
    actions.forEach(action => this.action(action));
    this.beforePhrase = undefined;
    close();
  }

  action(action: Action): void {
    this.monitor?.beforeAction(action);
    (LOWERERS[action.kind] as (code: Lowering, node: Action) => void)(this, action);
  }
}
