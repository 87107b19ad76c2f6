/** Joins the runtime and compiled units into one file that `node` runs. */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { RunDescription } from '@cobol-studio/runtime';
import { ATTACH_VARIABLE, type LinkedProgram } from '@cobol-studio/runtime/attach';
import { LIBRARY_MARK, LIBRARY_VERSION, type LibraryHeader } from '@cobol-studio/runtime/library-format';
import type { CompiledUnit } from './compile';
import { embeddedRuntime } from './embedded-runtime';
import { quote } from './emit/quote';

export interface LinkOptions {
  readonly mainProgram: string;
  /** The bundled runtime, a CommonJS module. */
  readonly runtimeText: string;
  /** Where that bundle lies. Native libraries, and the bundles of services, are found from there. */
  readonly runtimePath: string;
  /** Where it lies on the machine that is to run the program, if that is another. */
  readonly runtimePathAtRun?: string;
  readonly run?: RunDescription;
  /** The paths of libraries in which a CALL looks for what the units lack. */
  readonly libraries?: readonly string[];
}

interface PreparedUnit {
  readonly lineCount: number;
  readonly quotedLineTable: string;
}

/** Most units of one build are those of the last, and going through their text again would be most of the work. */
const preparedUnits = new WeakMap<CompiledUnit, PreparedUnit>();

export function link(units: readonly CompiledUnit[], options: LinkOptions): string {
  const { mainProgram, runtimeText, run = {}, libraries = [] } = options;
  const runtimePath = options.runtimePathAtRun ?? options.runtimePath;
  const head = [
    '#!/usr/bin/env node',
    '"use strict";',
    '// Built by COBOL Studio: its runtime, then the programs.',
    `const runtime = ${embeddedRuntime(runtimeText, runtimePath)};`,
    `runtime.findLibrariesFrom(${quote(runtimePath)}, process.argv[1]);`,
    `runtime.allowLibraries(runtime, ${quote(runtimeDigest(runtimeText))}, ${quote(libraries)});`,
    `runtime.describeRun(JSON.parse(${quote(JSON.stringify(run))}));`,
    ...services(units, options.runtimePath),
  ].join('\n');
  const linked: LinkedProgram = { mainProgram, runtimePath, run, libraries };
  const start = [
    `if (process.env.${ATTACH_VARIABLE}) runtime.awaitDebugger(JSON.parse(${quote(JSON.stringify(linked))}));`,
    `else runtime.runMain(${quote(mainProgram)});\n`,
  ];
  return [head, ...registrations(units, countLines(head)), ...start].join('\n');
}

/** A file that a built program loads when it calls one of the units. It holds no runtime of its own. */
export function linkLibrary(
  units: readonly CompiledUnit[],
  runtimeText: string,
  runtimePath: string,
  origins?: LibraryHeader['origins'],
): string {
  const head = ['"use strict";', ...services(units, runtimePath)];
  const code = [...head, ...registrations(units, head.length), ''].join('\n');
  const header: LibraryHeader = {
    version: LIBRARY_VERSION,
    runtime: runtimeDigest(runtimeText),
    names: units.flatMap(unit => unit.names),
    length: code.length,
    origins,
  };
  return `${LIBRARY_MARK}${JSON.stringify(header)}\n${code}`;
}

/** Compiled code runs only with the runtime that it was compiled for. The bundle ends with its own digest. */
export function runtimeDigest(runtimeText: string): string {
  return runtimeText.slice(runtimeText.lastIndexOf(' ') + 1);
}

/** One line for each service that the units reach through a bridge. */
function services(units: readonly CompiledUnit[], runtimePath: string): string[] {
  return [...new Set(units.flatMap(unit => unit.services))].map(name => {
    const text = readFileSync(path.join(path.dirname(runtimePath), `${name}-service.js`), 'utf8');
    return `runtime.registerService(${quote(name)}, ${quote(text)});`;
  });
}

function registrations(units: readonly CompiledUnit[], linesBefore: number): string[] {
  return units.flatMap(unit => {
    const { lineCount, quotedLineTable } = prepare(unit);
    const firstLine = linesBefore + 2;
    linesBefore += lineCount + 2;
    return [
      `runtime.registerUnit({ names: ${quote(unit.names)}, load() {`,
      unit.code,
      `} }); runtime.registerLineTable(${firstLine}, ${quotedLineTable});`,
    ];
  });
}

function prepare(unit: CompiledUnit): PreparedUnit {
  const prepared = preparedUnits.get(unit) ?? {
    lineCount: countLines(unit.code),
    quotedLineTable: quote(JSON.stringify(unit.lineTable)),
  };
  preparedUnits.set(unit, prepared);
  return prepared;
}

function countLines(text: string): number {
  const lineEnd = /\r\n|[\n\r\u2028\u2029]/g;
  let count = 1;
  while (lineEnd.test(text)) count++;
  return count;
}
