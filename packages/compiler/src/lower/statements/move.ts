/** MOVE, and the moves that other statements imply. */
import { isDeepStrictEqual } from 'node:util';
import { type DataType, isFixedPoint, isNumeric, type NationalType } from '@cobol-studio/data-types';
import { type Expression, type Move, nationalOfType, nationalSpaceOf, type Reference } from '@cobol-studio/language';
import { address, call, constantNumber, element, member, MEMORY, plus, toValue } from '../../ir/values';
import type { Builder } from '../builder';
import { adoptReferences } from '../objects/references';
import { editedImage, repeatBytes } from '../constant-moves';
import { numberChecks } from '../instruments/checks';
import { moveBoolean } from '../operands/booleans';
import {
  isNumber,
  isScaled,
  isZero,
  loadNumber,
  resultDigits,
  storeNumber,
  withoutNegativeZero,
} from '../operands/numbers';
import { pinQuantity, settle } from '../operands/operations';
import { type Field, locateField } from '../operands/places';
import { fixedConstant, fixedCount, type Quantity, toDecimal } from '../operands/quantity';
import { numberOfText } from '../operands/text-as-number';
import {
  arrayText,
  asNational,
  constantText,
  encodingOf,
  fieldText,
  storedText,
  type Text,
  textArguments,
} from '../operands/text';

/** A sending operand that has been evaluated, once for however many receivers. */
export type Source =
  | { readonly kind: 'field'; readonly field: Field }
  | { readonly kind: 'text'; readonly text: Text; readonly isZero?: boolean }
  | { readonly kind: 'number'; readonly number: Quantity; readonly asText: () => Text };

/** Up to this length, bytes are moved one by one without a call. */
const INLINE_LENGTH = 4;
/** Up to this length, a literal is padded at compile time. */
const PADDED_LENGTH = 40;
const SPACE = 0x20;

export function lowerMove(code: Builder, { source, targets, conversion }: Move): void {
  if (conversion) return moveConverting(code, code.text(source), targets, conversion);
  const evaluated = evaluateSource(code, source);
  for (const target of targets) moveTo(code, evaluated, target);
}

function moveConverting(
  code: Builder,
  source: Text,
  targets: Move['targets'],
  { status, size }: NonNullable<Move['conversion']>,
): void {
  for (const target of targets) {
    const field = locateField(code, target, 'receiving');
    const national = nationalOfType(field.type);
    const encodings = [encodingOf(code, source), national || code.program.encoding];
    const justified = 'justified' in field.type && field.type.justified;
    const result = code.pin(
      call('convertForMove', ...textArguments(source), ...encodings, national, field.length, justified),
    );
    moveText(code, arrayText(code, member(result, 'bytes'), national), field);
    storeNumber(code, locateField(code, status), fixedCount(member(result, 'status')));
    storeNumber(code, locateField(code, size), fixedCount(member(result, 'size')));
  }
}

export function moveTo(code: Builder, source: Source, target: Reference): void {
  move(code, source, locateField(code, target, 'receiving'));
}

export function evaluateSource(code: Builder, node: Expression): Source {
  if (node.kind === 'reference') return { kind: 'field', field: locateField(code, node) };
  if (!isNumber(node)) return { kind: 'text', text: code.text(node), isZero: isZero(node) };
  const number = pinQuantity(code, settle(code, code.quantity(node)));
  const asText = () =>
    node.kind === 'number'
      ? code.text(node)
      : arrayText(code, call('decimalDigits', toDecimal(number), resultDigits(code, node)));
  return { kind: 'number', number, asText };
}

export function move(code: Builder, source: Source, target: Field): void {
  convert(code, source, target);
  adoptReferences(code, target.place);
}

function convert(code: Builder, source: Source, target: Field): void {
  if (source.kind === 'field') {
    const { field } = source;
    if (field.bits || target.bits) return moveText(code, fieldText(code, field), target);
    const isGroupMove = field.type.kind === 'group' || target.type.kind === 'group';
    if (isGroupMove) return moveBytes(code, storedText(field), target);
    if (takesNumber(target.type) && takesNumber(field.type)) return moveNumericField(code, field, target);
    return moveText(code, fieldText(code, field), target);
  }
  if (source.kind === 'number') {
    return takesNumber(target.type)
      ? storeNumber(code, target, source.number)
      : moveText(code, source.asText(), target);
  }
  if (source.isZero && takesNumber(target.type)) return storeNumber(code, target, fixedConstant(0n));
  moveText(code, source.text, target);
}

function takesNumber(type: DataType): boolean {
  return isNumeric(type) || type.kind === 'numeric-edited';
}

