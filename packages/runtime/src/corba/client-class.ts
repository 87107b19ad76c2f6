/** CDCORBA, which starts the ORB and finds a server. It raises nothing: each step gives a status. */
import { type Ior, raise } from '@cobol-studio/orb';
import { encodeText, type Instance, letGo, runningProgram, textAt } from '../extensions/host';
import { asFailure, idOfFailure } from './exceptions';
import { encodingsOf } from './layouts/layout';
import { callWithName, initialReference } from './naming';
import { remotes, stubFor } from './references';
import { askObject } from './stubs';
import { defineClass, newObject, objectArgument, procedure, query, type SuppliedMethod } from './supplied-class';

const [SUCCESS, FAILURE, ALREADY_DONE] = [0, -1, 1];
const REFERENCES = ['ORBR', 'COSNAMINGR', 'NAMEOBJR'] as const;
type Reference = (typeof REFERENCES)[number];

const kept = new Map<Reference, Instance | undefined>();
let lastError = '';

function keep(name: Reference, instance: Instance | undefined): void {
  const earlier = kept.get(name);
  if (instance) instance.holders++;
  kept.set(name, instance);
  if (earlier) letGo(earlier);
}

/** The work gives the id of a user exception, if there is one. */
function statusOf(work: () => string | void): number {
  try {
    lastError = work() ?? '';
  } catch (error) {
    const failure = asFailure(error);
    lastError = `${idOfFailure(failure)} ${failure.detail}`;
  }
  return lastError === '' ? SUCCESS : FAILURE;
}

function startOrb(): number {
  if (kept.get('ORBR')) return ALREADY_DONE;
  return statusOf(() => keep('ORBR', newObject('CORBA-ORB')));
}

function findNaming(): void {
  if (!kept.get('ORBR')) raise('BAD_INV_ORDER', 'GET-ORB must come first');
  keep('COSNAMINGR', stubFor(initialReference('NameService'), 'COSNAMING-NAMINGCONTEXT'));
  const context = remotes.find(kept.get('COSNAMINGR'));
  if (context && askObject(context, '_non_existent')) raise('OBJECT_NOT_EXIST', 'no naming service is at that address');
}

function findObject(name: string): string | void {
  keep('NAMEOBJR', undefined);
  const context = remotes.find(kept.get('COSNAMINGR')) ?? raise('BAD_INV_ORDER', 'GET-COSNAMING must come first');
  const outcome = callWithName(context, 'resolve', name);
  if (outcome.status === 'user-exception') return outcome.id;
  if (outcome.status === 'system-exception') raise(outcome.name, outcome.detail ?? '');
  keep('NAMEOBJR', stubFor(outcome.result as Ior | null));
}

export function defineClientClass(): void {
  const factory: Record<string, SuppliedMethod> = {
    'GET-ORB': query(1, startOrb),
    'GET-COSNAMING': query(0, () => statusOf(findNaming)),
    'GET-NAMEOBJ': query(1, () => statusOf(() => findObject(textAt(0)))),
    'GET-ERROR-MSG': query(0, () => encodeText(lastError.padEnd(128), encodingsOf(runningProgram()).encoding)),
    CREATE: query(0, () => {
      for (const name of REFERENCES) keep(name, undefined);
      lastError = '';
      return newObject('CDCORBA');
    }),
  };
  for (const name of REFERENCES) {
    factory[`GET-${name}`] = query(0, () => kept.get(name));
    factory[`SET-${name}`] = procedure(1, () => keep(name, objectArgument(0)));
  }
  defineClass('CDCORBA', 'FJBASE', { factory });
}
