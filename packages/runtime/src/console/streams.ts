/** Blocking I/O on the standard streams. Node's own stream objects are never made: they would turn it asynchronous. */
import { readSync, writeSync } from 'node:fs';
import { attachedDebugger } from '../debug/probe';
import { fail } from '../run-error';

export const STDOUT = 1;
export const STDERR = 2;
const STDIN = 0;
const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const RETRY_MILLISECONDS = 5;

const input = new Uint8Array(65536);
let inputStart = 0;
let inputEnd = 0;

/** The screen, which must know when the console uses the same terminal. */
export interface ConsoleSharer {
  /** True if it has shown the bytes itself. */
  takesOutput(stream: number, bytes: Uint8Array): boolean;
  readLine(read: () => Uint8Array | undefined): Uint8Array | undefined;
}

let sharer: ConsoleSharer | undefined;

export function shareConsoleWith(screen: ConsoleSharer): void {
  sharer = screen;
}

export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Runs a read or a write, waiting where whoever started us has left the stream non-blocking. */
function transfer(action: () => number, description: string): number {
  for (;;) {
    try {
      return action();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN' && code !== 'EINTR') fail(`${description} (${code})`);
      sleep(RETRY_MILLISECONDS);
    }
  }
}

export function writeBytes(stream: number, bytes: Uint8Array, length: number): void {
  if (!sharer?.takesOutput(stream, bytes.subarray(0, length))) writeToStream(stream, bytes, length);
}

export function writeToStream(stream: number, bytes: Uint8Array, length: number): void {
  for (let done = 0; done < length;) {
    done += transfer(() => writeSync(stream, bytes, done, length - done), 'the output could not be written');
  }
}

export function writeError(text: string): void {
  const bytes = Buffer.from(text);
  try {
    writeBytes(STDERR, bytes, bytes.length);
  } catch {
    // There is nowhere left to say so; the exit status still tells.
  }
}

/** The next line without its end, or undefined when the input is exhausted. */
export function readLine(): Uint8Array | undefined {
  return sharer ? sharer.readLine(readStandardLine) : readStandardLine();
}

export function readStandardLine(): Uint8Array | undefined {
  const line: number[] = [];
  for (;;) {
    if (inputStart === inputEnd) {
      inputStart = 0;
      inputEnd =
        attachedDebugger()?.readInput(input) ?? transfer(() => readSync(STDIN, input), 'the input could not be read');
      if (inputEnd === 0) return line.length > 0 ? Uint8Array.from(line) : undefined;
    }
    const byte = input[inputStart++];
    if (byte === LINE_FEED) return Uint8Array.from(line.at(-1) === CARRIAGE_RETURN ? line.slice(0, -1) : line);
    line.push(byte);
  }
}
