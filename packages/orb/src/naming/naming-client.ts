/** Uses any CosNaming service. It keeps to NamingContext's operations, which old services have too. */
import type { Client } from '../client/client';
import { FORWARDS, VALUES_IN_MESSAGE } from '../limits';
import { failureOf, type Outcome, returned, systemFailure } from '../outcome';
import { parseReference } from '../references/urls';
import type { Interface, Operation, Value } from '../types';
import { type Binding, BINDING_ITERATOR, EXCEPTIONS, type Name, NAMING_CONTEXT, type Reference } from './cos-naming';
import { parseName } from './names';

const BATCH = 100;

function operationOf(type: Interface, name: string): Operation {
  return type.operations.find(each => each.name === name) as Operation;
}

export class NamingClient {
  constructor(
    private readonly client: Client,
    private readonly root: Reference,
  ) {}

  resolve(name: Name | string): Promise<Outcome> {
    return this.atName('resolve', name);
  }

  bind(name: Name | string, object: Reference): Promise<Outcome> {
    return this.atName('bind', name, object);
  }

  rebind(name: Name | string, object: Reference): Promise<Outcome> {
    return this.atName('rebind', name, object);
  }

  unbind(name: Name | string): Promise<Outcome> {
    return this.atName('unbind', name);
  }

  bindNewContext(name: Name | string): Promise<Outcome> {
    return this.atName('bind_new_context', name);
  }

  /** The result is every binding of the context. */
  async list(): Promise<Outcome> {
    const first = await this.client.call(this.root, operationOf(NAMING_CONTEXT, 'list'), [BATCH]);
    if (first.status !== 'returned') return first;
    const [bindings, iterator] = first.outputs as [Binding[], Reference];
    while (iterator) {
      const next = await this.client.call(iterator, operationOf(BINDING_ITERATOR, 'next_n'), [BATCH]);
      if (next.status !== 'returned') return next;
      const batch = next.outputs[0] as Binding[];
      for (const binding of batch) bindings.push(binding);
      if (bindings.length > VALUES_IN_MESSAGE) return systemFailure('IMP_LIMIT', 'yes', 'the list does not end');
      if (!next.result || batch.length === 0) break;
    }
    if (iterator) await this.client.call(iterator, operationOf(BINDING_ITERATOR, 'destroy'), []);
    return returned(bindings);
  }

  /** Goes on at the context that CannotProceed names. */
  private async atName(operationName: string, name: Name | string, ...others: Value[]): Promise<Outcome> {
    const operation = operationOf(NAMING_CONTEXT, operationName);
    let [context, rest] = [this.root, typeof name === 'string' ? (parseName(name) ?? []) : name];
    for (let hops = 0; ; hops++) {
      const outcome = await this.client.call(context, operation, [rest, ...others]);
      if (outcome.status !== 'user-exception' || outcome.id !== EXCEPTIONS.CannotProceed.id || hops === FORWARDS)
        return outcome;
      [context, rest] = outcome.members as [Reference, Name];
    }
  }
}

/** The result is the object that an IOR, a corbaloc or a corbaname stands for. `initial` gives `rir:` its meanings. */
export async function stringToObject(
  client: Client,
  text: string,
  initial: ReadonlyMap<string, string> = new Map(),
): Promise<Outcome> {
  try {
    const { object, name } = parseReference(text);
    let found = returned(object);
    if (typeof object === 'string') {
      const configured = initial.get(object);
      if (configured === undefined) return systemFailure('BAD_PARAM', 'no', `there is no initial reference ${object}`);
      found = await stringToObject(client, configured);
    }
    if (name === undefined || found.status !== 'returned') return found;
    found = await new NamingClient(client, found.result as Reference).resolve(name);
    return found.status === 'user-exception'
      ? systemFailure('BAD_PARAM', 'no', `looking up "${name}" raised ${found.id}`)
      : found;
  } catch (error) {
    return failureOf(error, 'no');
  }
}
