import type { ViewCodec } from '../records/view-codec';
import { TextWriter } from './text-writer';

/** An object on each line. Numbers have all their digits, however many that is. */
export class JsonWriter extends TextWriter {
  protected format(view: ViewCodec, record: Buffer, length: number): string {
    const members = this.exported[view.index]
      .filter(codec => view.has(codec, record, length))
      .map(codec => {
        const text = codec.read(record, length);
        return `${JSON.stringify(codec.field.name)}:${codec.isNumeric ? text : JSON.stringify(text)}`;
      });
    return `{${members.join(',')}}\n`;
  }
}
