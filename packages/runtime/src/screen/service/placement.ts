/** Where the fields of a statement lie, and how they look. */
import type { FieldDescription, FieldValues, Place, ScreenAttribute, ScreenStatement } from '../messages';
import { padded, shownGlyphs } from './field-text';
import { type Glyph, type Look, type Point, widthOf } from './grid';

export interface PlacedField extends Point {
  readonly description: FieldDescription;
  readonly values: FieldValues;
  readonly glyphs: readonly Glyph[];
  readonly width: number;
}

const EFFECTS: Partial<Record<ScreenAttribute, number>> = {
  highlight: 1,
  lowlight: 2,
  underline: 4,
  blink: 5,
  'reverse-video': 7,
  overline: 53,
};

export function pointOf({ line, column, at, atDigits = 4 }: Place): Partial<Point> {
  if (at === undefined) return { line, column };
  const unit = atDigits > 4 ? 1000 : 100;
  return { line: Math.floor(at / unit), column: at % unit };
}

/** A screen item counts from its statement's AT phrase; other operands go on from the cursor. */
export function placeFields(
  statement: ScreenStatement,
  allValues: readonly FieldValues[],
  at: Place,
  cursor: Point,
): PlacedField[] {
  const { line: firstLine, column: firstColumn } = pointOf(at);
  const origin = { line: firstLine || 1, column: firstColumn || 1 };
  let next = statement.isScreenItem ? origin : cursor;
  return statement.fields.map((description, index) => {
    const values = allValues[index];
    const { lineDirection, columnDirection } = description;
    const given = pointOf(values);
    let { line, column } = next;
    if (lineDirection) line += lineDirection * (given.line ?? 0);
    else if (given.line) line = origin.line + given.line - 1;
    if (columnDirection) column += columnDirection * (given.column ?? 0) - 1;
    else if (given.column) column = origin.column + given.column - 1;
    else if (given.line) column = origin.column;
    const natural = values.bytes ? shownGlyphs(description, values.bytes) : [];
    const glyphs = values.size && values.size > 0 ? padded(natural, Math.min(values.size, 9999)) : natural;
    const width = widthOf(glyphs);
    next = { line, column: column + width };
    return { description, values, line, column, glyphs, width };
  });
}

export function lookOf({ description, values }: PlacedField, defaults: Look, underlinesInput: boolean): Look {
  const effects = description.attributes.flatMap(attribute => EFFECTS[attribute] ?? []);
  if (underlinesInput && description.role === 'input') effects.push(EFFECTS.underline ?? 0);
  return {
    foreground: values.foreground ?? defaults.foreground,
    background: values.background ?? defaults.background,
    effects,
  };
}
