/** The process of one run: starting it, in the client's terminal or as our child, and making sure that it ends. */
import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { constants } from 'node:os';
import { setTimeout as delay } from 'node:timers/promises';
import { KEPT_VARIABLES } from '@cobol-studio/runtime/settings';
import type { AgentEvent, AgentSettings } from '@cobol-studio/runtime';
import { Refusal } from '../refusal';
import { AgentLink } from './agent-link';
import type { BuiltProgram, Bundles } from './build-program';
import type { Launch } from './configuration';

const MEGABYTE = 2 ** 20;
const START_MILLISECONDS = 60_000;
const GRACE_MILLISECONDS = 2000;
/** Shells report a death by signal as this plus the signal's number. */
const SIGNAL_STATUS = 128;

export interface TerminalCommand {
  readonly args: string[];
  readonly cwd: string;
  readonly env: Record<string, string | null>;
}

export interface DebuggeeListener {
  printed(stream: 'stdout' | 'stderr', text: string): void;
  heard(event: AgentEvent): void;
  /** A terminal does not tell the status of a program that was killed. */
  ended(status: number | undefined): void;
}

export class Debuggee {
  readonly agent: AgentLink;
  private readonly connection = signal();
  private readonly end = signal();
  private child: ChildProcessWithoutNullStreams | undefined;
  private reportedStatus: number | undefined;
  private hasEnded = false;

  constructor(
    private readonly launch: Launch,
    private readonly built: BuiltProgram,
    private readonly listener: DebuggeeListener,
  ) {
    this.agent = new AgentLink({
      connected: () => {
        // Node has read the program by now, so nothing is left behind even if this process is killed.
        built.remove();
        this.connection.give();
      },
      heard: event => {
        if (event.kind !== 'exited') return listener.heard(event);
        this.reportedStatus = event.status;
        this.agent.hangUp();
      },
      closed: () => this.child ?? this.finish(this.reportedStatus),
    });
  }

  get isInTerminal(): boolean {
    return this.child === undefined;
  }

  /** Returns when the program is waiting to be told to start. */
  async start(bundles: Bundles, runInTerminal?: (command: TerminalCommand) => Promise<void>): Promise<void> {
    const { launch, built } = this;
    const { units, statements } = built.map;
    const settings: AgentSettings = {
      port: await this.agent.listen(),
      secret: this.agent.secret,
      workerPath: bundles.debugWorker,
      historyBytes: launch.historyMegabytes * MEGABYTE,
      statementCount: statements.length,
      units: units.map(({ outermost, firstStatement }) => ({ name: outermost.name, firstStatement })),
    };
    writeFileSync(`${built.file}.json`, JSON.stringify(settings), { mode: 0o600 });

    // On the desktop, the executable that runs this adapter is Electron.
    const env = {
      ...(process.versions.electron && { ELECTRON_RUN_AS_NODE: '1' }),
      ...built.run.environment,
      ...launch.env,
      [KEPT_VARIABLES]: Object.keys(launch.env).join(),
      ...(launch.testCase !== undefined && { COBSTUDIO_TEST_CASE: launch.testCase }),
    };
    const command = {
      args: [process.execPath, built.file, ...built.run.arguments],
      cwd: built.run.workingFolder ?? launch.cwd,
      env,
    };
    if (runInTerminal) await runInTerminal(command);
    else this.spawn(command);
    await Promise.race([this.connection.given, this.end.given, delay(START_MILLISECONDS, undefined, { ref: false })]);
    if (!this.agent.isConnected) throw new Refusal('The program did not start. Its output may say why.');
  }

  /** Undefined ends the input. */
  type(line: string | undefined): void {
    if (line === undefined) this.child?.stdin.end();
    else this.child?.stdin.write(`${line}\n`);
  }

  /** The program closes its files if it can. */
  async terminate(): Promise<void> {
    if (this.agent.isConnected) {
      this.agent.tell('terminate', {});
      await Promise.race([this.end.given, delay(GRACE_MILLISECONDS, undefined, { ref: false })]);
    }
    if (this.child?.kill('SIGKILL')) await this.end.given;
    this.finish(this.reportedStatus);
  }

  private spawn({ args: [executable, ...args], cwd, env }: TerminalCommand): void {
    const variables = Object.entries({ ...process.env, ...env }).map(([name, value]) => [name, value ?? undefined]);
    const child = (this.child = spawn(executable, args, {
      cwd,
      env: Object.fromEntries(variables) as NodeJS.ProcessEnv,
    }));
    for (const stream of ['stdout', 'stderr'] as const)
      child[stream].setEncoding('utf8').on('data', (text: string) => this.listener.printed(stream, text));
    // The program may end without reading what was typed.
    child.stdin.on('error', () => {});
    child.on('error', error => this.listener.printed('stderr', `${error.message}\n`));
    child.on('close', (status, signalName) =>
      this.finish(signalName ? SIGNAL_STATUS + constants.signals[signalName] : (status ?? undefined)),
    );
  }

  private finish(status: number | undefined): void {
    if (this.hasEnded) return;
    this.hasEnded = true;
    this.agent.hangUp();
    this.built.remove();
    this.listener.ended(status);
    this.end.give();
  }
}

function signal(): { readonly given: Promise<void>; give(): void } {
  let give = () => {};
  const given = new Promise<void>(resolve => (give = resolve));
  return { given, give };
}
