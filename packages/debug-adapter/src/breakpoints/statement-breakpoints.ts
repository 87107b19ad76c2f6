/** Every breakpoint that comes down to statements. They outlast a run, and are placed afresh in each build. */
import type { Location } from '@cobol-studio/language';
import type { AgentBreakpoint, Evaluation } from '@cobol-studio/runtime';
import { conditionCode } from '../data/expressions';
import type { ProgramMap, Statement } from '../program-map';
import { Refusal } from '../refusal';
import { placeOnEntry } from './entry';
import { parseHitRule } from './hit-rule';
import { placeOnLine, type SourcePosition } from './line';
import { compileLogMessage, type LogMessage } from './log-message';

export interface Placement {
  /** Where the editor should show it. */
  readonly location: Location;
  readonly statements: readonly Statement[];
}

export interface BreakpointRequest {
  /** A position, or the name of a paragraph, a section or a program. */
  readonly where: SourcePosition | string;
  readonly condition?: string;
  readonly hitCondition?: string;
  readonly logMessage?: string;
}

export interface Breakpoint {
  readonly id: number;
  readonly request: BreakpointRequest;
  readonly location?: Location;
  /** Why it can never be hit. */
  readonly problem?: string;
  readonly forAgent?: AgentBreakpoint;
  /** By statement. */
  readonly logMessages?: ReadonlyMap<number, LogMessage>;
}

export function place(map: ProgramMap, where: BreakpointRequest['where']): Placement {
  return typeof where === 'string' ? placeOnEntry(map, where) : placeOnLine(map, where);
}

export class StatementBreakpoints {
  private readonly groups = new Map<string, Breakpoint[]>();
  private map: ProgramMap | undefined;

  constructor(private readonly nextId: () => number) {}

  get all(): Breakpoint[] {
    return [...this.groups.values()].flat();
  }

  get forAgent(): AgentBreakpoint[] {
    return this.all.flatMap(({ forAgent }) => forAgent ?? []);
  }

  inGroup(group: string): readonly Breakpoint[] {
    return this.groups.get(group) ?? [];
  }

  /** A group is what its owner sets at once, such as those of one file. An unchanged breakpoint keeps its id. */
  replace(group: string, requests: readonly BreakpointRequest[]): Breakpoint[] {
    const earlier = [...this.inGroup(group)];
    const breakpoints = requests.map(request => {
      const position = earlier.findIndex(breakpoint => isSame(breakpoint, request));
      return position >= 0 ? earlier.splice(position, 1)[0] : this.resolve(this.nextId(), request);
    });
    this.groups.set(group, breakpoints);
    return breakpoints;
  }

  placeIn(map: ProgramMap): void {
    this.map = map;
    for (const [group, breakpoints] of this.groups) {
      const placed = breakpoints.map(({ id, request }) => this.resolve(id, request));
      this.groups.set(group, placed);
    }
  }

  formatLog(id: number, statement: number, values: readonly Evaluation[]): string | undefined {
    const breakpoint = this.all.find(each => each.id === id);
    return breakpoint?.logMessages?.get(statement)?.format(values);
  }

  private resolve(id: number, request: BreakpointRequest): Breakpoint {
    if (!this.map) return { id, request, problem: 'The program has not been built yet.' };
    const { where, condition, hitCondition, logMessage } = request;
    try {
      const { location, statements } = place(this.map, where);
      const logMessages = new Map(
        logMessage ? statements.map(statement => [statement.number, compileLogMessage(logMessage, statement)]) : [],
      );
      const places = statements.map(statement => ({
        statement: statement.number,
        condition: condition?.trim() ? conditionCode(condition, statement) : undefined,
        log: logMessages.get(statement.number)?.code,
      }));
      return { id, request, location, logMessages, forAgent: { id, hitRule: parseHitRule(hitCondition), places } };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return { id, request, problem: error.message };
    }
  }
}

function isSame({ request }: Breakpoint, other: BreakpointRequest): boolean {
  return JSON.stringify(request) === JSON.stringify(other);
}
