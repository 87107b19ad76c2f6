/** Reads the descriptions that generated classes and programs carry. */
import { type Description, DESCRIPTION_VERSION, type MappedInterface, type MappedType } from '@cobol-studio/orb';
import {
  bytesAt,
  type CobolClass,
  factoryOf,
  fail,
  findProgram,
  invokeIfPresent,
  requireClass,
  type Routines,
  runningProgram,
} from '../extensions/host';

const HELPER = '--HELPER';
const ofClasses = new Map<string, Description | undefined>();
const ofPrograms = new WeakMap<object, Description>();
let latest: Description | undefined;

function parse(): Description {
  const description = JSON.parse(Buffer.from(bytesAt(0)).toString('latin1')) as Description;
  if (description.version === DESCRIPTION_VERSION) return description;
  return fail(`this was generated from IDL by a later release of COBOL Studio. Generate it again`);
}

/** The first argument of a routine that a generated program calls. */
export function passedDescription(): Description {
  const program = runningProgram() ?? fail('only a generated program calls this routine');
  const description = ofPrograms.get(program) ?? parse();
  ofPrograms.set(program, description);
  return description;
}

/** It may run the helper's code, so a routine reads its own arguments first. */
export function descriptionOf(name: string): Description | undefined {
  if (!ofClasses.has(name)) {
    latest = undefined;
    if (findProgram(name + HELPER)) invokeIfPresent(factoryOf(requireClass(name + HELPER)), 'DESCRIBE');
    ofClasses.set(name, latest);
  }
  return ofClasses.get(name);
}

/** That of the nearest generated class. */
export function typeOfClass({ lineage }: CobolClass): MappedType | undefined {
  return lineage.map(({ name }) => descriptionOf(name)?.type).find(Boolean);
}

const interfaces = new Map<CobolClass, MappedInterface | undefined>();

/** The most derived of those that the class inherits from. */
export function interfaceOfClass(cobolClass: CobolClass): MappedInterface | undefined {
  if (!interfaces.has(cobolClass)) {
    const all = cobolClass.lineage.flatMap(({ name }) => descriptionOf(name)?.interface ?? []);
    interfaces.set(cobolClass, all.sort((one, other) => other.bases.length - one.bases.length).at(0));
  }
  return interfaces.get(cobolClass);
}

export const descriptionRoutines: Routines = {
  'CORBA--DESCRIBE': () => ((latest = parse()), 0),
};
