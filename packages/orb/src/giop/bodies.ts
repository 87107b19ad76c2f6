/** What follows the headers: arguments, results and exceptions. */
import type { Reader } from '../cdr/reader';
import { readValue, writeValue } from '../cdr/values';
import type { Writer } from '../cdr/writer';
import { type Answer, COMPLETIONS, raise, SystemException, systemFailure, type SystemFailure } from '../outcome';
import { readIor, writeIor } from '../references/ior';
import type { Member, Operation, Value } from '../types';
import { alignBody, writeReplyHeader } from './messages';

/** By their numbers on the wire. The last is LOCATION_FORWARD_PERM. */
const REPLY_STATUSES = ['returned', 'user-exception', 'system-exception', 'forward', 'forward'] as const;
export const LocateStatus = { unknown: 0, here: 1, forward: 2, forwardForGood: 3, systemException: 4 } as const;
const CONTEXT: Member = {
  name: 'context',
  type: { kind: 'sequence', element: { kind: 'string', bound: 0 }, bound: 0 },
};

function inputsOf({ parameters, takesContext }: Operation): Member[] {
  const inputs: Member[] = parameters.filter(({ direction }) => direction !== 'out');
  return takesContext ? [...inputs, CONTEXT] : inputs;
}

function outputsOf({ parameters }: Operation): Member[] {
  return parameters.filter(({ direction }) => direction !== 'in');
}

function writeAll(writer: Writer, members: readonly Member[], values: readonly Value[]): void {
  if (values.length !== members.length) raise('BAD_PARAM', `${members.length} values are needed, not ${values.length}`);
  members.forEach(({ name, type }, index) => {
    try {
      writeValue(writer, type, values[index]);
    } catch (error) {
      throw error instanceof SystemException
        ? new SystemException(error.exceptionName, `${name}: ${error.detail}`)
        : error;
    }
  });
}

function readAll(reader: Reader, members: readonly Member[]): Value[] {
  return members.map(({ type }) => readValue(reader, type));
}

export function writeInputs(writer: Writer, operation: Operation, inputs: readonly Value[]): void {
  if (inputs.length > 0) alignBody(writer);
  writeAll(writer, inputsOf(operation), inputs);
}

export function readInputs(reader: Reader, operation: Operation): Value[] {
  return readAll(reader, inputsOf(operation));
}

/** The header is 24 bytes in every version, so the body needs no padding. */
export function writeReply(writer: Writer, id: number, answer: Answer, operation?: Operation): void {
  writeReplyHeader(writer, id, REPLY_STATUSES.indexOf(answer.status));
  if (answer.status === 'forward') {
    writeIor(writer, answer.to);
  } else if (answer.status === 'system-exception') {
    writer.name(answer.name.includes(':') ? answer.name : `IDL:omg.org/CORBA/${answer.name}:1.0`);
    writer.ulong(answer.minor);
    writer.ulong(COMPLETIONS.indexOf(answer.completed));
  } else if (answer.status === 'user-exception') {
    const type =
      operation?.raises.find(each => each.id === answer.id) ?? raise('UNKNOWN', `${answer.id} is undeclared`);
    writer.name(type.id);
    writeValue(writer, type, answer.members);
  } else if (operation) {
    writeValue(writer, operation.result, answer.result);
    writeAll(writer, outputsOf(operation), answer.outputs);
  }
}

export function readReply(reader: Reader, status: number, operation: Operation): Answer {
  switch (REPLY_STATUSES[status]) {
    case 'returned': {
      const result = readValue(reader, operation.result);
      return { status: 'returned', result, outputs: readAll(reader, outputsOf(operation)) };
    }
    case 'user-exception': {
      const id = reader.name();
      const type = operation.raises.find(each => each.id === id);
      if (!type) return systemFailure('UNKNOWN', 'yes', `${operation.name} raised ${id}, which it does not declare`);
      return { status: 'user-exception', id, members: readValue(reader, type) as Value[] };
    }
    case 'system-exception':
      return readSystemException(reader);
    case 'forward':
      return readForward(reader);
    default:
      return raise('MARSHAL', `reply status ${status} is not supported`);
  }
}

export function readLocateReply(reader: Reader, status: number): Answer {
  if (status <= LocateStatus.here) return { status: 'returned', result: status === LocateStatus.here, outputs: [] };
  if (status <= LocateStatus.forwardForGood) return readForward(reader);
  if (status === LocateStatus.systemException) return readSystemException(reader);
  return raise('MARSHAL', `locate status ${status} is not supported`);
}

function readForward(reader: Reader): Answer {
  return { status: 'forward', to: readIor(reader) ?? raise('INV_OBJREF', 'the call was forwarded to nil') };
}

function readSystemException(reader: Reader): SystemFailure {
  const name = reader.name().replace(/^IDL:omg\.org\/CORBA\/(\w+):1\.0$/, '$1');
  const minor = reader.ulong();
  const completed = COMPLETIONS[reader.ulong()] ?? raise('MARSHAL', 'the completion status is none of the three');
  return { status: 'system-exception', name, minor, completed };
}
