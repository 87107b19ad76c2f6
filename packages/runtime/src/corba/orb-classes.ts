/** CORBA, the ORB, the BOA and the implementation repository. */
import { iorToString } from '@cobol-studio/orb';
import { fail, textAt } from '../extensions/host';
import { newString, raising } from './exceptions';
import { initialReference, stringToIor } from './naming';
import { deactivateServant, iorOf, stubFor } from './references';
import { registrationProgramOf, serveUntilStopped, stopServing } from './serving';
import { defineClass, newObject, objectArgument, ObjectState, procedure, query } from './supplied-class';

const registrationPrograms = new ObjectState<string>();

function resolveInitialReference(name: string) {
  return name === 'ImplementationRepository' ? newObject('FJ-IMPLEMENTATIONREP') : stubFor(initialReference(name));
}

function givenImplementation(): string {
  return registrationPrograms.find(objectArgument(0)) ?? fail('this implementation did not come from LOOKUP_ID');
}

export function defineOrbClasses(): void {
  defineClass('CORBA', 'FJBASE', { factory: { ORB_INIT: query(2, () => newObject('CORBA-ORB')) } });
  defineClass('CORBA-ORB', 'FJBASE', {
    object: raising({
      BOA_INIT: query(2, () => newObject('CORBA-BOA')),
      RESOLVE_INITIAL_REFERENCES: query(1, () => resolveInitialReference(textAt(0))),
      STRING_TO_OBJECT: query(1, () => stubFor(stringToIor(textAt(0)))),
      OBJECT_TO_STRING: query(1, () => newString(iorToString(iorOf(objectArgument(0))))),
    }),
  });
  defineClass('CORBA-BOA', 'FJBASE', {
    object: raising({
      IMPL_IS_READY: procedure(1, () => serveUntilStopped(givenImplementation())),
      DEACTIVATE_IMPL: procedure(1, stopServing),
      DEACTIVATE_OBJ: procedure(1, () => deactivateServant(objectArgument(0))),
    }),
  });
  defineClass('CORBA-IMPLEMENTATIONDEF', 'CORBA-OBJECT');
  defineClass('FJ-IMPLEMENTATIONREP', 'CORBA-OBJECT', {
    object: raising({
      LOOKUP_ID: query(1, () => {
        const program = registrationProgramOf(textAt(0));
        return registrationPrograms.set(newObject('CORBA-IMPLEMENTATIONDEF'), program);
      }),
    }),
  });
}
