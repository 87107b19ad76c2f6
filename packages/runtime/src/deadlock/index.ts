/** The extension for USE FOR DEAD-LOCK, to which COB_DEADLOCK_EXIT returns from any depth of calls. */
import {
  activeProgramsBeyond,
  addRoutines,
  endCallsBeyond,
  fail,
  frames,
  presentCallDepth,
  releaseStack,
  stackMark,
} from '../extensions/host';

const LEAVING = new Error('COB_DEADLOCK_EXIT is on its way to a procedure');
/** The call depths of the running programs that have such a procedure, innermost last. */
const exits: number[] = [];

/** Runs a program's body, and after each COB_DEADLOCK_EXIT the program again, from its procedure on. */
export function runWithDeadlockExit(body: () => void, fromProcedure: () => void): void {
  const [depth, frameCount, mark] = [presentCallDepth(), frames.length, stackMark()];
  exits.push(depth);
  try {
    for (let run = body; isLeft(run); run = fromProcedure) {
      endCallsBeyond(depth);
      frames.length = frameCount;
      releaseStack(mark);
    }
  } finally {
    exits.pop();
  }
}

function isLeft(run: () => void): boolean {
  try {
    run();
    return false;
  } catch (error) {
    if (error !== LEAVING) throw error;
    return true;
  }
}

function leave(): never {
  const depth = exits.at(-1) ?? fail('COB_DEADLOCK_EXIT was called, but no running program has USE FOR DEAD-LOCK');
  // These must undo things as they return, for the sake of their own earlier calls.
  const obstacle = activeProgramsBeyond(depth).find(
    ({ description, container, activeCalls }) => description.isRecursive && (container || activeCalls > 1),
  );
  if (obstacle) fail(`COB_DEADLOCK_EXIT cannot leave ${obstacle.description.name}, a method or a recursive call`);
  throw LEAVING;
}

addRoutines({ COB_DEADLOCK_EXIT: leave });
