/** Every form of PERFORM. */
import type { Condition, Perform, PerformRange, Varying } from '@cobol-studio/language';
import { binary, call, minus } from '../../ir/values';
import type { Builder } from '../builder';
import { lowerComputation } from './arithmetic';
import { resumeSegment } from './go-to';
import { lowerMove } from './move';

export function performRange(code: Builder, range: PerformRange): void {
  const { first, last } = code.unit.rangeOf(range);
  const perform = () =>
    code.isInTestFile
      ? code.evaluate(call('performFromTest', first, last))
      : code.add({ kind: 'perform', range: { first, last } });
  if (code.monitor) code.monitor.perform(range, perform);
  else perform();
  resumeSegment(code);
}

export function lowerPerform(code: Builder, node: Perform): void {
  const { range } = node;
  if (range) return repeat(code, node, () => performRange(code, range));
  const outer = code.exitLabels;
  code.block(perform =>
    repeat(code, node, () =>
      code.block(cycle => {
        code.exitLabels = { ...outer, perform, cycle };
        code.statements(node.body);
      }),
    ),
  );
  code.exitLabels = outer;
}

function repeat(code: Builder, { repetition }: Perform, body: () => void): void {
  switch (repetition.kind) {
    case 'once':
      return body();
    case 'forever':
      return code.loop(body);
    case 'times': {
      const remaining = code.temporary(code.integer(repetition.count));
      return code.loop(loop => {
        code.leaveIf(binary(remaining, '<=', 0), loop);
        code.assign(remaining, minus(remaining, 1));
        body();
      });
    }
    case 'until':
      return code.loop(loop => {
        if (repetition.testAfter) body();
        leaveOnceTrue(code, repetition.condition, loop);
        if (!repetition.testAfter) body();
      });
    case 'varying':
      if (repetition.testAfter) return varyTestingAfter(code, repetition.levels, body);
      repetition.levels.forEach(level => start(code, level));
      return varyTestingBefore(code, repetition.levels, body);
  }
}

function leaveOnceTrue(code: Builder, condition: Condition, loop: string): void {
  if (!code.monitor) return code.leaveIf(code.condition(condition), loop);
  const holds = code.pin(code.condition(condition));
  code.monitor.reach(condition);
  code.leaveIf(holds, loop);
}

function start(code: Builder, { variable, from }: Varying): void {
  lowerMove(code, { kind: 'move', source: from, targets: [variable] });
  code.monitor?.reach(variable, from);
}

function step(code: Builder, { variable, by }: Varying): void {
  lowerComputation(code, { value: by, operator: '+', receivers: [{ target: variable }] });
  code.monitor?.reach(variable, by);
}

/** As COBOL-85 has it, the outer variable is stepped before the next inner one is set again. */
function varyTestingBefore(code: Builder, [level, ...inner]: readonly Varying[], body: () => void): void {
  code.loop(loop => {
    leaveOnceTrue(code, level.until, loop);
    if (inner.length > 0) varyTestingBefore(code, inner, body);
    else body();
    step(code, level);
    if (inner.length > 0) start(code, inner[0]);
  });
}

function varyTestingAfter(code: Builder, [level, ...inner]: readonly Varying[], body: () => void): void {
  start(code, level);
  code.loop(loop => {
    if (inner.length > 0) varyTestingAfter(code, inner, body);
    else body();
    leaveOnceTrue(code, level.until, loop);
    step(code, level);
  });
}
