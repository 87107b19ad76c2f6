/** A program that waits for the debugger on a WebSocket: one that somebody else started, or one launched on a server. */
import { setTimeout as delay } from 'node:timers/promises';
import type { RecordingTwin } from '@cobol-studio/runtime/attach';
import { AgentLink } from '../launch/agent-link';
import { agentSettings, type BuiltProgram, type Bundles } from '../launch/build-program';
import type { Launch } from '../launch/configuration';
import { type Debuggee, type DebuggeeListener, GRACE_MILLISECONDS, signal } from '../launch/debuggee';
import { refuse } from '../refusal';
import { recordingTwin } from './recording-twin';
import type { RemoteProgram } from './remote-start';
import { type Address, callProgram } from './web-socket';

type StartRemote = (signal: AbortSignal) => Promise<RemoteProgram>;

export class AttachedProgram implements Debuggee {
  readonly agent: AgentLink;
  private readonly end = signal();
  private remote: RemoteProgram | undefined;
  /** While the server signs in, builds and starts. */
  private starting: { readonly cancellation: AbortController; readonly program: Promise<RemoteProgram> } | undefined;
  private reportedStatus: number | undefined;
  private isLeaving = false;
  private hasEnded = false;

  constructor(
    private readonly launch: Launch,
    private readonly built: BuiltProgram,
    private readonly bundles: Bundles,
    private readonly listener: DebuggeeListener,
    /** Where the program waits, or how to make it wait. */
    private readonly place: Address | StartRemote,
  ) {
    // Its text is linked anew for the machine that runs it.
    built.remove();
    this.agent = new AgentLink({
      heard: event => {
        if (event.kind !== 'exited') return listener.heard(event);
        this.reportedStatus = event.status;
        this.agent.hangUp();
      },
      closed: () => {
        if (this.remote) return;
        if (this.reportedStatus === undefined && !this.isLeaving) {
          listener.printed('console', 'The connection to the program was lost. If it is still there, it runs on.\n');
        }
        this.finish(this.reportedStatus);
      },
    });
  }

  get isInTerminal(): boolean {
    return this.remote === undefined;
  }

  async start(): Promise<void> {
    const { place } = this;
    const { greeting, wire } = await callProgram(typeof place === 'function' ? await this.startRemote(place) : place);
    try {
      const twin: RecordingTwin = {
        text: recordingTwin(greeting, this.built, this.bundles),
        settings: agentSettings(this.launch, this.built, this.bundles, false),
        endsWithDebugger: this.remote !== undefined,
      };
      wire.send(JSON.stringify(twin));
    } catch (error) {
      wire.close();
      throw error;
    }
    this.agent.connect(wire);
  }

  type(line: string | undefined): void {
    this.remote?.type(line);
  }

  async terminate(): Promise<void> {
    this.isLeaving = true;
    this.starting?.cancellation.abort();
    await this.starting?.program.catch(() => undefined);
    if (this.agent.isConnected) {
      this.agent.tell('terminate', {});
      await this.endOrTimeOut();
    }
    await this.remote?.close();
    this.finish(this.reportedStatus);
  }

  async leave(): Promise<void> {
    if (typeof this.place === 'function') return this.terminate();
    this.isLeaving = true;
    this.finish(this.reportedStatus);
  }

  private async startRemote(start: StartRemote): Promise<RemoteProgram> {
    const cancellation = new AbortController();
    const program = start(cancellation.signal)
      .then(started => (this.remote = started))
      .finally(() => (this.starting = undefined));
    this.starting = { cancellation, program };
    const remote = await program.catch((error: Error) =>
      refuse(cancellation.signal.aborted ? 'The launch was stopped.' : error.message),
    );
    void remote.ended.then(async status => {
      await remote.close();
      this.finish(status);
    });
    return remote;
  }

  private endOrTimeOut(): Promise<void> {
    return Promise.race([this.end.given, delay(GRACE_MILLISECONDS, undefined, { ref: false })]);
  }

  private finish(status: number | undefined): void {
    if (this.hasEnded) return;
    this.hasEnded = true;
    this.agent.hangUp();
    this.listener.ended(status);
    this.end.give();
  }
}
