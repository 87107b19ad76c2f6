/** The probe of a unit that runs under the debugger. This is the hot path: two entries in the history per statement. */
import { frames } from '../control/dispatcher';
import { allocateStatic, memory } from '../storage';
import { IS_CALL, PLACE_SHIFT } from './history';
import { agent } from './running-agent';

/** In storage, so that the history holds where LINKAGE and LOCAL-STORAGE were. */
export function allocateSlots(count: number): Int32Array {
  return new Int32Array(memory.buffer, allocateStatic(count * Int32Array.BYTES_PER_ELEMENT), count);
}

export class RecordingProbe {
  private readonly agent = agent;
  private readonly history = agent.history;
  private readonly breakpoints = agent.breakpoints;
  private readonly signal = agent.channel.signal;
  private readonly hiddenSlots = new Map<number, Int32Array>();
  private readonly firstStatement: number;

  constructor(
    unitName: string,
    statics: number,
    private readonly slots: Int32Array,
  ) {
    this.firstStatement = agent.libraries.units.findLast(({ name }) => name === unitName)?.firstStatement ?? 0;
    agent.units.add(unitName, { statics, slots, hiddenSlots: this.hiddenSlots });
  }

  reach(site: number): boolean {
    const statement = this.firstStatement + site;
    const depth = frames.length;
    this.history.step(depth, (statement << PLACE_SHIFT) | (frames[depth - 1].last === 0 ? IS_CALL : 0));
    if ((this.breakpoints.marks[statement] | this.signal[0]) === 0 && depth > this.agent.alertDepth) return false;
    return this.agent.statementReached();
  }

  revisit(site: number): boolean {
    if (this.signal[0] === 0 && frames.length > this.agent.alertDepth) return false;
    return this.agent.loopRepeated(this.firstStatement + site);
  }

  /** After `reach` or `revisit` gave true: the case to go on at, or -1 if it is in another paragraph. */
  jumpEntry(): number {
    return this.agent.jumpEntry;
  }

  /** Wraps the address of a write. `site` is -1 outside every statement. */
  save(address: number, size: number, site: number): number {
    this.agent.recordWrite(address, size, site < 0 ? this.history.statement : this.firstStatement + site);
    return address;
  }

  /** Wraps the number of a slot that is being set. */
  saveSlot(slot: number): number {
    const size = Int32Array.BYTES_PER_ELEMENT;
    this.history.save(this.slots.byteOffset + slot * size, size, 0);
    return slot;
  }

  /** At the entry of a recursive program: a copy of the slots, through which its caller's frame can still be seen. */
  keepSlots(): Int32Array {
    const depth = frames.length + 1;
    const copy = this.hiddenSlots.get(depth) ?? allocateSlots(this.slots.length);
    this.hiddenSlots.set(depth, copy);
    this.history.save(copy.byteOffset, copy.byteLength, 0);
    copy.set(this.slots);
    return copy;
  }
}
