/** The run-time object of a report, and the routines through which it reaches the program's data. */
import type { DataItem, Program, Report, ReportGroup, ReportLine } from '@cobol-studio/language';
import type { Routine } from '../ir/instructions';
import { array, construct, data, member, method, object, toValue, type Value, variable } from '../ir/values';
import type { Builder } from './builder';
import { SPACES } from './constant-moves';
import { compare } from './operands/conditions';
import { storeNumber } from './operands/numbers';
import { displace, elementField, type Field, GROUP, isInside, referenceTo } from './operands/places';
import { fixedConstant, fixedCount } from './operands/quantity';
import { constantText, literalText, storedText } from './operands/text';
import { addTo, lowerComputation } from './statements/arithmetic';
import { recordArea } from './statements/file-status';
import { lowerMove, moveBytes } from './statements/move';
import { reportObject, reportRoutine } from './statements/report-writer';

/** Makes a routine, and gives the value that names it. */
type Define = (fill: (code: Builder) => void, name?: string) => Value;

/** Declares the program's reports, and returns their routines. */
export function lowerReports(program: Program, newBuilder: () => Builder): Routine[] {
  const routines: Routine[] = [];
  for (const report of program.reports) {
    const outer = newBuilder();
    const name = reportObject(outer, report);
    const define: Define = (fill, routineName = `${name.name}_${routines.length}`) => {
      const code = newBuilder();
      fill(code);
      routines.push(code.finish(routineName));
      return variable(routineName);
    };
    const value = construct('Report', describeReport(report, outer, define));
    outer.unit.declarations.push({ name, value });
    define(code => initiate(code, report), reportRoutine(outer, report, 'initiate').name);
    define(code => proceed(code, report), reportRoutine(outer, report, 'proceed').name);
  }
  return routines;
}

function initiate(code: Builder, report: Report): void {
  code.evaluate(method(reportObject(code, report), 'initiate'));
  storeNumber(code, elementField(report.lineCounter), fixedConstant(0n));
  storeNumber(code, elementField(report.pageCounter), fixedConstant(1n));
}

function proceed(code: Builder, report: Report): void {
  const lineCounter = code.integer(referenceTo(report.lineCounter));
  code.add({ kind: 'return', value: method(reportObject(code, report), 'proceed', lineCounter) });
}

function describeReport(report: Report, outer: Builder, define: Define): Value {
  const { controls, groups } = report;
  const levels = Array.from({ length: controls.length + 1 }, (_, level) => level);
  const onlyDetail = groups.find(group => group.type === 'detail');
  return object({
    name: report.name,
    conventions: outer.dialect.fileConventions,
    codeLength: report.code.length,
    page: report.page && data(report.page),
    groups: array(groups.map(group => describeGroup(report, group, define))),
    resetSums: array(levels.map(level => define(code => resetSums(code, report, level)))),
    addToSummary: define(code => addSubtotals(code, report, onlyDetail)),
    findBreak: define(code => findBreak(code, report)),
    saveControls: define(code => controls.forEach(({ item, prior }) => copy(code, item, elementField(prior)))),
    showPriorControls: define(code => {
      // All are put aside first, since one control may be part of another.
      for (const { item, pending } of controls) copy(code, item, elementField(pending));
      for (const { item, prior } of controls) copy(code, prior, elementField(item));
    }),
    restoreControls: define(code => controls.forEach(({ item, pending }) => copy(code, pending, elementField(item)))),
    clearRecord: define(code => clearRecord(code, report)),
    storeLineCounter: define(code => {
      const line = member(member(reportObject(code, report), 'presenter'), 'lineCounter');
      storeNumber(code, elementField(report.lineCounter), fixedCount(line));
    }),
    countPage: define(code => addTo(code, referenceTo(report.pageCounter), fixedConstant(1n))),
  });
}

function describeGroup(report: Report, group: ReportGroup, define: Define): Value {
  const { type, level, startsPage, nextGroup } = group;
  const index = report.groups.indexOf(group);
  const lines = group.lines.map(line => {
    const last = line.fields.at(-1);
    const length = report.code.length + (last ? last.column + last.item.size - 1 : 0);
    const fill = define(code => fillLine(code, report, index, line));
    return object({ number: line.number, relative: line.relative, length, fill });
  });
  const addToSums = define(code => (type === 'detail' ? addSubtotals : addCounters)(code, report, group));
  return object({
    index,
    type,
    level,
    startsPage,
    nextGroup: nextGroup && data(nextGroup),
    lines: array(lines),
    addToSums,
  });
}

function copy(code: Builder, from: DataItem, to: Field): void {
  moveBytes(code, storedText(elementField(from)), to);
}

function partOfRecord({ file }: Report, offset: number, size: number): Field {
  return { place: { ...displace(recordArea(file).place, toValue(offset)), size }, length: toValue(size), type: GROUP };
}

function clearRecord(code: Builder, report: Report): void {
  moveBytes(code, literalText(code, SPACES), recordArea(report.file));
  if (report.code.length === 0) return;
  moveBytes(code, constantText(code, report.code), partOfRecord(report, 0, report.code.length));
}

function fillLine(code: Builder, report: Report, groupIndex: number, { fields }: ReportLine): void {
  for (const { column, item, source, groupIndicate } of fields) {
    code.when(groupIndicate ? method(reportObject(code, report), 'indicates', groupIndex) : toValue(true), () => {
      if (source) lowerMove(code, { kind: 'move', source, targets: [referenceTo(item)] });
      copy(code, item, partOfRecord(report, report.code.length + column - 1, item.size));
    });
  }
}

function findBreak(code: Builder, { controls }: Report): void {
  controls.forEach(({ item, prior }, index) => {
    const hasChanged = compare(code, referenceTo(item), '<>', referenceTo(prior));
    code.when(hasChanged, () => code.add({ kind: 'return', value: toValue(index + 1) }));
  });
  code.add({ kind: 'return', value: toValue(0) });
}

function resetSums(code: Builder, { sums }: Report, level: number): void {
  for (const { counter, resetLevel } of sums) {
    if (resetLevel === level) storeNumber(code, elementField(counter), fixedConstant(0n));
  }
}

function addSubtotals(code: Builder, { sums }: Report, detail: ReportGroup | undefined): void {
  addWhere(code, sums, groups => !groups || (detail !== undefined && groups.includes(detail)));
}

/** A footing's own counters are crossfooted before they are rolled forward into others. */
function addCounters(code: Builder, { sums }: Report, footing: ReportGroup): void {
  const own = sums.filter(({ counter }) => counter === footing.item || isInside(counter, footing.item));
  const others = sums.filter(sum => !own.includes(sum));
  addWhere(code, [...own, ...others], groups => groups?.includes(footing) === true);
}

function addWhere(code: Builder, sums: Report['sums'], isDue: (groups?: readonly ReportGroup[]) => boolean): void {
  for (const { counter, addends } of sums) {
    const receivers = [{ target: referenceTo(counter) }];
    for (const { value, groups } of addends) {
      if (isDue(groups)) lowerComputation(code, { value, operator: '+', receivers });
    }
  }
}
