/** From the bytes that a program left in its parameters to the JSON of the response. */
import { RecordFault } from '@cobol-studio/data-tools';
import type { DataItem, StorageArea } from '@cobol-studio/language';
import { RequestError } from '../request-error';
import { jsonNumber, loadValue } from './elementary';
import { areRivals, type Member, memberPath } from './members';
import type { Operation } from './operation';
import { openGaps } from './sliding';

export interface Returned {
  readonly parameters: readonly Buffer[];
  /** The RETURNING item's bytes, or its value as text if it is numeric. */
  readonly result?: Buffer | string;
}

/** The result is for lossless-json to write. The buffers are changed. */
export function writeResponse(operation: Operation, returned: Returned): Record<string, unknown> {
  return new ResponseWriter(operation, returned).write();
}

class ResponseWriter {
  private readonly areas = new Map<StorageArea, Buffer>();

  constructor(
    private readonly operation: Operation,
    private readonly returned: Returned,
  ) {
    const { parameters, result } = returned;
    operation.parameters.forEach((record, position) => this.areas.set(record.area, parameters[position]));
    if (operation.result && result instanceof Buffer) {
      // A group of varying length comes back at its present length.
      this.areas.set(operation.result.area, Buffer.concat([result], operation.result.area.size));
    }
  }

  write(): Record<string, unknown> {
    for (const { name, item } of this.operation.outputs) {
      if (item.variableTable) openGaps(item, this.bytesOf(item), table => this.countOf(table, name));
    }
    return this.writeObject(this.operation.outputs, '', 0);
  }

  /** Nothing says which definition of shared bytes the program meant, so each is written that they are valid for. */
  private writeObject(members: readonly Member[], path: string, distance: number): Record<string, unknown> {
    const object: Record<string, unknown> = {};
    const faults = new Map<Member, RequestError>();
    for (const member of members) {
      try {
        object[member.name] = this.writeMember(member, memberPath(path, member.name), distance);
      } catch (error) {
        if (!(error instanceof RequestError)) throw error;
        faults.set(member, error);
      }
    }
    for (const [member, fault] of faults) {
      if (!members.some(other => areRivals(member, other) && !faults.has(other))) throw fault;
    }
    return object;
  }

  private writeMember(member: Member, path: string, distance: number): unknown {
    const { item } = member;
    if (!item.occurs) return this.writeElement(member, path, distance);
    return Array.from({ length: this.countOf(item, path) }, (_, index) =>
      this.writeElement(member, `${path}[${index}]`, distance + index * item.size),
    );
  }

  private writeElement({ item, members }: Member, path: string, distance: number): unknown {
    const { result } = this.returned;
    if (members) return this.writeObject(members, path, distance);
    const { writesNumbersAsStrings } = this.operation;
    if (item === this.operation.result && typeof result === 'string') {
      return jsonNumber(result, writesNumbersAsStrings);
    }
    return this.load(item, path, distance, writesNumbersAsStrings);
  }

  private load(item: DataItem, path: string, distance: number, numbersAsStrings: boolean): unknown {
    const bytes = this.bytesOf(item).subarray(item.offset + distance);
    try {
      return loadValue(this.operation.codec(item), bytes, numbersAsStrings);
    } catch (error) {
      if (!(error instanceof RecordFault)) throw error;
      // The codec's further sentences are advice about converting files.
      const [cause] = error.message.split('. ');
      throw new RequestError('invalid-result', `the program left no valid ${item.name} (${cause})`, path);
    }
  }

  private countOf({ name, occurs }: DataItem, path: string): number {
    if (!occurs?.dependingOn) return occurs?.maximum ?? 1;
    const { dependingOn, maximum } = occurs;
    const count = Number(this.load(dependingOn, path, 0, true));
    if (count >= 0 && count <= maximum) return count;
    const cause = `the program left ${count} in ${dependingOn.name}, but ${name} has room for ${maximum} elements`;
    throw new RequestError('invalid-result', cause, path);
  }

  private bytesOf({ area, name }: DataItem): Buffer {
    const bytes = this.areas.get(area);
    if (!bytes) throw new RequestError('invalid-result', 'the program did not return it', name);
    return bytes;
  }
}
