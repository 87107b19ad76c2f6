/** Exception objects, and how they reach a USE AFTER EXCEPTION. */
import { COMPLETIONS, failureOf, SystemException, systemFailure, type SystemFailure } from '@cobol-studio/orb';
import { SYSTEM_EXCEPTIONS } from '@cobol-studio/data-types';
import { fail, type Instance, isExceptionWaiting, raise, raiseInCaller, RunError } from '../extensions/host';
import { typeOfClass } from './descriptions';
import { heldValues } from './layouts/object-mapping';
import {
  countArgument,
  defineClass,
  newObject,
  ObjectState,
  procedure,
  query,
  type SuppliedMethod,
} from './supplied-class';

const failures = new ObjectState<SystemFailure>();

export function idOfFailure({ name }: SystemFailure): string {
  return name.includes(':') ? name : `IDL:omg.org/CORBA/${name}:1.0`;
}

/** One that a program made is known by its class. */
export function failureIn(exception: Instance): SystemFailure {
  const name = SYSTEM_EXCEPTIONS.find(each => exception.cobolClass.inherits(`CORBA-${each}`)) ?? 'UNKNOWN';
  return failures.find(exception) ?? systemFailure(name, 'no', '');
}

export function systemExceptionFor(failure: SystemFailure): Instance {
  const isKnown = SYSTEM_EXCEPTIONS.includes(failure.name);
  return failures.set(newObject(isKnown ? `CORBA-${failure.name}` : 'CORBA-SYSTEMEXCEPTION'), failure);
}

/** Any other error ends the run, or the request. */
export function asFailure(error: unknown, completed: SystemFailure['completed'] = 'no'): SystemFailure {
  if (error instanceof SystemException) return failureOf(error, completed);
  throw error;
}

function reasonFor(exception: Instance): string {
  const detail = failures.find(exception)?.detail;
  return detail ? ` (${detail})` : '';
}

/** In the program that invoked the generated method that is running. */
export function raiseFromStub(exception: Instance): void {
  try {
    raiseInCaller(exception.handle);
  } catch (error) {
    if (error instanceof RunError) fail(error.message + reasonFor(exception));
    throw error;
  }
}

/** Turns the system exceptions that the methods throw into objects, which are raised in the program that invoked them. */
export function raising(methods: Record<string, SuppliedMethod>): Record<string, SuppliedMethod> {
  const guarded = (run: SuppliedMethod['run']) => (self: Instance) => {
    try {
      return run(self);
    } catch (error) {
      const exception = systemExceptionFor(asFailure(error));
      raise(exception.handle);
      if (isExceptionWaiting()) return undefined;
      return fail(`${exception.cobolClass.name} is raised, and no USE AFTER EXCEPTION takes it${reasonFor(exception)}`);
    }
  };
  return Object.fromEntries(Object.entries(methods).map(([name, each]) => [name, { ...each, run: guarded(each.run) }]));
}

export function newString(text: string): Instance {
  return heldValues.set(newObject('CORBA-STRING'), text);
}

function idOf(exception: Instance): string {
  if (exception.cobolClass.inherits('CORBA-SYSTEMEXCEPTION')) return idOfFailure(failureIn(exception));
  const type = typeOfClass(exception.cobolClass);
  return type && 'id' in type ? type.id : '';
}

export function defineExceptionClasses(): void {
  const change = (self: Instance, changes: Partial<SystemFailure>) =>
    failures.set(self, { ...failureIn(self), ...changes });
  const completion = () => COMPLETIONS.at(countArgument(0)) ?? fail('COMPLETED is 0, 1 or 2');
  defineClass('CORBA-EXCEPTION', 'FJBASE', { object: { '_GET_IDL-ID': query(0, self => newString(idOf(self))) } });
  defineClass('CORBA-USEREXCEPTION', 'CORBA-EXCEPTION');
  defineClass('CORBA-SYSTEMEXCEPTION', 'CORBA-EXCEPTION', {
    object: {
      _GET_MINOR: query(0, self => failureIn(self).minor),
      _SET_MINOR: procedure(1, self => change(self, { minor: countArgument(0) })),
      _GET_COMPLETED: query(0, self => COMPLETIONS.indexOf(failureIn(self).completed)),
      _SET_COMPLETED: procedure(1, self => change(self, { completed: completion() })),
      _GET_REASON: query(0, self => newString(failureIn(self).detail ?? '')),
    },
  });
  for (const name of SYSTEM_EXCEPTIONS) defineClass(`CORBA-${name}`, 'CORBA-SYSTEMEXCEPTION');
}
