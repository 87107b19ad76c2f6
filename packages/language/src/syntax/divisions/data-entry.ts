import { tokenSpan } from '../../source/span';
import { atNextEntry, isLevelNumber } from '../boundaries';
import type { Grammar } from '../engine/grammar';
import { Unexpected } from '../engine/mistakes';
import { choice, nodeRule, phraseRules, type Phrases, rule, type Rule, type Unspanned } from '../engine/rule';
import { isUserWord, NumberToken, PictureToken } from '../engine/vocabulary';
import { readExecBlock } from '../exec-block';
import { count, declaredValue, expression, keyPhrase, valueRange } from '../expressions';
import { alphabetName, dataName, qualifiedName, quotedText, readName } from '../names';
import { objectType } from '../object-type';
import { readClauses, skipUnsupported } from '../recovery';
import type * as tree from '../tree';
import { printingClauses } from './printing';

const usages: Readonly<Record<string, tree.Usage>> = {
  'COMP-3|COMPUTATIONAL-3|PACKED-DECIMAL': 'PACKED-DECIMAL',
  'COMP|COMPUTATIONAL|BINARY|COMP-4|COMPUTATIONAL-4': 'BINARY',
  'COMP-5|COMPUTATIONAL-5': 'COMP-5',
  DISPLAY: 'DISPLAY',
  'DISPLAY-1': 'DISPLAY-1',
  NATIONAL: 'NATIONAL',
  'COMP-1|COMPUTATIONAL-1|FLOAT-SHORT|FLOAT': 'COMP-1',
  'COMP-2|COMPUTATIONAL-2|FLOAT-LONG|DOUBLE': 'COMP-2',
  'COMP-6|COMPUTATIONAL-6': 'COMP-6',
  'COMP-X|COMPUTATIONAL-X': 'COMP-X',
  'BINARY-CHAR': 'BINARY-CHAR',
  'BINARY-SHORT|SIGNED-SHORT|UNSIGNED-SHORT': 'BINARY-SHORT',
  'BINARY-LONG|BINARY-INT|SIGNED-INT|UNSIGNED-INT': 'BINARY-LONG',
  'BINARY-DOUBLE|BINARY-LONG-LONG|BINARY-C-LONG|SIGNED-LONG|UNSIGNED-LONG': 'BINARY-DOUBLE',
  BIT: 'BIT',
  INDEX: 'INDEX',
  POINTER: 'POINTER',
  'PROGRAM-POINTER|PROCEDURE-POINTER|FUNCTION-POINTER': 'PROGRAM-POINTER',
};

const anyUsage = Object.keys(usages).join('|');

function readUsage($: Grammar): Unspanned<tree.DataClause> {
  const isUnsignedType = $.peek().text.startsWith('UNSIGNED-');
  const usage = $.pick(usages);
  return { kind: 'usage', usage, unsigned: $.pickOptional({ SIGNED: false, UNSIGNED: true }) ?? isUnsignedType };
}

function readNamedUsage($: Grammar): Unspanned<tree.DataClause> {
  $.accept('IS');
  $.action(() => {
    if (!$.at(anyUsage) && !$.at('OBJECT'))
      throw new Unexpected('a usage such as BINARY or COMP-3', anyUsage.split('|'));
  });
  return $.select({ 'OBJECT REFERENCE': () => readObjectReference($) }, () => readUsage($));
}

function readTypeName($: Grammar): Unspanned<tree.DataClause> {
  return { kind: 'type', name: readName($, 'the name of a type') };
}

function readObjectReference($: Grammar): Unspanned<tree.DataClause> {
  return { kind: 'usage', usage: 'OBJECT REFERENCE', unsigned: true, objectType: $.parse(objectType) };
}

/** Clauses that begin with a word that can also be a name. They end a list of names. */
const laterClause = `${anyUsage}|BASED|TYPEDEF|VOLATILE|GROUP-USAGE`;

