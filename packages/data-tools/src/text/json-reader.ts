/** JSON Lines, and also objects in an array or spread over several lines. Numbers keep all their digits. */
import { Decimal } from '@cobol-studio/data-types';
import { isLosslessNumber, parse } from 'lossless-json';
import { RecordFault } from '../data-error';
import { NESTING, RECORD_CHARACTERS, TOO_DEEP, TOO_LONG } from './limits';
import { NamedValues, type Row, type RowRequest } from './row-reader';
import type { TextInput } from './text-input';

export async function* readJson(request: RowRequest): AsyncGenerator<Row> {
  const values = new NamedValues(request);
  request.spelling.mark ??= 'point';
  for await (const { text, line } of objectsIn(request.input)) {
    const row: Row = { cells: [], line };
    const visit = (value: unknown, path: string[], subscripts: number[]): void => {
      if (isLosslessNumber(value)) values.put(row, path, subscripts, withoutExponent(value.value));
      else if (value === null || typeof value !== 'object') values.put(row, path, subscripts, String(value ?? ''));
      else if (Array.isArray(value)) value.forEach((each, index) => visit(each, path, [...subscripts, index + 1]));
      else for (const [name, each] of Object.entries(value)) visit(each, [...path, name], subscripts);
    };
    try {
      visit(parse(text), [], []);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      row.fault = new RecordFault(`this is not valid JSON: ${error.message}`);
    }
    yield row;
  }
}

function withoutExponent(number: string): string {
  const plain = /e/i.test(number) ? Decimal.parse(number) : undefined;
  return plain?.toString() ?? number;
}

/** Finds where each outermost object ends, so that a file of any size is parsed one record at a time. */
async function* objectsIn(input: TextInput): AsyncGenerator<{ text: string; line: number }> {
  let pending = '';
  let [depth, line, firstLine, openArrays, innerArrays] = [0, 1, 1, 0, 0];
  let [isInString, isEscaped] = [false, false];
  for await (const piece of input.pieces()) {
    let start = 0;
    for (let at = 0; at < piece.length; at++) {
      const character = piece[at];
      if (character === '\n' && isInString) throw input.refuse('a string is not closed on its line.', line);
      if (character === '\n') line++;
      if (isInString) {
        isInString = isEscaped || character !== '"';
        isEscaped = !isEscaped && character === '\\';
      } else if (character === '{') {
        if (depth++ === 0) [start, firstLine, innerArrays] = [at, line, 0];
        if (depth + innerArrays > NESTING) throw input.refuse(TOO_DEEP, line);
      } else if (depth > 0) {
        isInString = character === '"';
        if (character === '[' && depth + ++innerArrays > NESTING) throw input.refuse(TOO_DEEP, line);
        if (character === ']') innerArrays--;
        if (character !== '}' || --depth > 0) continue;
        yield { text: pending + piece.slice(start, at + 1), line: firstLine };
        pending = '';
      } else if (character === '[' && openArrays === 0) openArrays++;
      else if (character === ']' && openArrays > 0) openArrays--;
      else if (!/[\s,]/.test(character)) {
        throw input.refuse(
          `each record must be a JSON object, but here is ${JSON.stringify(piece.slice(at, at + 20))}.`,
          line,
        );
      }
    }
    if (depth > 0) pending += piece.slice(start);
    if (pending.length > RECORD_CHARACTERS)
      throw input.refuse(`the object that begins here is never closed, or ${TOO_LONG}.`, firstLine);
  }
  if (depth > 0) throw input.refuse('the object that begins here is never closed.', firstLine);
  if (openArrays > 0) throw input.refuse('the file ends before its array is closed.', line);
}
