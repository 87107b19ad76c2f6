/** Breakpoints on a change of value. They name bytes of one run, and end with it. */
import type { AgentWatch, WatchedChange } from '@cobol-studio/runtime';
import { conditionCode } from '../data/expressions';
import type { Stored, Variable } from '../data/variable';
import { describeLocation, type ProgramMap } from '../program-map';
import { Refusal, refuse } from '../refusal';
import { parseHitRule } from './hit-rule';

export interface DataBreakpointRequest {
  /** From `offer`. */
  readonly dataId: string;
  readonly condition?: string;
  readonly hitCondition?: string;
  /** Prints each change and does not stop. */
  readonly onlyReports?: boolean;
}

export interface DataBreakpoint {
  readonly id: number;
  readonly request: DataBreakpointRequest;
  readonly name?: string;
  readonly problem?: string;
  readonly forAgent?: AgentWatch;
}

export class DataBreakpoints {
  private readonly offered = new Map<string, { readonly name: string; readonly stored: Stored }>();
  private readonly groups = new Map<string, DataBreakpoint[]>();

  constructor(
    private readonly map: ProgramMap,
    private readonly nextId: () => number,
  ) {}

  get all(): DataBreakpoint[] {
    return [...this.groups.values()].flat();
  }

  inGroup(group: string): readonly DataBreakpoint[] {
    return this.groups.get(group) ?? [];
  }

  /** Gives the text by which the row's bytes can be watched. */
  offer({ name, expression = name, stored }: Variable): string {
    if (!stored) refuse(`${name} has no storage of its own to watch.`);
    const dataId = `${expression}@${stored.address}+${stored.size}`;
    this.offered.set(dataId, { name: expression, stored });
    return dataId;
  }

  replace(group: string, requests: readonly DataBreakpointRequest[]): DataBreakpoint[] {
    const earlier = new Map(this.inGroup(group).map(({ id, request }) => [JSON.stringify(request), id]));
    const breakpoints = requests.map(request =>
      this.resolve(earlier.get(JSON.stringify(request)) ?? this.nextId(), request),
    );
    this.groups.set(group, breakpoints);
    return breakpoints;
  }

  describe({ id, before, after, statement }: WatchedChange): string {
    const target = this.offered.get(this.all.find(each => each.id === id)?.request.dataId ?? '');
    const place = describeLocation(this.map.statements[statement].location);
    if (!target) return `A watched item changed at ${place}`;
    const [from, to] = [before, after].map(bytes => target.stored.format(Buffer.from(bytes, 'hex')));
    return from === to
      ? `${target.name} changed at ${place}`
      : `${target.name} changed from ${from} to ${to} at ${place}`;
  }

  private resolve(id: number, request: DataBreakpointRequest): DataBreakpoint {
    try {
      const { name, stored } =
        this.offered.get(request.dataId) ?? refuse('This item belongs to an earlier run. Watch it again.');
      const { address, size, scope } = stored;
      const condition = request.condition?.trim() ? conditionCode(request.condition, scope) : undefined;
      const { hitCondition, onlyReports } = request;
      const watch = { id, address, size, condition, onlyReports, hitRule: parseHitRule(hitCondition) };
      return { id, request, name, forAgent: { ...watch, call: this.callOf(stored) } };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return { id, request, problem: error.message };
    }
  }

  private callOf({ area, scope: { program, calledAt } }: Stored): AgentWatch['call'] {
    if (area.lifetime !== 'local' || calledAt === undefined) return undefined;
    const statements = this.map.statementsOf(program);
    return { depth: calledAt, first: statements[0].number, last: statements[statements.length - 1].number };
  }
}
