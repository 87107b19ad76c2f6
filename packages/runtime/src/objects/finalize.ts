/** The end of the objects that nothing holds. It comes between statements, never in the middle of one. */
import { dropResults, releaseReferences, unheld } from './holders';
import { type Instance, removeInstance } from './instances';
import { invokeIfPresent } from './invoke';
import { closeFilesAt } from './object-files';

let isFinalizing = false;

/** What a _FINALIZE method lets go of waits until it has returned, so a long chain needs no deep stack. */
export function settleObjects(): void {
  dropResults();
  if (isFinalizing || unheld.length === 0) return;
  isFinalizing = true;
  try {
    // The list grows as it is walked.
    for (const instance of unheld) end(instance);
  } finally {
    unheld.length = 0;
    isFinalizing = false;
  }
}

function end(instance: Instance): void {
  if (instance.holders === 0 && instance.state === 'alive') {
    instance.state = 'finalized';
    invokeIfPresent(instance, '_FINALIZE');
  }
  // _FINALIZE may have stored SELF somewhere.
  if (instance.holders > 0 || instance.state === 'gone') return;
  for (const [part, offset] of instance.cobolClass.layoutOf(instance.side).offsets) {
    const address = instance.address + offset;
    for (const recordArea of part.files) closeFilesAt(address + recordArea);
    releaseReferences(address, part.references);
  }
  removeInstance(instance);
}
