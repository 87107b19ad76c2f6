/** The process of one run: starting it, in the client's terminal or as our child, and making sure that it ends. */
import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { constants } from 'node:os';
import { setTimeout as delay } from 'node:timers/promises';
import { KEPT_VARIABLES } from '@cobol-studio/runtime/settings';
import type { LaunchSettings } from '@cobol-studio/runtime';
import { ATTACH_VARIABLE } from '@cobol-studio/runtime/attach';
import { Refusal } from '../refusal';
import { AgentLink } from './agent-link';
import { agentSettings, type BuiltProgram, type Bundles } from './build-program';
import type { Launch } from './configuration';
import { type Debuggee, type DebuggeeListener, GRACE_MILLISECONDS, signal } from './debuggee';
import { LoopbackPort } from './loopback-port';

const START_MILLISECONDS = 60_000;
/** Shells report a death by signal as this plus the signal's number. */
const SIGNAL_STATUS = 128;

export interface TerminalCommand {
  readonly args: string[];
  readonly cwd: string;
  readonly env: Record<string, string | null>;
}

export class LaunchedProgram implements Debuggee {
  readonly agent: AgentLink;
  private readonly port: LoopbackPort;
  private readonly connection = signal();
  private readonly end = signal();
  private child: ChildProcessWithoutNullStreams | undefined;
  private reportedStatus: number | undefined;
  private hasEnded = false;

  constructor(
    private readonly launch: Launch,
    private readonly built: BuiltProgram,
    private readonly bundles: Bundles,
    private readonly listener: DebuggeeListener,
    private readonly runInTerminal?: (command: TerminalCommand) => Promise<void>,
  ) {
    this.port = new LoopbackPort(wire => {
      this.agent.connect(wire);
      // Node has read the program by now, so nothing is left behind even if this process is killed.
      built.remove();
      this.connection.give();
    });
    this.agent = new AgentLink({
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

  async start(): Promise<void> {
    const { launch, built, bundles, runInTerminal } = this;
    const settings: LaunchSettings = {
      ...agentSettings(launch, built, bundles, true),
      port: await this.port.listen(),
      secret: this.port.secret,
      workerPath: bundles.debugWorker,
    };
    writeFileSync(`${built.file}.json`, JSON.stringify(settings), { mode: 0o600 });

    // On the desktop, the executable that runs this adapter is Electron.
    const env = {
      ...(process.versions.electron && { ELECTRON_RUN_AS_NODE: '1' }),
      ...built.run.environment,
      ...launch.env,
      ...(process.env[ATTACH_VARIABLE] && { [ATTACH_VARIABLE]: null }),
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

  type(line: string | undefined): void {
    if (line === undefined) this.child?.stdin.end();
    else this.child?.stdin.write(`${line}\n`);
  }

  async terminate(): Promise<void> {
    if (this.agent.isConnected) {
      this.agent.tell('terminate', {});
      await Promise.race([this.end.given, delay(GRACE_MILLISECONDS, undefined, { ref: false })]);
    }
    if (this.child?.kill('SIGKILL')) await this.end.given;
    this.finish(this.reportedStatus);
  }

  leave(): Promise<void> {
    return this.terminate();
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
    this.port.close();
    this.agent.hangUp();
    this.built.remove();
    this.listener.ended(status);
    this.end.give();
  }
}
