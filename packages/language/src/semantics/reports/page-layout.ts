/** The PAGE clause, and the rules on where each type of group may lie, so that presenting one can never fail. */
import type { LinePosition, PageRegions, ReportGroup, ReportGroupType } from '../../model';
import type * as syntax from '../../syntax/tree';
import { clauseOf } from '../clauses';
import type { Context } from '../context';
import { type DescribedGroup, typeName } from './report-groups';
import { reportError, type ReportScope } from './report-scope';

const BODY_TYPES: readonly ReportGroupType[] = ['control-heading', 'detail', 'control-footing'];
const MAX_PAGE_LIMIT = 9999;

export function checkPage(context: Context, clause: syntax.PageClause): PageRegions | undefined {
  const { limit, heading = 1, firstDetail = heading } = clause;
  const lastDetail = clause.lastDetail ?? clause.footing ?? limit;
  const footing = clause.footing ?? lastDetail;
  if (heading < 1 || limit > MAX_PAGE_LIMIT) {
    return reportError(context, `The lines of a page are numbered from 1 to at most ${MAX_PAGE_LIMIT}.`, clause.span);
  }
  const written = Object.entries({
    HEADING: heading,
    'FIRST DETAIL': clause.firstDetail,
    'LAST DETAIL': clause.lastDetail,
    FOOTING: clause.footing,
    'PAGE LIMIT': limit,
  }).flatMap(([name, line]) => (line === undefined ? [] : [{ name, line }]));
  for (const [index, { name, line }] of written.entries()) {
    const next = written.at(index + 1);
    if (next && line > next.line) {
      return reportError(context, `${name} ${line} cannot be greater than ${next.name} ${next.line}.`, clause.span);
    }
  }
  return { heading, firstDetail, lastDetail, footing, limit };
}

export function checkPlacement(scope: ReportScope, described: readonly DescribedGroup[]): void {
  const groups = described.map(({ group }) => group);
  for (const { group, record } of described) {
    const nextGroup = clauseOf(record.entry.clauses, 'next-group');
    const problem = nextGroup && findNextGroupProblem(group, scope.page, groups);
    if (problem) scope.error(problem, nextGroup.span);
    if (scope.page) checkLinesOnPage(scope, group, scope.page, groups);
    else checkWithoutPage(scope, group, record.entry);
  }
}

function checkWithoutPage(scope: ReportScope, group: ReportGroup, entry: syntax.DataEntry): void {
  const needs = `needs a PAGE clause in the RD of ${scope.symbol.name}.`;
  const [first] = group.lines;
  if (group.type === 'page-heading' || group.type === 'page-footing') {
    scope.error(`A ${typeName(group)} ${needs}`, entry.span);
  } else if (first && (group.startsPage || !first.relative)) {
    scope.error(`${group.startsPage ? 'NEXT PAGE' : 'An absolute LINE'} ${needs}`, first.span);
  }
}

/** The lines that a group may use. A relative first line counts from the one before `top`. */
function regionOf(group: ReportGroup, page: PageRegions, groups: readonly ReportGroup[]) {
  const below = (type: ReportGroupType, top: number) => {
    const above = groups.find(other => other.type === type && other.nextGroup !== 'page');
    return above ? advance(lastLineOf(above, top), above.nextGroup) + 1 : top;
  };
  switch (group.type) {
    case 'report-heading':
      return { top: page.heading, bottom: group.nextGroup === 'page' ? page.limit : page.firstDetail - 1 };
    case 'page-heading':
      return { top: below('report-heading', page.heading), bottom: page.firstDetail - 1 };
    case 'control-heading':
    case 'detail':
      return { top: page.firstDetail, bottom: page.lastDetail };
    case 'control-footing':
      return { top: page.firstDetail, bottom: page.footing };
    case 'page-footing':
      return { top: page.footing + 1, bottom: page.limit };
    case 'report-footing':
      return { top: group.startsPage ? page.heading : below('page-footing', page.footing + 1), bottom: page.limit };
  }
}

function advance(line: number, position: LinePosition | 'page' | undefined): number {
  if (!position || position === 'page') return line;
  return position.relative ? line + position.number : position.number;
}

/** A body group that is first on its page begins at the top, whatever its first LINE PLUS says. */
function lastLineOf({ type, lines }: ReportGroup, top: number): number {
  const startsAtTop = BODY_TYPES.includes(type) && lines.at(0)?.relative;
  return startsAtTop ? lines.slice(1).reduce(advance, top) : lines.reduce(advance, top - 1);
}

function checkLinesOnPage(scope: ReportScope, group: ReportGroup, page: PageRegions, groups: readonly ReportGroup[]) {
  const [first] = group.lines;
  if (!first) return;
  const name = typeName(group);
  if (group.startsPage && !BODY_TYPES.includes(group.type) && group.type !== 'report-footing') {
    return scope.error(`The LINE of a ${name} cannot say NEXT PAGE.`, first.span);
  }
  const { top, bottom } = regionOf(group, page, groups);
  const last = lastLineOf(group, top);
  const startsTooHigh = !first.relative && first.number < top;
  if (!startsTooHigh && last <= bottom) return;
  const isHeading = group.type === 'report-heading' || group.type === 'page-heading';
  const advice = isHeading ? 'Give FIRST DETAIL a later line.' : 'Give FOOTING an earlier line.';
  const message =
    top > bottom
      ? `The PAGE clause leaves no line for this ${name}. ${advice}`
      : `This ${name} ${startsTooHigh ? `begins on line ${first.number}` : `ends on line ${last}`}, ` +
        `but must lie within lines ${top} to ${bottom}.`;
  scope.error(message, first.span);
}

function findNextGroupProblem(group: ReportGroup, page: PageRegions | undefined, groups: readonly ReportGroup[]) {
  const { type, nextGroup } = group;
  if (type === 'page-heading' || type === 'report-footing') return `A ${typeName(group)} cannot have NEXT GROUP.`;
  if (group.lines.length === 0) return 'NEXT GROUP needs a LINE clause in its group.';
  if (!page) return nextGroup !== 'page' && nextGroup?.relative ? undefined : 'This NEXT GROUP needs a PAGE clause.';
  if (nextGroup === 'page') return type === 'page-footing' ? 'A PAGE FOOTING cannot ask for the NEXT PAGE.' : undefined;

  const isBody = BODY_TYPES.includes(type);
  if (isBody && nextGroup?.relative) return undefined;
  const { top, bottom } = regionOf(group, page, groups);
  const last = lastLineOf(group, top);
  const [lowest, highest] = isBody ? [page.firstDetail, page.footing] : [last + 1, bottom];
  const line = advance(last, nextGroup);
  if (line >= lowest && line <= highest) return undefined;
  if (lowest > highest) return `No line is left after this ${typeName(group)} for NEXT GROUP to lead to.`;
  return `NEXT GROUP leads to line ${line}, but must stay within lines ${lowest} to ${highest}.`;
}
