/** The REPORT and COMMUNICATION sections. They cannot run, but their names resolve. */
import type { DataItem } from '../../model';
import type * as syntax from '../../syntax/tree';
import { clauseOf } from '../clauses';
import type { Context } from '../context';
import { declareUnique, resolveItem } from '../names';
import type { Declared, Report } from '../symbols';
import type { Described, Placement } from './entries';
import { placeholderItem } from './items';

export function declareReport(context: Context, description: syntax.ReportDescription): Placement {
  const { name, span } = description.name;
  const report: Report = { kind: 'report', name, span };
  const global = clauseOf(description.clauses, 'global') !== undefined;
  declareUnique(context, report, description.name, global);
  for (const counter of ['LINE-COUNTER', 'PAGE-COUNTER']) {
    context.scope.declare(placeholderItem(context, counter), global, report);
  }
  return { section: 'report', lifetime: 'static', owner: report, global };
}

export function linkReport(context: Context, description: syntax.ReportDescription): void {
  for (const control of clauseOf(description.clauses, 'controls')?.controls ?? []) linkControl(context, control);
}

export function linkReportItem(context: Context, { item, entry }: Described): void {
  // A sum counter is a number to the program, whatever its PICTURE prints.
  context.doubtfulItems.add(item);
  const owner = reportOf(context, item);
  // Within a report, the name of a counter needs no qualifier.
  const link = (node: syntax.QualifiedName) =>
    resolveItem(context, node, 'read', candidate => reportOf(context, candidate) === owner);
  for (const clause of entry.clauses) {
    if (clause.kind === 'group-type' || clause.kind === 'reset') linkControl(context, clause.control);
    if (clause.kind === 'sum') [...clause.addends, ...clause.upon].forEach(link);
    if (clause.kind !== 'source') continue;
    const { source } = clause;
    if (source.kind === 'reference' && /^(LINE|PAGE)-COUNTER$/.test(source.name.name)) link(source);
    else context.expression(source);
  }
}

function reportOf(context: Context, item: DataItem): Declared | undefined {
  return item.parent ? reportOf(context, item.parent) : context.scope.ownerOf(item);
}

function linkControl(context: Context, control: syntax.Control | undefined): void {
  if (control && control !== 'FINAL') resolveItem(context, control);
}

export function declareCommunication(context: Context, description: syntax.CommunicationDescription): Placement {
  const { name, span } = description.name;
  const owner = { kind: 'communication-description', name, span } as const;
  declareUnique(context, owner, description.name, false);
  for (const field of description.fields) {
    context.scope.declare(placeholderItem(context, field.name.name, field.name), false, owner);
  }
  return { section: 'working-storage', lifetime: 'static', owner };
}
