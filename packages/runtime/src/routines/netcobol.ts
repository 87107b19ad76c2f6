/** NetCOBOL's own subroutines. */
import { stopRun } from '../control/stop-run';
import { fail } from '../run-error';
import { allocateBlock, freeBlock } from '../storage';
import { numberAt, type Routines, viewAt } from './parameters';

const POINTER_SIZE = 8;
const BAD_PARAMETER = -1;
const NO_MEMORY = -2;
const LARGEST_EXIT_CODE = 255;

/** The third argument says whether a process or a thread owns the memory. A run has one of each. */
function allocateMemory(): number {
  const pointer = viewAt(0, POINTER_SIZE);
  const [size, owner] = [numberAt(1), numberAt(2)];
  if (size < 1 || (owner !== 0 && owner !== 1)) return BAD_PARAMETER;
  const address = allocateBlock(size);
  if (address === 0) return NO_MEMORY;
  pointer.setBigUint64(0, BigInt(address), true);
  return 0;
}

function freeMemory(): number {
  const address = Number(viewAt(0, POINTER_SIZE).getBigUint64(0, true));
  return address !== 0 && freeBlock(address) === 0 ? 0 : BAD_PARAMETER;
}

function exitProcess(): number {
  const [manner, code] = [numberAt(0), numberAt(1)];
  if (manner === 1) fail('the program asked COB_EXIT_PROCESS for an abnormal end');
  return manner === 0 && code >= 0 && code <= LARGEST_EXIT_CODE ? stopRun(code) : BAD_PARAMETER;
}

export const netcobolRoutines: Routines = {
  COB_ALLOC_MEMORY: allocateMemory,
  COB_FREE_MEMORY: freeMemory,
  COB_EXIT_PROCESS: exitProcess,
  COB_GET_PROCESSID: () => {
    viewAt(0, 4).setUint32(0, process.pid, true);
    return 0;
  },
};
