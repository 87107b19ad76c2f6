/** Decides when a debugged program stops, and holds its thread while it is stopped. */
import { frames, prepareJump } from '../control/dispatcher';
import type { LibraryHeader } from '../control/library-format';
import { closeAllFiles } from '../files/cobol-file';
import { RunError } from '../run-error';
import { Breakpoints } from './breakpoints';
import type { Channel, FromWorker } from './channel';
import { FileStates } from './file-states';
import { History, IS_BEGUN, IS_CALL, PLACE_SHIFT } from './history';
import { Libraries } from './libraries';
import { bytesAt, describeObject, hexOf, isInStorage, LoadedUnits } from './loaded-units';
import type { AgentEvent, AgentRequests, AgentSettings, ByteRange, Motion, StopCause, StopEvent } from './messages';
import type { Debugger, LibraryForDebugger } from './probe';
import { Travel } from './travel';
import { Watches } from './watches';

const ANY_DEPTH = 2 ** 30 - 1;
const NO_DEPTH = 0;
const TERMINATED_STATUS = 143;

/** How a stop ends. */
type Order = { readonly kind: 'move'; readonly motion: Motion } | { readonly kind: 'run' } | { readonly kind: 'moved' };

export class Agent implements Debugger {
  readonly history: History;
  readonly units = new LoadedUnits();
  readonly breakpoints: Breakpoints;
  readonly watches: Watches;
  readonly files: FileStates;
  readonly libraries: Libraries;
  /** Statements at this depth or above are brought to `statementReached`, as are those with a breakpoint. */
  alertDepth = NO_DEPTH;
  /** After a jump: where to go on in the same paragraph, or -1 in another. */
  jumpEntry = -1;

  private readonly travel: Travel;
  private goal: { readonly depth: number; readonly reason: 'step' | 'entry' | 'goto' } = { depth: 0, reason: 'step' };
  private events: readonly StopEvent[] = [];
  private pendingEvent: StopCause | undefined;
  private order: Order | undefined;
  private wantsPause = false;
  private isJumping = false;
  private hasFailed = false;
  private awaitsInput = false;
  private input: Uint8Array | undefined;

  constructor(
    readonly settings: AgentSettings,
    readonly channel: Channel,
  ) {
    const report = (event: AgentEvent) => this.channel.send(event);
    this.history = new History(settings.historyBytes);
    this.breakpoints = new Breakpoints(settings.statementCount, this.units, report);
    this.watches = new Watches(this.history, this.units, report);
    this.travel = new Travel(this.history, this.breakpoints, this.watches);
    this.files = new FileStates((address, size) => this.recordOwnWrite(address, size));
    this.libraries = new Libraries(this);
  }

  /** Must come before the write. */
  recordWrite(address: number, size: number, statement: number): void {
    const { watches } = this;
    this.history.save(address, size, statement);
    if (address < watches.end && address + size > watches.start && watches.noteWrite(address, size, statement))
      this.alertDepth = ANY_DEPTH;
  }

  /** For a write by the runtime, on behalf of the statement that was last reached. */
  recordOwnWrite(address: number, size: number): void {
    this.recordWrite(address, size, this.history.statement);
  }

  awaitStart(): void {
    this.awaitOrder();
  }

  /** True when the statement must not be run, because the user has chosen another. */
  statementReached(): boolean {
    this.serveWaiting();
    const found = this.travel.arrive('live');
    const { depth, reason } = this.goal;
    const step = this.history.depth <= depth ? { reason } : undefined;
    const pause = this.wantsPause ? ({ reason: 'pause' } as const) : undefined;
    const cause = this.pendingEvent ?? (reason === 'step' ? (found ?? step) : step) ?? pause;
    if (cause) return this.halt(cause, true);
    this.alertDepth = depth;
    return false;
  }

  /** A loop without statements can only be paused. */
  loopRepeated(statement: number): boolean {
    this.serveWaiting();
    return this.wantsPause && this.interrupt({ reason: 'pause' }, statement, true);
  }

