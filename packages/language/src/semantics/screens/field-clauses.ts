/** The positions and attributes of a screen entry, or of an ACCEPT or a DISPLAY. */
import type { Expression, ScreenField, ScreenPlace } from '../../model';
import type * as syntax from '../../syntax/tree';
import { clauseOf, clausesOf } from '../clauses';
import type { Context } from '../context';
import { checkConstant, constantInteger } from '../expressions/constants';
import { literalText } from '../expressions/literals';
import { checkInteger } from '../expressions/operands';

type Clauses = readonly syntax.DataClause[];

const LAST_COLOR = 15;

export function screenError(context: Context, message: string, node: syntax.Node): undefined {
  return context.error('invalid-screen', message, node.span);
}

export function checkFieldClauses(context: Context, clauses: Clauses): ScreenField {
  const line = clauseOf(clauses, 'line-number');
  const column = clauseOf(clauses, 'column-number');
  const size = clauseOf(clauses, 'size');
  const attributes = clausesOf(clauses, 'attribute').flatMap(({ attribute }) =>
    attribute === 'inert' || attribute === 'update' ? [] : [attribute],
  );
  return {
    line: line && checkInteger(context, line.value),
    column: column && checkInteger(context, column.value),
    lineDirection: line?.direction || undefined,
    columnDirection: column?.direction || undefined,
    ...checkCombinedPosition(context, clauseOf(clauses, 'at')?.value),
    foreground: checkColor(context, clauseOf(clauses, 'foreground-color')?.value),
    background: checkColor(context, clauseOf(clauses, 'background-color')?.value),
    size: size && checkInteger(context, size.value),
    prompt: checkPrompt(context, clauses),
    attributes,
  };
}

/** It may be a group of a line and a column. */
function checkCombinedPosition(context: Context, node: syntax.Operand | undefined): ScreenPlace {
  const at = node && context.expression(node);
  if (!node || !at) return {};
  const type = at.kind === 'reference' ? at.item.type : undefined;
  const written = at.kind === 'number' ? at.digits : at.kind === 'reference' ? at.item.size : 0;
  const atDigits = type && 'digits' in type ? type.digits : written;
  if (atDigits >= 3 && atDigits <= 6) return { at, atDigits };
  screenError(context, 'AT needs a line and a column in four or six digits, such as 0510.', node);
  return {};
}

function checkColor(context: Context, node: syntax.Operand | undefined): Expression | undefined {
  const color = node && checkInteger(context, node);
  const value = (color && constantInteger(color)) ?? 0;
  if (!node || (value >= 0 && value <= LAST_COLOR)) return color;
  return screenError(context, 'A colour is from 0 to 7, or from 8 to 15 for its bright form.', node);
}

function checkPrompt(context: Context, clauses: Clauses): string | undefined {
  const clause = clauseOf(clauses, 'prompt');
  if (!clause?.character) return clause && '_';
  const value = checkConstant(context, clause.character);
  const text =
    value?.kind === 'text'
      ? literalText(context, value)
      : value?.kind === 'figurative'
        ? String.fromCharCode(...value.bytes)
        : '';
  if (!value || /^[ -~]$/.test(text)) return text;
  return screenError(context, 'A prompt is one half-width character.', clause.character);
}
