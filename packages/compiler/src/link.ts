/** Joins the runtime and compiled units into one file that `node` runs. */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { CompiledUnit } from './compile';
import { quote } from './emit/quote';

export interface LinkOptions {
  readonly mainProgram: string;
  /** The bundled runtime, a CommonJS module. */
  readonly runtimeText: string;
  /** Where that bundle lies. Native libraries, and the bundles of services, are found from there. */
  readonly runtimePath: string;
}

interface PreparedUnit {
  readonly lineCount: number;
  readonly quotedLineTable: string;
}

/** Most units of one build are those of the last, and going through their text again would be most of the work. */
const preparedUnits = new WeakMap<CompiledUnit, PreparedUnit>();

export function link(units: readonly CompiledUnit[], { mainProgram, runtimeText, runtimePath }: LinkOptions): string {
  const parts: string[] = [];
  let linesSoFar = 0;
  const add = (text: string, lineCount = countLines(text)) => {
    parts.push(text);
    linesSoFar += lineCount;
  };
  add('#!/usr/bin/env node');
  add('"use strict";');
  add('// Built by COBOL Studio: its runtime, then the programs.');
  // A package.json above the file may make Node treat it as an ES module, which has no `require` or `module`.
  add('const runtime = (function (module, require) {');
  add(runtimeText);
  add(`return module.exports; })({}, process.getBuiltinModule("node:module").createRequire(${quote(runtimePath)}));`);
  add(`runtime.findLibrariesFrom(${quote(runtimePath)});`);
  for (const name of new Set(units.flatMap(unit => unit.services))) {
    const text = readFileSync(path.join(path.dirname(runtimePath), `${name}-service.js`), 'utf8');
    add(`runtime.registerService(${quote(name)}, ${quote(text)});`, 1);
  }
  for (const unit of units) {
    const { lineCount, quotedLineTable } = prepare(unit);
    add(`runtime.registerUnit({ names: ${quote(unit.names)}, load() {`);
    const firstLine = linesSoFar + 1;
    add(unit.code, lineCount);
    add(`} }); runtime.registerLineTable(${firstLine}, ${quotedLineTable});`, 1);
  }
  add(`runtime.runMain(${quote(mainProgram)});\n`);
  return parts.join('\n');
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
  return text.split(/\r\n|[\n\r\u2028\u2029]/).length;
}
