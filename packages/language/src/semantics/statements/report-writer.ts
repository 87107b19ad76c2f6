/** INITIATE, GENERATE, TERMINATE and SUPPRESS, and USE BEFORE REPORTING. */
import type { Action, DataItem, Report, ReportGroup, ReportingProcedure, Section } from '../../model';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { fullName, reportWrongKind, resolve, resolveAs } from '../names';
import { reportOf } from '../reports/report-scope';
import { sequence } from './outcomes';

export function checkReportControl(context: Context, node: syntax.ReportControlStatement): Action | undefined {
  const reports = node.reports.map(name => resolveAs(context, name, 'report')?.checked);
  if (!standsOutsideReporting(context, node)) return undefined;
  return sequence(reports.map(report => report && { kind: node.kind, report }));
}

export function checkGenerate(context: Context, node: syntax.GenerateStatement): Action | undefined {
  const { target } = node;
  const symbol = resolve(context, target);
  if (!symbol || !standsOutsideReporting(context, node)) return undefined;
  if (symbol.kind === 'report') return symbol.checked && checkSummary(context, symbol.checked, target);
  if (symbol.kind !== 'data-item') return reportWrongKind(context, symbol, 'a DETAIL group or a report', target);
  const found = findGroup(context, symbol, target);
  if (!found) return undefined;
  if (found.group.type === 'detail') return { kind: 'generate', report: found.report, detail: found.group };
  const message = `${fullName(target)} is not a DETAIL group. Headings and footings are printed without GENERATE.`;
  return context.error('invalid-statement', message, target.span);
}

function checkSummary(context: Context, report: Report, target: syntax.Node): Action | undefined {
  if (report.groups.filter(group => group.type === 'detail').length <= 1) return { kind: 'generate', report };
  const message = `${report.name} has several DETAIL groups, so GENERATE must name one of them.`;
  return context.error('invalid-statement', message, target.span);
}

export function checkSuppress(context: Context, node: syntax.SuppressStatement): Action | undefined {
  const procedure = currentProcedure(context);
  if (procedure) return { kind: 'suppress', report: procedure.report };
  // In the declaratives, an earlier error may be why the section's USE statement is not known.
  const hasErrors = context.findings.all.some(({ severity }) => severity === 'error');
  if (context.procedures.currentSection?.isDeclarative && hasErrors) return undefined;
  return context.error('invalid-statement', 'SUPPRESS belongs in a USE BEFORE REPORTING section.', node.span);
}

export function addReportingProcedure(context: Context, use: syntax.UseBeforeReporting, section: Section): void {
  const { reportingProcedures } = context.program;
  const item = resolveAs(context, use.group, 'data-item');
  const found = item && findGroup(context, item, use.group);
  if (!found) return;
  const earlier = reportingProcedures.find(({ group }) => group === found.group);
  if (earlier) {
    const message = `${earlier.section.name} is already the reporting procedure for ${fullName(use.group)}.`;
    context.error('invalid-declaratives', message, use.span);
  }
  reportingProcedures.push({ section, global: use.global, ...found });
}

function findGroup(
  context: Context,
  item: DataItem,
  node: syntax.QualifiedName,
): { report: Report; group: ReportGroup } | undefined {
  const symbol = reportOf(context, item);
  const report = symbol?.checked;
  const group = report?.groups.find(candidate => candidate.item === item);
  if (report && group) return { report, group };
  if (symbol && (!report || symbol.hasDoubtfulGroups)) return undefined;
  return context.error('wrong-kind-of-name', `${fullName(node)} is not a report group.`, node.span);
}

function currentProcedure(context: Context): ReportingProcedure | undefined {
  return context.program.reportingProcedures.find(({ section }) => section === context.procedures.currentSection);
}

function standsOutsideReporting(context: Context, { kind, span }: syntax.Statement): boolean {
  if (!currentProcedure(context)) return true;
  context.error('invalid-statement', `${kind.toUpperCase()} is not allowed in a USE BEFORE REPORTING section.`, span);
  return false;
}
