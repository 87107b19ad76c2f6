/** CSV as people save it: the delimiter, the header row and the decimal mark are found from the file's beginning. */
import { pipeline, Readable } from 'node:stream';
import { isNumeric } from '@cobol-studio/data-types';
import { CsvError, type Options, parse } from 'csv-parse';
import { parse as parseText } from 'csv-parse/sync';
import { listNames, RecordFault } from '../data-error';
import type { Cells } from '../records/record-builder';
import { RECORD_CHARACTERS, TOO_LONG } from './limits';
import { evidentMark } from './number-spelling';
import type { Row, RowRequest } from './row-reader';

interface Heading {
  readonly delimiter: string;
  /** Whether a blank follows each delimiter, as the header shows. Otherwise a leading blank is data. */
  readonly isSpaced?: boolean;
  /** How many rows come before the data. */
  readonly rowsAbove: number;
  /** For each of the file's columns: the layout's, `unnamed` or `ignored`. */
  readonly columns: readonly (number | 'unnamed' | 'ignored')[];
}

const DELIMITERS = [',', ';', '\t', '|'];
const HEADER_SEARCH_ROWS = 50;
const SAMPLE_ROWS = 2000;
const LONG_SAMPLE = 30_000;
const SYNTAX: Options = {
  relax_column_count: true,
  record_delimiter: ['\r\n', '\n', '\r'],
  max_record_size: RECORD_CHARACTERS,
};

export async function* readCsv(request: RowRequest): AsyncGenerator<Row> {
  const { input } = request;
  const pieces = input.pieces();
  try {
    const first = (await pieces.next()).value as string;
    const heading = input.settings.header === false ? positionalHeading(first, request) : findHeading(first, request);
    learnDecimalMark(first, heading, request);
    yield* rowsAfter(heading, first, pieces, request);
  } finally {
    await pieces.return(undefined);
  }
}