  /** The stop waits until FILE STATUS has its value; where there is none, until the statement that handles the failure. */
  fileFailed(event: StopEvent, message: string): void {
    if (!this.events.includes(event)) return;
    this.pendingEvent = { reason: 'event', event, message };
    this.alertDepth = ANY_DEPTH;
  }

  fileStatusStored(): void {
    if (this.pendingEvent) this.interrupt(this.pendingEvent);
  }

  readInput(buffer: Uint8Array): number {
    this.channel.send({ kind: 'read-input', size: buffer.length });
    this.setAwaitsInput(true);
    while (!this.input) {
      if (this.wantsPause) this.interrupt({ reason: 'pause' });
      else this.serve(this.channel.wait());
    }
    const { input } = this;
    this.input = undefined;
    buffer.set(input);
    return input.length;
  }

  prepareLibrary(file: string, header: LibraryHeader): LibraryForDebugger {
    return this.libraries.prepare(file, header);
  }

  consult(event: AgentEvent, isAnswered: () => boolean): void {
    this.channel.send(event);
    while (!isAnswered()) this.serve(this.channel.wait());
  }

  runFailed(report: string, statement: number | undefined): void {
    this.hasFailed = true;
    const cause = this.events.includes('run-error')
      ? ({ reason: 'event', event: 'run-error', message: report.trimEnd() } as const)
      : this.pendingEvent;
    if (!cause || frames.length === 0) return;
    const known = this.history.places[this.knownDepth] >> PLACE_SHIFT;
    const first = this.libraries.units.findLast(unit => unit.firstStatement <= known)?.firstStatement ?? 0;
    this.interrupt(cause, statement === undefined ? known : first + statement);
  }

  runEnded(status: number): void {
    if (!this.hasFailed && this.history.depth > 0) {
      const message = `The program is ending with return code ${status}.`;
      const end = this.events.includes('program-end') && ({ reason: 'event', event: 'program-end', message } as const);
      const cause = this.pendingEvent ?? this.watches.check('live') ?? end;
      if (cause) this.interrupt(cause);
    }
    this.requests.terminate = () => process.exit(status);
    this.channel.send({ kind: 'exited', status });
    // The adapter hangs up when it has heard everything.
    for (;;) this.serve(this.channel.wait());
  }

  /** The frames of a library that runs as it was built are not in the history. */
  private get knownDepth(): number {
    return Math.min(frames.length || Infinity, this.history.depth);
  }

  /** A stop within a statement is a step of its own in the history, so that one step back is the statement's start. */
  private interrupt(cause: StopCause, statement?: number, canJump = false): boolean {
    const { history } = this;
    const depth = this.knownDepth;
    const place = history.places[depth];
    history.step(depth, (statement === undefined ? place : (statement << PLACE_SHIFT) | (place & IS_CALL)) | IS_BEGUN);
    // Its changes so far are part of what the user is about to see.
    this.watches.check('live');
    return this.halt(cause, canJump);
  }

  /** Returns when the program is to run on from the present. */
  private halt(present: StopCause, canJump: boolean): boolean {
    const { history } = this;
    this.pendingEvent = undefined;
    this.isJumping = false;
    for (let cause: StopCause | undefined = present; cause;) {
      const stack = Array.from(history.places.subarray(1, history.depth + 1), place => ({
        statement: place >> PLACE_SHIFT,
        isCall: (place & IS_CALL) !== 0,
      }));
      this.channel.send({ kind: 'stopped', cause, stack, stepsBack: history.stepsBack, canJump });
      const wasInPast = history.stepsBack > 0;
      cause = this.obey(this.awaitOrder());
      // Coming back to an error must not run past it unasked.
      if (wasInPast && history.stepsBack === 0 && present.reason === 'event') cause = present;
      if (wasInPast && !cause) this.channel.send({ kind: 'present' });
    }
    this.alertDepth = this.goal.depth;
    return this.isJumping;
  }

