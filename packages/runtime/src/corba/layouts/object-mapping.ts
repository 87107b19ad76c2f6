/** The types that the object-oriented mapping holds in objects. */
import { type Ior, type MappedType, raise, type Value } from '@cobol-studio/orb';
import { adoptReferences, Decimal, fail, type Instance, memoryView, requireClass } from '../../extensions/host';
import { iorOf, stubFor } from '../references';
import { Elements, sequences } from '../sequence-elements';
import { newObject, objectAt, ObjectState } from '../supplied-class';
import { array } from './groups';
import { type Layout, POINTER_SIZE } from './layout';
import { lazily, Mapping, type Place } from './mapping';

export interface ClassLayout extends Layout {
  valueOf(instance: Instance | undefined): Value;
  objectOf(value: Value): Instance | undefined;
}

/** Of strings, anys and TypeCodes, which COBOL reaches only through methods. */
export const heldValues = new ObjectState<Value>();

const EMPTY_VALUES: Partial<Record<MappedType['kind'], Value>> = {
  any: { type: { kind: 'null' }, value: null },
  TypeCode: { kind: 'null' },
};
const MAX_DEPTH = 200;
let depth = 0;

function inObject(valueOf: ClassLayout['valueOf'], objectOf: ClassLayout['objectOf']): ClassLayout {
  const hold = (address: number, handle: number) => {
    memoryView.setBigUint64(address, BigInt(handle), true);
    adoptReferences(address, [0]);
  };
  return {
    size: POINTER_SIZE,
    references: [0],
    valueOf,
    objectOf,
    read(address) {
      if (depth >= MAX_DEPTH) raise('BAD_PARAM', 'an object holds itself, or objects are nested too deeply');
      depth++;
      try {
        return valueOf(objectAt(address));
      } finally {
        depth--;
      }
    },
    write: (address, value) => hold(address, objectOf(value)?.handle ?? 0),
    number: {
      read: address => Decimal.of(memoryView.getUint32(address, true)),
      write: (address, value) => hold(address, value.toNumber()),
    },
  };
}

function membersIn(className: string, type: MappedType, place: Place): ClassLayout {
  const members = lazily(() => place.inLine(type));
  const addressOf = (instance: Instance) => {
    const part = requireClass(className).parts.object;
    if ((part?.size ?? 0) < members().size) fail(`${className} is not as its IDL says. Generate all files again`);
    return instance.address + ((part && instance.cobolClass.layoutOf('object').offsets.get(part)) ?? 0);
  };
  return inObject(
    instance => members().read(addressOf(instance ?? raise('BAD_PARAM', `a ${className} is NULL`))),
    value => {
      const instance = newObject(className);
      members().write(addressOf(instance), value);
      return instance;
    },
  );
}

function elementsIn(className: string, element: () => Layout, bound: number): ClassLayout {
  return inObject(
    instance => {
      const { address = 0, length = 0 } = sequences.find(instance) ?? {};
      return array(element(), length).read(address);
    },
    value => {
      const elements = new Elements(element(), bound);
      elements.resize((value as Value[]).length);
      array(element(), elements.length).write(elements.address, value);
      return sequences.set(newObject(className), elements);
    },
  );
}

export const objectMapping = new Mapping((type, place) => {
  const { className } = type;
  if (className === undefined) return undefined;
  switch (type.kind) {
    case 'struct':
    case 'exception':
    case 'union':
      return membersIn(className, type, place);
    case 'sequence':
      return elementsIn(
        className,
        lazily(() => place.layoutOf(type.element)),
        type.bound,
      );
    case 'object':
      return inObject(iorOf, value => stubFor(value as Ior | null, className));
    default:
      return inObject(
        instance => heldValues.find(instance) ?? EMPTY_VALUES[type.kind] ?? '',
        value => heldValues.set(newObject(className), value),
      );
  }
});
