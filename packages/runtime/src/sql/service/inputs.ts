/** From host variables to parameters. */
import {
  type DataType,
  Decimal,
  floatToDecimal,
  isFixedPoint,
  isValidNumber,
  NumericEditor,
  readFixedPoint,
  readFloat,
  validRange,
} from '@cobol-studio/data-types';
import type { HostItem, HostVariable, OperandName } from '../messages';
import type { HostStorage } from './host-storage';
import { codecOf, withoutGroupSpaces, withoutPadding } from './host-text';
import type { Parameter } from './parameters';
import { SqlError } from './status';

export function readInputs(storage: HostStorage, row = 0): Parameter[] {
  return storage.statement.inputs.map(variable => {
    const isNull = variable.indicator && readInteger(storage, variable.indicator, row, variable) < 0;
    return { value: isNull ? null : readValue(storage, variable, row), type: sqlTypeOf(variable.value.type) };
  });
}

/** Undefined if it is absent or blank. */
export function readOperand(storage: HostStorage, name: OperandName): string | undefined {
  const operand = storage.statement.operands[name];
  return (typeof operand === 'object' ? readValue(storage, operand, 0) : operand) || undefined;
}

/** The narrowest that holds every value, since an index on an integer column does not serve a NUMERIC. */
function sqlTypeOf(type: DataType): string | undefined {
  if (type.kind === 'float') return type.size === 4 ? 'real' : 'double precision';
  if (!isFixedPoint(type) && type.kind !== 'numeric-edited') return undefined;
  if (type.scale !== 0) return 'numeric';
  // Without TRUNC, a binary item may hold more digits than its PICTURE has.
  const { maximum } = validRange(type.kind === 'binary' ? { ...type, range: 'storage' } : type);
  return maximum < 2n ** 31n ? 'integer' : maximum < 2n ** 63n ? 'bigint' : 'numeric';
}

function readValue(storage: HostStorage, variable: HostVariable, row: number): string {
  const { type } = variable.value;
  const bytes = storage.read(variable.value, row);
  if (isFixedPoint(type)) return Decimal.of(readExact(bytes, type, variable), type.scale).toString();
  if (type.kind === 'numeric-edited') return Decimal.of(new NumericEditor(type).read(bytes, 0), type.scale).toString();
  if (type.kind !== 'float') return readText(storage, variable, row);
  const value = readFloat(bytes, 0, type);
  return Number.isFinite(value) ? floatToDecimal(value, type).toString() : String(value);
}

function readExact(bytes: Uint8Array, type: DataType, { name }: HostVariable) {
  if (isFixedPoint(type) && isValidNumber(bytes, 0, type)) return readFixedPoint(bytes, 0, type);
  throw new SqlError('22023', `${name} does not hold a number: its bytes are X"${Buffer.from(bytes).toString('hex')}"`);
}

function readInteger(storage: HostStorage, item: HostItem, row: number, variable: HostVariable): number {
  return Number(readExact(storage.read(item, row), item.type, variable));
}

function readText(storage: HostStorage, variable: HostVariable, row: number): string {
  const { name, value } = variable;
  const codec = codecOf(value, storage.statement);
  const room = value.size / codec.unit;
  const length = variable.length ? readInteger(storage, variable.length, row, variable) : room;
  if (length < 0 || length > room) {
    throw new SqlError('22026', `The length of ${name} is ${length}, but it has room for 0 to ${room}`);
  }
  const whole = storage.read(value, row);
  const bytes = variable.length ? whole.subarray(0, length * codec.unit) : withoutGroupSpaces(whole, codec);
  const text = codec.decode(bytes);
  if (text.includes('\ufffd') && Buffer.compare(codec.encode(text), bytes) !== 0) {
    throw new SqlError('22021', `${name} holds bytes that are not text in the program's encoding`);
  }
  return variable.length ? text : withoutPadding(text, codec);
}
