/** From an input record to an output record: in the same layout, or in another. */
import { allItems, firstDefinition } from '@cobol-studio/language';
import { asFault, DataError, hexOf, listNames, RecordFault } from '../data-error';
import { lineage } from '../layout/fields';
import type { Layout } from '../layout/layout';
import { copierOf } from '../records/field-copiers';
import { RecordBuilder } from '../records/record-builder';
import type { RecordCodec } from '../records/record-codec';
import type { ViewCodec } from '../records/view-codec';
import type { ConversionJob } from '../types/settings';
import type { Report } from './report';

export interface LaidOutRecord {
  view: ViewCodec;
  bytes: Buffer;
  length: number;
}

/** The result is good until the next call. `keep` is told of each invalid number that is carried over. */
export type Translator = (record: LaidOutRecord, keep?: (fault: RecordFault) => void) => LaidOutRecord;

export function sameLayoutTranslator(from: RecordCodec, to: RecordCodec, report: Report): Translator {
  const [one, other] = [from.representation, to.representation];
  const changesBytes =
    one.text !== other.text ||
    one.national !== other.national ||
    one.byteOrder !== other.byteOrder ||
    Buffer.compare(one.signs.minus, other.signs.minus) !== 0;
  if (changesBytes) warnOfRedefinitions(from.layout, report);
  const copiers = from.views.map(view =>
    view.fields.map((codec, index) => copierOf(codec, to.views[view.index].fields[index])),
  );
  const result = { view: to.views[0], bytes: to.padded(), length: 0 };
  return ({ view, bytes, length }, keep) => {
    const target = result.bytes;
    target.set(bytes);
    view.fields.forEach((codec, index) => {
      try {
        if (view.has(codec, bytes, length)) copiers[view.index][index](bytes, length, target);
        else if (one.text !== other.text) target.fill(to.space, codec.offset, codec.end);
      } catch (error) {
        const fault = asFault(error);
        if (keep && codec.isNumeric) keep(fault);
        else throw new RecordFault(fault.message, codec.field.name, hexOf(bytes.subarray(codec.offset, codec.end)));
      }
    });
    result.view = to.views[view.index];
    result.length = length;
    return result;
  };
}

/** Text and unsigned digits are converted alike whichever definition is used. Other items are not. */
export function warnOfRedefinitions(layout: Layout, report: Report): void {
  if (layout.hasRules) return;
  const hidden = layout.records
    .flatMap(allItems)
    .filter(({ type, children }) => children.length === 0 && !isPlainText(type))
    .flatMap(item => lineage(item).find(each => each.redefines && each.parent) ?? []);
  const places = [...new Set(hidden.map(item => firstDefinition(item).name ?? 'FILLER'))];
  if (places.length === 0) return;
  const remedy = '--layout "NAME WHEN CONDITION" chooses another.';
  report.notify(
    `${listNames(places)}: redefined with items that are not text. The first definition was used; ${remedy}`,
  );
}

function isPlainText(type: Layout['records'][number]['type']): boolean {
  return type.kind === 'zoned' ? !type.signed : /alphanumeric|edited/.test(type.kind);
}

/** Fields are matched by name, and their values must fit. */
export function newLayoutTranslator(
  from: RecordCodec,
  to: RecordCodec,
  job: ConversionJob,
  report: Report,
): Translator {
  const sources = to.layout.columns.map(field => (field.isFiller ? undefined : from.layout.columnOf(field.name)));
  for (const [target, source] of Object.entries(job.mapping ?? {})) {
    const [column, sourceColumn] = [to.layout.columnOf(target), from.layout.columnOf(source)];
    if (column === undefined) throw new DataError('usage', `The output layout has no field ${target}.`);
    if (sourceColumn === undefined) throw new DataError('usage', `The input layout has no field ${source}.`);
    sources[column] = sourceColumn;
  }
  const unfilled = to.layout.columns.filter((field, column) => !field.isFiller && sources[column] === undefined);
  if (unfilled.length > 0 && !job.allowMissing) {
    const remedy = '--map OUTPUT=INPUT names its source, and --allow-missing leaves it blank or zero.';
    throw new DataError('usage', `The input has no field ${listNames(unfilled.map(field => field.name))}. ${remedy}`);
  }
  const unused = from.layout.columns.filter((field, column) => !field.isFiller && !sources.includes(column));
  if (unused.length > 0) report.notify(`The output layout leaves out ${listNames(unused.map(field => field.name))}.`);

  const builder = new RecordBuilder(to, { allowMissing: true });
  const codecs = from.views.map(view => sources.map(source => view.fields[view.columns.indexOf(source ?? NaN)]));
  return ({ view, bytes, length }) => {
    const cells = codecs[view.index].map(codec =>
      codec && view.has(codec, bytes, length) ? codec.read(bytes, length) : undefined,
    );
    return { view: builder.build(cells), bytes: builder.bytes, length: builder.length };
  };
}
