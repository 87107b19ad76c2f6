/** Joins the runtime and compiled units into one file that `node` runs. */
import type { CompiledUnit } from './compile';
import { quote } from './emit/quote';

export interface LinkOptions {
  readonly mainProgram: string;
  /** The bundled runtime, a CommonJS module. */
  readonly runtimeText: string;
  /** Where that bundle lies. Native libraries are found from there. */
  readonly runtimePath: string;
}

export function link(units: readonly CompiledUnit[], { mainProgram, runtimeText, runtimePath }: LinkOptions): string {
  const parts: string[] = [];
  let lineCount = 0;
  const add = (text: string) => {
    parts.push(text);
    lineCount += text.split(/\r\n|[\n\r\u2028\u2029]/).length;
  };
  add('#!/usr/bin/env node');
  add('"use strict";');
  add('// Built by COBOL Studio: its runtime, then the programs.');
  // A package.json above the file may make Node treat it as an ES module, which has no `require` or `module`.
  add('const runtime = (function (module, require) {');
  add(runtimeText);
  add(`return module.exports; })({}, process.getBuiltinModule("node:module").createRequire(${quote(runtimePath)}));`);
  add(`runtime.findLibrariesFrom(${quote(runtimePath)});`);
  for (const { names, code, lineTable } of units) {
    add(`runtime.registerUnit({ names: ${quote(names)}, load() {`);
    const firstLine = lineCount + 1;
    add(code);
    add(`} }); runtime.registerLineTable(${firstLine}, ${quote(JSON.stringify(lineTable))});`);
  }
  add(`runtime.runMain(${quote(mainProgram)});\n`);
  return parts.join('\n');
}
