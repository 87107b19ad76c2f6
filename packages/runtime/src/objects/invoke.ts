/** Running a method, once its arguments have been passed. */
import { checkFailed } from '../checks/check-failure';
import { argumentAddress, argumentCount, argumentSize, beginArguments } from '../control/arguments';
import { fail } from '../run-error';
import type { Method } from './cobol-class';
import { isExceptionWaiting } from './exceptions';
import { describeInstance, enterPart, type Instance, requireInstance } from './instances';

let wantedResultSize = 0;

/** For a RETURNING item of ANY LENGTH. */
export function wantResultSize(size: number): void {
  wantedResultSize = size;
}

export function resultSize(): number {
  return wantedResultSize;
}

function methodOf(instance: Instance, selector: string, fromClass?: string): Method {
  const method = instance.cobolClass.findMethod(instance.side, selector, fromClass);
  return method ?? fail(`${describeInstance(instance)} has no method ${selector}`);
}

function invoked(handle: number, selector: string): Instance {
  return handle === 0 ? fail(`the method ${selector} is invoked on NULL`) : requireInstance(handle);
}

function run(instance: Instance, { part, offset, code }: Method): void {
  enterPart(instance, part, offset);
  code.call();
}

export function invokeMethod(handle: number, selector: string, fromClass?: string): void {
  if (isExceptionWaiting()) return;
  const instance = invoked(handle, selector);
  run(instance, methodOf(instance, selector, fromClass));
}

/** For a method that the compiler could not know. `isStrict` is CHECK(ICONF). */
export function invokeUnchecked(handle: number, selector: string, wantsResult: boolean, isStrict: boolean): void {
  if (isExceptionWaiting()) return;
  const instance = invoked(handle, selector);
  const method = methodOf(instance, selector);
  const { sizes, required, hasResult } = method.description;
  const name = `${selector} of ${method.part.className}`;
  const count = argumentCount();
  if (count < required || count > sizes.length) {
    fail(`${name} takes ${sizes.length} ${sizes.length === 1 ? 'argument' : 'arguments'}, but is given ${count}`);
  }
  if (wantsResult && !hasResult) fail(`${name} returns nothing`);
  sizes.forEach((size, position) => {
    const given = argumentSize(position);
    if (size === null || size === given || argumentAddress(position) === 0) return;
    const cause = `parameter ${position + 1} of ${name} has ${size} bytes, but is given ${given}`;
    if (isStrict) checkFailed('conformance', cause);
    else if (given < size) fail(cause);
  });
  run(instance, method);
}

/** For what the runtime itself invokes. It takes no arguments, and a class need not have it. */
export function invokeIfPresent(instance: Instance, selector: string): void {
  const method = instance.cobolClass.findMethod(instance.side, selector);
  beginArguments(0);
  if (method && !isExceptionWaiting()) run(instance, method);
}
