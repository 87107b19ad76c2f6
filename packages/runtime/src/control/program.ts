/** The life of one program: its first call, its state between calls, and CANCEL. */
import type { NationalEncoding } from '@cobol-studio/data-types';
import { fail } from '../run-error';
import type { TextEncoding } from '../text/encoding';
import { dropArguments, keepArguments } from './arguments';

export interface ProgramDescription {
  readonly name: string;
  readonly encoding: TextEncoding;
  readonly nationalEncoding: NationalEncoding;
  readonly isInitial: boolean;
  readonly isCommon: boolean;
  readonly isRecursive: boolean;
}

/** What CALL finds. It returns the callee's RETURN-CODE. */
export interface Callable {
  readonly program?: Program;
  /** For a stand-in: what it calls. */
  readonly target?: Callable;
  call(): number;
}

const activePrograms: Program[] = [];
let callDepth = 0;
let firstCallObserver: ((program: Program) => void) | undefined;

/** Hears of each program that is called for the first time, or for the first time since its CANCEL. */
export function observeFirstCalls(observer: (program: Program) => void): void {
  firstCallObserver = observer;
}

export function runningProgram(): Program | undefined {
  return activePrograms[callDepth - 1];
}

export function callingProgram(): Program | undefined {
  return activePrograms[callDepth - 2];
}

/** False while the main program itself is running. */
export function isInCalledProgram(): boolean {
  return callDepth > 1;
}

/** Marks the place where the debugger's own build keeps a copy of the caller's slots. */
export function beginReentrantCall(): void {}

export function presentCallDepth(): number {
  return callDepth;
}

export function activeProgramsBeyond(depth: number): Program[] {
  return activePrograms.slice(depth, callDepth);
}

/** For calls that will never return: a unit test has caught their STOP RUN, or a deadlock has ended them. */
export function endCallsBeyond(depth: number): void {
  while (callDepth > depth) activePrograms[callDepth - 1].end();
}

export class Program {
  readonly nested: Program[] = [];
  /** The program's own name, and those of its ENTRY statements. */
  readonly entries = new Map<string, EntryPoint>();
  activeCalls = 0;
  private isInitialized = false;

  constructor(
    readonly description: ProgramDescription,
    readonly container: Program | undefined,
    private readonly initialize: () => void,
    private readonly closeFiles: () => void,
  ) {
    container?.nested.push(this);
  }

  addEntry(name: string, body: () => number): void {
    this.entries.set(name, new EntryPoint(this, body));
  }

  begin(): void {
    if (this.activeCalls > 0 && !this.description.isRecursive) {
      fail(`${this.description.name} is called while it is still running, but is not RECURSIVE`);
    }
    if (!this.isInitialized) {
      this.isInitialized = true;
      firstCallObserver?.(this);
      this.initialize();
    }
    this.activeCalls++;
    activePrograms[callDepth++] = this;
    keepArguments();
  }

  end(): void {
    dropArguments();
    callDepth--;
    this.activeCalls--;
    if (this.description.isInitial) this.cancel();
  }

  cancel(): void {
    if (this.activeCalls > 0) fail(`${this.description.name} cannot be cancelled while it is still running`);
    for (const program of this.nested) program.cancel();
    if (this.isInitialized) this.closeFiles();
    this.isInitialized = false;
  }
}

class EntryPoint implements Callable {
  constructor(
    readonly program: Program,
    private readonly body: () => number,
  ) {}

  call(): number {
    this.program.begin();
    const returnCode = this.body();
    this.program.end();
    return returnCode;
  }
}
