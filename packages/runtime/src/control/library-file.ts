/** The file of a library that is loaded at run time: a line of JSON, then JavaScript that registers its units. */
import { closeSync, openSync, readFileSync, readSync } from 'node:fs';
import { compileFunction } from 'node:vm';
import { attachedDebugger } from '../debug/probe';
import { fail } from '../run-error';
import { LIBRARY_MARK, LIBRARY_VERSION, type LibraryHeader } from './library-format';
import { registerLineTable } from './source-lines';
import type { Unit } from './units';

/** The runtime as generated code sees it, and what tells it from the runtimes of other releases. */
export interface Host {
  readonly runtime: object;
  readonly digest: string;
}

export function readLibrary(file: string, host: Host): Unit[] {
  if (!beginsWithMark(file)) {
    fail(`${file} was not built by COBOL Studio, which cannot run Windows DLLs or libraries written in C`);
  }
  const text = readFileSync(file, 'utf8');
  const headerEnd = text.indexOf('\n');
  const header = whole(file, () => JSON.parse(text.slice(LIBRARY_MARK.length, headerEnd)) as LibraryHeader);
  if (attachedDebugger()) {
    fail(`the debugger cannot load ${file}. Add the library's project to the references of the program's`);
  }
  if (header.version !== LIBRARY_VERSION || header.runtime !== host.digest) {
    fail(`${file} and this program were built by different releases of COBOL Studio. Build both again`);
  }
  const code = text.slice(headerEnd + 1);
  const units: Unit[] = [];
  const runtime = {
    ...host.runtime,
    registerUnit: (unit: Unit) => units.push(unit),
    registerLineTable: (firstLine: number, json: string) => registerLineTable(firstLine, json, file),
  };
  whole(file, () => {
    if (code.length !== header.length) throw new RangeError();
    compileFunction(code, ['runtime'], { filename: file }).call(undefined, runtime);
  });
  return units;
}

function beginsWithMark(file: string): boolean {
  const start = Buffer.alloc(LIBRARY_MARK.length);
  try {
    const descriptor = openSync(file, 'r');
    readSync(descriptor, start);
    closeSync(descriptor);
  } catch (error) {
    fail(`${file} could not be read (${(error as NodeJS.ErrnoException).code})`);
  }
  return start.toString() === LIBRARY_MARK;
}

function whole<Result>(file: string, read: () => Result): Result {
  try {
    return read();
  } catch {
    return fail(`${file} is damaged. Build it again`);
  }
}
