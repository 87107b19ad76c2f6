/** An outermost program, with those nested in it, to JavaScript. */
import { basename } from 'node:path';
import { isMethod, locate, type Program } from '@cobol-studio/language';
import type { LineTable, StatementTable } from '@cobol-studio/runtime';
import { emitUnit } from './emit/unit';
import type { Site } from './ir/instructions';
import { entryPointsOf } from './lower/entry-points';
import { lowerUnit } from './lower/unit';
import type { StoragePlan } from './storage-plan';

/** Plain data, so that it can be kept between builds. */
export interface CompiledUnit {
  /** The program's name, then those of its ENTRY statements. */
  readonly names: readonly string[];
  /** The programs outside the unit that it names. */
  readonly calls: readonly string[];
  /** Whether it may call others, by names that only the run will tell. */
  readonly hasDynamicCalls: boolean;
  /** Those that it reaches through a bridge. `sql` stands for the bundle `sql-service.js`. */
  readonly services: readonly string[];
  readonly code: string;
  readonly lineTable: LineTable;
}

export interface StatementInformation extends Site {
  /** With `paragraphNumber`, what the runtime needs to jump to this statement. */
  readonly entry: number;
}

/** What a debugger needs besides the model. */
export interface DebugInformation {
  readonly outermost: Program;
  /** By the number that the running program reports. */
  readonly statements: readonly StatementInformation[];
  readonly storage: StoragePlan;
}

export interface Compilation {
  readonly program: Program;
  readonly unit: CompiledUnit;
  /** Absent for a release build. */
  readonly debugInformation?: DebugInformation;
  /** What the unit's counts refer to. Only in a debug build that keeps counts. */
  readonly statementTable?: StatementTable;
}

export interface CompileSettings {
  readonly release: boolean;
  /** For the debugger: a debug build that announces every write, and runs only with the debugger's runtime. */
  readonly recordsWrites?: boolean;
}

/** The program must have been analysed without errors, and hold nothing unsupported. */
export function compile(outermost: Program, settings: CompileSettings): Compilation {
  const { recordsWrites } = settings;
  // Mocks run through the dispatcher.
  const release = settings.release && !outermost.tests;
  const lowered = lowerUnit(outermost);
  const { sites, storage, programs, calledNames, hasDynamicCalls } = lowered.builder;
  const { code, siteChanges, entryCases } = emitUnit(lowered, release, recordsWrites);
  const names = entryPointsOf(outermost).map(entry => entry.name);
  const defined = programs.filter(program => !isMethod(program) || program.definition.form !== 'prototype');
  const calls = [...calledNames].filter(name => !defined.some(program => program.name === name));
  const services = [...lowered.builder.services];
  const unit = { names, calls, hasDynamicCalls, services, code, lineTable: lineTableOf(sites, siteChanges) };
  if (release) return { program: outermost, unit };
  const statements = sites.map(({ span, program, paragraph, paragraphNumber }, index) => ({
    span,
    program,
    paragraph,
    paragraphNumber,
    entry: entryCases[index],
  }));
  return {
    program: outermost,
    unit,
    debugInformation: { outermost, statements, storage },
    statementTable: lowered.builder.counters?.table,
  };
}

function lineTableOf(sites: readonly Site[], lines: readonly number[]): LineTable {
  const programs: string[] = [];
  const files: string[] = [];
  const positionIn = (list: string[], name: string) => (list.includes(name) ? list.indexOf(name) : list.push(name) - 1);
  const statements = sites.flatMap(({ program, span }) => {
    const { file, line } = locate(span);
    return [positionIn(programs, program.name), positionIn(files, file), line];
  });
  return { programs, files: files.map(file => basename(file)), statements, lines };
}
