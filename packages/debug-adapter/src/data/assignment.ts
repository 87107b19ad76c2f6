/** Changing data. The move is the program's own, but where that would silently cut a value, this refuses. */
import {
  type DataType,
  Decimal,
  encodeNational,
  findUnmappable,
  isNumeric,
  validRange,
} from '@cobol-studio/data-types';
import {
  type ConditionName,
  type Expression,
  nationalOf,
  nationalOfType,
  positionSize,
  type Reference,
} from '@cobol-studio/language';
import type { ByteRange } from '@cobol-studio/runtime';
import { refuse } from '../refusal';
import { analyseText, isNumber, isValidText, numberLiteral } from './expressions';
import { decode, describeType, quoted } from './format';
import type { Viewpoint } from './variable';

const HEX_LITERAL = /^X(["'])([^"']*)\1$/i;
const LARGEST_SHORT_FLOAT = 3.4028234e38;

interface Target extends ByteRange {
  readonly reference: Reference;
  /** With its type, for messages. */
  readonly description: string;
}

/** With `takesBareText`, a text item takes as it stands whatever is not an expression. */
export async function assignItem(
  view: Viewpoint,
  reference: Reference,
  value: string,
  { takesBareText = false } = {},
): Promise<void> {
  const target = await targetOf(view, reference);
  const type = reference.slice ? undefined : reference.item.type;
  const holdsNumber = type !== undefined && (isNumeric(type) || type.kind === 'numeric-edited');
  if (reference.item.objectType) return assignObject(view, target, value);
  const hex = HEX_LITERAL.exec(value.trim());
  if (hex && !reference.item.bits) return assignHex(view, target, hex[2], target.description);

  if (reference.item.type.kind === 'boolean') return assignBoolean(view, target, value);
  const plainNumber = holdsNumber ? Decimal.parse(value.trim()) : undefined;
  if (type && plainNumber) return moveNumber(view, target, type, plainNumber);
  const isBare = takesBareText && !holdsNumber && !/^\s*(N[CX]?)?["']/i.test(value) && !isValidText(value, view.scope);
  const analysis = analyseText(isBare ? bareLiteral(value, reference, view) : value, view.scope);
  if (analysis.kind === 'condition') refuse(`A condition cannot be moved to ${target.description}.`);
  const source = analysis.expression;
  if (holdsNumber && isNumber(source)) {
    const { value: number } = await view.storage.evaluate({ kind: 'number', expression: source }, view.scope);
    return moveNumber(view, target, type, Decimal.parse(number) ?? refuse(`${value} is not a number.`));
  }
  if (type && isNumeric(type))
    refuse(`${value.trim()} is not a number, so it cannot be moved to ${target.description}.`);
  // An edited item takes text as the characters that it is to show.
  const bytes = holdsNumber ? { ...reference, slice: { start: numberLiteral(1n) } } : reference;
  return moveText(view, { ...target, reference: bytes }, source);
}

/** For an item in Unicode it is a national literal, since the program's other encoding may lack its characters. */
function bareLiteral(text: string, { item }: Reference, { scope }: Viewpoint): string {
  const isForUnicode = item.type.kind === 'national' && scope.program.nationalEncoding !== 'shift_jis';
  return (isForUnicode ? 'N' : '') + quoted(text || ' ');
}

async function assignBoolean(view: Viewpoint, target: Target, value: string): Promise<void> {
  const analysis = analyseText(/^[01]+$/.test(value.trim()) ? `B"${value.trim()}"` : value, view.scope);
  if (analysis.kind === 'condition') refuse(`A condition cannot be moved to ${target.description}.`);
  const source = analysis.expression;
  const { bytes } = await view.storage.evaluate({ kind: 'text', expression: source }, view.scope);
  const digits = Buffer.from(bytes, 'hex').toString('latin1');
  if (!/^[01]+$/.test(digits)) refuse(`Only zeros and ones can be moved to ${target.description}.`);
  const room = target.reference.item.bits?.length ?? target.size;
  if (digits.length > room) refuse(`The value has ${digits.length} positions, and does not fit ${target.description}.`);
  return move(view, target, source);
}

async function assignObject({ storage, scope }: Viewpoint, target: Target, value: string): Promise<void> {
  const analysis = analyseText(value, scope);
  const source = analysis.kind === 'expression' ? analysis.expression : undefined;
  const isObject =
    source?.kind === 'reference' ? source.item.objectType : source?.kind === 'figurative' && source.name === 'null';
  if (!source || !isObject) refuse(`Only NULL or another object reference can be given to ${target.description}.`);
  await storage.move({ kind: 'move', source, target: target.reference }, target, scope);
}

export async function assignHex({ storage }: Viewpoint, { address, size }: ByteRange, hex: string, name: string) {
  const digits = hex.replace(/\s/g, '');
  if (!/^[\da-f]*$/i.test(digits)) refuse(`${hex} is not hexadecimal: it may hold only 0 to 9 and A to F.`);
  if (digits.length !== size * 2)
    refuse(`${name} needs ${size * 2} hexadecimal digits, but ${digits.length} were given.`);
  await storage.write(address, Buffer.from(digits, 'hex'));
}

export async function assignCondition(view: Viewpoint, condition: ConditionName, reference: Reference, truth: string) {
  const word = truth.trim().toUpperCase();
  if (word !== 'TRUE' && word !== 'FALSE') refuse(`${condition.name} is a condition-name. Set it to TRUE or FALSE.`);
  const source = word === 'TRUE' ? condition.values[0].from : condition.falseValue;
  if (!source) refuse(`${condition.name} has no FALSE value. Change ${condition.variable.name ?? 'its item'} instead.`);
  await move(view, await targetOf(view, reference), source);
}

async function targetOf({ storage, scope }: Viewpoint, reference: Reference): Promise<Target> {
  const { address, size } = await storage.evaluate({ kind: 'location', reference }, scope);
  const { item, slice } = reference;
  const name = item.name ?? 'FILLER';
  return { address, size, reference, description: slice ? `that part of ${name}` : `${name} (${describeType(item)})` };
}

function move({ storage, scope }: Viewpoint, target: Target, source: Expression): Promise<void> {
  // A group that holds its own DEPENDING ON item receives at its largest.
  const { item, slice } = target.reference;
  const size = item.variableTable && !slice ? item.size : target.size;
  return storage.move({ kind: 'move', source, target: target.reference }, { address: target.address, size }, scope);
}

function moveNumber(view: Viewpoint, target: Target, type: DataType, value: Decimal): Promise<void> {
  const number = value.scale < 0 ? Decimal.of(value.atScale(0)) : value.trimmed();
  const misfit = `${number.toString()} does not fit ${target.description}`;
  if ('scale' in type) {
    const { minimum, maximum } = validRange(type);
    const [least, most] = [minimum, maximum].map(limit => new Decimal(limit, type.scale));
    if (number.compare(least) < 0 || number.compare(most) > 0)
      refuse(`${misfit}, which holds ${least.toString()} to ${most.toString()}.`);
    if (!number.fitsScale(type.scale)) refuse(`${misfit}: its last digits would be lost.`);
  } else if (Math.abs(number.toNumber()) > (target.size === 4 ? LARGEST_SHORT_FLOAT : Number.MAX_VALUE)) {
    refuse(`The number is too large for ${target.description}.`);
  }
  return move(view, target, numberLiteral(number.unscaled, number.scale));
}

async function moveText(view: Viewpoint, target: Target, source: Expression): Promise<void> {
  if (source.kind === 'figurative') return move(view, target, source);
  const { type } = target.reference.item;
  const toNational = nationalOfType(type);
  if (nationalOf(source) && !toNational && type.kind !== 'group')
    refuse(`National text cannot be moved to ${target.description}.`);
  if (isNumber(source) && !isPlainInteger(source))
    refuse(`Only a whole number without a sign can be moved to ${target.description}. Put text in quotation marks.`);

  const { storage, scope } = view;
  const bytes = Buffer.from((await storage.evaluate({ kind: 'text', expression: source }, scope)).bytes, 'hex');
  const text = decode(bytes, nationalOf(source) || scope.program.encoding).replace(/[ \u3000]+$/, '');
  const unmappable = toNational && findUnmappable(text, toNational);
  if (unmappable) refuse(`The character ${unmappable} does not exist in ${target.description}.`);
  const needed = toNational
    ? encodeNational(text, toNational).length / positionSize(toNational)
    : bytes.toString('latin1').replace(/ +$/, '').length;
  const mask =
    (type.kind === 'alphanumeric-edited' || type.kind === 'national') && !target.reference.slice && type.mask;
  const room = mask ? mask.replace(/[^XN]/g, '').length : target.size / positionSize(toNational);
  const unit = toNational ? 'characters' : 'bytes';
  if (needed > room)
    refuse(`The text does not fit ${target.description}: it has ${needed} ${unit}, and there is room for ${room}.`);
  return move(view, target, source);
}

function isPlainInteger(source: Expression): boolean {
  if (source.kind === 'number') return source.scale === 0 && source.unscaled >= 0n;
  return source.kind === 'reference' && 'scale' in source.item.type && source.item.type.scale <= 0;
}
