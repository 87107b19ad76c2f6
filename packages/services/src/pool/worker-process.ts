/** One process that runs the built programs, seen from the server. It does one thing at a time. */
import { type ChildProcess, spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import type { Duplex } from 'node:stream';
import type { WorkerOrder, WorkerPlan, WorkerReport } from '@cobol-studio/runtime';

const STDERR = 2;
const CHANNEL = 3;

export interface WorkerCommand {
  readonly file: string;
  readonly arguments: readonly string[];
  readonly workingFolder?: string;
  readonly environment: Readonly<Record<string, string>>;
  readonly plan: WorkerPlan;
}

export type EndCause = 'stop-run' | 'run-time-error' | 'time-limit' | 'worker-lost';

/** The worker ended instead of answering. */
export class WorkerEnd extends Error {
  constructor(
    readonly reason: EndCause,
    /** For the log. */
    readonly exit: string,
  ) {
    const causes = {
      'stop-run': 'it ran STOP RUN',
      'run-time-error': 'it had a run-time error',
      'time-limit': 'it was stopped at the time limit',
      'worker-lost': `its process ended (${exit})`,
    };
    super(causes[reason]);
  }
}

export class WorkerProcess {
  /** Settles once the process has gone, and with it its locks. */
  readonly ended: Promise<WorkerEnd>;
  isAlive = true;
  private readonly child: ChildProcess;
  private readonly channel: Duplex | undefined;
  private reason: EndCause = 'worker-lost';
  private onOutcome?: (outcome: WorkerReport | WorkerEnd) => void;
  private end?: WorkerEnd;

  constructor({ file, arguments: words, workingFolder, environment, plan }: WorkerCommand) {
    this.child = spawn(process.execPath, [file, ...words], {
      cwd: workingFolder,
      env: { ...process.env, ...environment, COBSTUDIO_WORKER: JSON.stringify(plan) },
      stdio: ['ignore', STDERR, STDERR, 'pipe'],
      // Out of reach of the terminal's Ctrl+C, and in a group with any commands that it starts.
      detached: process.platform !== 'win32',
    });
    this.ended = new Promise(resolve => {
      const settle = (exit: string) => {
        this.isAlive = false;
        this.end ??= new WorkerEnd(this.reason, exit);
        resolve(this.end);
        this.onOutcome?.(this.end);
      };
      this.child.on('error', error => settle(error.message));
      this.child.on('close', (status, signal) => settle(signal ?? `status ${status}`));
    });
    // There are no streams where the system has run out of descriptors.
    this.channel = (this.child.stdio?.[CHANNEL] ?? undefined) as Duplex | undefined;
    if (this.channel) this.listen(this.channel);
  }

  async whenReady(seconds: number): Promise<void> {
    await this.nextReport(seconds);
  }

  call(order: WorkerOrder & { kind: 'call' }, seconds: number): Promise<WorkerReport & { kind: 'returned' }> {
    return this.ask(order, seconds) as Promise<WorkerReport & { kind: 'returned' }>;
  }

  finish(ending: 'commit' | 'rollback', seconds: number): Promise<WorkerReport & { kind: 'finished' }> {
    return this.ask({ kind: 'finish', ending }, seconds) as Promise<WorkerReport & { kind: 'finished' }>;
  }

  /** Lets it run the end hook and close its files. Gives what went wrong, if anything did. */
  async stop(seconds: number): Promise<WorkerEnd | undefined> {
    this.channel?.end();
    const timer = setTimeout(() => this.kill('time-limit'), seconds * 1000);
    const end = await this.ended;
    clearTimeout(timer);
    return this.child.exitCode === 0 ? undefined : end;
  }

  kill(reason: EndCause): void {
    const { pid, exitCode, signalCode } = this.child;
    if (pid === undefined || exitCode !== null || signalCode !== null) return;
    this.reason = reason;
    this.isAlive = false;
    try {
      process.kill(-pid, 'SIGKILL');
    } catch {
      // Windows has no groups.
      this.child.kill('SIGKILL');
    }
  }

  private listen(channel: Duplex): void {
    // A broken line means that the process is ending, and that is reported.
    const ignore = () => {};
    channel.on('error', ignore);
    const lines = createInterface({ input: channel }).on('error', ignore);
    lines.on('line', line => {
      const report = parseReport(line);
      if (!report || !this.isAlive) return;
      if (report.kind === 'ending') this.reason = report.cause;
      else this.onOutcome?.(report);
    });
  }

  private ask(order: WorkerOrder, seconds: number): Promise<WorkerReport> {
    this.channel?.write(`${JSON.stringify(order)}\n`);
    return this.nextReport(seconds);
  }

  private nextReport(seconds: number): Promise<WorkerReport> {
    if (this.end) return Promise.reject(this.end);
    const timer = setTimeout(() => this.kill('time-limit'), seconds * 1000);
    return new Promise((resolve, reject) => {
      this.onOutcome = outcome => {
        clearTimeout(timer);
        this.onOutcome = undefined;
        if (outcome instanceof WorkerEnd) reject(outcome);
        else resolve(outcome);
      };
    });
  }
}

/** A worker that is killed while it writes leaves half a line. */
function parseReport(line: string): WorkerReport | undefined {
  try {
    return JSON.parse(line) as WorkerReport;
  } catch {
    return undefined;
  }
}
