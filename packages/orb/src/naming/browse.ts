/** Lists a naming context for people to read. The objects that are bound in it are not contacted. */
import { Client } from '../client/client';
import type { Outcome } from '../outcome';
import { addressesOf, iorToString } from '../references/ior';
import type { Value } from '../types';
import { type Binding, BindingType, type Reference } from './cos-naming';
import { nameToString } from './names';
import { NamingClient, stringToObject } from './naming-client';

export interface NamedObject {
  readonly name: string;
  readonly isContext: boolean;
  /** None if the reference is nil, or if the binding went while it was being read. */
  readonly object?: { readonly ior: string; readonly typeId: string; readonly address?: string };
}

const TIMEOUT_MILLISECONDS = 5000;

function resultOf(outcome: Outcome): Value {
  if (outcome.status === 'returned') return outcome.result;
  if (outcome.status === 'user-exception') throw new Error(outcome.id);
  throw new Error(outcome.detail ? `${outcome.name}: ${outcome.detail}` : outcome.name);
}

function describe(reference: Reference): NamedObject['object'] {
  if (!reference) return undefined;
  const first = addressesOf(reference).at(0);
  return { ior: iorToString(reference), typeId: reference.typeId, address: first && `${first.host}:${first.port}` };
}

/** `context` is an IOR, a corbaloc or a corbaname. The objects come in the order of their names. */
export async function browseNaming(context: string): Promise<NamedObject[]> {
  const client = new Client({ callTimeout: TIMEOUT_MILLISECONDS });
  try {
    const naming = new NamingClient(client, resultOf(await stringToObject(client, context)) as Reference);
    const found: NamedObject[] = [];
    for (const [name, type] of resultOf(await naming.list()) as Binding[]) {
      const outcome = await naming.resolve(name);
      const object = outcome.status === 'user-exception' ? undefined : describe(resultOf(outcome) as Reference);
      found.push({ name: nameToString(name), isContext: type === BindingType.context, object });
    }
    return found.sort((one, other) => one.name.localeCompare(other.name));
  } finally {
    client.close();
  }
}
