/** Every form of PERFORM. */
import type { Perform, PerformRange, Varying } from '@cobol-studio/language';
import { binary, minus } from '../../ir/values';
import type { Builder } from '../builder';
import { lowerComputation } from './arithmetic';
import { resumeSegment } from './go-to';
import { lowerMove } from './move';

export function performRange(code: Builder, range: PerformRange): void {
  code.add({ kind: 'perform', range: code.unit.rangeOf(range) });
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
        code.leaveIf(code.condition(repetition.condition), loop);
        if (!repetition.testAfter) body();
      });
    case 'varying':
      if (repetition.testAfter) return varyTestingAfter(code, repetition.levels, body);
      repetition.levels.forEach(level => start(code, level));
      return varyTestingBefore(code, repetition.levels, body);
  }
}

function start(code: Builder, { variable, from }: Varying): void {
  lowerMove(code, { kind: 'move', source: from, targets: [variable] });
}

function step(code: Builder, { variable, by }: Varying): void {
  lowerComputation(code, { value: by, operator: '+', receivers: [{ target: variable }] });
}

/** As COBOL-85 has it, the outer variable is stepped before the next inner one is set again. */
function varyTestingBefore(code: Builder, [level, ...inner]: readonly Varying[], body: () => void): void {
  code.loop(loop => {
    code.leaveIf(code.condition(level.until), loop);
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
    code.leaveIf(code.condition(level.until), loop);
    step(code, level);
  });
}
