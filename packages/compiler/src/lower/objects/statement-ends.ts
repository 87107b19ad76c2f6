/** What waits for the end of a statement: the procedure for an exception object, and the end of unheld objects. */
import { call } from '../../ir/values';
import type { Builder } from '../builder';
import { performRange } from '../statements/perform';

/** Also at the start of a phrase or a range, since the condition before it may have raised one. */
export function handleException(code: Builder): void {
  code.program.exceptionProcedures.forEach(({ section: { paragraphs } }, position) => {
    code.when(call('takeException', position), () => {
      performRange(code, { first: paragraphs[0], last: paragraphs[paragraphs.length - 1] });
      code.evaluate(call('endException'));
      code.evaluate(call('settleObjects'));
    });
  });
}

export function withObjectsSettled(code: Builder, lower: () => void): void {
  const outer = code.usesObjects;
  code.usesObjects = false;
  lower();
  if (code.usesObjects) {
    handleException(code);
    code.evaluate(call('settleObjects'));
  }
  code.usesObjects = outer;
}
