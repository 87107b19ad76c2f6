/** What each directive of Micro Focus becomes. */
import { applyOptionText, defaultOptions, type SourceFormat } from '@cobol-studio/language';
import type { Directive } from './directive-list';

export interface Mapping {
  /** A compile option for the `@OPTIONS` line. */
  readonly option?: string;
  /** What a person should know or do. */
  readonly note?: string;
}

/** Gives nothing for a value that has no counterpart. The value is in upper case. */
type Mapper = (value: string, written: string) => Mapping | string | undefined;

const FORMATS: Readonly<Record<string, SourceFormat | undefined>> = { FIXED: 'FIX', VARIABLE: 'VAR', FREE: 'FREE' };

const byValue =
  (options: Readonly<Record<string, Mapping | string>>): Mapper =>
  value =>
    options[value];

const always =
  (option: string | undefined, note?: string): Mapper =>
  () => ({ option, note });

function switches(name: string, on: string, off: string, note?: string): Record<string, Mapper> {
  return { [name]: always(on, note), [`NO${name}`]: always(off) };
}

function initialValue(written: string): string | undefined {
  const hexadecimal = /^H"?([\dA-F]{1,2})"?$/i.exec(written)?.[1];
  const byte = hexadecimal ? parseInt(hexadecimal, 16) : /^\d+$/.test(written) ? Number(written) : undefined;
  const code = byte ?? (written.length === 1 ? written.charCodeAt(0) : undefined);
  return code === undefined ? undefined : `INITVALUE(${code.toString(16).padStart(2, '0').toUpperCase()})`;
}

const usedInMigration = always(undefined, 'the migration follows it');
const standards = always(undefined, 'the option CONF compares with older standards instead');
const reservedWords = always(undefined, 'the option RSV chooses the reserved words instead');
const directivesFile = always(undefined, 'the file is not read from here: give it with --directives');
const listing: Mapper = () => 'PRINT';
const lineSize: Mapper = value => `LINESIZE(${value})`;
const unicode = (byteOrder: string) => ({
  option: `ENCODE(UTF8,UTF16,${byteOrder})`,
  note: 'it makes other text UTF-8',
});

const mappers: Readonly<Record<string, Mapper | undefined>> = {
  ...switches('ANIM', 'TEST', 'NOTEST'),
  ...switches('APOST', 'APOST', 'QUOTE'),
  ...switches('QUOTE', 'QUOTE', 'APOST'),
  ...switches('CASE', 'ALPHAL(WORD)', 'ALPHAL(ALL)'),
  ...switches('CHECK', 'CHECK(BOUND,PRM)', 'NOCHECK', 'linkage items and recursion are not checked'),
  ...switches('COPYLIST', 'COPY', 'NOCOPY'),
  ...switches('DATAMAP', 'MAP', 'NOMAP'),
  ...switches('IBMCOMP', 'BINARY(WORD,MLBOFF)', 'BINARY(BYTE)'),
  ...switches('LITLINK', 'NODLOAD', 'DLOAD'),
  ...switches('OPT', 'OPTIMIZE', 'NOOPTIMIZE'),
  ...switches('REENTRANT', 'THREAD(MULTI)', 'THREAD(SINGLE)'),
  ...switches('RESEQ', 'NONUMBER', 'NUMBER'),
  ...switches('TRUNC', 'TRUNC', 'NOTRUNC', 'check what is stored in binary items beyond their digits'),
  ...switches('XREF', 'XREF', 'NOXREF'),
  ARITH: byValue({ COMPAT: 'ARITHMETIC(18)', EXTEND: 'ARITHMETIC(31)' }),
  ASSIGN: value => (['EXTERNAL', 'DYNAMIC'].includes(value) ? usedInMigration(value, value) : undefined),
  BOUND: always('CHECK(BOUND)'),
  NOBOUND: always(undefined, 'nothing is checked unless an option asks'),
  CHECKNUM: always('CHECK(NUMERIC)', 'it checks divisors too'),
  NOCHECKNUM: always(undefined, 'nothing is checked unless an option asks'),
  COMP5: always(undefined, 'BINARY(WORD,MLBOFF) is nearest, but changes the size of binary items'),
  CONSTANT: usedInMigration,
  COPYEXT: (_, written) => ({ note: `set COB_LIBSUFFIX to ${written}` }),
  COPYPATH: (_, written) => ({ note: `give ${written} with -I or in COB_COBCOPY` }),
  CURRENCYSIGN: byValue({ 36: 'CURRENCY($)', 92: 'CURRENCY(\\)' }),
  DEFAULTBYTE: (_, written) => initialValue(written),
  DIALECT: always(undefined, 'it stands for many directives, each of which needs checking'),
  DIRECTIVES: directivesFile,
  USE: directivesFile,
  FLAG: standards,
  FLAGSTD: standards,
  FORM: value => `LINECOUNT(${value})`,
  NOFORM: always('LINECOUNT(0)'),
  LIST: listing,
  LISTPATH: listing,
  PRINT: listing,
  NOLIST: always('NOPRINT'),
  NOPRINT: always('NOPRINT'),
  LISTWIDTH: lineSize,
  LW: lineSize,
  MF: reservedWords,
  MFLEVEL: reservedWords,
  NSYMBOL: byValue({ DBCS: 'ENCODE(SJIS,SJIS)', NATIONAL: unicode('LE') }),
  REMOVE: usedInMigration,
  RUNTIMEENCODING: byValue({ UTF8: unicode('LE'), SJIS: 'ENCODE(SJIS,SJIS)' }),
  SOURCEENCODING: byValue({ UTF8: 'SCS(UTF8)', SJIS: 'SCS(SJIS)' }),
  SOURCEFORMAT: value => FORMATS[value] && { note: `the format is given as SRF(${FORMATS[value]})` },
  UNICODE: byValue({ NATIVE: unicode('LE'), PORTABLE: unicode('BE') }),
  WARNING: byValue({ 1: 'FLAG(E)', 2: 'FLAG(W)', 3: 'FLAG(I)' }),
};

export function formatSetBy({ name, value = '' }: Directive): SourceFormat | undefined {
  return name === 'SOURCEFORMAT' ? FORMATS[value.toUpperCase()] : undefined;
}

function mapDirective({ name, value = '' }: Directive): Mapping {
  const mapped = mappers[name]?.(value.toUpperCase(), value) ?? {
    note: 'it has no counterpart: check what relied on it',
  };
  const mapping = typeof mapped === 'string' ? { option: mapped } : mapped;
  const problem = mapping.option && applyOptionText(defaultOptions, mapping.option).problems.at(0);
  return problem ? { note: `it is left out. ${problem.replace(/\.$/, '')}` } : mapping;
}

export function describeMapping(directive: Directive): string {
  const { option, note } = mapDirective(directive);
  return `${directive.written}${option ? ` becomes ${option}` : ''}${note ? `: ${note}` : ''}.`;
}

/** The defaults of Micro Focus, and then what the directives say. A later option replaces an earlier of its kind. */
export function optionsFor(directives: readonly Directive[]): string[] {
  const kindOf = (option: string) => (option.startsWith('CHECK') ? option : option.replace(/^NO|\(.*/g, ''));
  const options = new Map<string, string>();
  const mapped = directives.flatMap(directive => mapDirective(directive).option ?? []);
  for (const option of ['MF(ALL)', 'BINARY(BYTE)', 'INITVALUE(20)', ...mapped]) {
    options.delete(kindOf(option));
    options.set(kindOf(option), option);
  }
  return [...options.values()];
}
