/**
 * A reader and a writer for each numeric type that a unit uses, with every digit's position written out. Values that
 * need a BigInt, and rare sizes, go to the general codecs of the runtime. Short text has such functions too.
 */
import { type FixedPointType, SAFE_DIGITS } from '@cobol-studio/data-types';
import { quote } from '../quote';
import { binaryReader, binaryWriter } from './binary';
import type { Import } from './code';
import { packedReading, packedWriting } from './packed';
import { textComparer, textFiller, textMover } from './text';
import { zonedReading, zonedWriting } from './zoned';

export class Accessors {
  private readonly numbers = new Map<string, number>();
  private readonly definitions = new Map<string, string>();

  constructor(private readonly runtime: Import) {}

  reader(type: FixedPointType): string {
    return this.define('read', type, 'at', general =>
      this.readerBody(type, `${this.runtime('readFixedPoint')}(${general})`),
    );
  }

  writer(type: FixedPointType): string {
    return this.define('write', type, 'at, value', general =>
      this.writerBody(type, `${this.runtime('writeFixedPoint')}(${general}, value)`),
    );
  }

  mover(sourceLength: number, targetLength: number): string {
    const name = `move${sourceLength}to${targetLength}`;
    return this.defineText(name, 'from, to', view => textMover(view, sourceLength, targetLength));
  }

  filler(length: number): string {
    return this.defineText(`fill${length}`, 'to, byte', view => textFiller(view, length));
  }

  comparer(leftLength: number, rightLength: number): string {
    const name = `compare${leftLength}with${rightLength}`;
    return this.defineText(name, 'left, right', view => textComparer(view, leftLength, rightLength));
  }

  /** One line each. */
  lines(): string[] {
    const types = [...this.numbers].map(([description, number]) => `const type${number} = ${description};`);
    return [...types, ...this.definitions.values()];
  }

  private define(verb: string, type: FixedPointType, parameters: string, body: (general: string) => string): string {
    const description = quote({ ...type, scale: 0 });
    const number = this.numbers.get(description) ?? this.numbers.size;
    this.numbers.set(description, number);
    const name = `${verb}${number}`;
    if (!this.definitions.has(name)) {
      const general = `${this.runtime('memory')}, at, type${number}`;
      this.definitions.set(name, `function ${name}(${parameters}) { ${body(general)} }`);
    }
    return name;
  }

  private defineText(name: string, parameters: string, body: (view: string) => string): string {
    if (!this.definitions.has(name)) {
      this.definitions.set(name, `function ${name}(${parameters}) { ${body(this.runtime('memoryView'))} }`);
    }
    return name;
  }

  private readerBody(type: FixedPointType, general: string): string {
    if (type.kind === 'binary') return binaryReader(type, this.runtime('memoryView'), general);
    const { steps, terms, isNegative } =
      type.kind === 'zoned' ? zonedReading(type, this.runtime) : packedReading(type, this.runtime);
    const size = terms.reduceRight(
      (higher, { value, digits }) => (higher ? `(${higher}) * ${10 ** digits} + ${value}` : value),
      '',
    );
    const check = type.digits > SAFE_DIGITS ? [`if (size > ${Number.MAX_SAFE_INTEGER}) return ${general};`] : [];
    const result = type.signed ? `${isNegative} ? -size : size` : 'size';
    return [...steps, `const size = ${size};`, ...check, `return ${result};`].join(' ');
  }

  private writerBody(type: FixedPointType, general: string): string {
    if (type.kind === 'binary') return binaryWriter(type, this.runtime('memoryView'), general);
    const check = type.digits > SAFE_DIGITS ? [`if (typeof value !== "number") return ${general};`] : [];
    const sign = type.signed ? ['const isNegative = value < 0 || (value === 0 && 1 / value < 0);'] : [];
    const stores = type.kind === 'zoned' ? zonedWriting(type, this.runtime) : packedWriting(type, this.runtime);
    return [...check, ...sign, ...stores].join(' ');
  }
}
