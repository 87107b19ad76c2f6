/** Carries out one request in a servant's method. A run-time error there fails that request alone. */
import {
  type Answer,
  type MappedOperation,
  type MappedType,
  raise,
  SystemException,
  systemFailure,
} from '@cobol-studio/orb';
import * as host from '../extensions/host';
import { asFailure, failureIn } from './exceptions';
import { type Encodings, encodingsOf, type Layout } from './layouts/layout';
import { type ClassLayout, objectMapping } from './layouts/object-mapping';
import type { IncomingRequest } from './orb';
import { type Servant, servantWithKey } from './references';
import { signatureOf } from './signatures';

/** Stands as the method's caller, and takes every exception that it raises. */
const adapter = new host.Program(
  { name: 'CORBA-BOA', ...encodingsOf(undefined), isInitial: false, isCommon: false, isRecursive: true },
  undefined,
  () => {},
  () => {},
);
host.declareExceptionProcedures(adapter, [[]]);

export function serveRequest({ key, operation: name, inputs }: IncomingRequest): Answer {
  const servant = servantWithKey(key);
  const operation = servant?.type.operations.find(each => each.name === name);
  if (!servant || !operation) return systemFailure('OBJECT_NOT_EXIST', 'no', 'the object has gone');
  const [depth, frameCount, mark] = [host.presentCallDepth(), host.frames.length, host.stackMark()];
  const cells: [number, Layout][] = [];
  try {
    host.beginArguments(0);
    adapter.begin();
    const answer = invoke(servant, operation, inputs, cells);
    host.endException();
    for (const [address, { references }] of cells) host.releaseReferences(address, references);
    host.settleObjects();
    adapter.end();
    return answer;
  } catch (error) {
    const isSystem = error instanceof SystemException;
    const report = isSystem ? `${error.message}\n` : host.describeError(error as Error, 'E');
    host.writeError(`The request ${name} of ${servant.type.scopedName} failed: ${report}`);
    host.frames.length = frameCount;
    abandonCalls(depth, mark);
    return isSystem ? asFailure(error, 'maybe') : systemFailure('UNKNOWN', 'maybe', report);
  } finally {
    host.releaseStack(mark);
  }
}

/** Leaves nothing of the failed request for the next one to find, or to commit. */
function abandonCalls(depth: number, stackMark: number): void {
  for (let inner = host.presentCallDepth(); inner > depth; inner--) host.endException(inner);
  host.endCallsBeyond(depth + 1);
  host.releaseBetween(host.stackMark(), stackMark);
  host.dropResults();
  host.endCallsBeyond(depth);
  try {
    host.closeFilesBetween(host.stackMark(), stackMark);
    host.endSqlTransactions('rollback');
  } catch (error) {
    host.writeError(host.describeError(error as Error, 'E'));
  }
}

function invoke(
  { instance }: Servant,
  operation: MappedOperation,
  inputs: IncomingRequest['inputs'],
  cells: [number, Layout][],
): Answer {
  const { selector = '', parameters } = operation;
  const method = instance.cobolClass.findMethod('object', selector) ?? raise('NO_IMPLEMENT', `there is no ${selector}`);
  const encodings = encodingsOf(method.code.program);
  const signature = signatureOf(operation, objectMapping, encodings);
  const addresses = signature.layouts.map(layout => {
    const address = host.allocateOnStack(layout.size);
    host.memory.fill(0, address, address + layout.size);
    layout.initialize?.(address);
    cells.push([address, layout]);
    return address;
  });
  signature.writeInputs(addresses, inputs);
  host.beginArguments(parameters.length);
  parameters.forEach((_, at) => host.passArgument(at, addresses[at], signature.layouts[at].size));
  host.invokeMethod(instance.handle, selector);
  if (host.takeException(0)) return answerOf(host.requireInstance(host.exceptionHandle()), operation, encodings);
  const { result } = signature;
  const resultAddress = addresses[parameters.length];
  if (result?.number) result.number.write(resultAddress, host.numericResult(0));
  else if (result) host.memory.set(host.textResult().subarray(0, result.size), resultAddress);
  return { status: 'returned', ...signature.readOutputs(addresses) };
}

function answerOf(exception: host.Instance, { raises }: MappedOperation, encodings: Encodings): Answer {
  const { cobolClass } = exception;
  if (cobolClass.inherits('CORBA-SYSTEMEXCEPTION')) return failureIn(exception);
  const type = raises.find((each: MappedType) => cobolClass.inherits(each.className ?? ''));
  if (!type) raise('UNKNOWN', `${cobolClass.name} is raised, but is not among the operation's exceptions in the IDL`);
  const members = (objectMapping.layoutOf(type, encodings) as ClassLayout).valueOf(exception);
  return { status: 'user-exception', id: type.id, members: members as IncomingRequest['inputs'] };
}
