/** What is settled before the main program starts: its variables, its entry information and its parameter. */
import { existsSync } from 'node:fs';
import path from 'node:path';
import { netcobolVariable } from '../checks/run-options';
import { beginArguments, passArgument } from '../control/arguments';
import { fail } from '../run-error';
import { allocateStatic, memory, memoryView } from '../storage';
import { encodeText, type TextEncoding } from '../text/encoding';
import { commandLine } from './command-line';
import { type IniLine, sameName } from './ini';
import { applyVariables, KEPT_VARIABLES, readEntries } from './runtime-file';
import { localPath } from './windows-paths';

/** What the linker knows about a run. */
export interface RunDescription {
  /** The `COBOL85.CBR` of the project that it was built from, and that project's encoding. */
  readonly runtimeFile?: string;
  readonly encoding?: string;
  /** Whether the main program has a USING phrase. */
  readonly takesParameter?: boolean;
  /** For the debugger's build, which lies elsewhere: the folder of the project's ordinary one. */
  readonly programFolder?: string;
}

const RUNTIME_FILE_NAMES = ['COBOL85.CBR', 'COBOL.CBR', 'cobol85.cbr', 'Cobol85.cbr', 'COBOL85.cbr', 'cobol.cbr'];
const PARAMETER_LENGTH = 100;
const LENGTH_SIZE = 2;
const SPACE = 0x20;

let description: RunDescription = {};
let ownEntries: readonly IniLine[] = [];
let sharedEntries: readonly IniLine[] | undefined;

export function describeRun(run: RunDescription): void {
  description = run;
}

export function programFolder(): string {
  return description.programFolder ?? path.dirname(commandLine.programArguments[0]);
}

export function openEnvironment(mainProgram: string): void {
  const file = chooseRuntimeFile();
  const lines = file === undefined ? [] : readEntries(file, description.encoding);
  if (lines.length > 0) applyVariables(lines, mainProgram, process.cwd(), process.env);
  // It speaks of this run, not of the programs that this one starts.
  delete process.env[KEPT_VARIABLES];
  ownEntries = lines.filter(({ section }) => sameName(section, `${mainProgram}.ENTRY`));
}

function chooseRuntimeFile(): string | undefined {
  if (commandLine.runtimeFile !== undefined) return localPath(commandLine.runtimeFile, process.cwd());
  const inFolder = (folder: string) => RUNTIME_FILE_NAMES.map(name => path.join(folder, name));
  const own = [...inFolder(programFolder()), description.runtimeFile ?? ''].find(existsSync);
  return own ?? namedFile('CBR_CBRFILE') ?? inFolder('.').find(existsSync);
}

/** A relative name counts from the program's folder, or else from the working one. */
function namedFile(variable: string): string | undefined {
  const written = netcobolVariable(variable);
  if (written === undefined) return undefined;
  const places = [programFolder(), process.cwd()].map(folder => path.resolve(folder, localPath(written, folder)));
  return places.find(existsSync) ?? fail(`@${variable} names ${written}, which does not exist`);
}

/** The library that holds a program, or the program that holds an ENTRY. */
export function entryInformation(name: string): string | undefined {
  if (!sharedEntries) {
    const file = namedFile('CBR_ENTRYFILE');
    const lines = file === undefined ? [] : readEntries(file, description.encoding);
    sharedEntries = lines.filter(({ section }) => sameName(section, 'ENTRY'));
  }
  const entries = [...sharedEntries, ...ownEntries];
  return (entries.findLast(entry => entry.name === name) ?? entries.findLast(entry => sameName(entry.name, name)))
    ?.value;
}

/** As on a mainframe: a big-endian halfword with the length, then the text of the first argument or of `@MGPRM`. */
export function passMainParameter(encoding: TextEncoding): void {
  if (!description.takesParameter) return;
  const written = commandLine.programArguments.at(1) ?? netcobolVariable('MGPRM')?.replace(/^"(.*)"$/, '$1') ?? '';
  const text = encodeText(written, encoding);
  if (text.length > PARAMETER_LENGTH) {
    fail(`the main program's parameter has ${text.length} bytes, but may have only ${PARAMETER_LENGTH}`);
  }
  const size = LENGTH_SIZE + PARAMETER_LENGTH;
  const address = allocateStatic(size);
  memoryView.setUint16(address, text.length);
  memory.fill(SPACE, address + LENGTH_SIZE, address + size).set(text, address + LENGTH_SIZE);
  beginArguments(1);
  passArgument(0, address, size);
}
