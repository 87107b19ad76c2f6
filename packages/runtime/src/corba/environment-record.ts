/** CORBA-ENVIRONMENT, in which a routine of the procedural mapping says how it ended. */
import { COMPLETIONS, type Operation, type Outcome, returned } from '@cobol-studio/orb';
import { attachedDebugger, memoryView } from '../extensions/host';
import { asFailure, idOfFailure } from './exceptions';
import type { Encodings } from './layouts/layout';
import { allocateElements, freeAt, proceduralMapping, setPointer, textPointer } from './layouts/procedural-mapping';

export const ENVIRONMENT = { major: 0, minor: 4, completed: 8, id: 12, value: 20, reason: 28, size: 36 };
const MAJORS: readonly Outcome['status'][] = ['returned', 'user-exception', 'system-exception'];

/** The records that hold an exception. The pointers of any other may be anything. */
const occupied = new Set<number>();

export function clearEnvironment(address: number): void {
  attachedDebugger()?.recordOwnWrite(address, ENVIRONMENT.size);
  const wasOccupied = occupied.delete(address);
  for (const field of [ENVIRONMENT.id, ENVIRONMENT.value, ENVIRONMENT.reason]) {
    if (wasOccupied) freeAt(address + field);
    memoryView.setBigUint64(address + field, 0n);
  }
  for (const field of [ENVIRONMENT.major, ENVIRONMENT.minor, ENVIRONMENT.completed])
    memoryView.setUint32(address + field, 0);
}

/** Runs the work, and records its outcome or the system exception that it throws. */
export function withEnvironment(
  address: number,
  encodings: Encodings,
  work: () => Outcome | void,
  raises: Operation['raises'] = [],
): number {
  let outcome: Outcome;
  try {
    outcome = work() ?? returned();
  } catch (error) {
    outcome = asFailure(error);
  }
  clearEnvironment(address);
  if (outcome.status === 'returned') return 0;
  occupied.add(address);
  memoryView.setUint32(address + ENVIRONMENT.major, MAJORS.indexOf(outcome.status), true);
  const text = textPointer({ encodings }, false);
  if (outcome.status === 'system-exception') {
    memoryView.setUint32(address + ENVIRONMENT.minor, outcome.minor, true);
    memoryView.setUint32(address + ENVIRONMENT.completed, COMPLETIONS.indexOf(outcome.completed), true);
    text.write(address + ENVIRONMENT.id, idOfFailure(outcome));
    text.write(address + ENVIRONMENT.reason, (outcome.detail ?? '').replace(/[^ -~]/gu, '?'));
    return 0;
  }
  const { id, members } = outcome;
  text.write(address + ENVIRONMENT.id, id);
  const type = raises.find(each => each.id === id);
  if (!type) return 0;
  const layout = proceduralMapping.layoutOf(type, encodings);
  const block = allocateElements(layout, 1);
  setPointer(address + ENVIRONMENT.value, block);
  try {
    layout.write(block, members);
  } catch (error) {
    withEnvironment(address, encodings, () => asFailure(error, 'yes'));
  }
  return 0;
}
