/** Makes a record from the text of its fields: for an import, and for a change of layout. */
import { asFault, RecordFault } from '../data-error';
import type { FieldCodec } from './field-codec';
import type { RecordCodec } from './record-codec';
import type { ViewCodec } from './view-codec';

/** One for each of the layout's columns. Undefined where the input has no such field. */
export type Cells = (string | undefined)[];

export interface BuildRules {
  readonly allowMissing?: boolean;
  /** Turns a number as it was written into plain notation. */
  readonly plainNumber?: (text: string, codec: FieldCodec) => string;
}

export class RecordBuilder {
  readonly bytes: Buffer;
  length = 0;
  /** How many numbers were empty, and so became zero. */
  emptyNumbers = 0;
  private emptyInRecord = 0;

  constructor(
    private readonly codec: RecordCodec,
    private readonly rules: BuildRules,
  ) {
    this.bytes = codec.padded();
  }

  /** The view is the one whose record, once built, its own rule would choose. */
  build(cells: Cells): ViewCodec {
    const { views } = this.codec;
    let firstFault: RecordFault | undefined;
    for (const view of views.length === 1 ? views : views.filter(each => hasRoomFor(each, cells))) {
      try {
        this.fill(view, cells);
        if (this.codec.viewOf(this.bytes, this.length) !== view) continue;
        this.emptyNumbers += this.emptyInRecord;
        return view;
      } catch (error) {
        firstFault ??= asFault(error);
      }
    }
    throw firstFault ?? new RecordFault('its fields are not those of the layout that the rules choose for it');
  }

  private fill(view: ViewCodec, cells: Cells): void {
    const { bytes } = this;
    const { record } = view.view;
    bytes.set(view.blank);
    this.emptyInRecord = 0;
    const filledEnd = view.fields.findLast((_, index) => cells[view.columns[index]])?.end ?? 0;
    this.length = view.isCountedElsewhere ? lengthWithElements(view, filledEnd) : bytes.length;
    view.fields.forEach((codec, index) => {
      const text = cells[view.columns[index]];
      if (view.has(codec, bytes, this.length)) this.store(codec, text);
      else if (text) throw new RecordFault('it has a value, but lies beyond the count of its table', codec.field.name);
      else bytes.fill(view.space, codec.offset, codec.end);
    });
    if (filledEnd > record.size) this.length = bytes.length;
    else if (!view.isCountedElsewhere) this.length = view.describedLength(bytes, bytes.length);
  }

  private store(codec: FieldCodec, text: string | undefined): void {
    const { allowMissing, plainNumber } = this.rules;
    if (text === undefined) {
      if (codec.field.isFiller || allowMissing) return;
      throw new RecordFault('the input has no such field. --allow-missing leaves it blank or zero', codec.field.name);
    }
    if (!codec.isNumeric) codec.write(this.bytes, text);
    else if (text.trim() === '') this.emptyInRecord++;
    else codec.write(this.bytes, plainNumber?.(text, codec) ?? text);
  }
}

function hasRoomFor(view: ViewCodec, cells: Cells): boolean {
  return view.columns.filter(column => cells[column]).length === cells.filter(Boolean).length;
}

/** Up to the end of the last element that has a value. */
function lengthWithElements({ view: { record } }: ViewCodec, filledEnd: number): number {
  const table = record.variableTable;
  if (!table?.occurs) return record.size;
  const count = Math.max(table.occurs.minimum, Math.ceil((filledEnd - table.offset) / table.size));
  return table.offset + Math.min(count, table.occurs.maximum) * table.size;
}
