/** Classes whose methods are JavaScript. language/src/corba/supplied-classes.ts declares them. */
import {
  argumentAddress,
  CobolClass,
  createInstance,
  Decimal,
  fail,
  findInstance,
  type Instance,
  keepResult,
  memoryView,
  requireClass,
  requireInstance,
  selfHandle,
  setResult,
  type Side,
} from '../extensions/host';

export type Result = Instance | number | boolean | Decimal | Uint8Array | undefined | void;

export interface SuppliedMethod {
  readonly parameters?: number;
  readonly returns?: boolean;
  /** With `returns`, nothing stands for NULL. */
  readonly run: (self: Instance) => Result;
}

type Methods = Readonly<Record<string, SuppliedMethod>>;

export const procedure = (parameters: number, run: SuppliedMethod['run']): SuppliedMethod => ({ parameters, run });
export const query = (parameters: number, run: SuppliedMethod['run']): SuppliedMethod => ({
  parameters,
  run,
  returns: true,
});

export function defineClass(name: string, parent: string, sides: Partial<Record<Side, Methods>> = {}): void {
  const cobolClass = new CobolClass(name, [parent]);
  for (const side of ['factory', 'object'] as const) {
    cobolClass.addPart(side, { size: 0, references: [], files: [] });
    for (const [selector, { parameters = 0, returns = false, run }] of Object.entries(sides[side] ?? {})) {
      const call = () => {
        const result = run(requireInstance(selfHandle()));
        setResult(returns ? resultOf(result) : undefined);
        return 0;
      };
      const sizes = Array<null>(parameters).fill(null);
      cobolClass.addMethod(side, { selector, sizes, required: parameters, hasResult: returns }, { call });
    }
  }
}

function resultOf(result: Result): Decimal | Uint8Array {
  if (result instanceof Uint8Array || result instanceof Decimal) return result;
  if (typeof result === 'boolean') return Buffer.from(result ? '1' : '0');
  if (typeof result !== 'object') return Decimal.of(result ?? 0);
  keepResult(result);
  return Decimal.of(result.handle);
}

export function newObject(className: string): Instance {
  return createInstance(requireClass(className), 'object');
}

/** Nothing for NULL. */
export function objectAt(address: number): Instance | undefined {
  const handle = memoryView.getUint32(address, true);
  return handle === 0 ? undefined : (findInstance(handle) ?? requireInstance(handle));
}

export function objectArgument(position: number): Instance | undefined {
  return objectAt(argumentAddress(position) || fail(`argument ${position + 1} is missing`));
}

export function countArgument(position: number): number {
  return memoryView.getUint32(argumentAddress(position), true);
}

/** What the objects of a supplied class hold, which COBOL does not see. */
export class ObjectState<State> {
  private readonly states = new WeakMap<Instance, State>();

  find(instance: Instance | undefined): State | undefined {
    return instance && this.states.get(instance);
  }

  set(instance: Instance, state: State): Instance {
    this.states.set(instance, state);
    return instance;
  }
}
