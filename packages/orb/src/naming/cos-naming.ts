/** The interfaces of the OMG's naming service. A test compares them with its IDL. */
import type { Interface, Ior, Member, Operation, Parameter, StructType, Type } from '../types';

export type NameComponent = readonly [id: string, kind: string];
export type Name = readonly NameComponent[];
export const BindingType = { object: 0, context: 1 } as const;
export type Binding = readonly [name: Name, type: number];
export const NotFoundReason = { missingNode: 0, notContext: 1, notObject: 2 } as const;
export type Reference = Ior | null;

const named = (path: string) => ({ id: `IDL:omg.org/CosNaming/${path}:1.0`, name: path.replace(/.*\//, '') });
const members = (types: Record<string, Type>): Member[] =>
  Object.entries(types).map(([name, type]) => ({ name, type }));
const alias = (path: string, type: Type): Type => ({ kind: 'alias', ...named(path), type });
const sequence = (element: Type): Type => ({ kind: 'sequence', element, bound: 0 });
const struct = (path: string, types: Record<string, Type>): Type => ({
  kind: 'struct',
  ...named(path),
  members: members(types),
});
const exception = (path: string, types: Record<string, Type> = {}): StructType => ({
  kind: 'exception',
  ...named(path),
  members: members(types),
});

function operation(
  name: string,
  result: Type,
  inputs: Record<string, Type>,
  raises: StructType[] = [],
  outputs: Record<string, Type> = {},
): Operation {
  const directed = (types: Record<string, Type>, direction: Parameter['direction']) =>
    members(types).map(member => ({ ...member, direction }));
  return { name, parameters: [...directed(inputs, 'in'), ...directed(outputs, 'out')], result, raises };
}

const nothing: Type = { kind: 'void' };
const boolean: Type = { kind: 'boolean' };
const count: Type = { kind: 'unsigned long' };
const string: Type = { kind: 'string', bound: 0 };
const object: Type = { kind: 'object', id: 'IDL:omg.org/CORBA/Object:1.0', name: 'Object' };
const context: Type = { kind: 'object', ...named('NamingContext') };
const iterator: Type = { kind: 'object', ...named('BindingIterator') };
const text = alias('Istring', string);
const name = alias('Name', sequence(struct('NameComponent', { id: text, kind: text })));
const bindingType: Type = { kind: 'enum', ...named('BindingType'), enumerators: ['nobject', 'ncontext'] };
const binding = struct('Binding', { binding_name: name, binding_type: bindingType });
const bindings = alias('BindingList', sequence(binding));
const stringName = alias('NamingContextExt/StringName', string);
const address = alias('NamingContextExt/Address', string);
const url = alias('NamingContextExt/URLString', string);
const reason: Type = {
  kind: 'enum',
  ...named('NamingContext/NotFoundReason'),
  enumerators: ['missing_node', 'not_context', 'not_object'],
};

export const EXCEPTIONS = {
  NotFound: exception('NamingContext/NotFound', { why: reason, rest_of_name: name }),
  CannotProceed: exception('NamingContext/CannotProceed', { cxt: context, rest_of_name: name }),
  InvalidName: exception('NamingContext/InvalidName'),
  AlreadyBound: exception('NamingContext/AlreadyBound'),
  NotEmpty: exception('NamingContext/NotEmpty'),
  InvalidAddress: exception('NamingContextExt/InvalidAddress'),
};
const ofLookUp = [EXCEPTIONS.NotFound, EXCEPTIONS.CannotProceed, EXCEPTIONS.InvalidName];
const ofBinding = [...ofLookUp, EXCEPTIONS.AlreadyBound];

export const NAMING_CONTEXT: Interface = {
  id: named('NamingContextExt').id,
  bases: [named('NamingContext').id],
  operations: [
    operation('bind', nothing, { n: name, obj: object }, ofBinding),
    operation('rebind', nothing, { n: name, obj: object }, ofLookUp),
    operation('bind_context', nothing, { n: name, nc: context }, ofBinding),
    operation('rebind_context', nothing, { n: name, nc: context }, ofLookUp),
    operation('resolve', object, { n: name }, ofLookUp),
    operation('unbind', nothing, { n: name }, ofLookUp),
    operation('new_context', context, {}),
    operation('bind_new_context', context, { n: name }, ofBinding),
    operation('destroy', nothing, {}, [EXCEPTIONS.NotEmpty]),
    operation('list', nothing, { how_many: count }, [], { bl: bindings, bi: iterator }),
    operation('to_string', stringName, { n: name }, [EXCEPTIONS.InvalidName]),
    operation('to_name', name, { sn: stringName }, [EXCEPTIONS.InvalidName]),
    operation('to_url', url, { addr: address, sn: stringName }, [EXCEPTIONS.InvalidAddress, EXCEPTIONS.InvalidName]),
    operation('resolve_str', object, { n: stringName }, ofBinding),
  ],
};

export const BINDING_ITERATOR: Interface = {
  id: named('BindingIterator').id,
  bases: [],
  operations: [
    operation('next_one', boolean, {}, [], { b: binding }),
    operation('next_n', boolean, { how_many: count }, [], { bl: bindings }),
    operation('destroy', nothing, {}),
  ],
};
