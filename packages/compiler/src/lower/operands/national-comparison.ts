/** Comparisons that national items take part in. */
import type { NationalEncoding } from '@cobol-studio/data-types';
import { elementaryItems, nationalOfType, nationalParts, nationalSpaceOf } from '@cobol-studio/language';
import { call, type Value } from '../../ir/values';
import type { Builder } from '../builder';
import { arrayText, asNational, type Text, textArguments } from './text';

/** Negative, zero or positive. Nothing where neither is national, or one is a group: those are compared as bytes. */
export function compareNational(code: Builder, left: Text, right: Text): Value | undefined {
  const encoding = commonEncoding(left, right);
  if (!encoding) return undefined;
  const { program } = code;
  const operands = [left, right].flatMap(text => textArguments(asNational(code, text, encoding)));
  const equatesSpaces = program.options.equatesSpaces === true && encoding === program.nationalEncoding;
  const space = nationalSpaceOf(program, encoding);
  return call('compareNational', ...operands, right.repeats ?? false, encoding, space, equatesSpaces);
}

function commonEncoding(left: Text, right: Text): NationalEncoding | false {
  if (left.group || right.group) return false;
  return left.literal ? right.national || left.national : left.national || right.national;
}

/** Under NSPCOMP(ASP), the operands of a comparison with a group, their national spaces made alphanumeric. */
export function withEqualSpaces(code: Builder, operands: [Text, Text]): Text[] {
  const { options, nationalEncoding } = code.program;
  if (!options.equatesSpaces) return operands;
  const items = operands.flatMap(({ group }) => (group ? elementaryItems(group) : []));
  const encodings = [...operands.map(text => text.national), ...items.map(item => nationalOfType(item.type))];
  const applies =
    items.every(item => item.usage === 'display' || item.usage === 'national') &&
    encodings.includes(nationalEncoding) &&
    encodings.every(national => !national || national === nationalEncoding);
  return applies
    ? operands.map(text => ({ ...arrayText(code, narrowed(code, text)), repeats: text.repeats }))
    : operands;
}

function narrowed(code: Builder, text: Text): Value {
  const encoding = code.program.nationalEncoding;
  if (encoding === 'shift_jis') return call('withNarrowShiftJisSpaces', ...textArguments(text));
  // A part is cut to the text, so one of the greatest size covers all of an elementary operand.
  const whole = text.national ? [{ offset: 0, size: Number.MAX_SAFE_INTEGER, encoding }] : [];
  return call(
    'withNarrowSpaces',
    ...textArguments(text),
    code.unit.sharedData(text.group ? nationalParts(text.group) : whole),
  );
}
