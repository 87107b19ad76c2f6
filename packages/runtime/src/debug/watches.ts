/** Data breakpoints. They watch bytes, so it does not matter under which name, or by which program, those change. */
import { memory } from '../storage';
import type { Passage } from './breakpoints';
import { type History, IS_CALL, PLACE_SHIFT } from './history';
import { bytesAt, hexOf, type LoadedUnits } from './loaded-units';
import type { AgentEvent, AgentWatch, StopCause, WatchedChange } from './messages';
import { meetsHitRule, testCondition } from './stop-rules';

const UNTOUCHED = -1;
const REPORTED_BYTES = 1024;

interface Watched {
  readonly watch: AgentWatch;
  readonly known: Uint8Array;
  hits: number;
  /** The statement that has written here since `known` was taken. */
  writer: number;
}

export class Watches {
  /** Every watched byte lies from `start` up to `end`, which rules out most writes at once. */
  start = 0;
  end = 0;
  private isTouched = false;
  private watched: Watched[] = [];

  constructor(
    private readonly history: History,
    private readonly units: LoadedUnits,
    private readonly report: (event: AgentEvent) => void,
  ) {}

  replace(watches: readonly AgentWatch[]): void {
    this.watched = watches.map(watch => {
      const earlier = this.watched.find(other => other.watch.id === watch.id);
      return earlier ?? { watch, known: bytesAt(watch).slice(), hits: 0, writer: UNTOUCHED };
    });
    this.start = Math.min(memory.length, ...watches.map(({ address }) => address));
    this.end = Math.max(0, ...watches.map(({ address, size }) => address + size));
  }

  /** True when the write may change something watched. */
  noteWrite(address: number, size: number, statement: number): boolean {
    for (const watched of this.watched) {
      const { watch } = watched;
      if (address >= watch.address + watch.size || address + size <= watch.address) continue;
      watched.writer = statement;
      this.isTouched = true;
    }
    return this.isTouched;
  }

  /** Takes the present contents as known, after the user has changed them. */
  accept(): void {
    for (const { watch, known } of this.watched) known.set(bytesAt(watch));
  }

  check(passage: Passage): StopCause | undefined {
    if (!this.isTouched) return undefined;
    this.isTouched = false;
    const changes: WatchedChange[] = [];
    let problem: string | undefined;
    for (const watched of this.watched) {
      const { watch, known, writer } = watched;
      watched.writer = UNTOUCHED;
      if (writer === UNTOUCHED || isSame(known, watch.address)) continue;
      const verdict = this.isAlive(watch) && this.judge(watched, passage);
      if (verdict !== false) {
        const change = describeChange(watched, writer, passage);
        if (verdict !== true) problem = verdict;
        if (!watch.onlyReports) changes.push(change);
        else if (passage === 'live') this.report({ kind: 'changed', change });
      }
      for (let index = 0; index < known.length; index++) known[index] = memory[watch.address + index];
    }
    return changes.length > 0 ? { reason: 'change', changes, problem } : undefined;
  }

  private judge(watched: Watched, passage: Passage): boolean | string {
    const { watch } = watched;
    const verdict = passage === 'backwards' ? this.testAsKnown(watched) : testCondition(this.units, watch.condition);
    if (verdict !== true) return verdict;
    return meetsHitRule(watch.hitRule, passage === 'backwards' ? watched.hits-- : ++watched.hits);
  }

  /** A condition speaks of the value after the change, which going backwards is the one just left. */
  private testAsKnown({ watch, known }: Watched): boolean | string {
    const current = bytesAt(watch).slice();
    memory.set(known, watch.address);
    const verdict = testCondition(this.units, watch.condition);
    memory.set(current, watch.address);
    return verdict;
  }

  /** Once a call has returned, its storage serves others. */
  private isAlive({ call }: AgentWatch): boolean {
    if (!call) return true;
    const place = this.history.places[call.depth];
    const statement = place >> PLACE_SHIFT;
    return (
      this.history.depth >= call.depth && (place & IS_CALL) !== 0 && statement >= call.first && statement <= call.last
    );
  }
}

function isSame(known: Uint8Array, address: number): boolean {
  for (let index = 0; index < known.length; index++) if (known[index] !== memory[address + index]) return false;
  return true;
}

function describeChange({ watch, known }: Watched, statement: number, passage: Passage): WatchedChange {
  const [left, reached] = [known, bytesAt(watch)].map(bytes => hexOf(bytes.subarray(0, REPORTED_BYTES)));
  const [before, after] = passage === 'backwards' ? [reached, left] : [left, reached];
  return { id: watch.id, before, after, statement };
}
