/** Programs that are not in the built file: CALL loads their library, and CANCEL lets go of it. */
import { statSync } from 'node:fs';
import path from 'node:path';
import { entryInformation, programFolder } from '../environment/run-environment';
import { localPath } from '../environment/windows-paths';
import { fail } from '../run-error';
import { type Host, readLibrary } from './library-file';
import type { Callable, Program } from './program';
import type { Unit } from './units';

class Library {
  /** The programs that have been called and not cancelled since. Cancelling the last unloads the library. */
  readonly inUse = new Set<Program>();
  isLoaded = false;
  private readonly programs = new Map<Unit, Program>();

  constructor(
    readonly stamp: string,
    private readonly units: readonly Unit[],
  ) {}

  find(name: string): Callable | undefined {
    const unit = this.units.find(each => each.names.includes(name));
    if (!unit) return undefined;
    this.isLoaded = true;
    const program = this.programs.get(unit) ?? unit.load();
    this.programs.set(unit, program);
    return program.entries.get(name);
  }
}

/** Callers keep what they have found, so this stands for a name, and finds the program again after a CANCEL. */
class DynamicProgram implements Callable {
  private library?: Library;
  private entry?: Callable;

  constructor(private readonly name: string) {}

  get program(): Program | undefined {
    return this.entry?.program;
  }

  get target(): Callable | undefined {
    return this.entry;
  }

  load(): boolean {
    for (const file of this.entry ? [] : filesToTry(this.name)) {
      this.library = openLibrary(file);
      this.entry = this.library.find(this.name);
      if (this.entry) break;
    }
    return this.entry !== undefined;
  }

  call(): number {
    this.load();
    const entry = this.entry ?? fail(`the library of ${JSON.stringify(this.name)} is no longer there`);
    if (entry.program) this.library?.inUse.add(entry.program);
    return entry.call();
  }

  cancel(): void {
    const { program, library } = this;
    if (!program || !library) return;
    program.cancel();
    library.inUse.delete(program);
    if (library.inUse.size > 0) return;
    library.isLoaded = false;
    for (const other of programsByName.values()) {
      if (other.library === library) other.library = other.entry = undefined;
    }
  }
}

const libraries = new Map<string, Library>();
const programsByName = new Map<string, DynamicProgram>();
let host: Host | undefined;
let linkedLibraries: readonly string[] = [];

/** `linked` are the paths of the libraries that the program was linked with. */
export function allowLibraries(runtime: object, digest: string, linked: readonly string[]): void {
  host = { runtime, digest };
  linkedLibraries = linked;
}

/** Fails where there is a library for the name, but one that cannot be used. */
export function findInLibrary(name: string): Callable | undefined {
  const program = programsByName.get(name) ?? new DynamicProgram(name);
  if (!program.load()) return undefined;
  programsByName.set(name, program);
  return program;
}

export function cancelInLibrary(name: string): void {
  programsByName.get(name)?.cancel();
}

/** An unloaded library is read again only if its file has changed: storage is never given back, so its own is reused. */
function openLibrary(file: string): Library {
  const known = libraries.get(file);
  if (known?.isLoaded) return known;
  const { ino, size, mtimeMs } = statSync(file);
  const stamp = `${ino} ${size} ${mtimeMs}`;
  if (known?.stamp === stamp) return known;
  const library = new Library(stamp, host ? readLibrary(file, host) : []);
  libraries.set(file, library);
  return library;
}

function* filesToTry(name: string): Generator<string> {
  const entry = entryInformation(name);
  // An ENTRY is listed with the name of its program, and the program with its library.
  const written = entry === undefined || isLibraryName(entry) ? entry : entryInformation(entry);
  if (written !== undefined) {
    const files = [written, ...namesFor(path.win32.parse(written).name)];
    return yield search(files) ?? fail(`the entry information puts ${name} in ${written}, which was not found`);
  }
  yield* [...libraries].filter(([, library]) => library.isLoaded).map(([file]) => file);
  for (const linked of linkedLibraries) {
    const file = search([path.basename(linked), linked]);
    yield file ?? fail(`the program was linked with ${path.basename(linked)}, which was not found`);
  }
  const own = /[\\/\0]/.test(name) ? undefined : search(namesFor(entry ?? name));
  if (own !== undefined) yield own;
}

function isLibraryName(written: string): boolean {
  return /\.(dll|so)\b|[\\/]/i.test(written);
}

function namesFor(program: string): string[] {
  const spellings = [...new Set([program, program.toLowerCase(), program.toUpperCase()])];
  return spellings.flatMap(each => [`lib${each}.so`, `${each}.so`, `${each}.dll`, `${each}.DLL`]);
}

function search(names: readonly string[]): string | undefined {
  const listed = process.env[process.platform === 'win32' ? 'PATH' : 'LD_LIBRARY_PATH']?.split(path.delimiter) ?? [];
  for (const folder of [programFolder(), process.cwd(), ...listed.filter(Boolean)]) {
    for (const name of names) {
      const file = path.resolve(folder, name.includes('\\') ? localPath(name, folder) : name);
      if (isFile(file)) return file;
    }
  }
  return undefined;
}

function isFile(file: string): boolean {
  try {
    return statSync(file, { throwIfNoEntry: false })?.isFile() === true;
  } catch {
    // A name that is too long, or a folder that may not be searched.
    return false;
  }
}
