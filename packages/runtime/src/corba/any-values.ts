/** CORBA-ANY and CORBA-TYPECODE. Named types go in and out through their helpers. */
import { type AnyValue, type MappedType, raise, type Type, unaliased } from '@cobol-studio/orb';
import * as host from '../extensions/host';
import { descriptionOf } from './descriptions';
import { raising } from './exceptions';
import { encodingsOf, store } from './layouts/layout';
import { PLAIN_LAYOUTS } from './layouts/numbers';
import { type ClassLayout, heldValues, objectMapping } from './layouts/object-mapping';
import { forStub } from './stubs';
import { defineClass, objectArgument, procedure, query, type Result, type SuppliedMethod } from './supplied-class';

const BASIC_TYPES = [
  ...[...Object.keys(PLAIN_LAYOUTS), 'char', 'wchar'].flatMap(kind => (kind === 'enum' ? [] : { kind })),
  { kind: 'string', bound: 0, className: 'CORBA-STRING' },
  { kind: 'wstring', bound: 0, className: 'CORBA-WSTRING' },
] as MappedType[];

/** Two types with the same one are laid out alike. */
function nameOf(given: Type): string {
  const type = unaliased(given);
  if ('id' in type) return type.id;
  const bound = 'bound' in type && type.bound > 0 ? type.bound : undefined;
  if (type.kind === 'sequence') return `sequence<${nameOf(type.element)}${bound ? `, ${bound}` : ''}>`;
  if (type.kind === 'array') return `${nameOf(type.element)}[${type.length}]`;
  if (type.kind === 'fixed') return `fixed<${type.digits}, ${type.scale}>`;
  return bound ? `${type.kind}<${bound}>` : type.kind;
}

/** A peer may give a known repository id to a type of another shape. */
function shapeOf(given: Type): unknown {
  const type = unaliased(given);
  const members = 'members' in type ? type.members : 'cases' in type ? type.cases : [];
  const element = 'element' in type ? shapeOf(type.element) : undefined;
  return [nameOf(type), element, members.map(member => shapeOf(member.type))];
}

function contentsOf(any: host.Instance | undefined): AnyValue {
  return (heldValues.find(any) ?? { type: { kind: 'null' }, value: null }) as AnyValue;
}

function valueIn(any: host.Instance | undefined, wanted: Type): AnyValue['value'] {
  const { type, value } = contentsOf(any);
  if (JSON.stringify(shapeOf(type)) === JSON.stringify(shapeOf(wanted))) return value;
  return raise('BAD_OPERATION', `the any holds ${nameOf(type)}, and not ${nameOf(wanted)}`);
}

function extracted(any: host.Instance, type: MappedType): Result {
  const layout = objectMapping.layoutOf(type, encodingsOf(host.runningProgram()));
  const value = valueIn(any, type);
  if (type.className) return (layout as ClassLayout).objectOf(value);
  const mark = host.stackMark();
  const address = host.allocateOnStack(layout.size);
  host.releaseStack(mark);
  layout.write(address, value);
  return layout.number?.read(address) ?? host.memory.slice(address, address + layout.size);
}

export function defineAnyClasses(): void {
  const methods: Record<string, SuppliedMethod> = {
    '_GET_TYPE-NAME': query(0, self => Buffer.from(nameOf(contentsOf(self).type).padEnd(128))),
  };
  for (const type of BASIC_TYPES) {
    const word = type.kind.toUpperCase().replaceAll(' ', '-');
    const given = () => objectMapping.layoutOf(type, encodingsOf(host.runningProgram())).read(host.argumentAddress(0));
    methods[`INSERT-${word}`] = procedure(1, self => heldValues.set(self, { type, value: given() }));
    methods[`EXTRACT-${word}`] = query(0, self => extracted(self, type));
  }
  defineClass('CORBA-ANY', 'FJBASE', { object: raising(methods) });
  defineClass('CORBA-TYPECODE', 'FJBASE');
}

/** The arguments are the type's name, the any, and an item of the type. */
function helperArguments() {
  const [name, any, address] = [host.textAt(0), objectArgument(1), host.argumentAddress(2)];
  const type = descriptionOf(name)?.type ?? host.fail(`${name}--HELPER is not part of the build`);
  const layout = objectMapping.layoutOf(type, encodingsOf(host.callingProgram()));
  return { type, layout, address, any: any ?? raise('BAD_PARAM', 'the any is NULL') };
}

export const anyRoutines: host.Routines = {
  'CORBA--INSERT': () =>
    forStub(() => {
      const { type, layout, address, any } = helperArguments();
      heldValues.set(any, { type, value: layout.read(address) });
    }),
  'CORBA--EXTRACT': () =>
    forStub(() => {
      const { type, layout, address, any } = helperArguments();
      store(layout, address, valueIn(any, type));
    }),
};
