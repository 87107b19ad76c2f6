/** Drives `cobstudio dap` through the official test client, on sources that each test supplies. */
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { DebugClient } from '@vscode/debugadapter-testsupport';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { onTestFinished } from 'vitest';

const cobstudio = path.resolve(import.meta.dirname, '../../../bin/cobstudio.js');
const thread = { threadId: 1 };

type Sources = Record<string, string | Buffer>;
/** The end of a line's text, such as a comment that marks it, with any settings. */
type Mark = string | ({ at: string; file?: string } & Partial<DebugProtocol.SourceBreakpoint>);

export class DebugSession extends DebugClient {
  readonly folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'debug-test-')));
  readonly adapter: ChildProcess;
  readonly events: DebugProtocol.Event[] = [];
  /** The processes that the adapter asked to have run in a terminal. */
  readonly terminals: ChildProcess[] = [];

  constructor(
    private readonly sources: Sources,
    command = cobstudio,
  ) {
    super('node', command, 'cobol');
    for (const [name, text] of Object.entries(sources)) writeFileSync(this.path(name), text);
    this.adapter = spawn(process.execPath, [command, 'dap'], {
      stdio: ['pipe', 'pipe', 'inherit'],
      env: { ...process.env, TMPDIR: this.folder },
    });
    this.connect(this.adapter.stdout!, this.adapter.stdin!);
    onTestFinished(async () => {
      if (this.adapter.kill()) await once(this.adapter, 'exit');
      rmSync(this.folder, { recursive: true });
    });
  }

  override emit(name: string, event: DebugProtocol.Event) {
    this.events.push(event);
    return super.emit(name, event);
  }

  /** The official client ignores an adapter's own requests. */
  provideTerminal(start?: (request: DebugProtocol.RunInTerminalRequestArguments) => unknown) {
    const dispatch = this['dispatch'].bind(this);
    this['dispatch'] = (text: string) => {
      const { type, seq, command, arguments: request } = JSON.parse(text);
      if (type !== 'request') return dispatch(text);
      const [executable, ...args] = request.args;
      if (start) start(request);
      else this.terminals.push(spawn(executable, args, { cwd: request.cwd, env: { ...process.env, ...request.env } }));
      const response = JSON.stringify({ type: 'response', seq: 0, request_seq: seq, command, success: true, body: {} });
      this.adapter.stdin!.write(`Content-Length: ${response.length}\r\n\r\n${response}`);
    };
    return this;
  }

  path(name = 'main.cob') {
    return path.join(this.folder, name);
  }

  lineOf(text: string, file = 'main.cob') {
    const line =
      String(this.sources[file])
        .split('\n')
        .findIndex(each => each.includes(text)) + 1;
    if (line === 0) throw new Error(`${file} has no line with ${text}`);
    return line;
  }

  async ask(command: string, request: object = {}) {
    return (await this.send(command, { ...thread, ...request })).body;
  }

  /** Leaves the program waiting for `begin`. */
  async load(configuration: object = {}, abilities: object = {}) {
    await this.ask('initialize', { adapterID: 'cobol', pathFormat: 'path', ...abilities });
    await this.ask('launch', { type: 'cobol', program: this.path(), ...configuration });
    return this;
  }

  begin() {
    return this.go('configurationDone');
  }

  /** Sends a request, and gives the stop that follows: its event's body, and the text of its line. */
  async go(command: string, request?: object) {
    const [event] = await Promise.all([this.stillness(), this.ask(command, request)]);
    return this.describe(event);
  }

  stillness() {
    return new Promise<DebugProtocol.Event>(resolve => {
      const finish = (event: DebugProtocol.Event) => {
        this.off('stopped', finish).off('terminated', finish);
        resolve(event);
      };
      this.on('stopped', finish).on('terminated', finish);
    });
  }

  async describe(event: DebugProtocol.Event) {
    if (event.event === 'terminated') return { reason: 'terminated', exitCode: this.bodies('exited').at(-1)?.exitCode };
    const [{ source, line, column }] = await this.frames();
    const text = String(this.sources[source.name]).split('\n')[line - 1];
    return { ...event.body, at: text.slice(column - 1), file: source.name };
  }

  async setBreakpoints(...marks: Mark[]) {
    const all = marks.map(mark => (typeof mark === 'string' ? { at: mark } : mark));
    const file = all[0]?.file;
    const breakpoints = all.map(({ at, ...settings }) => ({ line: this.lineOf(at, file), ...settings }));
    return (await this.ask('setBreakpoints', { source: { path: this.path(file) }, breakpoints })).breakpoints;
  }

  async watch(name: string, settings: object = {}) {
    const [{ id: frameId }] = await this.frames();
    const { dataId } = await this.ask('dataBreakpointInfo', { name, frameId });
    return (await this.ask('setDataBreakpoints', { breakpoints: [{ dataId, ...settings }] })).breakpoints[0];
  }

  async frames() {
    return (await this.ask('stackTrace')).stackFrames;
  }

  async valueOf(expression: string, request: object = {}) {
    return (await this.ask('evaluate', { expression, context: 'watch', ...request })).result;
  }

  command(expression: string) {
    return this.valueOf(expression, { context: 'repl' });
  }

  async scopes(frame = 0) {
    return (await this.ask('scopes', { frameId: (await this.frames())[frame].id })).scopes;
  }

  async children({ variablesReference }: { variablesReference: number }, request: object = {}) {
    return (await this.ask('variables', { variablesReference, ...request })).variables;
  }

  /** The row that a scope's name and those of rows lead to. */
  async row(scope: string, ...names: string[]) {
    let row = (await this.scopes()).find(({ name }) => name === scope);
    for (const wanted of names) row = (await this.children(row)).find(({ name }) => name === wanted);
    return row;
  }

  async values(scope: string, ...names: string[]) {
    const rows = await this.children(await this.row(scope, ...names));
    return Object.fromEntries(rows.map(({ name, value }) => [name, value]));
  }

  bodies(name: string) {
    return this.events.filter(({ event }) => event === name).map(({ body }) => body);
  }

  printed(category = 'stdout') {
    return this.bodies('output')
      .filter(body => body.category === category)
      .map(body => body.output)
      .join('');
  }
}

function toSources(sources: Sources | string): Sources {
  return typeof sources === 'string' ? { 'main.cob': sources } : sources;
}

export function loaded(sources: Sources | string, configuration?: object) {
  return new DebugSession(toSources(sources)).load(configuration);
}

/** Without a mark, at the first statement. */
export async function stoppedAt(sources: Sources | string, mark?: Mark, configuration?: object) {
  const session = await loaded(sources, { stopOnEntry: mark === undefined, ...configuration });
  if (mark) await session.setBreakpoints(mark);
  const { reason } = await session.begin();
  if (reason !== (mark ? 'breakpoint' : 'entry'))
    throw new Error(`Stopped for ${reason}: ${session.printed('stderr')}`);
  return session;
}
