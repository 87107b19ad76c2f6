/** All that a built program carries for attaching. The rest is loaded from the product's folder. */
import { writeError } from '../../console/streams';
import { registeredUnits } from '../../control/units';
import { loadLibrary } from '../../libraries';
import type * as Waiting from './waiting';
import type { LinkedProgram } from './protocol';

export function awaitDebugger(program: LinkedProgram): void {
  let runTwin: () => void;
  try {
    runTwin = loadLibrary<typeof Waiting>('./attach.js').waitForTwin(program, registeredUnits());
  } catch (error) {
    writeError(`The program cannot wait for the debugger: ${(error as Error).message}.\n`);
    process.exit(1);
  }
  runTwin();
}
