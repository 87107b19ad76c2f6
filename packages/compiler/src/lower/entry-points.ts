/** The callee's side of a call: parameters, LOCAL-STORAGE, the body, and the result. */
import { isNumeric } from '@cobol-studio/data-types';
import { type DataItem, isMethod, type Parameter, type Program } from '@cobol-studio/language';
import { call, element, MEMORY, math, type Value } from '../ir/values';
import type { Builder } from './builder';
import { runBody } from './deadlock-exit';
import { initializeArea } from './initial-values';
import { allocateResultOfAnyLength, enterMethod, instanceSlotOf, leaveFrame } from './objects/method-frames';
import { fieldValue } from './operands/intrinsics';
import { storeNumber } from './operands/numbers';
import { elementField, locateField, referenceTo } from './operands/places';
import { dynamic, fixedCount } from './operands/quantity';
import { SLOTS, type UnitBuilder } from './unit-builder';

export interface EntryPoint {
  readonly name: string;
  readonly parameters: readonly Parameter[];
  /** Its position in the program's paragraphs. */
  readonly start: number;
}

export function entryPointsOf(program: Program): EntryPoint[] {
  const { name, parameters, paragraphs } = program;
  const first = paragraphs.findIndex(paragraph => !paragraph.section?.isDeclarative);
  const others = paragraphs.flatMap(({ sentences, index }) => {
    const statement = sentences[0]?.[0];
    return statement?.kind === 'entry'
      ? [{ name: statement.name, parameters: statement.parameters, start: index }]
      : [];
  });
  return [{ name, parameters, start: first < 0 ? paragraphs.length : first }, ...others];
}

export function startNumber(unit: UnitBuilder, program: Program, start: number): number {
  return start < program.paragraphs.length ? unit.numberOf(program.paragraphs[start]) : unit.bodyOf(program).last;
}

export function lowerEntryPoint(code: Builder, { parameters, start }: EntryPoint): void {
  const { program, unit } = code;
  if (program.definition && !isMethod(program))
    return code.evaluate(call('fail', `${program.name} is a class, not a program`));
  const locals = program.areas.filter(area => area.lifetime === 'local');
  const result = program.returning;
  const resultNeedsStorage = result?.area.lifetime === 'pointed' && !parameters.some(({ item }) => item === result);
  const usesStack = locals.length > 0 || resultNeedsStorage || parameters.some(parameter => parameter.byValue);
  const mark = usesStack ? code.pin(call('stackMark')) : undefined;
  const outerSlots = isReentrant(program) ? saveSlots(code) : [];

  if (program.argumentCount) storeNumber(code, elementField(program.argumentCount), fixedCount(call('argumentCount')));
  parameters.forEach((parameter, position) => bindParameter(code, parameter, position));
  const madeAreas = resultNeedsStorage ? [...locals, result.area] : locals;
  for (const area of madeAreas) {
    if (area === result?.area && result.anyLength && isMethod(program)) {
      allocateResultOfAnyLength(code, result);
      continue;
    }
    code.assign(unit.slotOf(area), call('allocateOnStack', area.size));
    initializeArea(code, area, unit.slotOf(area));
  }
  enterMethod(code);
  code.monitor?.startProgram(start);
  runBody(code, startNumber(unit, program, start));

  const value = result && code.pin(fieldValue(code, locateField(code, referenceTo(result))));
  const returnCode = code.pin(code.integer(referenceTo(program.returnCode)));
  leaveFrame(code, [...madeAreas, ...parameters.flatMap(({ item, byValue }) => (byValue ? item.area : []))]);
  for (const { slot, saved } of outerSlots) code.assign(slot, saved);
  if (mark) code.evaluate(call('releaseStack', mark));
  // A _FINALIZE method may run here, and would set a result of its own.
  if (code.usesObjects) code.evaluate(call('settleObjects'));
  code.evaluate(call('setResult', value));
  code.add({ kind: 'return', value: returnCode });
}

export function isReentrant(program: Program): boolean {
  return program.isRecursive || program.isFunction;
}

/** A recursive call must leave its caller's parameters, LOCAL-STORAGE and object where they were. */
function saveSlots(code: Builder): { slot: Value; saved: Value }[] {
  const instanceSlot = instanceSlotOf(code);
  const slots = instanceSlot === undefined ? [] : [element(SLOTS, instanceSlot)];
  for (const area of code.program.areas) {
    const isPerCall =
      isMethod(code.program) ||
      area.lifetime === 'local' ||
      ['linkage', 'local-storage'].includes(area.records[0]?.section);
    if (!isPerCall || code.unit.storage.homes.get(area)?.kind !== 'slot') continue;
    slots.push(code.unit.slotOf(area));
    if (area.records.some(record => record.anyLength)) slots.push(code.unit.slotOf(area, 1));
  }
  code.evaluate(call('beginReentrantCall'));
  return slots.map(slot => ({ slot, saved: code.pin(slot) }));
}

function bindParameter(code: Builder, { item, byValue }: Parameter, position: number): void {
  const slot = code.unit.slotOf(item.area);
  if (item.anyLength) code.assign(code.unit.slotOf(item.area, 1), call('argumentSize', position));
  if (!byValue) return code.assign(slot, call('argumentAddress', position));
  code.assign(slot, call('allocateOnStack', item.area.size));
  initializeArea(code, item.area, slot);
  copyValueArgument(code, item, position, slot);
}

function copyValueArgument(code: Builder, item: DataItem, position: number, address: Value): void {
  const number = code.pin(isNumeric(item.type) ? call('argumentNumber', position) : undefined);
  const size = math('min', call('argumentSize', position), item.size);
  code.when(
    number,
    () => storeNumber(code, elementField(item), dynamic(number)),
    () => code.evaluate(call('copyBytes', MEMORY, call('argumentAddress', position), MEMORY, address, size)),
  );
}
