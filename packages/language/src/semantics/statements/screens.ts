/** ACCEPT and DISPLAY of a screen item, or with a position or attributes. */
import type { Action, DataItem, Expression, Reference, ScreenAction, ScreenField } from '../../model';
import type * as syntax from '../../syntax/tree';
import { clauseOf, clausesOf, reportRepeatedClauses } from '../clauses';
import type { Context } from '../context';
import { complete } from '../draft';
import { constantInteger } from '../expressions/constants';
import { recordOf } from '../expressions/lengths';
import { checkInteger } from '../expressions/operands';
import { wholeItem } from '../expressions/references';
import { checkFieldClauses, screenError } from '../screens/field-clauses';
import { bufferFor, type Occurrence, occurrencesIn } from '../screens/screen-items';
import { checkOutcomes, sequence } from './outcomes';

type Shown = Pick<ScreenAction, 'origin' | 'fields'>;

export function isScreenItem(operand: Expression | undefined): operand is Reference {
  return operand?.kind === 'reference' && operand.item.section === 'screen';
}

export function checkScreenAccept(
  context: Context,
  node: syntax.AcceptStatement,
  target?: Reference,
): Action | undefined {
  const clauses = node.screenClauses ?? [];
  reportRepeatedClauses(context.findings, clauses);
  const field = checkFieldClauses(context, clauses);
  const limit = clauseOf(clauses, 'timeout');
  const timeout = limit && checkInteger(context, limit.value);
  const exception = checkOutcomes(context, node.exception);
  if (node.from && (node.from.kind !== 'device' || node.from.name.name !== 'CRT')) {
    return screenError(context, 'An ACCEPT on the screen takes no FROM phrase but FROM CRT.', node);
  }
  if (node.target && !target) return undefined;
  const updates =
    context.dialect.screenConventions === 'gnucobol'
      ? clausesOf(clauses, 'attribute').some(({ attribute }) => attribute === 'update')
      : true;
  const buffer = target && !isScreenItem(target) ? bufferFor(context, target, node) : undefined;
  const shown = isScreenItem(target)
    ? fieldsOfItem(context, target, field, node)
    : { fields: [{ ...field, buffer, target, source: updates ? target : undefined }] };
  const { cursor, crtStatus } = context.configuration;
  // The status items are not looked up by name here, and are made anew with the declarations.
  context.statementMemo?.disturb();
  const register = context.crtStatusRegister;
  const status = crtStatus ?? (register && wholeItem(register));
  return shown && { kind: 'screen', verb: 'accept', ...shown, timeout, cursor, status, exception };
}

/** `operands` are those of all its parts, in order. */
export function checkScreenDisplay(
  context: Context,
  node: syntax.DisplayStatement,
  operands: readonly (Expression | undefined)[],
): Action | undefined {
  const remaining = [...operands];
  const parts = (node.screenParts ?? [{ operands: node.operands, clauses: [] }]).flatMap(
    ({ operands: nodes, clauses }) => {
      reportRepeatedClauses(context.findings, clauses);
      const field = checkFieldClauses(context, clauses);
      // The later operands follow the first, and erase nothing.
      const attributes = field.attributes.filter(attribute => !/^(bell|blank|erase)/.test(attribute));
      const following = { foreground: field.foreground, background: field.background, attributes };
      return remaining.splice(0, nodes.length).map((source, index): Shown | undefined => {
        if (isScreenItem(source)) return fieldsOfItem(context, source, field, nodes[index]);
        return source && { fields: [{ ...(index === 0 ? field : following), source }] };
      });
    },
  );
  const exception = checkOutcomes(context, node.exception);
  if (node.upon && node.upon.name !== 'CRT') {
    return screenError(context, 'A DISPLAY on the screen takes no UPON phrase but UPON CRT.', node.upon);
  }
  const actions = complete(parts)?.map((shown, index): Action => ({
    kind: 'screen',
    verb: 'display',
    ...shown,
    exception: index === parts.length - 1 ? exception : {},
  }));
  return actions && sequence(actions);
}

function fieldsOfItem(
  context: Context,
  { item, subscripts, slice }: Reference,
  phrases: ScreenField,
  node: syntax.Node,
) {
  const numbers = complete(subscripts.map(constantInteger));
  if (!numbers || slice) return context.cannotRun('a screen item with a variable subscript or a modifier', node.span);
  const isWithin = (part: DataItem | undefined): boolean =>
    part !== undefined && (part === item || isWithin(part.parent));
  const isNamed = (each: Occurrence) =>
    isWithin(each.item) && numbers.every((number, level) => each.numbers[level] === number);
  const occurrences = occurrencesIn(recordOf(item));
  const fields = occurrences.slice(0, occurrences.findLastIndex(isNamed) + 1).map((each): ScreenField => {
    const { field } = each;
    if (!isNamed(each)) return { ...field, isSkipped: true };
    return {
      ...field,
      foreground: field.foreground ?? phrases.foreground,
      background: field.background ?? phrases.background,
      attributes: [...field.attributes, ...phrases.attributes],
    };
  });
  const { line, column, at, atDigits } = phrases;
  return { origin: { line, column, at, atDigits }, fields };
}
