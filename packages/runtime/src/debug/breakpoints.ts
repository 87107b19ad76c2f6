/** Breakpoints on statements. Their conditions and counts are settled here, without a word to the adapter. */
import type { LoadedUnits } from './loaded-units';
import type { AgentBreakpoint, AgentEvent, StopCause } from './messages';
import { meetsHitRule, testCondition } from './stop-rules';

/** `live` is a statement's first and only run. The others are travel through the history. */
export type Passage = 'live' | 'forwards' | 'backwards';

interface Placed {
  readonly breakpoint: AgentBreakpoint;
  readonly place: AgentBreakpoint['places'][number];
  readonly counter: { hits: number };
}

export class Breakpoints {
  /** Not 0 for the statements that have one. */
  marks: Uint8Array;
  private byStatement = new Map<number, Placed[]>();
  private counters = new Map<number, { hits: number }>();

  constructor(
    statementCount: number,
    private readonly units: LoadedUnits,
    private readonly report: (event: AgentEvent) => void,
  ) {
    this.marks = new Uint8Array(statementCount);
  }

  /** For the statements of a library. */
  makeRoom(statementCount: number): void {
    const marks = new Uint8Array(statementCount);
    marks.set(this.marks);
    this.marks = marks;
  }

  /** One that keeps its id keeps its count. */
  replace(breakpoints: readonly AgentBreakpoint[]): void {
    const earlier = this.counters;
    this.counters = new Map();
    this.byStatement = new Map();
    this.marks.fill(0);
    for (const breakpoint of breakpoints) {
      const counter = earlier.get(breakpoint.id) ?? { hits: 0 };
      this.counters.set(breakpoint.id, counter);
      for (const place of breakpoint.places) {
        this.marks[place.statement] = 1;
        this.byStatement.set(place.statement, [...this.at(place.statement), { breakpoint, place, counter }]);
      }
    }
  }

  arrive(statement: number, passage: Passage): StopCause | undefined {
    if (this.marks[statement] === 0) return undefined;
    const ids: number[] = [];
    let problem: string | undefined;
    for (const { breakpoint, place, counter } of this.at(statement)) {
      const verdict = testCondition(this.units, place.condition);
      if (verdict === false) continue;
      if (passage !== 'backwards') counter.hits++;
      if (verdict !== true) problem = verdict;
      else if (!meetsHitRule(breakpoint.hitRule, counter.hits)) continue;
      if (!place.log || verdict !== true) ids.push(breakpoint.id);
      else if (passage === 'live') {
        const values = place.log.map(code => this.units.evaluate(code));
        this.report({ kind: 'logged', id: breakpoint.id, statement, values });
      }
    }
    return ids.length > 0 ? { reason: 'breakpoint', ids, problem } : undefined;
  }

  /** Leaving a statement for the one before takes back its hit, so a count means the same at every time. */
  retreatFrom(statement: number): void {
    if (this.marks[statement] === 0) return;
    for (const { place, counter } of this.at(statement)) {
      if (testCondition(this.units, place.condition) !== false) counter.hits--;
    }
  }

  private at(statement: number): readonly Placed[] {
    return this.byStatement.get(statement) ?? [];
  }
}
