/** Lowers an outermost program, with those nested in it, to the intermediate form. */
import type { Paragraph, Program } from '@cobol-studio/language';
import type { Block, Routine } from '../ir/instructions';
import { call, construct, data, method, not, variable } from '../ir/values';
import { planStorage, programsWithDataIn } from '../storage-plan';
import { lowerDeadlockEnd, lowerDeadlockRoutines } from './deadlock-exit';
import { entryPointsOf, isReentrant, lowerEntryPoint, startNumber } from './entry-points';
import { ImageWriter, initializeArea } from './initial-values';
import { declareSignature } from './instruments/checks';
import { Lowering } from './lowering';
import { defineClass } from './objects/classes';
import { releaseReferences } from './objects/references';
import { lowerReports } from './reports';
import { fileObject } from './statements/file-status';
import { enterSegment, resetAlterations } from './statements/go-to';
import { resetReports } from './statements/report-writer';
import { cancelSql } from './statements/sql';
import { STATICS, UnitBuilder } from './unit-builder';
import { beginTestedParagraph, endTestedParagraph, forgetMockedCallees } from './unit-tests';

export interface LoweredUnit {
  readonly builder: UnitBuilder;
  /** By number, so the first is never used. */
  readonly paragraphs: readonly Routine[];
  /** For each program, what gives its storage its first contents. */
  readonly initializers: ReadonlyMap<Program, Routine>;
  readonly routines: readonly Routine[];
  /** Runs when the unit is loaded, before the declarations are made. */
  readonly prologue: Block;
  /** Runs after them. */
  readonly epilogue: Block;
}

export function paragraphName(number: number): string {
  return `paragraph${number}`;
}

export function lowerUnit(outermost: Program): LoweredUnit {
  const builder = new UnitBuilder(outermost, planStorage(outermost));
  const paragraphs: Routine[] = [];
  const initializers = new Map<Program, Routine>();
  const routines: Routine[] = [];
  const setUp = new Lowering(builder, outermost);
  const routine = (program: Program, name: string, fill: (code: Lowering) => void): Routine => {
    const code = new Lowering(builder, program);
    fill(code);
    return code.finish(name);
  };

  builder.programs.forEach((program, index) => {
    const { first, last } = builder.bodyOf(program);
    for (let number = first; number < last; number++)
      paragraphs[number] = routine(program, paragraphName(number), () => {});
    for (const paragraph of program.paragraphs)
      paragraphs[builder.numberOf(paragraph)] = lowerParagraph(builder, program, paragraph);
    paragraphs[last] = routine(program, paragraphName(last), code => code.add({ kind: 'exit-program' }));
    const deadlockEnd = builder.deadlockEnds.get(program);
    if (deadlockEnd) paragraphs[deadlockEnd] = routine(program, paragraphName(deadlockEnd), lowerDeadlockEnd);
    const entryPoints = entryPointsOf(program);
    const starts = entryPoints.map(({ start }) => startNumber(builder, program, start));
    routines.push(...lowerDeadlockRoutines(builder, program, starts, routine));

    const initializer = routine(program, `initialize${index}`, initializeProgram);
    const closer = routine(program, `closeFiles${index}`, closeFiles);
    initializers.set(program, initializer);
    routines.push(closer, ...lowerReports(program, () => new Lowering(builder, program)));
    const object = declareProgram(builder, program, initializer, closer);
    const exceptionClasses = program.exceptionProcedures.map(({ classNames }) => classNames);
    if (exceptionClasses.length > 0) setUp.evaluate(call('declareExceptionProcedures', object, data(exceptionClasses)));
    entryPoints.forEach((entry, position) => {
      const body = routine(program, `enter${index}_${position}`, code => lowerEntryPoint(code, entry));
      routines.push(body);
      setUp.evaluate(method(object, 'addEntry', entry.name, variable(body.name)));
      declareSignature(setUp, program, entry);
    });
  });
  routines.push(...defineClass(setUp, outermost, routine));
  if (outermost.options.check) setUp.evaluate(call('limitCheckMessages', outermost.options.check.messageLimit));
  if (outermost.tests) forgetMockedCallees(setUp, outermost.tests);
  const { details } = builder;
  if (details) builder.declare('details', outermost, () => details.registration(builder.sites, outermost.encoding));
  if (builder.counters) builder.declarations.push(builder.counters.declaration());
  const prologue = programsWithDataIn(outermost).flatMap(program => routine(program, '', attachExternalAreas).body);
  return { builder, paragraphs, initializers, routines, prologue, epilogue: setUp.finish('').body };
}

function lowerParagraph(builder: UnitBuilder, program: Program, paragraph: Paragraph): Routine {
  const code = new Lowering(builder, program, paragraph);
  if (program.tests) beginTestedParagraph(code, program.tests, paragraph);
  builder.counters?.enterParagraph(code);
  enterSegment(code);
  code.monitor?.enterParagraph();
  for (const sentence of paragraph.sentences) {
    code.block(label => {
      code.exitLabels = { sentence: label };
      code.statements(sentence);
    });
  }
  if (program.tests) endTestedParagraph(code, program.tests);
  return code.finish(paragraphName(builder.numberOf(paragraph)));
}

function declareProgram(builder: UnitBuilder, program: Program, initializer: Routine, closer: Routine) {
  const { name, encoding, nationalEncoding, isInitial, isCommon, container } = program;
  const description = data({
    name,
    encoding,
    nationalEncoding,
    isInitial,
    isCommon,
    isRecursive: isReentrant(program),
  });
  const outer = container && builder.programs.includes(container) ? builder.programVariable(container) : undefined;
  const object = builder.programVariable(program);
  builder.declarations.push({
    name: object,
    value: construct('Program', description, outer, variable(initializer.name), variable(closer.name)),
  });
  return object;
}

function initializeProgram(code: Lowering): void {
  const writer = new ImageWriter(code, STATICS);
  for (const area of code.program.areas) {
    const home = code.unit.storage.homes.get(area);
    if (home?.kind === 'static') writer.writeArea(area, home.offset);
    else if (area.lifetime === 'pointed') code.assign(code.unit.slotOf(area), 0);
  }
  writer.flush();
  resetAlterations(code);
  resetReports(code);
}

function closeFiles(code: Lowering): void {
  for (const file of code.program.files) {
    if (file.area.lifetime === 'static' && !file.external && !file.isSortFile)
      code.evaluate(call('closeIfOpen', fileObject(code, file)));
  }
  cancelSql(code);
  for (const area of code.program.areas) if (area.lifetime === 'static') releaseReferences(code, area);
  if (code.usesObjects) code.evaluate(call('settleObjects'));
}

/** The first program to name an EXTERNAL area gives it its contents. */
function attachExternalAreas(code: Lowering): void {
  for (const area of code.program.areas) {
    if (area.lifetime !== 'external') continue;
    const slot = code.unit.slotOf(area);
    const attach = () => code.assign(slot, call('externalArea', area.externalName, area.size));
    code.when(
      not(call('hasExternalArea', area.externalName)),
      () => {
        attach();
        initializeArea(code, area, slot);
      },
      attach,
    );
  }
}
