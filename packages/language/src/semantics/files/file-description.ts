/** The clauses of an FD or SD: record lengths and the printed page. */
import { type DataItem, type Expression, type Linage, variableTablesIn } from '../../model';
import type * as syntax from '../../syntax/tree';
import { clauseOf, reportRepeatedClauses } from '../clauses';
import type { Context } from '../context';
import { newArea, numericRegister } from '../data/items';
import { extentOf, MAX_RECORD_SIZE } from '../data/layout';
import { counterType } from '../data/registers';
import { checkIntegerItem } from '../data/tables';
import { checkCount } from '../expressions/constants';
import { checkInteger } from '../expressions/operands';
import { resolveAs } from '../names';
import { nameOf } from '../wording';
import type { FileEntries } from './file-areas';
import { checkFileControl } from './file-control';
import { checkTextEncoding } from './national-records';

export function completeFile(context: Context, entries: FileEntries): void {
  const { file, description } = entries;
  if (!description) return;
  reportRepeatedClauses(context.findings, description.clauses);
  checkRecordLengths(context, entries, description);
  for (const clause of description.clauses) {
    if (clause.kind === 'linage') file.linage = checkLinage(context, entries, clause);
    if (clause.kind === 'linage' || clause.kind === 'reports') file.isPrintFile = true;
    if (clause.kind === 'reports') clause.names.forEach(name => resolveAs(context, name, 'report'));
    if (clause.kind === 'data-records') clause.names.forEach(name => linkDataRecord(context, entries, name));
    if (clause.kind === 'code-set' && resolveAs(context, clause.alphabet, 'alphabet')?.positions) {
      if (context.dialect.fileConventions === 'netcobol')
        context.warning('invalid-file', 'CODE-SET has no effect, as in NetCOBOL: no record is converted.', clause.span);
      else context.cannotRun('a CODE-SET other than the native one', clause.span);
    }
  }
  checkTextEncoding(context, file, description.name.span);
  checkFileControl(context, entries);
}

/** DATA RECORDS is only a comment, so a wrong name in it is no error. */
function linkDataRecord(context: Context, { file }: FileEntries, name: syntax.Name): void {
  const record = file.records.find(candidate => candidate.name === name.name);
  if (record) context.findings.use(record, name.span);
  else if (!context.lacksDeclarations) {
    context.warning('invalid-file', `${name.name} is not a record of ${file.name}.`, name.span);
  }
}

function checkRecordLengths(context: Context, { file, area }: FileEntries, description: syntax.FileDescription): void {
  const { clauses, name } = description;
  if (file.records.length === 0 && !clauseOf(clauses, 'reports')) {
    context.errorOfOmission('invalid-file', `${file.name} has no record description.`, name.span);
  }
  const clause = clauseOf(clauses, 'record');
  const statedMinimum = clause?.minimum && checkCount(context, clause.minimum);
  const statedMaximum = clause?.maximum && checkCount(context, clause.maximum);
  const largest = file.records.reduce((size, record) => Math.max(size, extentOf(record)), 0);
  const maximum = Math.max(statedMaximum ?? 0, largest);
  if (clause && statedMaximum && largest > statedMaximum) {
    const longest = file.records.find(record => extentOf(record) === largest) ?? file.records[0];
    const message = `${nameOf(longest)} has ${largest} bytes, so the records of ${file.name} are that long.`;
    if (!context.doubtfulItems.has(longest)) context.warning('invalid-record-length', message, clause.span);
  }
  if (clause && maximum > MAX_RECORD_SIZE) {
    return context.error('invalid-record-length', `A record may have at most ${MAX_RECORD_SIZE} bytes.`, clause.span);
  }
  if (clause && statedMinimum && statedMinimum > maximum && !context.lacksDeclarations) {
    const message = `The minimum, ${statedMinimum}, is above the maximum, ${maximum}.`;
    context.error('invalid-record-length', message, clause.span);
  }

  const mode = clauseOf(clauses, 'recording-mode')?.mode;
  const isSaidToVary = (mode !== undefined && mode !== 'F') || clause?.varying || clause?.dependingOn !== undefined;
  const isSaidToBeFixed = !isSaidToVary && (mode === 'F' || (clause !== undefined && !clause.minimum));
  const smallest = file.records.reduce((size, record) => Math.min(size, smallestSize(record)), maximum);
  const minimum = isSaidToBeFixed ? maximum : (statedMinimum ?? smallest);
  file.maximumLength = maximum;
  // Equal lengths would mean fixed records, which are stored without their length.
  file.minimumLength = isSaidToVary && minimum === maximum && statedMinimum === undefined ? 1 : minimum;
  file.lengthItem = clause?.dependingOn && checkIntegerItem(context, clause.dependingOn, 'write');
  area.size = Math.max(area.size, maximum);
}

function smallestSize(record: DataItem): number {
  const spare = ({ size, occurs }: DataItem) => (occurs ? (occurs.maximum - occurs.minimum) * size : 0);
  return variableTablesIn(record).reduce((size, table) => size - spare(table), extentOf(record));
}

function checkLinage(context: Context, { file, area }: FileEntries, clause: syntax.LinageClause): Linage | undefined {
  if (file.isSortFile || file.organization === 'relative' || file.organization === 'indexed') {
    context.error('invalid-file', 'LINAGE is only for sequential files.', clause.span);
  }
  const counterArea = file.external
    ? newArea('external', `LINAGE-COUNTER OF ${area.externalName}`)
    : newArea(area.lifetime);
  const counter = numericRegister('LINAGE-COUNTER', counterType(9, false), counterArea);
  counter.global = file.global;
  context.program.areas.push(counter.area);
  context.scope.declare(counter, file.global, file);

  const check = (node: syntax.Count | undefined): Expression | undefined => node && checkInteger(context, node);
  const lines = check(clause.lines);
  const margins = { footing: check(clause.footing), top: check(clause.top), bottom: check(clause.bottom) };
  return lines && { lines, ...margins, counter };
}
