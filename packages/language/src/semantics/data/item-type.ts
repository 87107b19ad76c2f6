/** How an elementary item lies in its bytes, from its PICTURE, its USAGE, its SIGN and the dialect. */
import {
  type BinaryType,
  codeUnitSize,
  type DataType,
  type NationalEncoding,
  numericSize,
  type NumericType,
} from '@cobol-studio/data-types';
import { parsePicture, type Picture, type Precision } from '@cobol-studio/data-types';
import type { DataItem } from '../../model';
import type * as syntax from '../../syntax/tree';
import { clauseOf } from '../clauses';
import type { Configuration, Context } from '../context';
import { checkCount } from '../expressions/constants';
import { checkObjectType } from '../objects/object-types';
import { impliedReportType } from '../reports/implied-picture';
import { nameOf } from '../wording';
import type { Described } from './entries';
import { INDEX_TYPE, nativeBinary, POINTER_TYPE, TEXT_TYPE } from './items';

export type ElementaryType = Pick<DataItem, 'type' | 'size' | 'usage' | 'objectType' | 'holdsObjects' | 'bits'>;

type UsageClause = Extract<syntax.DataClause, { kind: 'usage' }>;
type PictureClause = Extract<syntax.DataClause, { kind: 'picture' }>;

/** The clauses that hold for an item: its own, or those of the nearest group that has them. */
export interface Inherited {
  readonly usage?: UsageClause;
  readonly sign?: Configuration['defaultSign'];
  readonly synchronized: boolean;
  /** For national items. */
  readonly encoding?: NationalEncoding;
}

const NATIVE_SIZES = [1, 2, 4, 8];
const ANY_SIZE = Array.from({ length: 16 }, (_, index) => index + 1);
const SIZES_BY_UNIT = { byte: ANY_SIZE, word: [2, 4, 8, 16] };

/** Gives nothing where the description is wrong or cannot run. */
export function elementaryType(
  context: Context,
  described: Described,
  inherited: Inherited,
): ElementaryType | undefined {
  const { item, entry } = described;
  const usage = inherited.usage ? usageOf(context, inherited.usage) : 'DISPLAY';
  const span = item.span ?? entry.span;
  if (usage === 'DISPLAY-1') return context.cannotRun(`USAGE ${usage}`, span);

  const clause = clauseOf(entry.clauses, 'picture');
  const implied = inherited.usage && impliedType(inherited.usage);
  if (implied && clause) return context.error('invalid-picture', `A ${usage} item has no PICTURE.`, clause.span);
  if (implied && inherited.usage?.objectType) {
    const objectType = checkObjectType(context, inherited.usage.objectType);
    return objectType && { ...implied, objectType, holdsObjects: true };
  }
  if (implied) return implied;
  if (!clause && item.section === 'report') return impliedReportType(context, entry);
  // Such an item shows its VALUE or its data directly.
  if (!clause && item.section === 'screen') return { type: TEXT_TYPE, size: 1, usage: 'display' };
  if (!clause) {
    const message = `${nameOf(item)} needs a PICTURE, or subordinate items.`;
    return context.errorOfOmission('missing-picture', message, span);
  }

  const picture = checkPicture(context, clause);
  if (!picture) return undefined;
  if (picture.category === 'boolean' || usage === 'BIT') return booleanType(context, picture, usage, entry, clause);
  const limit = context.program.options.arithmeticDigits;
  if (limit && picture.digits > limit) {
    context.warning(
      'invalid-picture',
      `This has ${picture.digits} digits, but ARITHMETIC(${limit}) allows ${limit}.`,
      clause.span,
    );
  }
  if (usage === 'NATIONAL' && picture.category !== 'national') return context.cannotRun('national digits', span);
  if (usage === 'DISPLAY' || usage === 'NATIONAL') return characterType(context, picture, entry, inherited);
  return computationalType(context, picture, usage, clause);
}

/** ASCOMP5 goes by the word that was written. */
function usageOf(context: Context, { usage, span }: UsageClause): syntax.Usage {
  const written = span.last.text === 'BINARY' ? 'BINARY' : 'COMP';
  return usage === 'BINARY' && context.program.options.nativeUsages?.includes(written) ? 'COMP-5' : usage;
}

function numeric(type: NumericType, usage: DataItem['usage']): ElementaryType {
  return { type, size: numericSize(type), usage };
}

