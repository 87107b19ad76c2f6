/** An RD entry: its names, its clauses, and the file that it is printed on. */
import { type CobolFile, type DataItem, enclosingTables, type ReportControl, type ReportGroup } from '../../model';
import type * as syntax from '../../syntax/tree';
import { clauseOf, clausesOf, reportRepeatedClauses } from '../clauses';
import type { Context } from '../context';
import type { Described, Placement } from '../data/entries';
import { numericRegister, standaloneItem } from '../data/items';
import { MAX_RECORD_SIZE } from '../data/layout';
import { counterType } from '../data/registers';
import { present } from '../draft';
import { checkConstant } from '../expressions/constants';
import type { FileEntries } from '../files/file-areas';
import { declareUnique, fullName, resolveItem } from '../names';
import type { Report } from '../symbols';
import { checkPage, checkPlacement } from './page-layout';
import { checkGroups } from './report-groups';
import { reportError, ReportScope } from './report-scope';
import { checkSums, separateSumCounters } from './sums';

export interface DeclaredReport {
  readonly symbol: Report;
  readonly description: syntax.ReportDescription;
  readonly placement: Placement;
  readonly lineCounter: DataItem;
  readonly pageCounter: DataItem;
}

export function declareReport(context: Context, description: syntax.ReportDescription): DeclaredReport {
  const { name, span } = description.name;
  const symbol: Report = { kind: 'report', name, span };
  const global = clauseOf(description.clauses, 'global') !== undefined;
  declareUnique(context, symbol, description.name, global);
  const [lineCounter, pageCounter] = ['LINE-COUNTER', 'PAGE-COUNTER'].map(counterName => {
    const counter = numericRegister(counterName, counterType(9, false));
    counter.global = global;
    context.program.areas.push(counter.area);
    context.scope.declare(counter, global, symbol);
    return counter;
  });
  const placement: Placement = { section: 'report', lifetime: 'static', owner: symbol, global };
  return { symbol, description, placement, lineCounter, pageCounter };
}

/** All records have been laid out, and the files are complete. */
export function completeReport(
  context: Context,
  { symbol, description, lineCounter, pageCounter }: DeclaredReport,
  records: readonly Described[],
  files: readonly FileEntries[],
): void {
  const { clauses, name } = description;
  reportRepeatedClauses(context.findings, clauses);
  const pageClause = clauseOf(clauses, 'page');
  const page = pageClause && checkPage(context, pageClause);
  const controlItems = checkControls(context, clauseOf(clauses, 'controls'));
  const scope = new ReportScope(context, symbol, page, controlItems);

  const printedSums = separateSumCounters(context, records);
  const described = checkGroups(scope, records, printedSums);
  const groups = described.map(({ group }) => group);
  if (page || !pageClause) checkPlacement(scope, described);
  const sums = checkSums(scope, described);
  if (records.length === 0) context.errorOfOmission('invalid-report', `${name.name} has no report group.`, name.span);

  const code = checkCode(context, clauseOf(clauses, 'code')?.code);
  const file = checkReportFile(context, name, files, code.length + widthOf(groups));
  if (!file) return;
  const controls = present(controlItems).map(item => withCopies(context, item));
  const report = { name: name.name, file, code, page, lineCounter, pageCounter, controls, groups, sums };
  context.program.reports.push(report);
  symbol.checked = report;
  symbol.hasDoubtfulGroups = groups.length < records.length;
}

function checkCode(context: Context, node: syntax.Literal | undefined): Uint8Array {
  const literal = node && checkConstant(context, node);
  if (literal?.kind === 'text' && !literal.national) return literal.bytes;
  if (node && literal) reportError(context, 'CODE must be an alphanumeric literal.', node.span);
  return new Uint8Array(0);
}

function checkControls(context: Context, clause: (syntax.ReportClause & { kind: 'controls' }) | undefined) {
  if (clause?.controls.includes('FINAL', 1)) reportError(context, 'FINAL must be the first control.', clause.span);
  const items: (DataItem | undefined)[] = [];
  for (const node of clause?.controls ?? []) {
    if (node === 'FINAL') continue;
    const item = resolveItem(context, node);
    const problem = item && (items.includes(item) ? 'is one already' : findControlProblem(item));
    const message = `${fullName(node)} cannot be a control: it ${problem}.`;
    items.push(problem ? reportError(context, message, node.span) : item);
  }
  return items;
}

function findControlProblem(item: DataItem): string | undefined {
  if (item.section === 'report') return 'is in the REPORT SECTION';
  if (enclosingTables(item).length > 0) return 'is in a table';
  return item.variableTable || item.anyLength ? 'has no fixed length' : undefined;
}

function withCopies(context: Context, item: DataItem): ReportControl {
  const { type, size, usage } = item;
  const [prior, pending] = [standaloneItem({ type, size, usage }), standaloneItem({ type, size, usage })];
  context.program.areas.push(prior.area, pending.area);
  return { item, prior, pending };
}

function widthOf(groups: readonly ReportGroup[]): number {
  const fields = groups.flatMap(group => group.lines).flatMap(line => line.fields);
  return fields.reduce((width, { column, item }) => Math.max(width, column + item.size - 1), 1);
}

/** Without a RECORD clause, the file's records grow to `length`. */
function checkReportFile(
  context: Context,
  { name, span }: syntax.Name,
  files: readonly FileEntries[],
  length: number,
): CobolFile | undefined {
  const [entries, other] = files.filter(({ description }) =>
    clausesOf(description?.clauses ?? [], 'reports').some(clause => clause.names.some(each => each.name === name)),
  );
  if (!entries) return context.errorOfOmission('invalid-report', `No FD names ${name} in its REPORT clause.`, span);
  const { file, area, description } = entries;
  if (other)
    return reportError(context, `Both ${file.name} and ${other.file.name} name ${name} as their report.`, span);
  if (file.isSortFile || file.organization === 'relative' || file.organization === 'indexed' || file.linage) {
    return reportError(context, `${name} needs ${file.name} to be a sequential file without LINAGE.`, span);
  }
  const limit = clauseOf(description?.clauses ?? [], 'record')?.maximum ? file.maximumLength : MAX_RECORD_SIZE;
  if (length > limit) {
    const message = `The widest line of ${name} needs ${length} bytes, but a record of ${file.name} holds ${limit}.`;
    return reportError(context, message, span);
  }
  if (context.dialect.reportsAreLineSequential) file.organization = 'line-sequential';
  const isFixed = file.minimumLength === file.maximumLength;
  file.maximumLength = Math.max(file.maximumLength, length);
  if (isFixed) file.minimumLength = file.maximumLength;
  area.size = Math.max(area.size, file.maximumLength);
  return file;
}
