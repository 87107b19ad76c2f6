/** Moves the values of one operation between its items and the ORB. */
import { type Operation, SystemException, type Value } from '@cobol-studio/orb';
import { type Encodings, type Layout, store } from './layouts/layout';
import type { Mapping } from './layouts/mapping';

/** The parameters in their order, and then the result. */
export type Addresses = readonly number[];

export class Signature {
  readonly layouts: readonly Layout[];
  readonly result?: Layout;
  private readonly inputs: readonly number[];
  private readonly outputs: readonly number[];

  constructor(
    readonly operation: Operation,
    mapping: Mapping,
    encodings: Encodings,
  ) {
    const { parameters, result } = operation;
    const positions = (other: string) => parameters.flatMap(({ direction }, at) => (direction === other ? [] : at));
    this.result = result.kind === 'void' ? undefined : mapping.layoutOf(result, encodings);
    this.layouts = parameters.map(({ type }) => mapping.layoutOf(type, encodings)).concat(this.result ?? []);
    this.inputs = positions('out');
    this.outputs = positions('in');
  }

  readInputs(addresses: Addresses): Value[] {
    const values = this.inputs.map(at => this.read(addresses, at));
    return this.operation.takesContext ? [...values, []] : values;
  }

  writeInputs(addresses: Addresses, values: readonly Value[]): void {
    this.inputs.forEach((at, index) => this.layouts[at].write(addresses[at], values[index]));
  }

  readOutputs(addresses: Addresses): { result: Value; outputs: Value[] } {
    const result = this.result ? this.read(addresses, this.layouts.length - 1) : null;
    return { result, outputs: this.outputs.map(at => this.read(addresses, at)) };
  }

  writeOutputs(addresses: Addresses, { result, outputs }: { result: Value; outputs: readonly Value[] }): void {
    this.outputs.forEach((at, index) => store(this.layouts[at], addresses[at], outputs[index]));
    if (this.result) store(this.result, addresses[this.layouts.length - 1], result);
  }

  private read(addresses: Addresses, at: number): Value {
    try {
      return this.layouts[at].read(addresses[at]);
    } catch (error) {
      if (!(error instanceof SystemException)) throw error;
      const name = this.operation.parameters.at(at)?.name ?? 'the result';
      throw new SystemException(error.exceptionName, `${name}: ${error.detail}`);
    }
  }
}

const signatures = new WeakMap<Operation, { readonly encodings: Encodings; readonly signature: Signature }>();

export function signatureOf(operation: Operation, mapping: Mapping, encodings: Encodings): Signature {
  const known = signatures.get(operation);
  const { encoding, nationalEncoding } = known?.encodings ?? {};
  if (known && encoding === encodings.encoding && nationalEncoding === encodings.nationalEncoding)
    return known.signature;
  const signature = new Signature(operation, mapping, encodings);
  signatures.set(operation, { encodings, signature });
  return signature;
}
