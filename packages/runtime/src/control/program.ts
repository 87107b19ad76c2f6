/** The life of one program: its first call, its state between calls, and CANCEL. */
import { fail } from '../run-error';

export interface ProgramDescription {
  readonly name: string;
  readonly isInitial: boolean;
  readonly isCommon: boolean;
  readonly isRecursive: boolean;
}

/** What CALL finds. It returns the callee's RETURN-CODE. */
export interface Callable {
  readonly program?: Program;
  call(): number;
}

let callDepth = 0;

/** False while the main program itself is running. */
export function isInCalledProgram(): boolean {
  return callDepth > 1;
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
      this.initialize();
    }
    this.activeCalls++;
    callDepth++;
  }

  end(): void {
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
