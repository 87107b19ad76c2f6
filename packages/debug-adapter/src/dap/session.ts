/** The Debug Adapter Protocol on a pair of streams: the life of a session, and handing each request to its answerer. */
import { ProjectError } from '@cobol-studio/project';
import { DebugSession, Event, Response } from '@vscode/debugadapter';
import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import type { FindServer } from '../attach/remote-start';
import { CommandConsole } from '../console/command-console';
import { Debugger } from '../debugger';
import type { Bundles } from '../launch/build-program';
import { checkAttachment, checkConfiguration, type Launch } from '../launch/configuration';
import type { TerminalCommand } from '../launch/launched-program';
import { Refusal, refuse } from '../refusal';
import { breakpointRequests } from './breakpoint-requests';
import { capabilities } from './capabilities';
import { Client } from './client';
import { dataRequests } from './data-requests';
import { forwardEvents } from './events';
import { executionRequests } from './execution-requests';
import type { Connection, Handlers } from './handler';
import { VariableHandles } from './variable-handles';

const TERMINAL_MILLISECONDS = 60_000;
const LAUNCH_MILLISECONDS = 500;
/** Failures that a client shows in no other place. */
const ANNOUNCED_FAILURES = ['launch', 'attach', 'restart', 'goto', 'stepBack', 'reverseContinue', 'setVariable'];

/** Serves one session on standard input and output, then ends the process. */
export function serveDebugAdapter(bundles: Bundles, findServer: FindServer): void {
  const session = new Session(bundles, findServer);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => session.shutdown());
  process.stdin.on('end', () => session.shutdown());
  session.start(process.stdin, process.stdout);
}

class Session extends DebugSession implements Connection {
  readonly debugger: Debugger;
  client = new Client();

  private readonly commands: CommandConsole;
  private readonly handlers: Handlers;
  private queue = Promise.resolve();
  private hasAskedForBreakpoints = false;
  private launchTimer: NodeJS.Timeout | undefined;
  private isConfigured = false;

  constructor(bundles: Bundles, findServer: FindServer) {
    super();
    this.debugger = new Debugger(bundles, findServer);
    this.commands = new CommandConsole(this.debugger);
    const handles = new VariableHandles(this.debugger);
    forwardEvents(this, this.commands, (event, body) => this.sendEvent(new Event(event, body)));
    this.handlers = {
      ...this.lifeCycleRequests(),
      ...breakpointRequests(this, handles),
      ...executionRequests(this),
      ...dataRequests(this, handles, this.commands),
    };
  }

  dataChanged(): void {
    if (this.client.abilities.supportsInvalidatedEvent)
      this.sendEvent(new Event('invalidated', { areas: ['variables'] }));
  }

  override shutdown(): void {
    void this.debugger.leave().finally(() => process.stdout.write('', () => process.exit(0)));
  }

  /** One at a time and in order, except that ending a session waits for nothing. */
  protected override dispatchRequest(request: Dap.Request): void {
    if (request.command === 'disconnect') void this.answer(request).then(() => this.shutdown());
    else if (request.command === 'terminate') void this.answer(request);
    else this.queue = this.queue.then(() => this.answer(request));
  }

  private async answer(request: Dap.Request): Promise<void> {
    const { command } = request;
    const response: Dap.Response = new Response(request);
    try {
      if (!Object.hasOwn(this.handlers, command)) refuse(`The COBOL debugger has no request ${command}.`);
      response.body = await this.handlers[command]((request.arguments ?? {}) as never);
    } catch (error) {
      response.success = false;
      response.message = describeFailure(error, command);
      if (ANNOUNCED_FAILURES.includes(command))
        response.body = { error: { id: 1, format: response.message, showUser: true } };
    }
    this.sendResponse(response);
  }

  private lifeCycleRequests(): Handlers {
    const session = this.debugger;
    return {
      initialize: (abilities: Dap.InitializeRequestArguments) => {
        this.client = new Client(abilities);
        if (abilities.supportsRunInTerminalRequest) session.runInTerminal = command => this.runInTerminal(command);
        // Breakpoints are best asked for after the build, but a client may hold back its launch until they have been.
        this.launchTimer = setTimeout(() => this.askForBreakpoints(), LAUNCH_MILLISECONDS);
        return capabilities;
      },
      launch: (configuration: object) => this.begin(() => checkConfiguration(configuration)),
      attach: (configuration: object) => this.begin(() => checkAttachment(configuration)),
      configurationDone: () => {
        this.isConfigured = true;
        this.commands.startProgram();
      },
      restart: async (request: Dap.RestartArguments) => {
        await session.load(checkConfiguration(request.arguments ?? session.run.launch));
        this.commands.startProgram();
      },
      // A client also asks for this after a launch that failed, and waits for the event.
      terminate: () => (session.state ? session.terminate() : this.sendEvent(new Event('terminated'))),
      disconnect: ({ terminateDebuggee }: Dap.DisconnectArguments) =>
        terminateDebuggee ? session.terminate() : session.leave(),
    };
  }

  private async begin(check: () => Launch): Promise<void> {
    const session = this.debugger;
    if (session.state) refuse('This session has already launched a program.');
    clearTimeout(this.launchTimer);
    await session.load(check());
    this.askForBreakpoints();
    if (this.isConfigured || session.run.launch.noDebug) this.commands.startProgram();
  }

  private askForBreakpoints(): void {
    if (!this.hasAskedForBreakpoints) this.sendEvent(new Event('initialized'));
    this.hasAskedForBreakpoints = true;
  }

  private runInTerminal(command: TerminalCommand): Promise<void> {
    const request = { kind: 'integrated', title: this.debugger.run.map.units[0].outermost.name, ...command } as const;
    return new Promise((resolve, reject) =>
      this.runInTerminalRequest(request, TERMINAL_MILLISECONDS, ({ success, message }) =>
        success ? resolve() : reject(new Refusal(`The program could not be started in a terminal: ${message}`)),
      ),
    );
  }
}

function describeFailure(error: unknown, command: string): string {
  if (error instanceof Refusal || error instanceof ProjectError) return error.message;
  return `The debugger could not answer ${command}: ${error instanceof Error ? error.message : String(error)}`;
}