async function* rowsAfter(heading: Heading, first: string, pieces: AsyncIterable<string>, request: RowRequest) {
  const { delimiter, rowsAbove, isSpaced } = heading;
  const parser = parse({ ...SYNTAX, delimiter, ltrim: isSpaced, raw: true, relax_quotes: true });
  const text = async function* () {
    yield first;
    yield* pieces;
  };
  // An error reaches the loop below through the parser.
  pipeline(Readable.from(text(), { objectMode: false }), parser, () => {});
  let rowNumber = 0;
  let nextLine = 1;
  try {
    for await (const { record, raw } of parser as AsyncIterable<{ record: string[]; raw: string }>) {
      const line = nextLine;
      nextLine += 1 + (raw.includes('"') ? (record.join().match(/\r\n?|\n/g)?.length ?? 0) : 0);
      if (++rowNumber > rowsAbove && !isEmptyRow(record, raw)) yield rowOf(record, line, heading, request);
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const causes: Record<string, string | undefined> = {
      CSV_QUOTE_NOT_CLOSED: 'a quotation mark here or below is never closed.',
      CSV_MAX_RECORD_SIZE: `a quotation mark in this row is never closed, or ${TOO_LONG}.`,
    };
    throw request.input.refuse(causes[error.code] ?? error.message, nextLine);
  }
}

/** A record that is all blank is exported with its first cell alone in quotes, which tells it from an empty row. */
function isEmptyRow(record: readonly string[], raw: string): boolean {
  return record.every(cell => /^ *$/.test(cell)) && !/^""[^"]*$/.test(raw);
}

function rowOf(record: readonly string[], line: number, { columns }: Heading, { input }: RowRequest): Row {
  const cells: Cells = [];
  let isUneven = record.length <= columns.findLastIndex(column => column !== 'unnamed');
  record.forEach((text, index) => {
    const column = columns[index] ?? 'unnamed';
    if (typeof column === 'number') cells[column] = input.settings.spreadsheet ? text.replace(/^'/, '') : text;
    else if (column === 'unnamed' && text.trim() !== '') isUneven = true;
  });
  if (!isUneven) return { cells, line };
  const expected = columns.filter(column => column !== 'unnamed').length;
  return {
    cells,
    line,
    fault: new RecordFault(`the row has ${record.length} values, but there are ${expected} columns`),
  };
}

/** The sample may end in the middle of a row, or be parted by another delimiter, so its faults mean nothing yet. */
function sampleRows(sample: string, delimiter: string, count: number): string[][] {
  const rows: string[][] = [];
  try {
    parseText(sample, { ...SYNTAX, delimiter, relax_quotes: true, to: count, on_record: row => (rows.push(row), row) });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
  }
  return rows;
}

function candidateDelimiters({ input }: RowRequest): string[] {
  return input.settings.delimiter === undefined ? DELIMITERS : [input.settings.delimiter];
}

function findHeading(sample: string, request: RowRequest): Heading {
  const { input, layout } = request;
  let best = { matches: 0, delimiter: ',', rows: [] as string[][], index: 0 };
  for (const delimiter of candidateDelimiters(request)) {
    const rows = sampleRows(sample, delimiter, HEADER_SEARCH_ROWS);
    rows.forEach((row, index) => {
      const matches = new Set(row.flatMap(name => layout.columnOf(name) ?? [])).size;
      if (matches > best.matches) best = { matches, delimiter, rows, index };
    });
  }
  const { matches, delimiter, rows, index } = best;
  if (matches === 0) {
    const names = listNames(layout.columns.filter(field => !field.isFiller).map(field => field.name));
    throw input.refuse(`no header row names a field (${names}). Give --no-header if there is none, or --delimiter.`);
  }
  const titles = rows.slice(0, index).filter(row => row.some(cell => cell.trim() !== ''));
  if (titles.length > 0) input.notify(`${titles.length} row(s) above the header in row ${index + 1} were left out.`);
  const isSpaced = rows[index].length > 1 && rows[index].slice(1).every(name => name.startsWith(' '));
  return { delimiter, isSpaced, rowsAbove: index + 1, columns: matchNames(rows[index], index + 1, request) };
}

function matchNames(names: readonly string[], line: number, request: RowRequest): Heading['columns'] {
  const { input, layout, allowMissing, ignoreUnknown } = request;
  const unnamed = ignoreUnknown ? 'ignored' : 'unnamed';
  const columns = names.map(name => layout.columnOf(name) ?? (name.trim() === '' ? unnamed : 'ignored'));
  const unknown = names.filter((_, index) => columns[index] === 'ignored' && !ignoreUnknown);
  const repeated = names.filter(
    (_, index) => typeof columns[index] === 'number' && columns.indexOf(columns[index]) < index,
  );
  const missing = layout.columns.filter(
    (field, column) =>
      !columns.includes(column) && !field.isFiller && field.variableTables.length === 0 && layout.views.length === 1,
  );
  const faults = [
    unknown.length > 0 && `The layout has no field ${listNames(unknown)}; --ignore-unknown leaves such columns out.`,
    missing.length > 0 &&
      !allowMissing &&
      `There is no column for ${listNames(missing.map(field => field.name))}; --allow-missing leaves such fields blank or zero.`,
    repeated.length > 0 && `${listNames(repeated)} heads two columns.`,
  ].filter(Boolean);
  if (faults.length > 0) throw input.refuse(`the header does not match the layout. ${faults.join(' ')}`, line);
  return columns;
}

function positionalHeading(sample: string, request: RowRequest): Heading {
  const columns = request.layout.columns.flatMap((field, column) => (field.isFiller && !request.fillers ? [] : column));
  const candidates = candidateDelimiters(request);
  const fitting = (delimiter: string) =>
    sampleRows(sample, delimiter, HEADER_SEARCH_ROWS).filter(row => row.length === columns.length).length;
  const counts = columns.length > 1 ? candidates.map(fitting) : [0];
  return { delimiter: candidates[counts.indexOf(Math.max(...counts))], rowsAbove: 0, columns };
}

function learnDecimalMark(
  sample: string,
  { delimiter, rowsAbove, columns }: Heading,
  { layout, spelling }: RowRequest,
) {
  const isNumber = columns.map(column => typeof column === 'number' && isNumeric(layout.columns[column].type));
  // The last row of a long sample may be cut inside a number, and 1,23 would show what 1,234 does not.
  const rows = sampleRows(sample, delimiter, SAMPLE_ROWS).slice(
    rowsAbove,
    sample.length > LONG_SAMPLE ? -1 : undefined,
  );
  spelling.mark ??= evidentMark(rows.flatMap(row => row.filter((_, index) => isNumber[index])));
  // Semicolons are what spreadsheets use where the comma is the decimal mark.
  spelling.isPointUsual = delimiter === ',';
}
