/** From the host variables that are written to those that are bound: one for each column, with its indicator. */
import { isFixedPoint, isNumeric } from '@cobol-studio/data-types';
import type { HostName, HostReference, Piece } from '../../embedded/sql/tree';
import { type DataItem, enclosingTables, type Expression, type HostItem, type HostVariable } from '../../model';
import type { Span } from '../../source/span';
import type * as syntax from '../../syntax/tree';
import type { Context } from '../context';
import { complete } from '../draft';
import { integerLiteral } from '../expressions/literals';
import { checkSingleItem } from '../expressions/references';
import { type Access, resolveItem } from '../names';
import { counted, nameOf } from '../wording';

const VARCHAR_LEVEL = 49;

/** A name, with the subscripts that are written after it. */
interface Located {
  readonly item: DataItem;
  readonly subscripts: readonly Expression[];
  readonly span: Span;
}

export function checkHostList(context: Context, list: readonly HostReference[], access: Access) {
  return complete(list.map(reference => checkHostReference(context, reference, access)))?.flat();
}

/** A text, cut at each parameter. A group becomes a list of them. */
export function checkPieces(context: Context, pieces: readonly Piece[], access: Access = 'read') {
  const text = [''];
  const inputs: HostVariable[] = [];
  let isSound = true;
  for (const piece of pieces) {
    if (typeof piece === 'string') {
      text[text.length - 1] += piece;
      continue;
    }
    const variables = checkHostReference(context, piece, access, piece.isOperand);
    isSound &&= variables !== undefined;
    inputs.push(...(variables ?? []));
    text.push(...(variables ?? []).slice(1).map(() => ', '), '');
  }
  text[0] = text[0].trimStart();
  text[text.length - 1] = text[text.length - 1].trimEnd();
  return isSound ? { text, inputs } : undefined;
}

/** A name, a password, the text of a statement, or a count. */
export function checkSingleValue(context: Context, name: HostName, wanted: 'text' | 'integer') {
  const [variable] = checkHostReference(context, { variable: name }, 'read', true) ?? [];
  if (!variable) return undefined;
  const { item } = variable.value.reference;
  if (variable.rows !== undefined)
    return invalid(context, `${variable.name} is a table, so it needs a subscript.`, name);
  if (wanted === 'integer' ? isInteger(item) : !isNumeric(item.type)) return variable;
  return invalid(context, `${variable.name} must be ${wanted === 'text' ? 'alphanumeric' : 'an integer'} here.`, name);
}

function checkHostReference(context: Context, written: HostReference, access: Access, isWhole = false) {
  const variable = locate(context, written.variable, access);
  const indicator = written.indicator && locate(context, written.indicator, access);
  if (!variable || (written.indicator && !indicator)) return undefined;
  const items = isWhole ? [variable.item] : columnsOf(variable.item);
  if (items.length === 0) return invalid(context, `${nameOf(variable.item)} has no named item in it.`, variable);
  const columns: HostVariable[] = [];
  for (const item of items) {
    const column = checkColumn(context, item, variable);
    if (!column) return undefined;
    columns.push(column);
  }
  return indicator ? withIndicators(context, columns, indicator) : columns;
}

function locate(context: Context, { name, subscripts: written, span }: HostName, access: Access): Located | undefined {
  const item = resolveItem(context, name, access);
  const tables = item ? enclosingTables(item) : [];
  const subscripts = complete(written.map((each, level) => checkSubscript(context, each, tables[level], span)));
  if (!item || !subscripts) return undefined;
  if (subscripts.length <= tables.length) return { item, subscripts, span };
  const message = `${nameOf(item)} takes ${counted(tables.length, 'subscript')}, but has ${subscripts.length}.`;
  return context.error('wrong-subscripts', message, span);
}

function checkSubscript(
  context: Context,
  written: syntax.QualifiedName | number,
  table: DataItem | undefined,
  span: Span,
) {
  if (typeof written !== 'number') {
    const reference = checkSingleItem(context, written, 'read');
    if (!reference || isInteger(reference.item)) return reference;
    return context.error('wrong-subscripts', `${nameOf(reference.item)} is not an integer.`, written.span);
  }
  if (!table?.occurs || (written >= 1 && written <= table.occurs.maximum)) return integerLiteral(written);
  const message = `The subscript ${written} is outside ${nameOf(table)}, which has ${counted(table.occurs.maximum, 'element')}.`;
  return context.error('subscript-out-of-range', message, span);
}

