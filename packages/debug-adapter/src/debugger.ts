/** The behaviour of a debugging session, which the protocol and the console both drive. It knows neither. */
import { EventEmitter } from 'node:events';
import type { Location } from '@cobol-studio/language';
import { formatProblem, type Problem } from '@cobol-studio/project';
import type { AgentEvent, Motion, StopEvent } from '@cobol-studio/runtime';
import { AttachedProgram } from './attach/attached-program';
import type { FindServer, RemoteServer } from './attach/remote-start';
import { type DataBreakpoint, type DataBreakpointRequest, DataBreakpoints } from './breakpoints/data';
import { DEFAULT_STOP_EVENTS } from './breakpoints/events';
import {
  type Breakpoint,
  type BreakpointRequest,
  place,
  StatementBreakpoints,
} from './breakpoints/statement-breakpoints';
import type { Variable } from './data/variable';
import { buildProgram, type BuiltProgram, type Bundles } from './launch/build-program';
import type { Launch } from './launch/configuration';
import type { Debuggee, DebuggeeListener } from './launch/debuggee';
import { LaunchedProgram, type TerminalCommand } from './launch/launched-program';
import { libraryTwin } from './launch/library-twin';
import type { ProgramMap, Statement } from './program-map';
import { refuse } from './refusal';
import { Stop } from './stop';

export interface Output {
  readonly category: 'stdout' | 'stderr' | 'console';
  readonly text: string;
  readonly location?: Pick<Location, 'file' | 'line' | 'column'>;
}

interface DebuggerEvents {
  output: [Output];
  stopped: [Stop];
  resumed: [];
  /** The program has left its history, and is running for the first time again. */
  present: [];
  /** Not for a run that a restart ends. */
  ended: [status: number | undefined];
  /** A new build has moved it, or a restart has ended it. */
  breakpointChanged: [Breakpoint | DataBreakpoint];
}

interface Run {
  readonly launch: Launch;
  readonly map: ProgramMap;
  readonly debuggee: Debuggee;
  readonly watches: DataBreakpoints;
  state: 'waiting' | 'running' | Stop | 'ended';
  awaitsInput: boolean;
}

const TEMPORARY = 'until the next stop';

export class Debugger extends EventEmitter<DebuggerEvents> {
  /** Absent when the client has no terminal. */
  runInTerminal: ((command: TerminalCommand) => Promise<void>) | undefined;
  readonly breakpoints = new StatementBreakpoints(() => ++this.breakpointCount);

  private breakpointCount = 0;
  private stopEvents: readonly StopEvent[] = DEFAULT_STOP_EVENTS;
  private current: Run | undefined;

  constructor(
    private readonly bundles: Bundles,
    private readonly findServer: FindServer,
  ) {
    super();
  }

  get run(): Readonly<Run> {
    return this.current ?? refuse('No program has been launched.');
  }

  get state(): Run['state'] | undefined {
    return this.current?.state;
  }

  get stop(): Stop {
    const { state } = this.run;
    if (state instanceof Stop) return state;
    return refuse(state === 'ended' ? 'The program has ended.' : 'The program is running. Pause it first.');
  }

  /** Builds, and leaves the program waiting for `start`. An earlier run is ended, but only by a build without errors. */
  async load(launch: Launch): Promise<void> {
    if (this.current?.launch.waitsAt) refuse('A program that was started elsewhere cannot be restarted from here.');
    const server = launch.server === undefined ? undefined : this.serverNamed(launch.server);
    const sourceEncoding = server ? server.encoding : launch.sourceEncoding;
    const built = buildProgram({ ...launch, sourceEncoding }, this.bundles, problem => this.report(problem));
    const debuggee = this.debuggeeOf(launch, built, server, {
      printed: (category, text) => this.emit('output', { category, text }),
      heard: event => run === this.current && this.hear(run, event),
      ended: status => {
        run.state = 'ended';
        if (run === this.current) this.emit('ended', status);
      },
    });
    const watches = new DataBreakpoints(built.map, () => ++this.breakpointCount);
    const run: Run = { launch, map: built.map, debuggee, watches, state: 'waiting', awaitsInput: false };
    const earlier = this.current;
    this.current = run;
    if (earlier) await this.retire(earlier);

    this.placeBreakpoints(built.map);
    try {
      await debuggee.start();
    } catch (error) {
      await debuggee.terminate();
      throw error;
    }
  }