function endingAtClause<T>(item: Rule<T>): Rule<T> {
  return { ...item, gate: $ => item.gate?.($) !== false && !$.at(laterClause) && !$.at('PROPERTY') && !atNextEntry($) };
}

const listedValue = endingAtClause(valueRange);
const indexName = endingAtClause(dataName);

function readOccurs($: Grammar): Unspanned<tree.OccursClause> {
  const readMaximum = () =>
    $.select<tree.OccursClause['maximum']>({ UNBOUNDED: () => 'UNBOUNDED' }, () => $.parse(count));
  const first = readMaximum();
  const second = $.after('TO', readMaximum);
  $.accept('TIMES');
  const dependingOn = $.after('DEPENDING ON?', qualifiedName);
  const keys = $.zeroOrMore(keyPhrase);
  const indexes = $.after('INDEXED BY?', () => $.oneOrMore(indexName)) ?? [];
  $.zeroOrMore(keyPhrase, keys);
  const minimum = second && first !== 'UNBOUNDED' ? first : undefined;
  return { kind: 'occurs', minimum, maximum: second ?? first, dependingOn, keys, indexes };
}

export const scopeClauses: Phrases<tree.ExternalClause | tree.GlobalClause> = {
  'IS? EXTERNAL': $ => ({ kind: 'external', externalName: $.after('AS', quotedText) }),
  'IS? GLOBAL': () => ({ kind: 'global' }),
};

export const encodingClause: Phrases<tree.EncodingClause> = {
  ENCODING: $ => ({ kind: 'encoding', alphabets: $.following('IS?', () => $.separated('OR', alphabetName)) }),
};

const pictureClause: Rule<tree.DataClause> = nodeRule<tree.DataClause>('a picture', $ => ({
  kind: 'picture',
  picture: $.token(PictureToken, 'a picture').image,
}));

/** The clauses that report groups share with other data. The most frequent come first. */
export const commonClauses: readonly Rule<tree.DataClause>[] = [
  rule('PICTURE', $ => $.following('PIC|PICTURE IS?', pictureClause)),
  ...phraseRules<tree.DataClause>({
    'VALUE|VALUES': $ => ({
      kind: 'value',
      values: $.following('IS|ARE?', () => $.oneOrMore(listedValue)),
      whenFalse: $.after('WHEN? SET? TO? FALSE IS?', declaredValue),
    }),
    USAGE: readNamedUsage,
    OCCURS: readOccurs,
    'SIGN? IS? LEADING|TRAILING': $ => ({
      kind: 'sign',
      position: $.previous.text === 'LEADING' ? 'LEADING' : 'TRAILING',
      separate: $.accept('SEPARATE CHARACTER?'),
    }),
    'JUST|JUSTIFIED': $ => $.following('RIGHT?', () => ({ kind: 'justified' })),
    BLANK: $ => $.following('WHEN? ZERO|ZEROS|ZEROES', () => ({ kind: 'blank-when-zero' })),
  }),
  nodeRule<tree.DataClause>('a usage', readUsage),
];

const dataClause = choice<tree.DataClause>('a clause such as PICTURE or VALUE', [
  ...commonClauses,
  ...phraseRules<tree.DataClause>({
    REDEFINES: $ => ({ kind: 'redefines', name: $.parse(dataName) }),
    RENAMES: $ => ({ kind: 'renames', from: $.parse(qualifiedName), through: $.after('THRU|THROUGH', qualifiedName) }),
    'SYNC|SYNCHRONIZED|SYNCHRONISED': $ => ({
      kind: 'synchronized',
      side: $.pickOptional({ LEFT: 'LEFT', RIGHT: 'RIGHT' } as const),
    }),
    ...scopeClauses,
    ...encodingClause,
    'BASED ON': $ => ({ kind: 'based', pointer: $.parse(qualifiedName) }),
    BASED: () => ({ kind: 'based' }),
    ANY: $ =>
      $.select<Unspanned<tree.DataClause>>({
        LENGTH: () => ({ kind: 'any-length' }),
        NUMERIC: () => skipUnsupported($, 'ANY NUMERIC'),
      }),
    VOLATILE: () => ({ kind: 'commentary', clause: 'VOLATILE' }),
    'IS? TYPEDEF': $ => ({ kind: 'typedef', isStrong: $.accept('STRONG') }),
    TYPE: $ => $.following('TO|IS?', () => readTypeName($)),
    'GROUP-USAGE': $ => skipUnsupported($, 'GROUP-USAGE'),
    'SAME AS': $ => ({ kind: 'same-as', original: $.parse(qualifiedName) }),
    'OBJECT REFERENCE': readObjectReference,
    PROPERTY: $ => ({
      kind: 'property',
      without: $.pickOptional({ 'WITH? NO GET': 'GET', 'WITH? NO SET': 'SET' } as const),
    }),
    ...printingClauses,
  }),
]);

