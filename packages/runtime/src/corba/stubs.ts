/** CORBA-OBJECT, and what the methods of an interface's class call. */
import { type Outcome, raise, SystemException, type SystemFailure, type Value } from '@cobol-studio/orb';
import {
  adoptReferences,
  argumentAddress,
  argumentCount,
  bytesAt,
  callingProgram,
  fail,
  type Instance,
  memoryView,
  requireInstance,
  type Routines,
  textAt,
} from '../extensions/host';
import { descriptionOf, interfaceOfClass } from './descriptions';
import { asFailure, raiseFromStub, raising, systemExceptionFor } from './exceptions';
import { encodingsOf } from './layouts/layout';
import { type ClassLayout, objectMapping } from './layouts/object-mapping';
import { ANY_INTERFACE, type Remote } from './orb';
import { remotes, stubFor } from './references';
import { serveRequest } from './requests';
import { signatureOf } from './signatures';
import { countArgument, defineClass, objectArgument, procedure, query } from './supplied-class';

/** For the operations that every object has. */
export function askObject(remote: Remote, operation: string, ...inputs: Value[]): boolean {
  const outcome = remote.call(ANY_INTERFACE, operation, inputs, serveRequest);
  if (outcome.status === 'returned') return outcome.result === true;
  const { name = 'UNKNOWN', detail = 'the server raised it' } = outcome as Partial<SystemFailure>;
  return name === 'OBJECT_NOT_EXIST' && operation === '_non_existent' ? true : raise(name, detail);
}

function isA(instance: Instance, id: string): boolean {
  const type = interfaceOfClass(instance.cobolClass);
  const remote = remotes.find(instance);
  if (type?.id === id || type?.bases.includes(id) || remote?.ior.typeId === id) return true;
  return remote !== undefined && askObject(remote, '_is_a', id);
}

export function defineObjectClass(): void {
  defineClass('CORBA-OBJECT', 'FJBASE', {
    factory: {
      NARROW: query(1, ({ cobolClass }) => {
        const given = objectArgument(0);
        return given?.cobolClass.inherits(cobolClass.name) ? given : undefined;
      }),
    },
    object: raising({
      IS_A: query(1, self => isA(self, textAt(0))),
      NON_EXISTENT: query(0, self => {
        const remote = remotes.find(self);
        return remote !== undefined && askObject(remote, '_non_existent');
      }),
      _FINALIZE: procedure(0, self => remotes.find(self)?.release()),
    }),
  });
}

/** Gives the exception, if there is one. */
function invokeRemote(self: Instance, name: string, addresses: readonly number[]): Instance | undefined {
  const remote = remotes.find(self) ?? raise('NO_IMPLEMENT', `${self.cobolClass.name} has no method for ${name}`);
  const type = interfaceOfClass(self.cobolClass);
  const operation = type?.operations.find(each => each.name === name);
  if (!type || !operation) fail(`the helper of ${self.cobolClass.name} lacks ${name}. Generate all files again`);
  const encodings = encodingsOf(callingProgram());
  const signature = signatureOf(operation, objectMapping, encodings);
  const outcome: Outcome = remote.call(type, name, signature.readInputs(addresses), serveRequest);
  if (outcome.status === 'system-exception') return systemExceptionFor(outcome);
  try {
    if (outcome.status === 'returned') return void signature.writeOutputs(addresses, outcome);
    const raised = operation.raises.find(({ id }) => id === outcome.id) ?? raise('UNKNOWN', `${outcome.id} is raised`);
    return (objectMapping.layoutOf(raised, encodings) as ClassLayout).objectOf(outcome.members);
  } catch (error) {
    return systemExceptionFor(asFailure(error, 'yes'));
  }
}

function narrowed(given: Instance | undefined, className: string): Instance | undefined {
  if (!given || given.cobolClass.inherits(className)) return given;
  const { id } = descriptionOf(className)?.interface ?? fail(`${className}--HELPER is not part of the build`);
  const remote = remotes.find(given);
  return remote && isA(given, id) ? stubFor(remote.ior, className) : undefined;
}

/** Runs the work of a generated method, whose caller gets any system exception. */
export function forStub(work: () => Instance | undefined | void): number {
  let exception: Instance | undefined | void;
  try {
    exception = work();
  } catch (error) {
    if (!(error instanceof SystemException)) throw error;
    exception = systemExceptionFor(asFailure(error));
  }
  if (exception) raiseFromStub(exception);
  return 0;
}

export const stubRoutines: Routines = {
  // SELF, the operation's name, its parameters, and its result.
  'CORBA--INVOKE': () => {
    const addresses = Array.from({ length: argumentCount() - 2 }, (_, at) => argumentAddress(at + 2));
    const [self, name] = [requireInstance(countArgument(0)), String.fromCharCode(...bytesAt(1))];
    return forStub(() => invokeRemote(self, name, addresses));
  },
  // The class's name, the object, and the result.
  'CORBA--NARROW': () => {
    const [className, given, result] = [textAt(0), objectArgument(1), argumentAddress(2)];
    return forStub(() => {
      memoryView.setUint32(result, narrowed(given, className)?.handle ?? 0, true);
      adoptReferences(result, [0]);
    });
  },
};
