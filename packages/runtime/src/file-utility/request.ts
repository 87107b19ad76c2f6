/** What a program has put in COBF-INF. */
import { FILE_UTILITY_RECORD, type UtilityField } from '@cobol-studio/data-types';
import { bytesAt, decodeName, localPath, runningProgram, storeText } from '../extensions/host';

type Fields = typeof FILE_UTILITY_RECORD;
type FieldName = keyof Fields;
type Conditions<Name extends FieldName> = Fields[Name] extends { values: infer Values } ? keyof Values : never;

const NUMBER_SIZE = 4;
const fields: Readonly<Record<FieldName, UtilityField>> = FILE_UTILITY_RECORD;
const offsets = new Map<string, number>();
let recordSize = 0;
for (const [name, { size = NUMBER_SIZE, occurs = 1 }] of Object.entries(fields)) {
  offsets.set(name, recordSize);
  recordSize += size * occurs;
}

/** Ends the subroutine with -1, and this in COBF-MESSAGE. */
export class UtilityError extends Error {}

export function refuse(reason: string): never {
  throw new UtilityError(reason);
}

export class Request {
  private readonly bytes = bytesAt(0, recordSize);

  text(name: FieldName, index?: number): string {
    const bytes = this.field(name, index);
    return decodeName(bytes, 0, bytes.length, runningProgram()?.description.encoding ?? 'utf-8');
  }

  path(name: 'INPUT-FILENAME' | 'OUTPUT-FILENAME'): string {
    const written = this.text(name).replace(/^"(.*)"$/, '$1');
    if (written === '') refuse(`${label(name)} is blank`);
    if (/[*?"]/.test(written)) refuse(`${label(name)} cannot hold a wild card or a quotation mark`);
    return localPath(written, process.cwd());
  }

  number(name: FieldName, least: number, most: number, index?: number): number {
    const value = this.field(name, index).readInt32LE();
    if (value < least || value > most)
      refuse(`${label(name, index)} is ${value}, but must be from ${least} to ${most}`);
    return value;
  }

  /** What the field's letter stands for. */
  choice<Meaning>(name: FieldName, meanings: Readonly<Record<string, Meaning>>, index?: number): Meaning {
    const letter = this.text(name, index);
    if (Object.hasOwn(meanings, letter)) return meanings[letter];
    return refuse(`${label(name, index)} is "${letter}", but must be ${Object.keys(meanings).join(' or ')}`);
  }

  /** The end of the condition-name that is true. */
  condition<Name extends FieldName>(name: Name, index: number): Conditions<Name> {
    const { size, values = {} } = fields[name];
    const value = size ? this.text(name, index) : this.field(name, index).readInt32LE();
    const found = Object.keys(values).find(ending => values[ending] === value);
    return (found ?? refuse(`none of the condition-names of ${label(name, index)} is true`)) as Conditions<Name>;
  }

  /** The positions in use in the table that this field counts. */
  positions(counter: FieldName, column: FieldName): number[] {
    return Array.from({ length: this.number(counter, 1, fields[column].occurs ?? 1) }, (_, index) => index);
  }

  setMessage(message: string): void {
    storeText(this.field('MESSAGE'), message);
  }

  private field(name: FieldName, index = 0): Buffer {
    const { size = NUMBER_SIZE } = fields[name];
    return Buffer.from(this.bytes.buffer, this.bytes.byteOffset + (offsets.get(name) ?? 0) + index * size, size);
  }
}

function label(name: FieldName, index?: number): string {
  return index === undefined ? `COBF-${name}` : `COBF-${name} (${index + 1})`;
}
