/** Objects of interfaces: stubs, which stand for an object elsewhere, and servants, which are objects of this program. */
import { type Ior, type MappedInterface, raise } from '@cobol-studio/orb';
import { findProgram, type Instance, letGo } from '../extensions/host';
import { interfaceOfClass } from './descriptions';
import { activate, perform, Remote } from './orb';
import { newObject, ObjectState } from './supplied-class';

export interface Servant {
  readonly instance: Instance;
  readonly type: MappedInterface;
  readonly key: string;
  readonly ior: Ior;
}

export const remotes = new ObjectState<Remote>();
const servantsByKey = new Map<string, Servant>();
const servants = new Map<Instance, Servant>();

export function stubFor(ior: Ior | null, className = 'CORBA-OBJECT'): Instance | undefined {
  if (!ior) return undefined;
  // A program that never names the class has no stub of it, and can only pass the object on.
  const stub = newObject(findProgram(`${className}--STUB`) ? `${className}--STUB` : 'CORBA-OBJECT');
  return remotes.set(stub, new Remote(ior));
}

/** A servant begins to take requests when a reference to it first leaves the program. */
export function iorOf(instance: Instance | undefined): Ior | null {
  return instance ? (remotes.find(instance) ?? servants.get(instance) ?? activateServant(instance)).ior : null;
}

export function activateServant(instance: Instance, key: string = crypto.randomUUID()): Servant {
  const { cobolClass } = instance;
  const type = interfaceOfClass(cobolClass) ?? raise('BAD_PARAM', `${cobolClass.name} is the class of no interface`);
  const servant = { instance, type, key, ior: activate(type, key) };
  instance.holders++;
  servantsByKey.set(key, servant);
  servants.set(instance, servant);
  return servant;
}

export function deactivateServant(instance: Instance | undefined): void {
  const servant = instance && servants.get(instance);
  if (!servant) return;
  perform({ do: 'deactivate', key: servant.key });
  servantsByKey.delete(servant.key);
  servants.delete(instance);
  letGo(instance);
}

export function servantWithKey(key: string): Servant | undefined {
  return servantsByKey.get(key);
}
