/** CORBA-SEQUENCE, from which each generated sequence class inherits. */
import {
  adoptReferences,
  argumentAddress,
  createInstance,
  fail,
  type Instance,
  memory,
  requireInstance,
  type Routines,
  runningProgram,
} from '../extensions/host';
import { typeOfClass } from './descriptions';
import { encodingsOf } from './layouts/layout';
import { objectMapping } from './layouts/object-mapping';
import { Elements, sequences } from './sequence-elements';
import { countArgument, defineClass, procedure, query } from './supplied-class';

function elementsOf(sequence: Instance): Elements {
  const known = sequences.find(sequence);
  if (known) return known;
  const type = typeOfClass(sequence.cobolClass);
  if (type?.kind !== 'sequence')
    fail(`${sequence.cobolClass.name} is not a sequence class that was generated from IDL`);
  const elements = new Elements(objectMapping.layoutOf(type.element, encodingsOf(runningProgram())), type.bound);
  sequences.set(sequence, elements);
  return elements;
}

function withLength(sequence: Instance, length: number): Instance {
  elementsOf(sequence).resize(length);
  return sequence;
}

export function defineSequenceClass(): void {
  const another = ({ cobolClass }: Instance, length: number) =>
    withLength(createInstance(cobolClass, 'object'), length);
  defineClass('CORBA-SEQUENCE', 'FJBASE', {
    factory: { 'NEW-WITH-LENGTH': query(1, factory => another(factory, countArgument(0))) },
    object: {
      '_GET_SEQ-LENGTH': query(0, self => elementsOf(self).length),
      '_SET_SEQ-LENGTH': procedure(1, self => withLength(self, countArgument(0))),
      '_GET_SEQ-MAXIMUM': query(0, self => elementsOf(self).bound || elementsOf(self).length),
      CLONE: query(0, self => {
        const { address, length } = elementsOf(self);
        const copy = another(self, length);
        elementsOf(copy).copyFrom(address);
        return copy;
      }),
      _FINALIZE: procedure(0, self => sequences.find(self)?.free()),
    },
  });
}

/** The arguments are the sequence, the element's number, and an item that is described as an element is. */
function copyElement(isStoring: boolean): number {
  const [sequence, position, item] = [requireInstance(countArgument(0)), countArgument(1), argumentAddress(2)];
  const elements = elementsOf(sequence);
  const [from, to] = isStoring ? [item, elements.addressOf(position)] : [elements.addressOf(position), item];
  memory.copyWithin(to, from, from + elements.element.size);
  adoptReferences(to, elements.element.references);
  return 0;
}

export const sequenceRoutines: Routines = {
  'CORBA--GET-ELEMENT': () => copyElement(false),
  'CORBA--SET-ELEMENT': () => copyElement(true),
};
