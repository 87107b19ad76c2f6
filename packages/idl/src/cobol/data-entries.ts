/** The data description of a type. runtime/src/corba/layouts/ reads and writes exactly these bytes. */
import { type Member, type Type, unaliased, type UnionType } from '@cobol-studio/orb/descriptions';
import { CORBA_PICTURES } from '@cobol-studio/language';
import { fitted, type Mapping, wordOf } from './names';
import type { TypeMap } from './type-map';

export const DISCRIMINATOR = 'IDL-DISCRIMINATOR';

/** Leaves room for a record of the procedural mapping to be copied into a group. */
const FIRST_INNER_LEVEL = 10;

export interface Entry {
  readonly name: string;
  readonly type: Type;
  readonly level?: number;
  /** Such as TYPEDEF or PROPERTY. */
  readonly clause?: string;
}

/** A member with several labels is there once. */
export function unionMembers({ cases }: UnionType): Member[] {
  return cases.filter((each, index) => cases[index - 1]?.name !== each.name);
}

export class DataEntries {
  constructor(
    private readonly types: TypeMap,
    private readonly mapping: Mapping,
  ) {}

  /** Every type is written out, so the entries need no copybook. */
  of({ name, type: given, level = 1, clause = '' }: Entry): string[] {
    const type = unaliased(given);
    const usage = this.usageOf(type);
    const depth = level === 1 ? 0 : Math.max(1, Math.min(level - FIRST_INNER_LEVEL + 1, 5));
    const words = [String(level).padStart(2, '0'), name, clause, usage].filter(Boolean);
    const heading = `${'    '.repeat(depth)}${words.join(' ')}.`;
    if (usage) return [heading];
    const innerLevel = Math.max(level + 1, FIRST_INNER_LEVEL);
    return [heading, ...this.partsOf(name, type).flatMap(part => this.of({ ...part, level: innerLevel }))];
  }

  /** By the type's name where it has one, for code that people edit. */
  byName({ name, type }: Entry): string[] {
    const isBasic = Object.hasOwn(CORBA_PICTURES, type.kind) && type.kind !== 'enum';
    if (isBasic) return [`01 ${name} TYPE CORBA-${this.types.nameOf(type, this.mapping)}.`];
    const hasTypedef = type.kind === 'alias' || ('id' in type && !this.types.classOf(type));
    return hasTypedef ? [`01 ${name} TYPE ${this.types.nameOf(type, this.mapping)}.`] : this.of({ name, type });
  }

  private usageOf(type: Type): string | undefined {
    const className = this.types.classOf(type);
    if (className && this.mapping === 'object') return `OBJECT REFERENCE ${className}`;
    switch (type.kind) {
      case 'string':
      case 'wstring':
        return className ? 'POINTER' : `PIC ${type.kind === 'string' ? 'X' : 'N'}(${type.bound})`;
      case 'fixed': {
        const whole = type.digits > type.scale ? `9(${type.digits - type.scale})` : '';
        return `PIC S${whole}${type.scale > 0 ? `V9(${type.scale})` : ''} PACKED-DECIMAL`;
      }
      case 'object':
      case 'any':
      case 'TypeCode':
        return 'POINTER';
      default:
        return CORBA_PICTURES[type.kind];
    }
  }

  private partsOf(name: string, type: Type): Entry[] {
    const entryOf = (member: Member) => ({ name: wordOf([member.name], this.mapping), type: member.type });
    switch (type.kind) {
      case 'struct':
      case 'exception':
        return type.members.length > 0 ? type.members.map(entryOf) : [{ name: 'FILLER', type: { kind: 'octet' } }];
      case 'union':
        return [{ name: DISCRIMINATOR, type: type.discriminator }, ...unionMembers(type).map(entryOf)];
      case 'array': {
        // Each dimension but the last is a group, so that the element's name takes all the subscripts.
        const stem = name.replace(/-ROW(-\d+)?$/, '');
        const row = Number(/-ROW-(\d+)$/.exec(name)?.[1] ?? 0) + 1;
        const part = unaliased(type.element).kind === 'array' ? `${stem.slice(0, 42)}-ROW-${row}` : `${stem}-V`;
        return [{ name: fitted(part), type: type.element, clause: `OCCURS ${type.length}` }];
      }
      default:
        return [
          { name: 'SEQ-MAXIMUM', type: { kind: 'unsigned long' } },
          { name: 'SEQ-LENGTH', type: { kind: 'unsigned long' } },
          { name: 'SEQ-BUFFER', type: { kind: 'any' } },
        ];
    }
  }
}
