/** A layout in one representation. It chooses each record's view, and decodes records for display. */
import { asFault, hexOf, RecordFault } from '../data-error';
import type { Layout } from '../layout/layout';
import type { Cell, DecodedRecord } from '../types/results';
import { compileCondition, type RecordTest } from './conditions';
import type { FieldCodec } from './field-codec';
import { type Representation, representationOf, type RepresentationSettings } from './representation';
import { ViewCodec } from './view-codec';

export class RecordCodec {
  readonly representation: Representation;
  readonly views: readonly ViewCodec[];
  readonly space: number;
  private readonly tests: readonly (RecordTest | undefined)[];

  constructor(
    readonly layout: Layout,
    settings: RepresentationSettings,
  ) {
    this.representation = representationOf(settings, layout.program);
    this.views = layout.views.map((view, index) => new ViewCodec(view, index, layout, this.representation));
    this.space = this.views[0].space;
    this.tests = layout.views.map(({ when }) => (when === undefined ? undefined : this.condition(when)));
  }

  condition(text: string): RecordTest {
    return compileCondition(text, this.layout, this.representation);
  }

  /** A buffer of the size that conditions and codecs expect. */
  padded(bytes?: Uint8Array): Buffer {
    const record = Buffer.alloc(this.layout.recordLength, this.space);
    if (bytes) record.set(bytes.subarray(0, record.length));
    return record;
  }

  /** Without rules, the first record description of this length, or else the first of all. */
  viewOf(record: Buffer, length: number): ViewCodec {
    const { views, tests } = this;
    if (!this.layout.hasRules) {
      return (views.length > 1 && views.find(({ view }) => view.record.size === length)) || views[0];
    }
    for (let index = 0; index < views.length; index++) if (tests[index]?.(record) ?? true) return views[index];
    const cause = 'no layout rule holds for it. A last --layout without WHEN takes such records';
    throw new RecordFault(cause, undefined, hexOf(record.subarray(0, Math.min(length, 16))));
  }

  /** Never throws: what is invalid is marked. `forced` is a view to use whatever the rules say. */
  decode(bytes: Uint8Array, forced?: ViewCodec): DecodedRecord {
    const record = this.padded(bytes);
    const length = Math.min(bytes.length, record.length);
    let view = forced ?? this.views[0];
    let problem = bytes.length > length ? `it has ${bytes.length} bytes, but the layout has ${length}` : undefined;
    try {
      view = forced ?? this.viewOf(record, length);
      view.checkCounts(record, length);
    } catch (error) {
      const { field, message } = asFault(error);
      problem ??= field ? `${field}: ${message}` : message;
    }
    const cells = view.fields.map(codec =>
      mayHave(view, codec, record, length) ? cellOf(codec, record, length) : null,
    );
    return { view: view.index, cells, hex: hexOf(bytes), ...(problem && { problem }) };
  }
}

/** Where the count itself is invalid, every element is shown. */
function mayHave(view: ViewCodec, codec: FieldCodec, record: Buffer, length: number): boolean {
  try {
    return view.has(codec, record, length);
  } catch (error) {
    return Boolean(asFault(error));
  }
}

function cellOf(codec: FieldCodec, record: Buffer, length: number): Cell {
  try {
    return { text: codec.read(record, length) };
  } catch (error) {
    const { bytes, message } = asFault(error);
    return { text: `X"${bytes}"`, problem: message };
  }
}

/** What is invalid in the named fields of a record. */
export function faultsOf(view: ViewCodec, record: Buffer, length: number): RecordFault[] {
  return view.fields.flatMap(codec => {
    try {
      if (!codec.field.isFiller && mayHave(view, codec, record, length)) codec.read(record, length);
      return [];
    } catch (error) {
      return [asFault(error)];
    }
  });
}
