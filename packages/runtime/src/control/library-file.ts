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
  const built = partsOf(file, readFileSync(file, 'utf8'));
  const forDebugger =
    built.header.version === LIBRARY_VERSION ? attachedDebugger()?.prepareLibrary(file, built.header) : undefined;
  const { header, code } = forDebugger?.text === undefined ? built : partsOf(file, forDebugger.text);
  const { runtime: supplied, digest } = forDebugger?.host ?? host;
  if (header.version !== LIBRARY_VERSION || header.runtime !== digest) {
    fail(`${file} and this program were built by different releases of COBOL Studio. Build both again`);
  }
  const units: Unit[] = [];
  const runtime = {
    ...supplied,
    registerUnit: (unit: Unit) => units.push(unit),
    // The debugger does not know the statements of a library that it runs as built, so an error is the CALL's.
    registerLineTable: (firstLine: number, json: string) =>
      forDebugger?.host ?? registerLineTable(firstLine, json, file),
  };
  whole(file, () => {
    if (code.length !== header.length) throw new RangeError();
    compileFunction(code, ['runtime'], { filename: file }).call(undefined, runtime);
  });
  return units;
}

function partsOf(file: string, text: string): { header: LibraryHeader; code: string } {
  const headerEnd = text.indexOf('\n');
  const header = whole(file, () => JSON.parse(text.slice(LIBRARY_MARK.length, headerEnd)) as LibraryHeader);
  return { header, code: text.slice(headerEnd + 1) };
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
