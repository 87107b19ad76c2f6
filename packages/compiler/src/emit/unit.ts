/** A lowered unit as the body of a JavaScript function that takes the runtime and returns the outermost program. */
import type { DataItem, Program } from '@cobol-studio/language';
import type { LoweredUnit } from '../lower/unit';
import { LITERALS, SLOTS, STATICS, type UnitBuilder } from '../lower/unit-builder';
import { promoteItems, type Register, type RegisterBank } from '../passes/promotion';
import { CodeWriter } from './code-writer';
import { quote } from './quote';
import { PROBE, ResumableWriter } from './resumable-writer';
import { RoutineWriter } from './routine-writer';
import { DISPATCHER, Transfers } from './transfers';
import { SCRATCH, ValuePrinter } from './values';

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

export function emitUnit(unit: LoweredUnit, isRelease: boolean): EmittedUnit {
  const { builder } = unit;
  const [outermost] = builder.programs;
  const registers = isRelease ? promoteItems(unit) : new Map<DataItem, Register>();
  const out = new CodeWriter();
  const values = new ValuePrinter(builder.storage, registers);
  const transfers = new Transfers(unit, isRelease);
  const plain = new RoutineWriter(out, values, transfers);
  const resumable = new ResumableWriter(out, values, transfers);

  // What the unit takes from the runtime is known only at the end, so its line is filled in last.
  out.line('');
  out.line(`const ${STATICS.name} = ${values.runtime('allocateStatic')}(${builder.storage.staticSize});`);
  out.line(`const ${SLOTS.name} = new Int32Array(${builder.storage.slotCount});`);
  writeConstants(out, values, builder);
  for (const [bank, array] of Object.entries(BANK_ARRAYS)) {
    const count = [...registers.values()].filter(register => register.bank === bank).length;
    if (count > 0) out.line(`const ${bank} = new ${array}(${count});`);
  }
  plain.writeBlock(unit.prologue);
  writeDeclarations(out, values, builder);

  unit.paragraphs.forEach(paragraph => (isRelease ? plain : resumable).writeParagraph(paragraph));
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
  if (!isRelease) {
    const operands = [quote(outermost.name), builder.sites.length, DISPATCHER, STATICS.name, SLOTS.name];
    out.line(`const ${PROBE} = new ${values.runtime('Probe')}(${operands.join(', ')});`);
  }
  plain.writeBlock(unit.epilogue);
  out.line(`return ${builder.programVariable(outermost).name};`);
  out.lines[0] = importLine(values);
  return { code: out.lines.join('\n'), siteChanges: out.siteChanges, entryCases: resumable.entryCases };
}

export function importLine(values: ValuePrinter): string {
  return `const { ${[...values.runtimeNames].sort().join(', ')} } = runtime;`;
}

export function writeConstants(out: CodeWriter, values: ValuePrinter, builder: UnitBuilder): void {
  const literals = Buffer.concat(builder.literalChunks).toString('base64');
  out.line(`const ${SCRATCH} = ${values.runtime('allocateStatic')}(${builder.scratchSize});`);
  out.line(`const ${LITERALS.name} = ${values.runtime('fromBase64')}(${quote(literals)});`);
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
  return loads.join('');
}
