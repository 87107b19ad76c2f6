import type { Choice, Condition, Expression } from '@cobol-studio/language';
import type { Builder } from '../builder';
import { isNumber } from '../operands/numbers';

export function lowerChoice(code: Builder, { branches, otherwise }: Choice): void {
  const subject = repeatedSubject(branches.map(branch => branch.condition));
  const tests = code.withKnownNumbers(subject ? [subject] : [], () =>
    branches.map(({ condition }) => code.condition(condition)),
  );
  if (branches.length === 1) {
    return code.when(
      tests[0],
      () => code.statements(branches[0].body),
      () => code.statements(otherwise),
    );
  }
  // The branches follow one another in a block, since nesting each in the last would exhaust JavaScript's parser.
  code.block(block => {
    branches.forEach(({ body }, index) =>
      code.when(tests[index], () => {
        code.statements(body);
        code.leave(block);
      }),
    );
    code.statements(otherwise);
  });
}

/** The number that is compared first and then again, as an EVALUATE subject is. It need be decoded only once. */
function repeatedSubject(conditions: readonly Condition[]): Expression | undefined {
  const [first, ...others] = conditions.flatMap(subjectsOf);
  return first?.kind === 'reference' && isNumber(first) && others.includes(first) ? first : undefined;
}

function subjectsOf(condition: Condition): (Expression | undefined)[] {
  if (condition.kind === 'and' || condition.kind === 'or') return condition.operands.flatMap(subjectsOf);
  if (condition.kind === 'not') return subjectsOf(condition.operand);
  return [condition.kind === 'relation' ? condition.left : undefined];
}
