import type { FieldCodec } from '../records/field-codec';
import type { ViewCodec } from '../records/view-codec';
import { type TextTarget, TextWriter } from './text-writer';
import { xmlContent, xmlName } from './xml-text';

const DECLARED_NAMES: Readonly<Record<string, string | undefined>> = {
  utf8: 'UTF-8',
  utf16le: 'UTF-16',
  utf16be: 'UTF-16',
  utf32le: 'UTF-32',
  utf32be: 'UTF-32',
  latin1: 'ISO-8859-1',
  shift_jis: 'Shift_JIS',
};

export class XmlWriter extends TextWriter {
  private readonly tags = new Map(this.exported.flat().map(codec => [codec, tagsOf(codec)]));

  constructor(target: TextTarget) {
    super(target);
    const { name } = this.charset;
    this.writeFrame(`<?xml version="1.0" encoding="${DECLARED_NAMES[name] ?? name}"?>\n<records>\n`);
  }

  override finish(): void {
    this.writeFrame('</records>\n');
  }

  protected format(view: ViewCodec, record: Buffer, length: number): string {
    const name = xmlName(view.view.record.name ?? 'RECORD');
    let text = `  <${name}>\n`;
    for (const codec of this.exported[view.index]) {
      const tags = this.tags.get(codec);
      if (tags && view.has(codec, record, length))
        text += tags.start + xmlContent(codec.read(record, length)) + tags.end;
    }
    return `${text}  </${name}>\n`;
  }
}

/** The start tag is left open. */
function tagsOf({ field }: FieldCodec): { start: string; end: string } {
  const [name, subscripts] = field.name.split(/[()]/);
  return { start: `    <${xmlName(name)}${subscripts ? ` index="${subscripts}"` : ''}`, end: `</${xmlName(name)}>\n` };
}