  start(request: { readonly stopOnEntry: boolean }): void {
    const run = this.current;
    if (run?.state !== 'waiting') return;
    this.sendBreakpoints();
    run.state = 'running';
    run.debuggee.agent.tell('start', request);
  }

  async terminate(): Promise<void> {
    await this.current?.debuggee.terminate();
  }

  /** A program that was attached to runs on. Any other ends. */
  async leave(): Promise<void> {
    await this.current?.debuggee.leave();
  }

  setBreakpoints(group: string, requests: readonly BreakpointRequest[]): Breakpoint[] {
    const breakpoints = this.breakpoints.replace(group, requests);
    this.sendBreakpoints();
    return breakpoints;
  }

  setDataBreakpoints(group: string, requests: readonly DataBreakpointRequest[]): DataBreakpoint[] {
    const { watches, debuggee } = this.run;
    const breakpoints = watches.replace(group, requests);
    debuggee.agent.tell('setWatches', { watches: watches.all.flatMap(({ forAgent }) => forAgent ?? []) });
    return breakpoints;
  }

  setStopEvents(events: readonly StopEvent[]): void {
    this.stopEvents = events;
    this.sendBreakpoints();
  }

  move(motion: Motion): void {
    if (motion.backwards) this.requireHistory();
    this.leaveStop();
    this.run.debuggee.agent.tell('move', motion);
  }

  runTo(where: BreakpointRequest['where']): void {
    place(this.run.map, where);
    this.leaveStop();
    this.setBreakpoints(TEMPORARY, [{ where }]);
    this.run.debuggee.agent.tell('move', { distance: 'far' });
  }

  pause(): void {
    if (this.run.state === 'running') this.run.debuggee.agent.tell('pause', {});
  }

  /** Of the statements at a place, those that the running program could go on from. */
  jumpTargets(where: BreakpointRequest['where']): Statement[] {
    const [{ program, statement: current }] = this.stop.frames;
    const targets = place(this.run.map, where).statements.filter(statement => statement.program === program);
    // Of several copies of a copybook, the nearest is the one that the user is looking at.
    return targets.sort(
      (one, other) => Math.abs(one.number - current.number) - Math.abs(other.number - current.number),
    );
  }

  jump(target: Statement | undefined): void {
    const { frames, canJump, stepsBack } = this.stop;
    const { program } = frames[0];
    if (stepsBack > 0) refuse('The past cannot be changed. Go forward to the present first.');
    if (!canJump)
      refuse('The program is in the middle of a statement, or is ending, so it cannot go on from elsewhere.');
    if (target?.program !== program) refuse(`The program can go on only from a statement of ${program.name}.`);
    this.leaveStop();
    this.run.debuggee.agent.tell('jump', { paragraph: target.paragraphNumber, entry: target.entry });
  }

  /** Goes back to just before the change, and gives the statement that made it. */
  async goToLastChange({ name, stored }: Variable): Promise<Statement> {
    if (!stored) refuse(`${name} has no storage of its own.`);
    this.requireHistory();
    const { storage } = this.stop;
    const statement = await storage.agent.ask('goToLastChange', { address: stored.address, size: stored.size });
    if (statement === undefined) refuse(`${name} has not changed as far back as the history goes.`);
    this.leaveStop();
    return this.run.map.statements[statement];
  }

  say(text: string, location?: Location): void {
    this.emit('output', { category: 'console', text: `${text}\n`, location });
  }

  private report(problem: Problem): void {
    const category = problem.severity === 'error' ? 'stderr' : 'console';
    this.emit('output', { category, text: `${formatProblem(problem)}\n`, location: problem });
  }

