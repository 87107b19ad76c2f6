/** ACCEPT and DISPLAY on the screen. The service sees only copies of bytes; every store is an ordinary move. */
import { isNumeric } from '@cobol-studio/data-types';
import {
  type Expression,
  nationalOf,
  nationalParts,
  type Reference,
  type ScreenAction,
  type ScreenField,
  type ScreenPlace,
} from '@cobol-studio/language';
import type { FieldDescription, ScreenStatement } from '@cobol-studio/runtime';
import {
  array,
  call,
  element,
  invoke,
  member,
  method,
  object,
  type Operand,
  toValue,
  type Value,
  variable,
} from '../../ir/values';
import type { Builder } from '../builder';
import { ALPHANUMERIC, locateField } from '../operands/places';
import { fixedCount } from '../operands/quantity';
import { arrayText, numberText, storedText, type Text, textArguments } from '../operands/text';
import { shownText } from './display';
import { evaluateSource, move, moveBytes, moveTo } from './move';
import { lowerOutcomes } from './outcomes';

const STATUS_DIGITS = 4;

export function screenService(code: Builder): Value {
  code.unit.services.add('screen');
  return call('screen');
}

export function lowerScreen(code: Builder, node: ScreenAction): void {
  const { verb, origin, fields, timeout, cursor, status, exception } = node;
  const statement: ScreenStatement = {
    verb,
    conventions: code.dialect.screenConventions,
    decimalPoint: code.program.decimalPointIsComma ? ',' : '.',
    isScreenItem: origin !== undefined,
    fields: fields.map(field => describe(code, field)),
  };
  const fieldValues = array(fields.map(field => valuesOf(code, field)));
  const values = present({
    ...placeValues(code, origin ?? {}),
    timeout: timeout && code.integer(timeout),
    cursor: cursor && copied(storedText(locateField(code, cursor))),
  });
  const result = code.pin(method(screenService(code), 'run', code.unit.sharedData(statement), fieldValues, values));
  if (verb === 'display') return lowerOutcomes(code, exception, toValue(false));

  const store = (bytes: Value, target: Reference) => moveBytes(code, arrayText(code, bytes), locateField(code, target));
  fields.forEach(({ buffer, target, isSkipped }, index) => {
    if (!buffer || !target || isSkipped) return;
    store(element(member(result, 'contents'), index), buffer);
    if (buffer !== target) moveTo(code, evaluateSource(code, buffer), target);
  });
  if (cursor) store(member(result, 'cursor'), cursor);
  if (status && takesCode(code, status)) {
    const number = fixedCount(code.pin(member(result, 'code')));
    move(
      code,
      { kind: 'number', number, asText: () => numberText(code, number, STATUS_DIGITS) },
      locateField(code, status),
    );
  } else if (status) {
    store(member(result, 'status'), status);
  }
  lowerOutcomes(code, exception, member(result, 'isException'));
}

function takesCode(code: Builder, { item }: Reference): boolean {
  return isNumeric(item.type) || (code.dialect.screenConventions === 'gnucobol' && item.size >= STATUS_DIGITS);
}

function describe(code: Builder, field: ScreenField): FieldDescription {
  const { buffer, source, target, lineDirection, columnDirection, attributes, prompt } = field;
  const shown = buffer ?? source;
  const isWhole = shown?.kind === 'reference' && !shown.slice;
  const national = shown && nationalOf(shown);
  const text = national ? ({ kind: 'national', encoding: national, justified: false } as const) : ALPHANUMERIC;
  return {
    role: field.isSkipped ? 'skipped' : target ? 'input' : 'output',
    type: buffer && (isWhole && buffer.item.type.kind !== 'group' ? buffer.item.type : text),
    encoding: national || code.program.encoding,
    nationalParts: isWhole ? nationalParts(shown.item) : undefined,
    startsEmpty: target && !source,
    ...{ lineDirection, columnDirection, attributes, prompt },
  };
}

function valuesOf(code: Builder, field: ScreenField): Value {
  const { buffer, source, foreground, background, size } = field;
  if (buffer && source && source !== buffer && !field.isSkipped) moveTo(code, evaluateSource(code, source), buffer);
  const text = buffer ? storedText(locateField(code, buffer)) : source && shownText(code, source);
  return present({
    ...placeValues(code, field),
    bytes: text && copied(text),
    foreground: foreground && code.integer(foreground),
    background: background && code.integer(background),
    size: size && code.integer(size),
  });
}

function placeValues(code: Builder, { line, column, at, atDigits }: ScreenPlace): Record<string, Operand> {
  return {
    line: line && code.integer(line),
    column: column && code.integer(column),
    at: at && combined(code, at),
    atDigits,
  };
}

/** A group of two numbers is read as one. */
function combined(code: Builder, at: Expression): Value {
  if (at.kind !== 'reference' || isNumeric(at.item.type)) return code.integer(at);
  return invoke(variable('Number'), call('decodeName', ...textArguments(code.text(at)), 'utf-8'));
}

function copied(text: Text): Value {
  return call('copyOf', ...textArguments(text));
}

function present(members: Record<string, Operand>): Value {
  return object(Object.fromEntries(Object.entries(members).filter(([, value]) => value !== undefined)));
}