function readLevel($: Grammar): number {
  $.action(() => {
    if (!isLevelNumber($.peek())) throw new Unexpected('a level number');
  });
  const token = $.token(NumberToken, 'a level number');
  const level = Number(token.text);
  if ((level >= 1 && level <= 49) || [66, 77, 78, 88].includes(level)) return level;
  const message = `${token.image} is not a level number. They are 01 to 49, 66, 77, 78 and 88.`;
  $.state.diagnostics.error('invalid-level', message, tokenSpan(token));
  return 49;
}

/** `05 COMP-3 PIC 9` has no name, but `05 BIT PIC X` has. */
function atEntryName($: Grammar): boolean {
  if (!isUserWord($.peek())) return false;
  return (
    !$.at(laterClause) ||
    (!/^(COMP|BINARY-)/.test($.peek().text) && (!$.isReserved($.peek()) || $.at('PIC|PICTURE', 1)))
  );
}

const clauseWord = `${anyUsage}|VALUE|VALUES|JUST|JUSTIFIED|SYNC|SYNCHRONIZED|LEADING|TRAILING|EXTERNAL|GLOBAL|PIC|PICTURE`;

/** A reserved word where the name should be is blamed for that, and not taken for a clause. */
function refuseReservedName($: Grammar): void {
  if (
    $.peek().kind === 'word' &&
    !isUserWord($.peek()) &&
    !$.at(clauseWord) &&
    $.at('PIC|PICTURE|.', 1) &&
    !$.at('FILLER')
  ) {
    throw new Unexpected('a data name');
  }
}

function readConstant($: Grammar, level: number, name: tree.Name): Unspanned<tree.ConstantEntry> {
  $.accept('CONSTANT');
  const global = $.accept('IS? GLOBAL');
  const value = $.following(level === 78 ? 'VALUE IS?' : 'AS|FROM?', expression);
  readClauses($, endOfConstant, []);
  return { kind: 'constant-entry', level, name, global, value };
}

const endOfConstant = rule('a period', $ => $.expect('.'));

/** `clauseWords` begin a clause, and so are never taken for the entry's name. */
export function entryRule(clause: Rule<tree.DataClause>, clauseWords?: string): Rule<tree.Entry> {
  return nodeRule<tree.Entry>('a level number', $ =>
    $.select<Unspanned<tree.Entry>>({ EXEC: () => readExecBlock($) }, () => {
      const level = readLevel($);
      $.action(() => refuseReservedName($));
      const name = $.either(
        level === 78 || (atEntryName($) && !(clauseWords && $.at(clauseWords))),
        () => $.parse(dataName),
        () => void $.accept('FILLER'),
      );
      const readItem = (): Unspanned<tree.DataEntry> => {
        const clauses: tree.DataClause[] = [];
        const { damaged } = readClauses($, clause, clauses);
        return { kind: 'data-entry', level, name, clauses, damaged };
      };
      const isConstant = level === 78 || $.at('CONSTANT');
      return $.either<Unspanned<tree.Entry>>(
        isConstant && name !== undefined,
        () => readConstant($, level, name as tree.Name),
        readItem,
      );
    }),
  );
}

export const dataEntry = entryRule(dataClause);
