import type { Choice } from '@cobol-studio/language';
import type { Builder } from '../builder';

/** Many branches follow one another in a block, since nesting each in the last would exhaust JavaScript's parser. */
export function lowerChoice(code: Builder, { branches, otherwise }: Choice): void {
  if (branches.length === 1) {
    const [{ condition, body }] = branches;
    return code.when(
      code.condition(condition),
      () => code.statements(body),
      () => code.statements(otherwise),
    );
  }
  code.block(block => {
    for (const { condition, body } of branches) {
      code.when(code.condition(condition), () => {
        code.statements(body);
        code.leave(block);
      });
    }
    code.statements(otherwise);
  });
}
