/**
 * Values for the debugger's own build, where every write is announced to the probe first. `MOVE 1 TO N` becomes
 * `write0(probe.save(statics + 8, 4, site), 1)`. That is all that history and data breakpoints need.
 */
import { numericSize } from '@cobol-studio/data-types';
import type { Place, RuntimeName, Value } from '../ir/values';
import { SCRATCH_AREA, SLOTS } from '../lower/unit-builder';
import type { StoragePlan } from '../storage-plan';
import type { CodeWriter } from './code-writer';
import { PROBE } from './resumable-writer';
import { ValuePrinter } from './values';

/** In the debugger's runtime these announce their own writes, and more exactly. */
const SELF_RECORDING: readonly RuntimeName[] = ['copyBytes', 'appendText'];

export class RecordingPrinter extends ValuePrinter {
  /** False for code that runs before the probe exists. */
  isRecording = false;
  protected override readonly specialisesCalls = false;

  constructor(
    storage: StoragePlan,
    private readonly out: CodeWriter,
  ) {
    super(storage, new Map());
  }

  override bare(value: Value): string {
    if (!this.isRecording) return super.bare(value);
    if (value.kind === 'address' && value.access === 'write') {
      const { place, length } = value;
      return this.saved(place, length ? this.bare(length) : (place.size ?? place.area.size - place.offset));
    }
    if (value.kind === 'store') {
      const { place, type } = value;
      return `${this.accessors.writer(type)}(${this.saved(place, numericSize(type))}, ${this.bare(value.value)})`;
    }
    if (value.kind === 'assign' && value.target.kind === 'element' && value.target.array === SLOTS) {
      return `${SLOTS.name}[${PROBE}.saveSlot(${this.bare(value.target.index)})] = ${this.bare(value.value)}`;
    }
    return super.bare(value);
  }

  override print(value: Value): string {
    if (!this.isRecording || value.kind !== 'call') return super.print(value);
    const { callee } = value;
    if (callee.kind === 'runtime' && callee.name === 'beginReentrantCall') return `${PROBE}.keepSlots()`;
    if (callee.kind !== 'runtime' || !SELF_RECORDING.includes(callee.name)) return super.print(value);
    const unannounced = (operand: Value): Value =>
      operand.kind === 'address' ? { ...operand, access: 'read' } : operand;
    return super.print({ ...value, operands: value.operands.map(unannounced) });
  }

  private saved(place: Place, size: string | number): string {
    const address = super.bare({ kind: 'address', place, access: 'read' });
    return place.area === SCRATCH_AREA ? address : `${PROBE}.save(${address}, ${size}, ${this.out.site})`;
  }
}
