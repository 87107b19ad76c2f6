import type { Search, SearchAll, Statement } from '@cobol-studio/language';
import { any, binary, minus, plus } from '../../ir/values';
import type { Builder } from '../builder';
import { compare } from '../operands/conditions';
import { isNumber, storeNumber } from '../operands/numbers';
import { elementField, occurrences, referenceTo } from '../operands/places';
import { fixedConstant, fixedCount } from '../operands/quantity';
import { addTo } from './arithmetic';
import { passOverOtherKeys } from './search-key';

function finishWith(code: Builder, statements: readonly Statement[], loop: string): void {
  code.statements(statements);
  code.leave(loop);
}

export function lowerSearch(code: Builder, node: Search): void {
  const index = referenceTo(node.index);
  passOverOtherKeys(code, node);
  code.loop(loop => {
    const position = code.pin(code.integer(index));
    const isOutside = any([binary(position, '<', 1), binary(position, '>', occurrences(code, node.table))]);
    code.when(isOutside, () => finishWith(code, node.atEnd, loop));
    for (const { condition, body } of node.branches)
      code.when(code.condition(condition), () => finishWith(code, body, loop));
    addTo(code, index, fixedConstant(1n));
    if (node.companion) addTo(code, node.companion, fixedConstant(1n));
  });
}

export function lowerSearchAll(code: Builder, node: SearchAll): void {
  const low = code.temporary(1);
  const high = code.temporary(occurrences(code, node.table));
  code.loop(loop => {
    code.when(binary(low, '>', high), () => finishWith(code, node.atEnd, loop));
    const middle = code.temporary(binary(plus(low, high), '>>', 1));
    storeNumber(code, elementField(node.index), fixedCount(middle));
    code.block(probe => {
      for (const { key, value, descending } of node.tests) {
        const [differs, isBefore] = code.withKnownNumbers([key, value].filter(isNumber), () =>
          (['<>', descending ? '>' : '<'] as const).map(operator =>
            code.inline(() => compare(code, key, operator, value)),
          ),
        );
        code.when(differs, () => {
          code.when(
            isBefore,
            () => code.assign(low, plus(middle, 1)),
            () => code.assign(high, minus(middle, 1)),
          );
          code.leave(probe);
        });
      }
      finishWith(code, node.body, loop);
    });
  });
}
