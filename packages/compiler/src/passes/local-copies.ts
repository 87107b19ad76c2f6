import type { DataItem } from '@cobol-studio/language';
import type { Block } from '../ir/instructions';
import { walkInstructions, walkValuesIn } from '../ir/walk';
import type { Register } from './promotion';

/** More than this would not stay in the processor anyway. */
const MAX_COPIES = 16;
/** The only functions of the runtime that call compiled code. */
const RUN_METHODS = ['invokeMethod', 'invokeUnchecked', 'settleObjects', 'cancelProgram'];

/** The registers that a loop reads, provided that only the loop's own code can change them while it runs. */
export function registersToCopy(loop: Block, registers: ReadonlyMap<DataItem, Register>): Register[] {
  const read = new Set<Register>();
  let runsOtherCode = false;
  walkInstructions(loop, instruction => (runsOtherCode ||= instruction.kind === 'perform'));
  walkValuesIn(loop, value => {
    if (value.kind === 'call') {
      const { callee } = value;
      runsOtherCode ||= callee.kind === 'runtime' && RUN_METHODS.includes(callee.name);
      runsOtherCode ||= callee.kind === 'variable' || (callee.kind === 'member' && callee.name === 'call');
    }
    const register = value.kind === 'load' && value.place.item && registers.get(value.place.item);
    if (register && !register.isWide) read.add(register);
  });
  return runsOtherCode ? [] : [...read].slice(0, MAX_COPIES);
}
