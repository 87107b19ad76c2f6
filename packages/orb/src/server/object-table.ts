/** The objects of a server, by key. */
import { IS_A, NON_EXISTENT, OBJECT_ID } from '../giop/object-operations';
import { type Answer, raise, returned } from '../outcome';
import type { Interface, Ior, Operation, Value } from '../types';

export interface Request {
  readonly operation: Operation;
  /** The in and inout parameters, in order. */
  readonly inputs: readonly Value[];
  /** Set once the caller has given up. */
  isCancelled: boolean;
}

/** What it throws fails that request alone. */
export type Servant = (request: Request) => Answer | Promise<Answer>;

interface Target {
  readonly operation: Operation;
  readonly servant: Servant;
}

type Entry = { readonly forward: Ior } | { readonly type: Interface; readonly servant: Servant };

const operationsByName = new WeakMap<Interface, Map<string, Operation>>();

/** Keys are bytes, held as Latin-1 text. */
export class ObjectTable extends Map<string, Entry> {
  at(key: Uint8Array): Entry | undefined {
    return this.get(Buffer.from(key.buffer, key.byteOffset, key.length).toString('latin1'));
  }

  targetOf(key: Uint8Array, name: string): Target | (Answer & { status: 'forward' }) {
    const entry = this.at(key);
    if (entry && 'forward' in entry) return { status: 'forward', to: entry.forward };
    // CORBA 2.2 and earlier spell it the second way.
    if (name === NON_EXISTENT.name || name === '_not_existent') {
      return { operation: NON_EXISTENT, servant: () => returned(!entry) };
    }
    const { type, servant } = entry ?? raise('OBJECT_NOT_EXIST', 'no object has that key');
    if (name === IS_A.name) {
      const ids: Value[] = [type.id, ...type.bases, OBJECT_ID];
      return { operation: IS_A, servant: ({ inputs }) => returned(ids.includes(inputs[0])) };
    }
    let operations = operationsByName.get(type);
    if (!operations) operationsByName.set(type, (operations = new Map(type.operations.map(each => [each.name, each]))));
    return { operation: operations.get(name) ?? raise('BAD_OPERATION', `${type.id} has no such operation`), servant };
  }
}
