/** A lowered unit as the body of a JavaScript function that takes the runtime and returns the outermost program. */
import type { DataItem, Program } from '@cobol-studio/language';
import type { LoweredUnit } from '../lower/unit';
import { LITERALS, SLOTS, STATICS, type UnitBuilder } from '../lower/unit-builder';
import { outlineLoops } from '../passes/outline-loops';
import { promoteItems, type Register, type RegisterBank } from '../passes/promotion';
import { CodeWriter } from './code-writer';
import { quote } from './quote';
import { RecordingPrinter } from './recording-printer';
import { PROBE, ResumableWriter } from './resumable-writer';
import { RoutineWriter } from './routine-writer';
import { DISPATCHER, Transfers } from './transfers';
import { LARGE, SCRATCH, ValuePrinter } from './values';

export interface EmittedUnit {
  readonly code: string;
  /** Pairs of a line's index and the site that begins there. */
  readonly siteChanges: readonly number[];
  /** In a debug build: for each site, the argument that makes its paragraph begin there. */
  readonly entryCases: readonly number[];
}

const BANK_ARRAYS: Record<RegisterBank, string> = {
  integers: 'Int32Array',
  naturals: 'Uint32Array',
  doubles: 'Float64Array',
};

/** V8 compiles in the address of a typed array only when it has more than 64 bytes. */
const EMBEDDED_LENGTH = 17;

export function emitUnit(unit: LoweredUnit, isRelease: boolean, recordsWrites = false): EmittedUnit {
  const { builder } = unit;
  const [outermost] = builder.programs;
  const registers = isRelease ? promoteItems(unit) : new Map<DataItem, Register>();
  const out = new CodeWriter();
  const recorder = recordsWrites ? new RecordingPrinter(builder.storage, out) : undefined;
  const values = recorder ?? new ValuePrinter(builder.storage, registers);
  const transfers = new Transfers(unit, isRelease);
  const plain = new RoutineWriter(out, values, transfers);
  const resumable = new ResumableWriter(out, values, transfers);

  // The literals lie first, where a subscript that runs past its table does not reach them.
  writeConstants(out, values, builder);
  out.line(`const ${STATICS.name} = ${values.runtime('allocateStatic')}(${builder.storage.staticSize});`);
  out.line(
    `const ${SLOTS.name} = ${recorder ? 'runtime.allocateSlots' : 'new Int32Array'}(${Math.max(builder.storage.slotCount, EMBEDDED_LENGTH)});`,
  );
  for (const [bank, array] of Object.entries(BANK_ARRAYS)) {
    const count = [...registers.values()].filter(register => register.bank === bank).length;
    if (count > 0) out.line(`const ${bank} = new ${array}(${Math.max(count, EMBEDDED_LENGTH)});`);
  }
  const lastWide = [...registers.values()].findLast(register => register.isWide);
  if (lastWide) out.line(`const ${LARGE} = Array(${lastWide.index + 1}).fill(0n);`);
  plain.writeBlock(unit.prologue);
  writeDeclarations(out, values, builder);
  if (recorder) recorder.isRecording = true;

  unit.paragraphs.forEach(whole => {
    if (!isRelease) return resumable.writeParagraph(whole);
    const { paragraph, bodies } = outlineLoops(whole, ({ range }) => transfers.mayTransfer(range));
    plain.writeParagraph(paragraph);
    bodies.forEach(body => plain.writeRoutine(body));
  });
  for (const [program, initializer] of unit.initializers)
    plain.writeRoutine(initializer, loadRegisters(program, registers));
  for (const routine of unit.routines) plain.writeRoutine(routine);
  transfers.writeRanges(out);
  values.accessors.lines().forEach(line => out.line(line));

  if (transfers.usesDispatcher) {
    const table = Array.from(unit.paragraphs, paragraph => paragraph?.name ?? 'undefined').join(', ');
    const returnsFromAnyActive = outermost.options.dialect.performExits === 'any-active';
    out.line(`const ${DISPATCHER} = new ${values.runtime('Dispatcher')}([${table}], ${returnsFromAnyActive});`);
  }
  if (recorder) {
    out.line(`const ${PROBE} = new runtime.RecordingProbe(${quote(outermost.name)}, ${STATICS.name}, ${SLOTS.name});`);
  } else if (!isRelease) {
    out.line(`const ${PROBE} = new ${values.runtime('Probe')}();`);
  }
  plain.writeBlock(unit.epilogue);
  out.line(`return ${builder.programVariable(outermost).name};`);
  return { code: out.textUnder(importLine(values)), siteChanges: out.siteChanges, entryCases: resumable.entryCases };
}

export function importLine(values: ValuePrinter): string {
  return `const { ${[...values.runtimeNames].sort().join(', ')} } = runtime;`;
}

export function writeConstants(out: CodeWriter, values: ValuePrinter, builder: UnitBuilder): void {
  const literals = Buffer.concat(builder.literalChunks).toString('base64');
  out.line(`const ${SCRATCH} = ${values.runtime('allocateStatic')}(${builder.scratchSize});`);
  out.line(`const ${LITERALS.name} = ${values.runtime('allocateLiterals')}(${quote(literals)});`);
}

export function writeDeclarations(out: CodeWriter, values: ValuePrinter, builder: UnitBuilder): void {
  for (const { name, value } of builder.declarations) {
    out.line(value ? `const ${name.name} = ${values.bare(value)};` : `let ${name.name};`);
  }
}

/** A program's registers follow one another in each bank. */
function loadRegisters(program: Program, registers: ReadonlyMap<DataItem, Register>): string {
  const areas = new Set(program.areas);
  const own = [...registers.values()].filter(register => areas.has(register.item.area));
  const loads = Object.keys(BANK_ARRAYS).map(bank => {
    const inBank = own.filter(register => register.bank === bank);
    const initial = inBank.map(({ initialValue }) => (typeof initialValue === 'number' ? initialValue : NaN));
    return inBank.length > 0 ? `${bank}.set([${initial.join(', ')}], ${inBank[0].index});` : '';
  });
  const large = own.filter(({ initialValue }) => typeof initialValue === 'bigint');
  return [...loads, ...large.map(({ index, initialValue }) => `${LARGE}[${index}] = ${initialValue}n;`)].join('');
}
