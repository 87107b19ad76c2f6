/** The definitions of a specification, and which of their types become classes. */
import {
  type MappedInterface,
  type MappedOperation,
  type MappedType,
  type Operation,
  type StructType,
  type Type,
  unaliased,
} from '@cobol-studio/orb/descriptions';
import { describeInterface, describeType } from '../describe';
import type { Definition, Specification } from '../model';
import { scopedName } from '../semantics/types';
import { fitted, type Mapping, selectorOf, wordOf } from './names';

export type SequenceType = Extract<Type, { kind: 'sequence' }>;

const SUPPLIED_CLASSES: Partial<Record<Type['kind'], string>> = { any: 'CORBA-ANY', TypeCode: 'CORBA-TYPECODE' };

const TYPE_KINDS = ['typedef', 'enum', 'struct', 'exception', 'union', 'interface'];

/** Whether COBOL is generated for it. */
export function isType(definition: Definition): boolean {
  const isOnlyLocal = definition.kind === 'interface' && definition.modifier !== undefined;
  return TYPE_KINDS.includes(definition.kind) && definition.isComplete && !isOnlyLocal;
}

export function partsOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case 'alias':
      return [type.type];
    case 'sequence':
    case 'array':
      return [type.element];
    case 'struct':
    case 'exception':
      return type.members.map(member => member.type);
    case 'union':
      return [type.discriminator, ...type.cases.map(member => member.type)];
    default:
      return [];
  }
}

/** These types, and all inside them. */
export function allTypesIn(types: readonly Type[]): Type[] {
  return types.flatMap(type => [type, ...allTypesIn(partsOf(type))]);
}

export function typesOfOperation({ parameters, result, raises }: Operation): Type[] {
  return [...parameters.map(({ type }) => type), result, ...raises];
}

export class TypeMap {
  /** Nested ones too, in the order of the text. */
  readonly definitions: Definition[] = [];
  /** The names in the object mapping of what lies in no module, which a parameter must not take. */
  readonly outermostWords: ReadonlySet<string>;
  private readonly byId = new Map<string, Definition>();

  constructor(specification: Specification) {
    const collect = (definition: Definition) => {
      this.definitions.push(definition);
      if (TYPE_KINDS.includes(definition.kind)) this.byId.set(definition.repositoryId, definition);
      definition.contents.forEach(collect);
    };
    specification.definitions.forEach(collect);
    const outermost = specification.definitions.filter(({ kind }) => kind !== 'module');
    this.outermostWords = new Set(outermost.map(({ path }) => wordOf(path, 'object')));
  }

  /** The last type that has it. */
  withId(repositoryId: string): Definition | undefined {
    return this.byId.get(repositoryId);
  }

  typeOf(definition: Definition): Type {
    return describeType({ kind: 'named', definition }, definition);
  }

  /** A type that stands alone, where it was a part of a recursive one. */
  whole(type: Type): Type {
    if (type.kind === 'sequence' || type.kind === 'array') return { ...type, element: this.whole(type.element) };
    const definition = 'id' in type ? this.byId.get(type.id) : undefined;
    return definition ? this.typeOf(definition) : type;
  }

  nameOf(type: Type, mapping: Mapping): string {
    const definition = 'id' in type ? this.byId.get(type.id) : undefined;
    if (definition) return wordOf(definition.path, mapping);
    const bound = 'bound' in type && type.bound > 0 ? `-${type.bound}` : '';
    switch (type.kind) {
      case 'sequence':
        return fitted(`SEQUENCE-${this.nameOf(type.element, mapping)}${bound}`);
      case 'array':
        return fitted(`ARRAY-${this.nameOf(type.element, mapping)}-${type.length}`);
      case 'fixed':
        return `FIXED-${type.digits}-${type.scale}`;
      default:
        return type.kind.toUpperCase().replaceAll(' ', '-') + bound;
    }
  }

  /** Nothing where a value is held in the item itself. */
  classOf(given: Type): string | undefined {
    const type = unaliased(given);
    switch (type.kind) {
      case 'string':
      case 'wstring':
        return type.bound === 0 ? `CORBA-${type.kind.toUpperCase()}` : undefined;
      case 'object':
        return this.byId.get(type.id)?.isComplete ? this.nameOf(type, 'object') : 'CORBA-OBJECT';
      case 'struct':
        return partsOf(type).some(part => this.holdsObjects(part)) ? this.nameOf(type, 'object') : undefined;
      case 'sequence':
      case 'union':
      case 'exception':
      case 'recursive':
        return this.nameOf(type, 'object');
      default:
        return SUPPLIED_CLASSES[type.kind];
    }
  }

  private holdsObjects(given: Type): boolean {
    const type = unaliased(given);
    return type.kind === 'array' ? this.holdsObjects(type.element) : this.classOf(type) !== undefined;
  }

  classesIn(types: readonly Type[]): string[] {
    return [...new Set(allTypesIn(types).flatMap(type => this.classOf(type) ?? []))];
  }

  /** With the name of its class on each part that has one. */
  mapped(type: Type): MappedType {
    const member = <Member extends { type: Type }>(each: Member) => ({ ...each, type: this.mapped(each.type) });
    const className = this.classOf(type);
    switch (type.kind) {
      case 'alias':
        return member(type);
      case 'sequence':
      case 'array':
        return { ...type, element: this.mapped(type.element), className };
      case 'struct':
      case 'exception':
        return { ...type, members: type.members.map(member), className };
      case 'union':
        return { ...type, cases: type.cases.map(member), className };
      default:
        return { ...type, className };
    }
  }

  interfaceOf(definition: Definition): MappedInterface {
    const described = describeInterface(definition);
    const operations = described.operations.map((operation): MappedOperation => ({
      ...operation,
      selector: selectorOf(operation.name),
      parameters: operation.parameters.map(each => ({ ...each, type: this.mapped(each.type) })),
      result: this.mapped(operation.result),
      raises: operation.raises.map(each => this.mapped(each) as StructType),
    }));
    return {
      ...described,
      operations,
      className: wordOf(definition.path, 'object'),
      scopedName: scopedName(definition),
    };
  }
}