  private serverNamed(name: string): RemoteServer {
    try {
      return this.findServer(name);
    } catch (error) {
      return refuse((error as Error).message);
    }
  }

  private debuggeeOf(
    launch: Launch,
    built: BuiltProgram,
    server: RemoteServer | undefined,
    listener: DebuggeeListener,
  ): Debuggee {
    // The local build has shown the warnings.
    const found = (problem: Problem) => problem.severity === 'error' && this.report(problem);
    const place = server
      ? (signal: AbortSignal) => server.start(launch, { printed: listener.printed, found }, signal)
      : launch.waitsAt;
    if (place) return new AttachedProgram(launch, built, this.bundles, listener, place);
    const runInTerminal = launch.console === 'internalConsole' ? undefined : this.runInTerminal;
    return new LaunchedProgram(launch, built, this.bundles, listener, runInTerminal);
  }

  private requireHistory(): void {
    if (this.run.launch.historyMegabytes === 0) refuse('There is no history: the launch set historyMegabytes to 0.');
  }

  private leaveStop(): void {
    if (this.stop && this.current) this.current.state = 'running';
    this.emit('resumed');
  }

  private async retire({ debuggee, watches }: Run): Promise<void> {
    this.emit('resumed');
    this.emit('present');
    await debuggee.terminate();
    for (const { id, request } of watches.all)
      this.emit('breakpointChanged', { id, request, problem: 'The run that this item belonged to has ended.' });
  }

  private placeBreakpoints(map: ProgramMap): void {
    this.breakpoints.placeIn(map);
    for (const breakpoint of this.breakpoints.all) this.emit('breakpointChanged', breakpoint);
  }

  /** A program that was started elsewhere does not wait for this, and may not name files here for us to read. */
  private supplyLibrary(
    { launch, map, debuggee }: Run,
    { file, origins }: Extract<AgentEvent, { kind: 'library' }>,
  ): void {
    const explain = (reason: string) =>
      this.say(`${file} runs as it was built, and cannot be stepped through: ${reason}.`);
    if (!(debuggee instanceof LaunchedProgram)) return explain('the program was not launched here');
    const twin = libraryTwin(file, origins, { launch, map, bundles: this.bundles, report: each => this.report(each) });
    if (typeof twin === 'string') {
      explain(twin);
      return void debuggee.agent.tell('supplyLibrary', {});
    }
    this.placeBreakpoints(map);
    // The program runs on at once, so its breakpoints go with the twin.
    debuggee.agent.tell('supplyLibrary', { twin, breakpoints: launch.noDebug ? [] : this.breakpoints.forAgent });
  }

  private sendBreakpoints(): void {
    if (!this.current || this.current.launch.noDebug) return;
    const { agent } = this.current.debuggee;
    agent.tell('setBreakpoints', { breakpoints: this.breakpoints.forAgent });
    agent.tell('setStopEvents', { events: this.stopEvents });
  }

  private hear(run: Run, event: AgentEvent): void {
    const { map, debuggee, watches } = run;
    if (run.state === 'ended') return;
    if (event.kind === 'stopped') {
      if (this.breakpoints.inGroup(TEMPORARY).length > 0) this.setBreakpoints(TEMPORARY, []);
      this.emit('stopped', (run.state = new Stop(event, map, debuggee.agent, watches)));
    } else if (event.kind === 'logged') {
      const text = this.breakpoints.formatLog(event.id, event.statement, event.values);
      if (text !== undefined) this.say(text, map.statements[event.statement].location);
    } else if (event.kind === 'changed') {
      this.say(watches.describe(event.change), map.statements[event.change.statement].location);
    } else if (event.kind === 'library') {
      this.supplyLibrary(run, event);
    } else if (event.kind === 'present') {
      this.emit('present');
    } else if (event.kind === 'input') {
      run.awaitsInput = event.isAwaited;
      if (event.isAwaited && !debuggee.isInTerminal)
        this.say('The program is waiting for input. Type it in the debug console.');
    }
  }
}
