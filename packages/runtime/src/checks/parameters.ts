/** CHECK(PRM). A call is checked when both programs were compiled with it. */
import { argumentAddress, argumentCount, argumentSize } from '../control/arguments';
import type { Callable, Program } from '../control/program';
import { checkFailed } from './check-failure';

export interface Signature {
  readonly name: string;
  /** Null where any size will do. */
  readonly sizes: readonly (number | null)[];
  /** How many must be passed. */
  readonly required: number;
  readonly resultSize?: number;
}

const signatures = new Map<Callable | undefined, Signature>();

export function declareSignature(program: Program, signature: Signature): void {
  signatures.set(program.entries.get(signature.name), signature);
}

/** After the arguments have been passed. `largest` has the full size of each that has a table of varying length. */
export function checkArguments(callee: Callable, largest: readonly (number | null)[], resultSize?: number): void {
  const signature = signatures.get(callee.target ?? callee);
  if (!signature) return;
  const { name, sizes, required } = signature;
  const count = argumentCount();
  if (count < required || count > sizes.length) {
    const taken = `${sizes.length} ${sizes.length === 1 ? 'parameter' : 'parameters'}`;
    return checkFailed('parameters', `${name} takes ${taken}, but this CALL passes ${count}`);
  }
  for (let position = 0; position < count; position++) {
    const size = largest[position] ?? argumentSize(position);
    if (sizes[position] === null || sizes[position] === size || argumentAddress(position) === 0) continue;
    const cause = `parameter ${position + 1} of ${name} has ${sizes[position]} bytes, but this CALL passes ${size}`;
    checkFailed('parameters', cause);
  }
  if (resultSize === undefined || signature.resultSize === undefined || resultSize === signature.resultSize) return;
  checkFailed('parameters', `${name} returns ${signature.resultSize} bytes, but this CALL takes ${resultSize}`);
}
