/** The JSON Schema of a program's parameters. Limits are exact, so the result is for lossless-json to write. */
import { Decimal, type FixedPointType, validRange } from '@cobol-studio/data-types';
import type { DataItem } from '@cobol-studio/language';
import { LosslessNumber } from 'lossless-json';
import { characterCount, textPattern } from './elementary';
import { areRivals, type Member } from './members';

export type Schema = Record<string, unknown>;

export interface SchemaStyle {
  readonly direction: 'request' | 'response';
  readonly numbersAsStrings: boolean;
}

const INT32_MAXIMUM = 2n ** 31n - 1n;
const INT64_MAXIMUM = 2n ** 63n - 1n;

export function objectSchema(members: readonly Member[], style: SchemaStyle): Schema {
  const properties = Object.fromEntries(members.map(member => [member.name, memberSchema(member, style)]));
  const rivalsOf = (member: Member) => members.filter(other => areRivals(member, other));
  const schema = { type: 'object', properties, additionalProperties: false };
  if (style.direction === 'response') {
    return { ...schema, required: members.filter(member => rivalsOf(member).length === 0).map(({ name }) => name) };
  }
  const exclusions = members
    .filter(member => rivalsOf(member).length > 0)
    .map(member => [
      member.name,
      { properties: Object.fromEntries(rivalsOf(member).map(({ name }) => [name, false])) },
    ]);
  return exclusions.length > 0 ? { ...schema, dependentSchemas: Object.fromEntries(exclusions) } : schema;
}

function memberSchema({ item, members }: Member, style: SchemaStyle): Schema {
  const element = members
    ? objectSchema(members, style)
    : { ...elementarySchema(item, style), 'x-cobol-picture': item.picture, 'x-cobol-usage': item.usage };
  const redefines = { 'x-cobol-redefines': item.redefines?.name };
  if (!item.occurs) return { ...element, ...redefines };
  const { minimum, maximum, dependingOn } = item.occurs;
  // A request may fill part of a fixed table, and a program may leave a variable one empty.
  const fewest = { request: dependingOn ? minimum : 0, response: dependingOn ? 0 : maximum };
  return {
    type: 'array',
    items: element,
    minItems: fewest[style.direction],
    maxItems: maximum,
    'x-cobol-depending-on': dependingOn?.name,
    ...redefines,
  };
}

function elementarySchema(item: DataItem, style: SchemaStyle): Schema {
  const { type } = item;
  const isRequest = style.direction === 'request';
  switch (type.kind) {
    case 'zoned':
    case 'packed':
    case 'binary':
      // Without TRUNC, a program can leave more in a binary item than its PICTURE has digits for.
      return fixedPointSchema(
        !isRequest && type.kind === 'binary' ? { ...type, range: 'storage' } : type,
        style.numbersAsStrings,
      );
    case 'float':
      return { type: style.numbersAsStrings ? 'string' : 'number', format: type.size === 4 ? 'float' : 'double' };
    case 'numeric-edited':
      return isRequest ? { type: ['number', 'string'] } : { type: 'string', maxLength: item.size };
    default:
      return { type: 'string', maxLength: characterCount(item), pattern: isRequest ? textPattern(item) : undefined };
  }
}

/** There is no `multipleOf`: validators divide in binary, and would refuse 0.07 for two decimals. */
function fixedPointSchema(type: FixedPointType, asString: boolean): Schema {
  const range = validRange(type);
  const [minimum, maximum] = [range.minimum, range.maximum].map(limit => Decimal.of(limit, type.scale).toString());
  if (asString) {
    const wholeDigits = maximum.split('.')[0].length;
    const fraction = type.scale > 0 ? `(\\.[0-9]{1,${type.scale}})?` : '';
    return {
      type: 'string',
      format: 'decimal',
      pattern: `^${type.signed ? '-?' : ''}[0-9]{1,${wholeDigits}}${fraction}$`,
    };
  }
  const limits = { minimum: new LosslessNumber(minimum), maximum: new LosslessNumber(maximum) };
  if (type.scale > 0) return { type: 'number', format: 'decimal', ...limits, 'x-cobol-decimals': type.scale };
  const largest = BigInt(maximum);
  const format = largest <= INT32_MAXIMUM ? 'int32' : largest <= INT64_MAXIMUM ? 'int64' : undefined;
  return { type: 'integer', format, ...limits };
}
