/** Options that the IDE does not offer: they are for the cobol command alone, or ask for what needs no asking here. */
import { accepted, type Effect, type FreeArgument, type OptionRow } from './option-row';

const WORD_SETS = 'ALL V111 V112 V122 V125 V30 V40 V61 V70 V81 V90 V1020 V1040 V1100 VSR2 VSR3'.split(' ');

function inert(name: string, help: string, forms: Record<string, Effect>, argument?: FreeArgument): OptionRow {
  return { name, help, forms, argument, whenAbsent: 'No effect', isInert: true };
}

function taking(rule: string, pattern: RegExp): FreeArgument {
  return { rule, examples: [], read: values => (pattern.test(values.join()) ? {} : undefined) };
}

const withNo = (name: string) => accepted(name, `NO${name}`);
const withEach = (name: string, values: readonly string[]) => accepted(...values.map(value => `${name}(${value})`));
const folderFor = (name: string) => taking(`write ${name}(folder)`, /./);

export const inertOptions: readonly OptionRow[] = [
  inert(
    'OBJECT',
    'NOOBJECT makes the cobol command only check the source.',
    { OBJECT: { omitsObject: false }, NOOBJECT: { omitsObject: true } },
    folderFor('OBJECT'),
  ),
  inert('NAME', 'The cobol command writes an object for each program of a source.', {
    NAME: { splitsObjects: true },
    NONAME: { splitsObjects: false },
  }),
  inert('TEST', 'The debugger compiles from the source.', withNo('TEST'), folderFor('TEST')),
  inert('OPTIMIZE', 'A release build is always optimised.', withNo('OPTIMIZE')),
  inert('EQUALS', 'SORT always keeps the order of records with equal keys.', withNo('EQUALS')),
  inert('RSV', 'A word reserved after COBOL-85 can be a name anyway.', withEach('RSV', WORD_SETS)),
  inert('MF', 'The synonyms of Micro Focus are always read.', withEach('MF', ['NONE', 'ALL', 'SYNONYM'])),
  inert('SQLGRP', 'Group items can always be host variables.', withNo('SQLGRP')),
  inert('SHREXT', 'A run has one thread.', withNo('SHREXT')),
  inert('FLOATCHK', 'There is one floating-point format.', withNo('FLOATCHK')),
  inert('DATAAREA', 'Storage is made at the first call.', withEach('DATAAREA', ['DYNAMIC', 'STATIC'])),
  inert('CREATE', 'Classes need no repository files.', withEach('CREATE', ['OBJ', 'REP'])),
  inert('REP', 'Classes need no repository files.', {}, folderFor('REP')),
  inert('REPIN', 'Classes need no repository files.', {}, folderFor('REPIN')),
  inert('FORMLIB', 'Form descriptors are not read.', {}, folderFor('FORMLIB')),
  inert('SAI', 'The editor analyses the source itself.', withNo('SAI'), folderFor('SAI')),
  inert('LIST', 'There is no machine code to list.', withNo('LIST')),
  inert('SMSIZE', 'A variable limits the memory of SORT.', {}, taking('write SMSIZE(500K)', /^\d+K?$/)),
  inert('CONF', 'Differences between standards are not reported.', {
    ...accepted('NOCONF'),
    ...withEach('CONF', ['68', '74', 'OBS']),
  }),
  inert(
    'FLAGSW',
    'Subsets of the standard are not reported.',
    accepted('NOFLAGSW'),
    taking('FLAGSW takes STDM, STDI, STDH, RPW or SIA', /^((STD[MIH]|RPW|SIA),?)+$/),
  ),
];
