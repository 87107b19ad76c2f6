// The paragraphs of the CONFIGURATION SECTION.
import { atNextEntry } from '../boundaries';
import type { Grammar } from '../engine/grammar';
import { choice, nodeRule, phraseRules, rule, type Unspanned } from '../engine/rule';
import { NumberToken } from '../engine/vocabulary';
import { declaredValue, valueRange } from '../expressions';
import { quotedLiteral } from '../literals';
import { alphabetName, anyName, integer, qualifiedName, quotedText, readAnyWord } from '../names';
import { skipUnsupported } from '../recovery';
import type * as tree from '../tree';
import { printingConfiguration } from './printing';

type Clause = tree.ConfigurationClause;

const computerName = nodeRule<Clause>(
  'the name of a computer',
  $ => {
    $.either(
      $.peek().kind === 'number',
      () => void $.token(NumberToken, ''),
      () => void $.parse(anyName),
    );
    $.action(() => {
      while ($.peek().separator === 'none' && !$.atEnd && !($.at('.') && $.peek(1).separator !== 'none')) $.skip();
    });
    return { kind: 'commentary', clause: 'computer name' };
  },
  () => true,
);

export const computerClause = choice<Clause>('a clause of this paragraph', [
  ...phraseRules<Clause>({
    'WITH? DEBUGGING': $ => $.following('MODE', () => ({ kind: 'debugging-mode' })),
    MEMORY: $ => {
      $.following('SIZE? IS?', integer);
      $.expect('WORDS|CHARACTERS|MODULES');
      return { kind: 'commentary', clause: 'MEMORY SIZE' };
    },
    'PROGRAM? COLLATING? SEQUENCE': $ => ({
      kind: 'program-collating-sequence',
      alphabet: $.following('IS?', alphabetName),
    }),
    'SEGMENT-LIMIT': $ => ({ kind: 'segment-limit', limit: $.following('IS?', integer) }),
    'CHARACTER? CLASSIFICATION': $ => skipUnsupported($, 'CHARACTER CLASSIFICATION'),
  }),
  computerName,
]);

/** The clauses of SPECIAL-NAMES have nothing between them, so a name ends a list if it begins a clause. */
function atListedValue($: Grammar): boolean {
  return declaredValue.gate?.($) === true && !($.atName() && ($.at('IS|ON|OFF|UNIT|FOR', 1) || $.atName(1)));
}

const listedRange = { ...valueRange, gate: atListedValue };

const alphabetEntry = nodeRule<tree.AlphabetEntry>(
  'a literal',
  $ => {
    const { from, through } = $.parse(valueRange);
    return { from, through, also: $.after('ALSO', () => $.separated('ALSO', declaredValue)) ?? [] };
  },
  atListedValue,
);

function readAlphabet($: Grammar): Unspanned<tree.AlphabetClause> {
  const name = $.parse(alphabetName);
  const textClass = $.pickOptional({ 'FOR ALPHANUMERIC': 'ALPHANUMERIC', 'FOR NATIONAL': 'NATIONAL' } as const);
  $.accept('IS');
  const isNamed = $.at('NATIVE|STANDARD-1|STANDARD-2') || ($.atName() && !$.at('THRU|THROUGH|ALSO', 1));
  const codeSet = $.when(isNamed, () => readAnyWord($, 'the name of a character set'));
  return {
    kind: 'alphabet',
    name,
    class: textClass,
    codeSet,
    entries: $.when(!isNamed, () => $.oneOrMore(alphabetEntry)) ?? [],
  };
}

const symbolicGroup = rule(
  'a name',
  $ => {
    const names = $.oneOrMore(anyName);
    const ordinals = $.following('IS|ARE?', () => $.oneOrMore(integer));
    if (names.length !== ordinals.length) {
      const message = `There are ${names.length} symbolic characters here, but ${ordinals.length} numbers for them.`;
      $.state.diagnostics.error('syntax-error', message, $.spanFrom(names[0].span.first));
    }
    return names.map((name, index) => ({ name, ordinal: ordinals[index] ?? 1 }));
  },
  $ => {
    let distance = 0;
    while ($.atName(distance)) distance++;
    return distance > 0 && $.peek($.at('IS|ARE', distance) ? distance + 1 : distance).kind === 'number';
  },
);

const symbolicConstant = rule(
  'a name',
  $ => ({ name: $.parse(anyName), value: $.following('IS?', declaredValue) }),
  $ => $.atName() && !$.at('UNIT', 1) && !$.atName($.at('IS', 1) ? 2 : 1) && !atNextEntry($),
);

function readSymbolicConstants($: Grammar): Unspanned<Clause> {
  const constants = $.oneOrMore(symbolicConstant).flatMap(({ name, value }) => {
    if (isLiteral(value)) return [{ name, value }];
    $.state.diagnostics.error('syntax-error', 'Expected a literal.', value.span);
    return [];
  });
  return { kind: 'symbolic-constants', constants };
}

