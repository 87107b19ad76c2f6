/** What the debugger shows of each file. It is kept in storage, so that it travels in time with the data. */
import type { OpenMode } from '../files/file-description';
import { allocateStatic, memory, memoryView } from '../storage';
import type { AgentFileState } from './messages';

const MODES: readonly OpenMode[] = ['input', 'output', 'i-o', 'extend'];
/** A byte for the mode, one for the status and four for the assignment. Each counts from 1, and 0 is none. */
const STATE_SIZE = 6;

export class FileStates {
  private readonly addresses = new Map<string, number>();
  private readonly assignments = new Map<string, number>();

  constructor(private readonly recordWrite: (address: number, size: number) => void) {}

  /** Gives the address of the file's state. Programs that share an EXTERNAL file share that too. */
  add(name: string, recordAddress: number): number {
    const address = this.addresses.get(keyOf(name, recordAddress)) ?? allocateStatic(STATE_SIZE);
    this.addresses.set(keyOf(name, recordAddress), address);
    return address;
  }

  update(address: number, status: number, mode: OpenMode | undefined, assignedTo?: string): void {
    this.recordWrite(address, STATE_SIZE);
    memory[address] = mode ? MODES.indexOf(mode) + 1 : 0;
    memory[address + 1] = status + 1;
    if (assignedTo === undefined) return;
    const number = this.assignments.get(assignedTo) ?? this.assignments.size + 1;
    this.assignments.set(assignedTo, number);
    memoryView.setInt32(address + 2, number);
  }

  stateOf(name: string, recordAddress: number): AgentFileState {
    const address = this.addresses.get(keyOf(name, recordAddress));
    if (address === undefined || memory[address + 1] === 0) return {};
    const assignedTo = [...this.assignments.keys()][memoryView.getInt32(address + 2) - 1];
    return { mode: MODES[memory[address] - 1], status: memory[address + 1] - 1, assignedTo };
  }
}

function keyOf(name: string, recordAddress: number): string {
  return `${recordAddress} ${name}`;
}
