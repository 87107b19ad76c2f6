/**
 * What the debug adapter and the agent in a running program say to each other, one JSON value to a line. Statements are
 * numbered across all units, depths count frames from 1, and bytes are written in hexadecimal.
 */
import type { LibraryOrigin } from '../control/library-format';

export interface AgentSettings {
  readonly historyBytes: number;
  readonly statementCount: number;
  /** The number of each unit's first statement. */
  readonly units: readonly { readonly name: string; readonly firstStatement: number }[];
  /** Whether the adapter answers each `library` event. */
  readonly compilesLibraries: boolean;
  /** The digest of the ordinary runtime, for which libraries are built. */
  readonly plainRuntime: string;
}

/** A library's sources, compiled for the debugger. Its statements are numbered after all earlier ones. */
export interface LibraryTwin extends Pick<AgentSettings, 'statementCount' | 'units'> {
  readonly text: string;
}

/** Lies beside the built program, in a folder that only its owner can read. */
export interface LaunchSettings extends AgentSettings {
  readonly port: number;
  readonly secret: string;
  readonly workerPath: string;
}

export interface AgentScope {
  readonly unit: string;
  /** For a program that has since been called again: the depth of that call, which put this one's addresses aside. */
  readonly hiddenAt?: number;
  /** For the data of an object that no method need be running on: the slot that leads to it, and its address. */
  readonly instance?: { readonly slot: number; readonly address: number };
}

export interface AgentObject {
  readonly className: string;
  readonly side: 'factory' | 'object';
  readonly parts: readonly { readonly className: string; readonly address: number }[];
}

/** What `compileFragment` gave, and where to run it. */
export interface AgentCode extends AgentScope {
  readonly code: string;
}

export interface ByteRange {
  readonly address: number;
  readonly size: number;
}

export type Evaluation =
  | { readonly kind: 'truth'; readonly value: boolean }
  | { readonly kind: 'number'; readonly value: string }
  | { readonly kind: 'text'; readonly bytes: string }
  /** `bytes` are only the first ones of a large item. */
  | ({ readonly kind: 'location'; readonly bytes: string } & ByteRange)
  | { readonly kind: 'error'; readonly message: string };

export interface HitRule {
  readonly operator: '=' | '>' | '>=' | '<' | '<=' | '%';
  readonly count: number;
}

export interface AgentBreakpoint {
  readonly id: number;
  readonly hitRule?: HitRule;
  /** A copybook's statement is compiled once for each COPY. With `log`, it reports those values and does not stop. */
  readonly places: readonly {
    readonly statement: number;
    readonly condition?: AgentCode;
    readonly log?: readonly AgentCode[];
  }[];
}

export interface AgentWatch extends ByteRange {
  readonly id: number;
  readonly hitRule?: HitRule;
  readonly condition?: AgentCode;
  /** Reports each change and does not stop. */
  readonly onlyReports?: boolean;
  /** For storage that lasts one call: that call's depth, and its program's first and last statements. */
  readonly call?: { readonly depth: number; readonly first: number; readonly last: number };
}

export interface WatchedChange {
  readonly id: number;
  readonly before: string;
  readonly after: string;
  /** The one that wrote. */
  readonly statement: number;
}

export type StopEvent = 'run-error' | 'file-error' | 'invalid-key' | 'program-end';

export type StopCause =
  | { readonly reason: 'step' | 'entry' | 'goto' | 'pause' | 'history-start' }
  | { readonly reason: 'breakpoint'; readonly ids: readonly number[]; readonly problem?: string }
  | { readonly reason: 'change'; readonly changes: readonly WatchedChange[]; readonly problem?: string }
  | { readonly reason: 'event'; readonly event: StopEvent; readonly message: string };

export interface AgentStop {
  readonly cause: StopCause;
  /** Outermost first. */
  readonly stack: readonly { readonly statement: number; readonly isCall: boolean }[];
  /** How many statements before the present this is. */
  readonly stepsBack: number;
  /** False where the present statement has begun and cannot be abandoned. */
  readonly canJump: boolean;
}

export interface Motion {
  readonly distance: 'into' | 'over' | 'out' | 'far';
  readonly backwards?: boolean;
}

export interface AgentFileState {
  /** Absent while the file is closed. */
  readonly mode?: string;
  /** Absent before the first operation. */
  readonly status?: number;
  readonly assignedTo?: string;
}

/** Each is a function that the agent runs. Those that move are answered at once, and a `stopped` event follows. */
export interface AgentRequests {
  object(request: { readonly handle: number }): { readonly object?: AgentObject };
  setBreakpoints(request: { readonly breakpoints: readonly AgentBreakpoint[] }): void;
  setWatches(request: { readonly watches: readonly AgentWatch[] }): void;
  setStopEvents(request: { readonly events: readonly StopEvent[] }): void;
  /** Without a twin, the library runs as it was built. */
  supplyLibrary(request: { readonly twin?: LibraryTwin; readonly breakpoints?: readonly AgentBreakpoint[] }): void;
  start(request: { readonly stopOnEntry: boolean }): void;
  move(request: Motion): void;
  jump(request: { readonly paragraph: number; readonly entry: number }): void;
  /** Gives the statement that made the change. Without one in the history, nothing moves. */
  goToLastChange(request: ByteRange): number | undefined;
  pause(request: object): void;
  addresses(request: AgentScope): { readonly statics: number; readonly slots: readonly number[] };
  evaluate(request: AgentCode): Evaluation;
  /** A range outside all storage gives no bytes. */
  read(request: { readonly ranges: readonly ByteRange[] }): string[];
  write(request: { readonly address: number; readonly bytes: string }): void;
  /** Runs code that writes within the range and nowhere else. */
  assign(request: AgentCode & ByteRange): void;
  fileState(request: { readonly name: string; readonly recordAddress: number }): AgentFileState;
  /** Closes the program's files and ends its process. It is never answered. */
  terminate(request: object): void;
}

export interface AgentRequest {
  readonly kind: 'request';
  readonly number: number;
  readonly command: keyof AgentRequests;
  readonly body: object;
}

export type AgentEvent =
  | ({ readonly kind: 'stopped' } & AgentStop)
  | { readonly kind: 'logged'; readonly id: number; readonly statement: number; readonly values: readonly Evaluation[] }
  | { readonly kind: 'changed'; readonly change: WatchedChange }
  /** The program has come out of the past, and runs on. */
  | { readonly kind: 'present' }
  | { readonly kind: 'input'; readonly isAwaited: boolean }
  | { readonly kind: 'library'; readonly file: string; readonly origins: readonly LibraryOrigin[] }
  | { readonly kind: 'exited'; readonly status: number };

export type AgentMessage =
  AgentEvent | { readonly kind: 'answer'; readonly number: number; readonly result?: unknown; readonly error?: string };