function isLiteral(value: tree.Operand): value is tree.Literal {
  return value.kind.endsWith('literal') || value.kind === 'figurative' || value.kind === 'concatenation';
}

const mnemonicClause = nodeRule<Clause>(
  'a clause of SPECIAL-NAMES',
  $ => {
    const word = $.parse(anyName);
    const number = $.when(word.name === 'SWITCH' && $.peek().kind === 'number', () => $.parse(integer));
    const switchName = `SWITCH-${number}`;
    const systemName =
      number === undefined ? word : { name: switchName, spelling: switchName, span: $.spanFrom(word.span.first) };
    const mnemonic = $.when(!$.at('ON|OFF'), () => $.following('IS?', () => readAnyWord($, 'a mnemonic name')));
    const statuses: { onStatus?: tree.Name; offStatus?: tree.Name } = {};
    $.anyOrder({
      'ON STATUS? IS?': () => (statuses.onStatus = $.parse(anyName)),
      'OFF STATUS? IS?': () => (statuses.offStatus = $.parse(anyName)),
    });
    return { kind: 'mnemonic', systemName, mnemonic, ...statuses };
  },
  $ => $.at('IS|ON|OFF', 1) || $.atName(1) || $.peek(1).kind === 'number',
);

export const specialNamesClause = choice<Clause>('a clause of SPECIAL-NAMES', [
  ...phraseRules<Clause>({
    ALPHABET: readAlphabet,
    'SYMBOLIC CONSTANT': readSymbolicConstants,
    'SYMBOLIC CHARACTERS|CHARACTER?': $ => ({
      kind: 'symbolic-characters',
      characters: $.oneOrMore(symbolicGroup).flat(),
      alphabet: $.after('IN', alphabetName),
    }),
    CLASS: $ => ({ kind: 'class', name: $.parse(anyName), ranges: $.following('IS?', () => $.oneOrMore(listedRange)) }),
    CURRENCY: $ => ({
      kind: 'currency',
      sign: $.following('SIGN? IS?', quotedLiteral),
      pictureSymbol: $.after('WITH? PICTURE SYMBOL', quotedLiteral),
    }),
    'DECIMAL-POINT': $ => $.following('IS? COMMA', () => ({ kind: 'decimal-point-is-comma' })),
    NUMERIC: $ => ({
      kind: 'numeric-sign',
      position: $.following('SIGN IS?', () => $.pick({ LEADING: 'LEADING', TRAILING: 'TRAILING' } as const)),
      separate: $.accept('SEPARATE CHARACTER?'),
    }),
    CURSOR: $ => ({ kind: 'cursor', item: $.following('IS?', qualifiedName) }),
    'CRT STATUS': $ => ({ kind: 'crt-status', item: $.following('IS?', qualifiedName) }),
    'CALL-CONVENTION': $ => ({ kind: 'call-convention', number: $.parse(integer), name: $.following('IS?', anyName) }),
    ...printingConfiguration,
  }),
  // NetCOBOL lets one ALPHABET introduce several.
  nodeRule<Clause>('an alphabet name', readAlphabet, $ => $.at('FOR', 1)),
  mnemonicClause,
]);

function readRepositoryEntry($: Grammar, type: tree.RepositoryEntry['type']): Unspanned<tree.RepositoryEntry> {
  return { kind: 'repository-entry', type, name: $.parse(anyName), externalName: $.after('AS', quotedText) };
}

/** How many words there are before INTRINSIC, or 0 if this entry does not end in it. */
function countIntrinsics($: Grammar): number {
  let distance = 0;
  while ($.peek(distance).kind === 'word' && !$.at('INTRINSIC|FUNCTION|PROGRAM|CLASS', distance)) distance++;
  return $.at('INTRINSIC', distance) ? distance : 0;
}

function readIntrinsics($: Grammar): Unspanned<Clause> {
  const all = $.accept('ALL');
  const count = countIntrinsics($);
  const names: tree.Name[] = [];
  $.repeatWhile(
    () => names.length < count,
    () => names.push(readAnyWord($, 'the name of a function')),
  );
  $.expect('INTRINSIC');
  return { kind: 'intrinsic-functions', all, names };
}

export const repositoryClause = choice<Clause>(
  'FUNCTION, PROGRAM or CLASS',
  phraseRules<Clause>({
    FUNCTION: $ =>
      $.either(
        $.at('ALL') || countIntrinsics($) > 0,
        () => readIntrinsics($),
        () => readRepositoryEntry($, 'FUNCTION'),
      ),
    PROGRAM: $ => readRepositoryEntry($, 'PROGRAM'),
    CLASS: $ => readRepositoryEntry($, 'CLASS'),
    INTERFACE: $ => readRepositoryEntry($, 'INTERFACE'),
    PROPERTY: $ => readRepositoryEntry($, 'PROPERTY'),
  }),
);

export const optionsClause = rule('a clause of OPTIONS', ($): Clause => {
  const { span } = readAnyWord($, 'a clause of OPTIONS');
  return { ...skipUnsupported($, 'the OPTIONS paragraph'), span };
});