  /** Gives the cause of the next stop, if that lies within the history. */
  private obey(order: Order): StopCause | undefined {
    if (order.kind !== 'move') return order.kind === 'moved' ? { reason: 'step' } : undefined;
    const { distance, backwards } = order.motion;
    const { depth: current } = this.history;
    const depth = { into: ANY_DEPTH, over: current, out: current - 1, far: NO_DEPTH }[distance];
    this.goal = { depth, reason: 'step' };
    return backwards ? this.travel.backwards(depth) : this.travel.forwards(depth);
  }

  private awaitOrder(): Order {
    while (!this.order) this.serve(this.channel.wait());
    const { order } = this;
    this.order = undefined;
    this.wantsPause = false;
    return order;
  }

  attend(): void {
    this.serveWaiting();
    if (this.wantsPause) this.interrupt({ reason: 'pause' });
  }

  private serveWaiting(): void {
    if (this.channel.signal[0] === 0) return;
    for (let message = this.channel.poll(); message; message = this.channel.poll()) this.serve(message);
  }

  private serve(message: FromWorker): void {
    if (message.kind === 'input') {
      this.input = message.bytes;
      return this.setAwaitsInput(false);
    }
    const { number, command, body } = message;
    try {
      this.channel.send({
        kind: 'answer',
        number,
        result: (this.requests[command] as (body: object) => unknown)(body),
      });
    } catch (error) {
      this.channel.send({ kind: 'answer', number, error: (error as Error).message });
    }
  }

  private setAwaitsInput(isAwaited: boolean): void {
    this.awaitsInput = isAwaited;
    this.channel.send({ kind: 'input', isAwaited });
  }

  /** The user's change is part of the history, but sets off no data breakpoint. */
  private change(range: ByteRange, write: (bytes: Uint8Array) => void): void {
    if (this.history.stepsBack > 0) throw new RunError('the past cannot be changed');
    const bytes = bytesAt(range);
    this.history.save(range.address, range.size, this.history.statement);
    write(bytes);
    this.watches.accept();
  }

  private readonly requests: AgentRequests = {
    setBreakpoints: ({ breakpoints }) => this.breakpoints.replace(breakpoints),
    setWatches: ({ watches }) => this.watches.replace(watches),
    setStopEvents: ({ events }) => void (this.events = events),
    supplyLibrary: answer => {
      if (answer.twin) this.breakpoints.makeRoom(answer.twin.statementCount);
      if (answer.breakpoints) this.breakpoints.replace(answer.breakpoints);
      this.libraries.supply(answer);
    },
    start: ({ stopOnEntry }) => {
      if (stopOnEntry) this.goal = { depth: (this.alertDepth = ANY_DEPTH), reason: 'entry' };
      this.order = { kind: 'run' };
    },
    move: motion => void (this.order = { kind: 'move', motion }),
    jump: ({ paragraph, entry }) => {
      prepareJump(paragraph, entry);
      this.jumpEntry = frames[frames.length - 1].paragraph === paragraph ? entry : -1;
      this.isJumping = true;
      this.goal = { depth: ANY_DEPTH, reason: 'goto' };
      this.order = { kind: 'run' };
    },
    goToLastChange: range => {
      const statement = this.travel.toLastChange(range);
      if (statement !== undefined) this.order = { kind: 'moved' };
      return statement;
    },
    pause: () => {
      this.wantsPause = true;
      this.alertDepth = ANY_DEPTH;
    },
    addresses: scope => this.units.addresses(scope),
    object: ({ handle }) => ({ object: describeObject(handle) }),
    evaluate: code => this.units.evaluate(code),
    read: ({ ranges }) => ranges.map(range => (isInStorage(range) ? hexOf(bytesAt(range)) : '')),
    write: ({ address, bytes }) =>
      this.change({ address, size: bytes.length / 2 }, target => target.set(Buffer.from(bytes, 'hex'))),
    assign: request => this.change(request, () => this.units.run(request)),
    fileState: ({ name, recordAddress }) => this.files.stateOf(name, recordAddress),
    terminate: () => {
      try {
        closeAllFiles();
      } finally {
        // Node cannot exit while one of its threads waits for input.
        if (this.awaitsInput) process.kill(process.pid, 'SIGKILL');
        process.exit(TERMINATED_STATUS);
      }
    },
  };
}
