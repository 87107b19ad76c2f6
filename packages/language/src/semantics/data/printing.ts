/** CHARACTER TYPE and PRINTING POSITION, and the names in SPECIAL-NAMES that they use. */
import type { PrintStyle, PrintStyles } from '../../model';
import type * as syntax from '../../syntax/tree';
import { clauseOf } from '../clauses';
import type { Context } from '../context';
import { declareUnique, resolveAs } from '../names';
import type { Mnemonic } from '../symbols';
import type { Described } from './entries';

const USUAL_PITCH = 10;

const TYPES: Readonly<Record<string, Required<Pick<PrintStyle, 'size' | 'pitch'>> | undefined>> = {
  'MODE-1': { size: 12, pitch: 5 },
  'MODE-2': { size: 9, pitch: 8 },
  'MODE-3': { size: 7, pitch: 10 },
  A: { size: 9, pitch: 5 },
  B: { size: 9, pitch: 20 / 3 },
  C: { size: 9, pitch: 7.5 },
  'X-12P': { size: 12, pitch: 5 },
  'X-9P': { size: 9, pitch: 8 },
  'X-7P': { size: 7, pitch: 10 },
  'D-12P': { size: 12, pitch: 6 },
  'D-9P': { size: 9, pitch: 6 },
};

/** Gothic, horizontal or vertical, a type, half width, and the factors of width and height: `GYX-9P-H12`. */
const TYPE_NAME = /^(G?)([YT])([ABC]|[XD]-\d+P)(?:-(H?)([12][12])?)?$/;
const FORM_NAME = /^([FH])(?:SC|0([12])0([12]))?$/;
const FONT_NAME = /^(MINCHOU(-HANKAKU)?|GOTHIC(-HANKAKU|-DP)?|FONT-\d{3})$/;

function formNamed(name: string): Pick<PrintStyle, 'widthFactor' | 'heightFactor'> | undefined {
  const [, fullness, width = '1', height = '1'] = FORM_NAME.exec(name) ?? [];
  return fullness
    ? { widthFactor: Number(width) / (fullness === 'H' ? 2 : 1), heightFactor: Number(height) }
    : undefined;
}

/** A wider form has fewer characters to the inch. */
function inForm(type: PrintStyle, form: PrintStyle = {}): PrintStyle {
  return { ...type, ...form, pitch: type.pitch && type.pitch / (form.widthFactor ?? 1) };
}

function typeNamed(name: string): PrintStyle | undefined {
  const [, gothic, direction, typeName, half, [width, height] = '11'] = TYPE_NAME.exec(name) ?? [];
  const type = TYPES[typeName];
  const form = formNamed(`${half || 'F'}0${width}0${height}`);
  return type && { ...inForm(type, form), isGothic: gothic === 'G', isTurned: direction === 'T' };
}

export function isPrintingSystemName(name: string): boolean {
  return typeNamed(name) !== undefined || (name.length > 1 && FORM_NAME.test(name));
}

export function declarePrintingName(context: Context, clause: syntax.PrintingConfigurationClause): void {
  const { name, span } = clause.name;
  const refuse = (message: string, node: syntax.Node = clause) => context.error('invalid-printing', message, node.span);
  const { pitch } = clause;
  if (pitch !== undefined && !(pitch >= 0.01 && pitch <= 24)) refuse('A pitch is from 0.01 to 24 CPI.');
  if (clause.kind === 'positioning-unit') {
    declareUnique(context, { kind: 'mnemonic', name, span, systemName: 'POSITIONING UNIT', pitch }, clause.name, true);
    return;
  }
  const { applies, size, font, angle = 0 } = clause;
  const form = clause.form && formNamed(clause.form.name);
  if (size !== undefined && !(size >= 3 && size <= 300)) refuse('A size is from 3 to 300 points.');
  if (angle !== 0 && angle !== 90) refuse('An angle is 0 or 90 degrees.');
  if (font && !FONT_NAME.test(font.name))
    refuse('A font is MINCHOU, GOTHIC, one of their variants, or FONT-nnn.', font);
  if (clause.form && !form) refuse('A form is F or H, alone or followed by 0102, 0201 or 0202.', clause.form);
  const style = { size, pitch, isGothic: font?.name.startsWith('GOTHIC'), isTurned: angle === 90, ...form };
  const styles = { ...(applies !== 'SOCS' && { national: style }), ...(applies !== 'MOCS' && { alphanumeric: style }) };
  declareUnique(context, { kind: 'mnemonic', name, span, systemName: 'PRINTING MODE', styles }, clause.name, true);
}

export function checkPrinting(context: Context, { item, entry }: Described): void {
  const type = clauseOf(entry.clauses, 'character-type');
  const place = clauseOf(entry.clauses, 'printing-position');
  if (!type && !place) return;
  const form =
    type?.form && meaningOf(context, type.form, 'a form such as F0202', ({ systemName }) => formNamed(systemName));
  const styles = type?.names.map(name => stylesOf(context, name, form)) ?? [];
  const pitch = place?.unit && meaningOf(context, place.unit, 'a POSITIONING UNIT', mnemonic => mnemonic.pitch);
  if (place?.column === 0) context.error('invalid-printing', 'Printing positions are counted from 1.', place.span);
  item.printing = Object.assign({ position: place && (place.column - 1) / (pitch ?? USUAL_PITCH) }, ...styles);
}

function stylesOf(context: Context, name: syntax.Name, form: PrintStyle | undefined): PrintStyles | undefined {
  const mode = name.name.startsWith('MODE-') && TYPES[name.name];
  if (mode) return { national: inForm(mode, form) };
  return meaningOf(context, name, 'a PRINTING MODE or a character type', ({ styles, systemName }) => {
    const national = typeNamed(systemName);
    return styles ?? (national && { national });
  });
}

function meaningOf<Meaning>(
  context: Context,
  name: syntax.Name,
  wanted: string,
  read: (mnemonic: Mnemonic) => Meaning | undefined,
): Meaning | undefined {
  const mnemonic = resolveAs(context, name, 'mnemonic');
  return mnemonic && (read(mnemonic) ?? context.error('invalid-printing', `${name.name} is not ${wanted}.`, name.span));
}
