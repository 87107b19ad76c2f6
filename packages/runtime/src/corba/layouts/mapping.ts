/** The layouts that the two mappings share. Each mapping supplies those of the types that it holds elsewhere. */
import { type MappedType, type Type, unaliased } from '@cobol-studio/orb';
import { fail } from '../../extensions/host';
import { array, structure, union } from './groups';
import type { Encodings, Layout } from './layout';
import { fixed, PLAIN_LAYOUTS } from './numbers';
import { character, paddedText } from './text';

/** A type among those that enclose it, to which a recursive type refers. */
export class Place {
  constructor(
    readonly mapping: Mapping,
    readonly encodings: Encodings,
    private readonly enclosing: readonly Type[] = [],
  ) {}

  layoutOf(given: Type): Layout {
    const type = unaliased(given);
    if (type.kind !== 'recursive') return this.mapping.heldElsewhere(type, this) ?? this.inLine(type);
    const whole = this.enclosing.find(each => 'id' in each && each.id === type.id);
    return this.layoutOf(whole ?? fail(`the description of ${type.id} is not whole`));
  }

  /** With the value in the item itself. */
  inLine(type: Type): Layout {
    const inner = new Place(this.mapping, this.encodings, [...this.enclosing, type]);
    switch (type.kind) {
      case 'char':
      case 'wchar':
        return character(this.encodings, type.kind === 'wchar');
      case 'string':
      case 'wstring':
        return paddedText(type.bound, this.encodings, type.kind === 'wstring');
      case 'fixed':
        return fixed(type.digits, type.scale);
      case 'array':
        return array(this.layoutOf(type.element), type.length);
      case 'struct':
      case 'exception':
        return structure(type.members.map(member => inner.layoutOf(member.type)));
      case 'union': {
        const members = new Map(type.cases.map(member => [member.name, inner.layoutOf(member.type)]));
        return union(type, this.layoutOf(type.discriminator), members);
      }
      default:
        return PLAIN_LAYOUTS[type.kind] ?? fail(`COBOL has no item for ${type.kind}`);
    }
  }
}

export class Mapping {
  private readonly known = new WeakMap<Type, Map<string, Layout>>();

  constructor(readonly heldElsewhere: (type: MappedType, place: Place) => Layout | undefined) {}

  layoutOf(type: Type, encodings: Encodings): Layout {
    const key = encodings.encoding + encodings.nationalEncoding;
    const known = this.known.get(type)?.get(key);
    if (known) return known;
    const layout = new Place(this, encodings).layoutOf(type);
    this.known.set(type, (this.known.get(type) ?? new Map<string, Layout>()).set(key, layout));
    return layout;
  }
}

/** A recursive type would never end if its inner layouts were made before they are needed. */
export function lazily<Made>(make: () => Made): () => Made {
  let made: Made | undefined;
  return () => (made ??= make());
}
