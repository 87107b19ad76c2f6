/** Each child of the root is a record. Its fields are elements, at any depth, or attributes. No DTD is followed. */
import { SaxesParser } from 'saxes';
import { RecordFault } from '../data-error';
import { NESTING, RECORD_CHARACTERS, TOO_DEEP, TOO_LONG } from './limits';
import { NamedValues, type Row, type RowRequest } from './row-reader';
import { cobolName, unescapeText } from './xml-text';

interface OpenElement {
  readonly path: readonly string[];
  readonly subscripts: readonly string[];
  readonly isEscaped: boolean;
  text: string;
  hasFields: boolean;
}

const OWN_ATTRIBUTES = /^(index|escaped|xmlns|xmlns:.*|xml:.*|xsi:.*)$/;
const RECORD_DEPTH = 2;

export async function* readXml(request: RowRequest): AsyncGenerator<Row> {
  const { input } = request;
  const values = new NamedValues(request);
  const parser = new SaxesParser();
  const open: OpenElement[] = [];
  const finished: Row[] = [];
  let row: Row = { cells: [], line: 1 };
  request.spelling.mark ??= 'point';

  parser.on('error', error => {
    throw input.refuse(`this is not well-formed XML: ${error.message.replace(/^\d+:\d+: /, '')}`, parser.line);
  });
  parser.on('opentag', ({ name, attributes }) => {
    if (open.length > NESTING) throw input.refuse(TOO_DEEP, parser.line);
    const parent = open.at(-1);
    if (parent) parent.hasFields = true;
    const path = [...(parent?.path ?? []), cobolName(name)];
    const subscripts = [...(parent?.subscripts ?? []), ...(attributes.index?.split(',') ?? [])];
    const fields = Object.entries(attributes).filter(([attribute]) => !OWN_ATTRIBUTES.test(attribute));
    open.push({ path, subscripts, isEscaped: attributes.escaped === 'true', text: '', hasFields: fields.length > 0 });
    if (open.length === RECORD_DEPTH) row = { cells: [], line: parser.line };
    if (open.length < RECORD_DEPTH) return;
    for (const [attribute, text] of fields) values.put(row, [...path, cobolName(attribute)], subscripts, text);
  });
  const addText = (text: string) => {
    if (open.length >= RECORD_DEPTH) open[open.length - 1].text += text;
    else if (text.trim() !== '') throw input.refuse('there is text outside any record.', parser.line);
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => {
    const depth = open.length;
    const { path, subscripts, isEscaped, text, hasFields } = open.pop() as OpenElement;
    const isValue = depth > RECORD_DEPTH && (!hasFields || values.columnOf(path, subscripts) !== undefined);
    if (isValue) values.put(row, path, subscripts, isEscaped ? unescapeText(text) : text);
    else if (text.trim() !== '') row.fault ??= new RecordFault('it has text outside any field', path.at(-1));
    if (depth === RECORD_DEPTH) finished.push(row);
  });

  let isFirst = true;
  let sinceLastRecord = 0;
  for await (const piece of input.pieces()) {
    // Editors and templates leave blank lines above the declaration.
    parser.write(isFirst ? piece.replace(/^\s+(?=<\?xml)/, '') : piece);
    isFirst = false;
    sinceLastRecord = finished.length > 0 ? 0 : sinceLastRecord + piece.length;
    if (sinceLastRecord > RECORD_CHARACTERS)
      throw input.refuse(`the record is never closed, or ${TOO_LONG}.`, row.line);
    yield* finished.splice(0);
  }
  parser.close();
}