function moveNumericField(code: Builder, source: Field, target: Field): void {
  const { type } = target;
  const isAlike = isFixedPoint(type) && type.kind !== 'binary' && isDeepStrictEqual(type, source.type);
  if (isAlike) numberChecks(code, source).forEach(check => code.evaluate(check));
  if (isAlike) code.evaluate({ kind: 'transfer', from: source.place, to: target.place, type });
  else storeNumber(code, target, loadNumber(code, source));
  if (code.program.options.adjustsSigns && isFixedPoint(type) && type.signed && type.kind !== 'binary') {
    // Storing it again gives it the usual sign for its value, which for zero is plus.
    const stored = loadNumber(code, target);
    if (stored.kind === 'fixed') storeNumber(code, target, withoutNegativeZero(stored));
  }
}

function moveText(code: Builder, text: Text, target: Field): void {
  const { type } = target;
  if (takesNumber(type)) return moveTextToNumber(code, text, target);
  if (type.kind === 'boolean') return moveBoolean(code, text, target, type.justified);
  if (type.kind === 'national') return moveNational(code, asNational(code, text, type.encoding), target, type);
  if (type.kind !== 'alphanumeric-edited') return moveBytes(code, text, target);
  if (text.constant) {
    const characters = text.repeats ? repeatBytes(text.constant, type.mask.length) : text.constant;
    return moveBytes(code, constantText(code, editedImage(characters, type.mask)), target);
  }
  code.evaluate(call('editText', ...textArguments(text), MEMORY, address(target.place, 'write'), type.mask));
}

function moveTextToNumber(code: Builder, text: Text, target: Field): void {
  const { type } = target;
  if (!text.repeats || !text.constant) {
    return storeNumber(code, target, numberOfText(code, text, isScaled(type) ? type.scale : 18));
  }
  const isDigits = text.constant.every(byte => byte >= 0x30 && byte <= 0x39);
  if (!isDigits || !isScaled(type)) return moveBytes(code, text, target);
  const digits = new TextDecoder().decode(repeatBytes(text.constant, type.digits));
  storeNumber(code, target, fixedConstant(BigInt(digits), type.scale));
}

function moveNational(code: Builder, text: Text, target: Field, { encoding, justified, mask }: NationalType): void {
  const space = nationalSpaceOf(code.program, encoding);
  if (mask) {
    const edited = call('editNational', ...textArguments(text), text.repeats ?? false, mask, encoding, space);
    return moveBytes(code, arrayText(code, edited), target);
  }
  const length = constantNumber(target.length);
  if (text.repeats || (length !== undefined && length === constantNumber(text.length)))
    return moveBytes(code, text, target);
  const receiver = storedText(target, 'write');
  code.evaluate(call('moveNational', ...textArguments(text), ...textArguments(receiver), justified, encoding, space));
}

/** Without conversion: cut or padded with spaces. */
export function moveBytes(code: Builder, source: Text, target: Field): void {
  const receiver = storedText(target, 'write');
  const justified = target.type.kind === 'alphanumeric' && target.type.justified;
  const length = constantNumber(target.length);
  if (source.constant && length !== undefined && length <= (source.repeats ? INLINE_LENGTH : PADDED_LENGTH)) {
    return copyKnownLength(
      code,
      constantText(code, fitted(source, source.constant, length, justified)),
      receiver,
      length,
    );
  }
  if (source.repeats) return fill(code, source, receiver);
  const sourceLength = constantNumber(source.length);
  if (
    length !== undefined &&
    sourceLength !== undefined &&
    (justified ? sourceLength === length : sourceLength >= length)
  ) {
    return copyKnownLength(code, source, receiver, length);
  }
  code.evaluate(call(justified ? 'moveJustified' : 'moveText', ...textArguments(source), ...textArguments(receiver)));
}

function fitted(source: Text, bytes: Uint8Array, length: number, justified: boolean): Uint8Array {
  if (source.repeats) return repeatBytes(bytes, length);
  const shift = justified ? bytes.length - length : 0;
  return Uint8Array.from({ length }, (_, index) => bytes[index + shift] ?? SPACE);
}

function copyKnownLength(code: Builder, source: Text, target: Text, length: number): void {
  const { constant } = source;
  if (length > (constant ? INLINE_LENGTH : 1)) {
    return code.evaluate(call('copyBytes', source.bytes, source.offset, target.bytes, target.offset, length));
  }
  for (let index = 0; index < length; index++) {
    const byte = constant ? toValue(constant[index]) : element(source.bytes, source.offset);
    code.assign(element(target.bytes, plus(target.offset, index)), byte);
  }
}

function fill(code: Builder, pattern: Text, target: Text): void {
  if (pattern.constant?.length === 1) code.evaluate(call('fillBytes', ...textArguments(target), pattern.constant[0]));
  else code.evaluate(call('fillWithPattern', ...textArguments(pattern), ...textArguments(target)));
}
