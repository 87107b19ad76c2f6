/** The debug console: expressions, commands, files of commands, and input for a program that has no terminal. */
import { EventEmitter } from 'node:events';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { decodeSource } from '@cobol-studio/language';
import { isValidText } from '../data/expressions';
import type { Variable, Viewpoint } from '../data/variable';
import { showExpression } from '../data/watch-expression';
import type { Debugger } from '../debugger';
import type { Scope } from '../program-map';
import { refuse } from '../refusal';
import { Stop } from '../stop';
import { breakpointCommands } from './breakpoint-commands';
import type { CommandContext, Commands } from './command';
import { dataCommands } from './data-commands';
import { executionCommands } from './execution-commands';

const END_OF_INPUT = '^D';

const COMMANDS: Commands = {
  ...dataCommands,
  ...breakpointCommands,
  ...executionCommands,
  HELP: {
    operands: '',
    summary: 'Shows this list. Anything that is not a command is evaluated as an expression.',
    run: () =>
      Object.entries(COMMANDS)
        .map(([name, { operands, summary }]) => `${`${name} ${operands}`.padEnd(46)}${summary}`)
        .join('\n'),
  },
};

export class CommandConsole extends EventEmitter<{ dataChanged: []; fileEnded: [] }> {
  isRunningFile = false;
  private scope: Scope | undefined;

  constructor(private readonly session: Debugger) {
    super();
    session.on('resumed', () => (this.scope = undefined));
  }

  /** Starts a program that is waiting, and with it the launch's command file. */
  startProgram(): void {
    const { session } = this;
    if (session.state !== 'waiting') return;
    const { stopOnEntry = false, commandFile, noDebug } = session.run.launch;
    session.start({ stopOnEntry: !noDebug && (stopOnEntry || commandFile !== undefined) });
    if (commandFile && !noDebug) this.runFile(commandFile);
  }

  /** Gives a command's text, or an expression's row. */
  async enter(line: string, frameDepth?: number): Promise<string | Variable> {
    const { state, debuggee } = this.session.run;
    if (state === 'running' && !debuggee.isInTerminal && this.session.run.awaitsInput) {
      debuggee.type(line === END_OF_INPUT ? undefined : line);
      return '';
    }
    return this.execute(line, frameDepth);
  }

  private async execute(line: string, frameDepth?: number): Promise<string | Variable> {
    const context = this.contextFor(frameDepth);
    const text = line.trim().replace(/(?<=\S)\.$/, '');
    const [word] = text.split(/\s/);
    const name = word.toUpperCase();
    // A program may have an item called CALLS.
    const isExpression = () => this.session.state instanceof Stop && isValidText(text, context.view().scope);
    if (!Object.hasOwn(COMMANDS, name) || isExpression()) return showExpression(context.view(), text);
    return COMMANDS[name].run(text.slice(word.length).trim(), context);
  }

  private contextFor(frameDepth: number | undefined): CommandContext {
    const { session } = this;
    return {
      session,
      view: (): Viewpoint => {
        const view = session.stop.viewFrom(frameDepth);
        return { ...view, scope: this.scope ?? view.scope };
      },
      setScope: name => (this.scope = name === undefined ? undefined : this.scopeNamed(name)),
      dataChanged: () => this.emit('dataChanged'),
      runFile: file => this.runFile(file),
    };
  }

  private scopeNamed(name: string): Scope {
    const { stop, run } = this.session;
    const scopes = run.map.programsNamed(name);
    const frame = stop.frames.find(({ program }) => scopes.some(scope => scope.program === program));
    return frame ?? scopes.at(0) ?? refuse(`There is no program ${name}.`);
  }

  private runFile(file: string): void {
    if (this.isRunningFile) refuse('One command file cannot run another.');
    const lines = readLines(file);
    this.isRunningFile = true;
    void this.runLines(path.basename(file), lines).finally(() => {
      this.isRunningFile = false;
      this.emit('fileEnded');
    });
  }

  /** A command that fails, or a pause, leaves the rest undone and the program to the user. */
  private async runLines(fileName: string, lines: readonly string[]): Promise<void> {
    const { session } = this;
    await this.untilStill();
    for (const [index, line] of lines.entries()) {
      if (/^\s*(\*|$)/.test(line)) continue;
      session.say(`> ${line.trim()}`);
      try {
        const answer = await this.execute(line);
        const text = typeof answer === 'string' ? answer : answer.value;
        if (text !== '') session.say(text);
      } catch (error) {
        return session.say(`${fileName}:${index + 1}: ${(error as Error).message} The rest of the file was not run.`);
      }
      if ((await this.untilStill())?.cause.reason === 'pause' || session.state === 'ended') return;
    }
  }

  /** Gives the stop, if the program was running until then. */
  private untilStill(): Promise<Stop | undefined> {
    const { session } = this;
    return new Promise(resolve => {
      if (session.state !== 'running') return resolve(undefined);
      const finish = (stop: Stop | number | undefined) => {
        session.off('stopped', finish).off('ended', finish);
        resolve(stop instanceof Stop ? stop : undefined);
      };
      session.on('stopped', finish).on('ended', finish);
    });
  }
}

function readLines(file: string): string[] {
  try {
    return decodeSource(readFileSync(file)).text.split(/\r?\n/);
  } catch (error) {
    return refuse(`Cannot read ${file} (${(error as NodeJS.ErrnoException).code}).`);
  }
}
