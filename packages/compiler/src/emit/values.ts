/** Values as JavaScript expressions. This is where a place becomes an address or a register. */
import { type FixedPointType, numericSize } from '@cobol-studio/data-types';
import type { DataItem } from '@cobol-studio/language';
import type { Block } from '../ir/instructions';
import type { Place, Primitive, RuntimeName, Value } from '../ir/values';
import { nameOf } from '../lower/operands/places';
import { SCRATCH_AREA, SLOTS, STATICS } from '../lower/unit-builder';
import { registersToCopy } from '../passes/local-copies';
import type { Register } from '../passes/promotion';
import type { StoragePlan } from '../storage-plan';
import { Accessors } from './accessors';
import { specialise } from './known-lengths';
import { quote } from './quote';

export const SCRATCH = 'scratch';
/** Holds the BigInt of each double register that is NaN. */
export const LARGE = 'large';

export class ValuePrinter {
  readonly runtimeNames = new Set<RuntimeName>();
  readonly accessors = new Accessors(name => this.runtime(name));

  protected readonly specialisesCalls: boolean = true;

  /** The registers that have a copy in a local variable at this point of the code. */
  private copied: ReadonlySet<Register> = new Set();

  constructor(
    private readonly storage: StoragePlan,
    private readonly registers: ReadonlyMap<DataItem, Register>,
  ) {}

  runtime(name: RuntimeName): string {
    this.runtimeNames.add(name);
    return name;
  }

  /**
   * Writes a loop with its registers copied to local variables, which V8 keeps in the processor. Stores still go to
   * the register as well, so nothing is owed when the loop is left. A loop that runs other paragraphs gets no copies.
   */
  withLocalCopies(loop: Block, write: (declaration?: string) => void): void {
    const registers = this.copied.size > 0 || this.registers.size === 0 ? [] : registersToCopy(loop, this.registers);
    if (registers.length === 0) return write();
    this.copied = new Set(registers);
    write(`let ${registers.map(register => `${copyOf(register)} = ${cellOf(register)}`).join(', ')};`);
    this.copied = new Set();
  }

  /** Without the parentheses that it would need as an operand. */
  bare(value: Value): string {
    switch (value.kind) {
      case 'binary':
        return `${this.print(value.left)} ${value.operator} ${this.print(value.right)}`;
      case 'conditional':
        return `${this.print(value.test)} ? ${this.bare(value.whenTrue)} : ${this.bare(value.whenFalse)}`;
      case 'assign':
        return `${this.print(value.target)} = ${this.bare(value.value)}`;
      case 'unary':
        return `${value.operator}${this.print(value.operand)}`;
      case 'lambda':
        return `${value.parameter.name} => ${this.print(value.result)}`;
      case 'store':
        return this.store(value.place, value.type, this.bare(value.value));
      case 'transfer':
        return this.transfer(value.from, value.to, value.type);
      case 'address':
        return this.address(value.place);
      case 'constant':
        return constantText(value.value);
      default:
        return this.print(value);
    }
  }

  print(value: Value): string {
    switch (value.kind) {
      case 'variable':
        return value.name;
      case 'runtime':
        return this.runtime(value.name);
      case 'data':
        return quote(value.value);
      case 'constant': {
        const text = constantText(value.value);
        return text.startsWith('-') ? `(${text})` : text;
      }
      case 'call': {
        const special = this.specialisesCalls ? specialise(value.callee, value.operands, this.accessors) : undefined;
        return `${special?.name ?? this.print(value.callee)}(${this.list((special ?? value).operands)})`;
      }
      case 'new':
        return `new ${this.print(value.callee)}(${this.list(value.operands)})`;
      case 'member':
        return `${this.print(value.object)}.${value.name}`;
      case 'element':
        return `${this.print(value.array)}[${this.bare(value.index)}]`;
      case 'array':
        return `[${this.list(value.operands)}]`;
      case 'sequence':
        return `(${this.list(value.operands)})`;
      case 'object':
        return `{ ${Object.entries(value.members)
          .map(([name, member]) => `${name}: ${this.bare(member)}`)
          .join(', ')} }`;
      case 'load':
        return this.load(value.place, value.type);
      default:
        return `(${this.bare(value)})`;
    }
  }

  private list(values: readonly Value[]): string {
    return values.map(value => this.bare(value)).join(', ');
  }

  private registerAt(place: Place): Register | undefined {
    return place.item && this.registers.get(place.item);
  }

  /** The bytes of an item in a register are brought up to date whenever they are wanted. */
  private address(place: Place): string {
    const register = this.registerAt(place);
    if (!register) return this.byteAddress(place);
    const whole = { area: place.area, offset: register.item.offset, item: register.item };
    const update = `${this.accessors.writer(register.type)}(${this.byteAddress(whole)}, ${this.load(whole, register.type)})`;
    return `(${update}, ${this.byteAddress(place)})`;
  }

  private byteAddress({ area, offset, displacement, base: pointer }: Place): string {
    const home = this.storage.homes.get(area);
    let base = area === SCRATCH_AREA ? SCRATCH : STATICS.name;
    if (home?.kind === 'slot') base = `${SLOTS.name}[${home.slot}]`;
    if (pointer) base = `Number(${this.bare(pointer)})`;
    if (area.lifetime === 'pointed') {
      base = `(${base} || ${this.runtime('failWithoutAddress')}(${quote(nameOf(area.records[0]))}))`;
    }
    const distance = offset + (home?.offset ?? 0);
    return [base, ...(distance === 0 ? [] : [distance]), ...(displacement ? [this.print(displacement)] : [])].join(
      ' + ',
    );
  }

  private load(place: Place, type: FixedPointType): string {
    const register = this.registerAt(place);
    if (!register) return `${this.accessors.reader(type)}(${this.byteAddress(place)})`;
    const cell = cellOf(register);
    if (!register.isWide) return this.copied.has(register) ? copyOf(register) : cell;
    return `(${cell} === ${cell} ? ${cell} : ${LARGE}[${register.index}])`;
  }

  private store(place: Place, type: FixedPointType, value: string): string {
    const register = this.registerAt(place);
    if (!register) return `${this.accessors.writer(type)}(${this.byteAddress(place)}, ${value})`;
    const cell = cellOf(register);
    if (this.copied.has(register)) return `${cell} = ${copyOf(register)} = ${value}`;
    if (!register.isWide) return `${cell} = ${value}`;
    const overflow = `(${LARGE}[${register.index}] = wide, NaN)`;
    return `${cell} = typeof (wide = ${value}) === "number" ? wide : ${overflow}`;
  }

  private transfer(from: Place, to: Place, type: FixedPointType): string {
    if (this.registerAt(from) || this.registerAt(to)) return this.store(to, type, this.load(from, type));
    const size = numericSize(type);
    if (this.specialisesCalls)
      return `${this.accessors.mover(size, size)}(${this.byteAddress(from)}, ${this.byteAddress(to)})`;
    const memory = this.runtime('memory');
    return `${this.runtime('copyBytes')}(${memory}, ${this.byteAddress(from)}, ${memory}, ${this.byteAddress(to)}, ${size})`;
  }
}

function cellOf({ bank, index }: Register): string {
  return `${bank}[${index}]`;
}

function copyOf({ bank, index }: Register): string {
  return `${bank}${index}`;
}

function constantText(value: Primitive): string {
  if (typeof value === 'string') return quote(value);
  return typeof value === 'bigint' ? `${value}n` : Object.is(value, -0) ? '-0' : String(value);
}
