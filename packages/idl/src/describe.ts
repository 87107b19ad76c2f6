/** From the model to the plain descriptions that the ORB works with. */
import {
  type Interface,
  type Label,
  OBJECT_ID,
  type Operation,
  type StructType,
  toLabel,
  type Type,
} from '@cobol-studio/orb/descriptions';
import { NESTING, TYPE_PARTS } from './limits';
import type { Constant, Definition, IdlType, Span } from './model';
import { ancestorsOf, scopedName, underlying } from './semantics/types';

/** What is valid IDL but cannot be sent by this ORB. */
export class NotTransmissible extends Error {
  constructor(
    message: string,
    readonly span: Span,
  ) {
    super(message);
  }
}

/** `user` is the definition to blame. Throws `NotTransmissible`. */
export function describeType(type: IdlType, user: Definition): Type {
  let parts = 0;
  const refuse = (what: string): never => {
    throw new NotTransmissible(`${scopedName(user)} uses ${what}, which cannot be sent.`, user.span);
  };

  function describe(each: IdlType, enclosing: readonly Definition[]): Type {
    if (enclosing.length > NESTING || ++parts > TYPE_PARTS) refuse('too large a type');
    switch (each.kind) {
      case 'named':
        return describeNamed(each.definition, enclosing);
      case 'sequence':
      case 'array':
        return { ...each, element: describe(each.element, enclosing) };
      case 'Object':
        return { kind: 'object', id: OBJECT_ID, name: 'Object' };
      case 'ValueBase':
        return refuse('ValueBase');
      case 'unknown':
        return refuse('a type with an error');
      case 'string':
      case 'wstring':
      case 'fixed':
        return each;
      default:
        return { kind: each.kind };
    }
  }

  function describeNamed(definition: Definition, enclosing: readonly Definition[]): Type {
    const named = { id: definition.repositoryId, name: definition.name };
    if (definition.kind !== 'typedef' && enclosing.includes(definition)) return { kind: 'recursive', id: named.id };
    const inner = (held: IdlType) => describe(held, [...enclosing, definition]);
    switch (definition.kind) {
      case 'typedef':
        return { kind: 'alias', ...named, type: inner(definition.type) };
      case 'enum':
        return { kind: 'enum', ...named, enumerators: definition.enumerators.map(({ name }) => name) };
      case 'struct':
      case 'exception': {
        const members = definition.contents.flatMap(each =>
          each.kind === 'member' ? { name: each.name, type: inner(each.type) } : [],
        );
        return { kind: definition.kind, ...named, members };
      }
      case 'union': {
        const cases = definition.contents.flatMap(each =>
          each.kind === 'case'
            ? each.labels.map(label => ({
                ...(label !== 'default' && { label: labelOf(label, definition.discriminator) }),
                name: each.name,
                type: inner(each.type),
              }))
            : [],
        );
        return { kind: 'union', ...named, discriminator: inner(definition.discriminator), cases };
      }
      case 'interface':
        return definition.modifier
          ? refuse(`the ${definition.modifier} interface ${named.name}`)
          : { kind: 'object', ...named };
      default:
        return refuse(`the ${definition.kind} ${named.name}`);
    }
  }

  return describe(type, []);
}

function labelOf({ value }: Constant, discriminator: IdlType): Label {
  return typeof value === 'bigint' && !underlying(discriminator).kind.endsWith('long long')
    ? Number(value)
    : toLabel(value);
}

/** An operation gives one; an attribute gives one or two; anything else gives none. */
export function describeOperations(feature: Definition): Operation[] {
  if (feature.kind === 'attribute') {
    const type = describeType(feature.type, feature);
    const getter = { name: `_get_${feature.name}`, parameters: [], result: type, raises: [] };
    const setter: Operation = {
      name: `_set_${feature.name}`,
      parameters: [{ name: 'value', direction: 'in', type }],
      result: { kind: 'void' },
      raises: [],
    };
    return feature.isReadonly ? [getter] : [getter, setter];
  }
  if (feature.kind !== 'operation') return [];
  const parameters = feature.contents.flatMap(each =>
    each.kind === 'parameter'
      ? { name: each.name, type: describeType(each.type, each), direction: each.direction }
      : [],
  );
  const raises = feature.raises.map(definition => describeType({ kind: 'named', definition }, feature) as StructType);
  const marks = { ...(feature.oneway && { oneway: true }), ...(feature.contexts.length > 0 && { takesContext: true }) };
  return [{ name: feature.name, parameters, result: describeType(feature.type, feature), raises, ...marks }];
}

export function describeInterface(definition: Definition): Interface {
  const ancestors = ancestorsOf(definition);
  return {
    id: definition.repositoryId,
    bases: ancestors.map(({ repositoryId }) => repositoryId),
    operations: [...ancestors.toReversed(), definition].flatMap(({ contents }) => contents.flatMap(describeOperations)),
  };
}