/** The usages that say all there is to say. */
function impliedType({ usage, unsigned }: UsageClause): ElementaryType | undefined {
  const binary = (size: number) => {
    const largest = (1n << BigInt(size * 8 - Number(!unsigned))) - 1n;
    return numeric(nativeBinary(size, String(largest).length, !unsigned), 'binary');
  };
  switch (usage) {
    case 'COMP-1':
      return numeric({ kind: 'float', size: 4 }, 'float');
    case 'COMP-2':
      return numeric({ kind: 'float', size: 8 }, 'float');
    case 'BINARY-CHAR':
      return binary(1);
    case 'BINARY-SHORT':
      return binary(2);
    case 'BINARY-LONG':
      return binary(4);
    case 'BINARY-DOUBLE':
      return binary(8);
    case 'INDEX':
      return numeric(INDEX_TYPE, 'index');
    case 'POINTER':
      return numeric(POINTER_TYPE, 'pointer');
    case 'OBJECT REFERENCE':
      return numeric(POINTER_TYPE, 'object');
    case 'PROGRAM-POINTER':
      return numeric(POINTER_TYPE, 'program-pointer');
    default:
      return undefined;
  }
}

function checkPicture(context: Context, { picture, span }: PictureClause): Picture | undefined {
  const known = context.pictures.get(picture);
  if (known) return known;
  let hasFailed = false;
  const text = picture.replace(/\(([^()]*[^()\d][^()]*)\)/g, (whole, spelling: string) => {
    if (!/^[\p{L}\d][\p{L}\p{N}_－−-]*$/u.test(spelling)) return whole;
    const name = { name: spelling.toUpperCase(), spelling, span };
    const count = checkCount(context, { kind: 'reference', name, qualifiers: [], subscripts: [], span });
    hasFailed ||= count === undefined;
    return `(${count})`;
  });
  if (hasFailed) return undefined;
  if (/^[+-]?[9V.,()\d]+E[+-]9/i.test(text)) return context.cannotRun('an external floating-point item', span);
  const hasOnlyScaling = /^S?(P(\(\d+\))?)+$/i.test(text);
  if (hasOnlyScaling) context.warning('invalid-picture', `PICTURE ${picture} holds no digit, so P is read as 9.`, span);
  const result = parsePicture(hasOnlyScaling ? text.replace(/P/gi, '9') : text, context.configuration.picture);
  if ('picture' in result) {
    if (text === picture && !hasOnlyScaling) context.pictures.set(picture, result.picture);
    return result.picture;
  }
  return context.error('invalid-picture', `PICTURE ${picture} is wrong: ${result.problem}.`, span);
}

function precisionOf({ digits, scale, signed }: Precision): Precision {
  return { digits, scale, signed };
}

function characterType(
  context: Context,
  picture: Picture,
  entry: syntax.DataEntry,
  { sign, encoding = context.program.nationalEncoding }: Inherited,
): ElementaryType {
  const justified = clauseOf(entry.clauses, 'justified') !== undefined;
  const blankWhenZero = clauseOf(entry.clauses, 'blank-when-zero') !== undefined;
  const { category, mask, length } = picture;
  const display = (type: DataType): ElementaryType => ({ type, size: length, usage: 'display' });
  if (category === 'national') {
    const type: DataType = { kind: 'national', encoding, justified, ...(mask !== '' && { mask }) };
    return { type, size: length * codeUnitSize(encoding), usage: 'national' };
  }
  if (category === 'alphanumeric-edited') return display({ kind: category, mask });
  if (category === 'numeric' && (picture.signed || !blankWhenZero)) {
    const placed = picture.signed ? (sign ?? context.configuration.defaultSign) : undefined;
    const signPlace = { signLeading: placed?.position === 'LEADING', signSeparate: placed?.separate ?? false };
    return numeric(
      { kind: 'zoned', ...precisionOf(picture), ...signPlace, signZones: context.dialect.signZones },
      'display',
    );
  }
  if (category === 'numeric' || category === 'numeric-edited') {
    const { currencySign, picture: conventions } = context.configuration;
    const editing = { mask, blankWhenZero, currencySign, decimalPointIsComma: conventions.decimalPointIsComma };
    return display({ kind: 'numeric-edited', ...precisionOf(picture), ...editing });
  }
  return display({ kind: 'alphanumeric', alphabetic: category === 'alphabetic', justified });
}

