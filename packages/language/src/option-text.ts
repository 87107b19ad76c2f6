/** Compile options in NetCOBOL's spelling, as `--options` and `@OPTIONS` give them: `SRF(FIX),TRUNC`. */
import type { CompileOptions, SourceFormat } from './options';

export interface AppliedOptions {
  readonly options: CompileOptions;
  /** One sentence for each option that was refused. The others have been applied. */
  readonly problems: readonly string[];
}

/** What an option changes, or why it is refused. */
type Effect = Partial<CompileOptions> | string;

/** Options for listings, messages, linking and tuning. Whatever their arguments, the program means the same. */
const WITHOUT_EFFECT = new Set(
  `CONF NOCONF COPY NOCOPY DATAAREA DLOAD NODLOAD FLAG FLAGSW NOFLAGSW LINECOUNT LINESIZE LIST NOLIST MAIN NOMAIN MAP
   NOMAP MESSAGE NOMESSAGE NAME NONAME NUMBER NONUMBER OBJECT NOOBJECT OPTIMIZE NOOPTIMIZE PRINT NOPRINT SAI NOSAI
   SMSIZE SOURCE NOSOURCE TEST NOTEST XREF NOXREF EQUALS NOEQUALS`.split(/\s+/),
);

/** Spellings of what holds anyway. */
const DEFAULTS = new Set(
  `ALPHAL ALPHAL(ALL) ARITHMETIC(18) ASCOMP5(NONE) BINARY(WORD) BINARY(WORD,MLBON) CREATE(OBJ) CURRENCY($)
   DUPCHAR(EXT) FILELIT(LIT) FLOAT(IEEE) NOFLOATCHK NOINITVALUE LANGLVL(85) MODE(STD) NCW(STD) NSPCOMP(NSP) RSV(ALL)
   SCS(ACP) SDS SQLGRP SSIN(SYSIN) SSOUT(SYSOUT) STD1(JIS2) THREAD(SINGLE) ZWB`.split(/\s+/),
);

const SWITCHES = new Map<string, Effect>([
  ['TRUNC', { truncateBinary: true }],
  ['NOTRUNC', { truncateBinary: false }],
  ['NOCHECK', { checkBounds: false, check: undefined }],
  ['NOTRACE', { trace: undefined }],
  ['COUNT', { count: true }],
  ['NOCOUNT', { count: undefined }],
  ['PROFILE', { profile: true }],
  ['COVERAGE', { coverage: true }],
  ['QUOTE', { apostrophe: false }],
  ['APOST', { apostrophe: true }],
]);

/** ICONF and LINKAGE concern methods and the calling conventions of C, where there is nothing to check. */
const CHECKS = ['ALL', 'BOUND', 'NUMERIC', 'PRM', 'ICONF', 'LINKAGE'];
const COUNT_PATTERN = /^\d{1,6}$/;
const DEFAULT_TRACE = 200;

const OPTION_PATTERN = /([^\s,()]+)\s*(?:\(([^()]*)\))?/g;

export function applyOptionText(options: CompileOptions, text: string): AppliedOptions {
  if (/[()]/.test(text.replace(OPTION_PATTERN, ''))) {
    return { options, problems: ['The parentheses in these options do not match.'] };
  }
  const problems: string[] = [];
  for (const [, name, argumentText] of text.toUpperCase().matchAll(OPTION_PATTERN)) {
    const effect = effectOf(name, argumentText?.split(',').map(argument => argument.trim()) ?? [], options);
    if (typeof effect === 'string') problems.push(effect);
    else options = { ...options, ...effect };
  }
  return { options, problems };
}

function effectOf(name: string, values: readonly string[], options: CompileOptions): Effect {
  const spelling = values.length > 0 ? `${name}(${values.join(',')})` : name;
  if (name === 'SRF') return formatEffect(values) ?? `${spelling} is wrong: SRF takes one or two of FIX, VAR and FREE.`;
  if (name === 'TAB') return tabEffect(values) ?? `${spelling} is wrong: write TAB(4) or TAB(8).`;
  if (name === 'DEFINE') return defineEffect(values, options) ?? `${spelling} is wrong: write DEFINE(NAME=VALUE).`;
  if (name === 'CHECK')
    return (
      checkEffect(values, options) ??
      `${spelling} is wrong: CHECK takes a message count, and any of ${CHECKS.join(', ')}.`
    );
  if (name === 'TRACE') return traceEffect(values) ?? `${spelling} is wrong: TRACE takes a count from 1 to 999999.`;
  if (WITHOUT_EFFECT.has(name) || DEFAULTS.has(spelling)) return {};
  return SWITCHES.get(spelling) ?? `The compile option ${spelling} is not supported.`;
}

function formatEffect(values: readonly string[]): Effect | undefined {
  if (values.length < 1 || values.length > 2 || !values.every(isFormat)) return undefined;
  return { sourceFormat: values[0], copybookFormat: values[1] };
}

function isFormat(value: string): value is SourceFormat {
  return value === 'FIX' || value === 'VAR' || value === 'FREE';
}

function tabEffect(values: readonly string[]): Effect | undefined {
  const width = values.join();
  return width === '4' || width === '8' ? { tabWidth: Number(width) } : undefined;
}

function defineEffect(values: readonly string[], { definitions }: CompileOptions): Effect | undefined {
  const pairs = values.map(value => value.split(/\s*=\s*/));
  if (pairs.length === 0 || pairs.some(pair => pair.length > 2 || pair.includes(''))) return undefined;
  return { definitions: { ...definitions, ...Object.fromEntries(pairs.map(([name, value = '1']) => [name, value])) } };
}

/** Each CHECK adds to those before it. With no kind named, it means ALL. */
function checkEffect(values: readonly string[], { check, checkBounds }: CompileOptions): Effect | undefined {
  const counts = values.filter(value => COUNT_PATTERN.test(value));
  const kinds = values.filter(value => CHECKS.includes(value));
  if (counts.length > 1 || counts.length + kinds.length < values.length) return undefined;
  const asks = (kind: string) => kinds.length === 0 || kinds.includes('ALL') || kinds.includes(kind);
  return {
    checkBounds: asks('BOUND') || checkBounds,
    check: {
      numbers: asks('NUMERIC') || check?.numbers === true,
      parameters: asks('PRM') || check?.parameters === true,
      messageLimit: counts.length > 0 ? Number(counts[0]) : (check?.messageLimit ?? 1),
    },
  };
}

function traceEffect(values: readonly string[]): Effect | undefined {
  if (values.length === 0) return { trace: DEFAULT_TRACE };
  return COUNT_PATTERN.test(values.join()) && Number(values[0]) > 0 ? { trace: Number(values[0]) } : undefined;
}
