/** The routines of the procedural mapping, and those that its generated programs call. */
import { type Interface, type Ior, iorToString, type Operation, type Outcome, raise } from '@cobol-studio/orb';
import * as host from '../extensions/host';
import { passedDescription } from './descriptions';
import { clearEnvironment, ENVIRONMENT, withEnvironment } from './environment-record';
import { asFailure } from './exceptions';
import { encodingsOf, POINTER_SIZE, store } from './layouts/layout';
import * as blocks from './layouts/procedural-mapping';
import { bytesOfText, readText } from './layouts/text';
import { initialReference, stringToIor } from './naming';
import { serveRequest } from './requests';
import { signatureOf } from './signatures';

const { blockAt, objectPointer, pointerAt, proceduralMapping, SEQUENCE, setPointer, textPointer } = blocks;

/** The address of an argument, which must be at least that long. */
const argument = (position: number, size = POINTER_SIZE) => host.bytesAt(position, size).byteOffset;
const ownEncodings = () => encodingsOf(host.runningProgram());
const stringAt = (position: number) =>
  textPointer({ encodings: ownEncodings() }, false).read(argument(position)) as string;

/** The environment is the last argument but one, and the last is a pointer that the work gives its value. */
function withResult(count: number, work: (result: number) => void): () => number {
  return () => {
    const [environment, result] = [argument(count - 2, ENVIRONMENT.size), argument(count - 1)];
    return withEnvironment(environment, ownEncodings(), () => work(result));
  };
}

const givingObject = (count: number, find: () => Ior | null) =>
  withResult(count, result => store(objectPointer, result, find()));
const givingHandle = (count: number) => withResult(count, result => setPointer(result, blocks.allocate({})));

/** The pointer, the length and the item. A length beyond the item's end counts as all of it. */
function stringRoutines(kind: string, isWide: boolean): host.Routines {
  const textArea = () => {
    const unit = isWide ? host.codeUnitSize(ownEncodings().nationalEncoding) : 1;
    return host.bytesAt(2).subarray(0, Math.max(0, host.numberAt(1)) * unit);
  };
  const pointer = () => textPointer({ encodings: ownEncodings() }, isWide);
  const orFail = (work: () => void) => () => {
    try {
      work();
      return 0;
    } catch (error) {
      return host.fail(asFailure(error).detail ?? '');
    }
  };
  return {
    [`CORBA-${kind}-SET`]: orFail(() => {
      const { byteOffset, length } = textArea();
      store(pointer(), argument(0), readText(byteOffset, length, ownEncodings(), isWide));
    }),
    [`CORBA-${kind}-GET`]: orFail(() => {
      const { byteOffset, length } = textArea();
      const bytes = bytesOfText(pointer().read(argument(0)) as string, ownEncodings(), isWide);
      const area = Buffer.from(host.memory.buffer, byteOffset, length);
      area.fill(bytesOfText(' ', ownEncodings(), isWide)).set(bytes.subarray(0, length));
    }),
  };
}

/** The arguments are a pointer to the sequence, the element's number, and a pointer to an item. */
function elementArguments() {
  const [sequence, position, item] = [pointerAt(argument(0)), host.numberAt(1), pointerAt(argument(2))];
  if (sequence === 0 || item === 0) host.fail('the pointer to the sequence or to the item is NULL');
  const { element, count } = blockAt(sequence + SEQUENCE.buffer)?.contents ?? host.fail('the sequence has no buffer');
  if (position < 1 || position > count) host.fail(`there is no element ${position}: the buffer has ${count}`);
  return { element, item, cell: pointerAt(sequence + SEQUENCE.buffer) + (position - 1) * element.size };
}

const interfaces = new WeakMap<Operation, Interface>();
let interfaceCount = 0;

/** A generated program knows only its own operation. */
function interfaceWith(operation: Operation): Interface {
  const type = interfaces.get(operation) ?? { id: `operation ${++interfaceCount}`, bases: [], operations: [operation] };
  interfaces.set(operation, type);
  return type;
}

/** The arguments are the description, the object, the parameters, the environment and the result. */
function request(): number {
  const operation = passedDescription().operation ?? host.fail('this is not the description of an operation');
  const encodings = encodingsOf(host.callingProgram());
  const signature = signatureOf(operation, proceduralMapping, encodings);
  const { name, parameters, raises } = operation;
  const checked = (position: number, size: number, what: string) => {
    const [address, given] = [host.argumentAddress(position), host.argumentSize(position)];
    if (address === 0 || given < size) host.fail(`${what} of ${name} needs ${size} bytes, but has ${address && given}`);
    return address;
  };
  const target = checked(1, POINTER_SIZE, 'the object');
  const environment = checked(parameters.length + 2, ENVIRONMENT.size, 'the environment');
  const addresses = signature.layouts.map(({ size }, at) =>
    at < parameters.length ? checked(at + 2, size, parameters[at].name) : checked(at + 3, size, 'the result'),
  );
  const call = (): Outcome => {
    const remote = blockAt(target)?.remote ?? raise('INV_OBJREF', 'the object is NULL');
    const outcome = remote.call(interfaceWith(operation), name, signature.readInputs(addresses), serveRequest);
    try {
      if (outcome.status === 'returned') signature.writeOutputs(addresses, outcome);
      return outcome;
    } catch (error) {
      return asFailure(error, 'yes');
    }
  };
  return withEnvironment(environment, encodings, call, raises);
}

export const proceduralRoutines: host.Routines = {
  ...stringRoutines('STRING', false),
  ...stringRoutines('WSTRING', true),
  'CORBA--REQUEST': request,
  'CORBA--ALLOCATE': () => {
    const type = passedDescription().type ?? host.fail('this is not the description of a type');
    const element = proceduralMapping.layoutOf(type, encodingsOf(host.callingProgram()));
    setPointer(argument(2), blocks.allocateElements(element, host.memoryView.getUint32(argument(1, 4), true)));
    return 0;
  },
  'CORBA-ORB-INIT': givingHandle(5),
  'CORBA-ORB-BOA-INIT': givingHandle(6),
  'CORBA-ORB-RESOLVE-INITIAL-REFERENCES': givingObject(4, () => initialReference(stringAt(1))),
  'CORBA-ORB-STRING-TO-OBJECT': givingObject(4, () => stringToIor(stringAt(1))),
  'CORBA-ORB-OBJECT-TO-STRING': withResult(4, result => {
    const text = iorToString(objectPointer.read(argument(1)) as Ior | null);
    store(textPointer({ encodings: ownEncodings() }, false), result, text);
  }),
  'CORBA-OBJECT-DUPLICATE': givingObject(3, () => objectPointer.read(argument(0)) as Ior | null),
  'CORBA-OBJECT-RELEASE': () =>
    withEnvironment(argument(1, ENVIRONMENT.size), ownEncodings(), () => blocks.freeAt(argument(0))),
  'CORBA-FREE': () => (blocks.freeAt(argument(0)), 0),
  'CORBA-EXCEPTION-FREE': () => (clearEnvironment(argument(0, ENVIRONMENT.size)), 0),
  // The sequence gets copies of all that the item points to, so each is freed by itself.
  'CORBA-SEQUENCE-ELEMENT-SET': () => {
    const { element, item, cell } = elementArguments();
    const value = element.read(item);
    element.free?.(cell);
    store(element, cell, value);
    return 0;
  },
  'CORBA-SEQUENCE-ELEMENT-GET': () => {
    const { element, item, cell } = elementArguments();
    host.attachedDebugger()?.recordOwnWrite(item, element.size);
    host.memory.copyWithin(item, cell, cell + element.size);
    return 0;
  },
};