function booleanType(
  context: Context,
  { category, length }: Picture,
  usage: syntax.Usage,
  entry: syntax.DataEntry,
  clause: PictureClause,
): ElementaryType | undefined {
  if (category !== 'boolean')
    return context.error('invalid-picture', 'A BIT item needs a PICTURE of 1 only.', clause.span);
  const type: DataType = { kind: 'boolean', justified: clauseOf(entry.clauses, 'justified') !== undefined };
  if (usage === 'DISPLAY') return { type, size: length, usage: 'display' };
  if (usage === 'BIT') return { type, size: Math.ceil(length / 8), usage: 'bit', bits: { offset: 0, length } };
  return context.error('invalid-picture', `A boolean item has USAGE BIT or DISPLAY, not ${usage}.`, clause.span);
}

function computationalType(context: Context, picture: Picture, usage: syntax.Usage, clause: PictureClause) {
  const countsBytes = picture.category === 'alphanumeric' && (usage === 'COMP-X' || usage === 'COMP-5');
  if (!countsBytes && picture.category !== 'numeric') {
    const message = `A ${usage} item needs a PICTURE of 9, S, V and P only.`;
    return context.error('invalid-picture', message, clause.span);
  }
  if (usage === 'PACKED-DECIMAL' || usage === 'COMP-6') {
    const hasSignNibble = usage !== 'COMP-6' || picture.signed;
    return numeric({ kind: 'packed', ...precisionOf(picture), hasSignNibble }, 'packed');
  }

  const unit = usage === 'COMP-X' ? 'byte' : context.program.options.binaryUnit;
  const sizes = unit ? SIZES_BY_UNIT[unit] : context.dialect.binarySizes;
  const size = countsBytes
    ? (usage === 'COMP-X' ? ANY_SIZE : NATIVE_SIZES).find(candidate => candidate >= picture.length)
    : sizes.find(candidate => digitsHeld(candidate, picture.signed && usage !== 'COMP-X') >= picture.digits);
  const digits = countsBytes ? digitsHeld(Math.min(picture.length, ANY_SIZE.length), false) : picture.digits;
  if (size === undefined) {
    const message = `PICTURE ${clause.picture} is too large for a binary item in the ${context.dialect.name} dialect.`;
    return context.error('invalid-picture', message, clause.span);
  }
  const layout = { size, littleEndian: usage === 'COMP-5', range: rangeOf(context, usage) };
  return numeric({ kind: 'binary', ...precisionOf(picture), digits, ...layout }, 'binary');
}

/** The most digits that always fit. */
function digitsHeld(size: number, signed: boolean): number {
  return String(1n << BigInt(size * 8 - Number(signed))).length - 1;
}

function rangeOf(context: Context, usage: syntax.Usage): BinaryType['range'] {
  if (usage !== 'BINARY') return 'storage';
  return (context.program.options.truncateBinary ?? context.dialect.truncatesBinary) ? 'picture' : 'lenient';
}

/** The clauses that suit only some kinds of item. */
export function checkClausesFit(context: Context, { item, entry }: Described): void {
  const { type } = item;
  for (const { kind, span } of entry.clauses) {
    const misplaced = (message: string) => context.error('misplaced-clause', message, span);
    if (kind === 'picture' && type.kind === 'group') {
      misplaced(`${nameOf(item)} has subordinate items, so it cannot have a PICTURE.`);
    } else if (kind === 'justified' && (!('justified' in type) || (type.kind === 'national' && type.mask))) {
      const message = 'JUSTIFIED is only for elementary alphabetic, alphanumeric and national items.';
      if (type.kind === 'group') context.warning('misplaced-clause', message, span);
      else misplaced(message);
    } else if (kind === 'blank-when-zero' && type.kind !== 'numeric-edited') {
      misplaced('BLANK WHEN ZERO is only for numeric-edited items, and for numeric DISPLAY items without S.');
    } else if (kind === 'sign' && type.kind !== 'group' && !(type.kind === 'zoned' && type.signed)) {
      misplaced('SIGN is only for numeric DISPLAY items with S in their PICTURE.');
    } else if (kind === 'any-length' && type.kind !== 'alphanumeric' && type.kind !== 'national') {
      misplaced('ANY LENGTH is only for items with PICTURE X or N.');
    } else if (kind === 'renames') {
      misplaced('RENAMES is only for level 66.');
    }
  }
}

export function checkEncodingFits(context: Context, { item, entry }: Described, isNationalEncoding: boolean): void {
  const clause = clauseOf(entry.clauses, 'encoding');
  if (!clause || context.doubtfulItems.has(item) || isNationalEncoding === (item.type.kind === 'national')) return;
  const message = isNationalEncoding
    ? `${nameOf(item)} is not national, so it cannot have an encoding for national items.`
    : `${nameOf(item)} is national, so it needs an alphabet FOR NATIONAL.`;
  context.error('invalid-encoding', message, clause.span);
}