/** The elementary items and VARCHARs of a group. What has no name, or only redefines another, is no column. */
function columnsOf(item: DataItem): DataItem[] {
  if (item.children.length === 0 || isVarchar(item)) return [item];
  return item.children
    .filter(child => !child.redefines && (child.name || child.children.length > 0))
    .flatMap(columnsOf);
}

function isVarchar({ children }: DataItem): boolean {
  return children.length > 0 && children.every(({ level }) => level === VARCHAR_LEVEL);
}

function isInteger({ type }: DataItem): boolean {
  return isFixedPoint(type) && type.scale === 0;
}

function checkColumn(context: Context, item: DataItem, within: Located): HostVariable | undefined {
  const name = nameOf(item);
  const { subscripts } = within;
  const tables = enclosingTables(item).slice(subscripts.length);
  if (context.doubtfulItems.has(item)) return undefined;
  if (tables.length > 1)
    return invalid(context, `${name} lies in a table within a table, so it needs a subscript.`, within);
  if (item.type.kind === 'boolean')
    return invalid(context, `${name} is boolean, so it cannot be a host variable.`, within);
  if (item.usage === 'pointer' || item.usage === 'program-pointer' || item.anyLength) {
    return invalid(
      context,
      `${name} is ${item.anyLength ? 'ANY LENGTH' : 'a pointer'}, so it cannot be a host variable.`,
      within,
    );
  }
  const table = tables.at(0);
  const rows = table?.occurs?.maximum;
  const host = (part: DataItem) => hostItem(part, subscripts, table?.size);
  if (!isVarchar(item)) return { name, value: host(item), rows };
  const [length, text, ...others] = item.children;
  const holdsText = text && (text.type.kind === 'alphanumeric' || text.type.kind === 'national');
  if (isInteger(length) && holdsText && others.length === 0 && !length.occurs && !text.occurs) {
    return { name, value: host(text), length: host(length), rows };
  }
  return invalid(context, `As a VARCHAR, ${name} must hold two items of level 49: an integer, then the text.`, within);
}

/** A subscript that is not given is 1. */
export function hostItem(item: DataItem, given: readonly Expression[] = [], stride = 0): HostItem {
  const subscripts = enclosingTables(item).map((_table, level) => given[level] ?? integerLiteral(1));
  return { reference: { kind: 'reference', item, subscripts }, stride };
}

/** A group's indicators are a group of the same shape, or else a table with an element for each of its items. */
function withIndicators(context: Context, columns: readonly HostVariable[], written: Located) {
  const items = columnsOf(written.item);
  const wrong = items.find(({ type }) => !isFixedPoint(type) || type.scale !== 0 || !type.signed);
  if (wrong) {
    const message = `${nameOf(wrong)} cannot be an indicator variable, which is a signed integer such as PIC S9(4) COMP-5.`;
    return context.error('invalid-indicator-variable', message, written.span);
  }
  const parts = complete(items.map(item => checkColumn(context, item, written)));
  if (!parts) return undefined;
  const isList = parts.length === 1 && columns.length > 1 && columns.every(({ rows }) => rows === undefined);
  const indicators = isList ? elementsOf(parts[0], written) : parts;
  const fits = (column: HostVariable, index: number) => {
    const { rows } = indicators[index] ?? { rows: column.rows };
    return column.rows === undefined ? rows === undefined : rows !== undefined && rows >= column.rows;
  };
  // As in DB2, a list may be shorter or longer than the group.
  if ((isList || indicators.length === columns.length) && columns.every(fits)) {
    return columns.map((column, index): HostVariable => ({ ...column, indicator: indicators.at(index)?.value }));
  }
  const message = `${nameOf(written.item)} does not have one indicator for each value of its host variable.`;
  return context.error('invalid-indicator-variable', message, written.span);
}

function elementsOf({ name, value, rows = 1 }: HostVariable, { subscripts }: Located): HostVariable[] {
  return Array.from({ length: rows }, (_, index) => ({
    name,
    value: hostItem(value.reference.item, [...subscripts, integerLiteral(index + 1)]),
  }));
}

function invalid(context: Context, message: string, { span }: { span: Span }): undefined {
  return context.error('invalid-host-variable', message, span);
}
