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
  `ALPHAL ALPHAL(ALL) ARITHMETIC(18) ASCOMP5(NONE) BINARY(WORD) BINARY(WORD,MLBON) NOCOUNT CREATE(OBJ) CURRENCY($)
   DUPCHAR(EXT) FILELIT(LIT) FLOAT(IEEE) NOFLOATCHK NOINITVALUE LANGLVL(85) MODE(STD) NCW(STD) NSPCOMP(NSP) RSV(ALL)
   SCS(ACP) SDS SQLGRP SSIN(SYSIN) SSOUT(SYSOUT) STD1(JIS2) THREAD(SINGLE) NOTRACE ZWB`.split(/\s+/),
);

const SWITCHES = new Map<string, Effect>([
  ['TRUNC', { truncateBinary: true }],
  ['NOTRUNC', { truncateBinary: false }],
  ['NOCHECK', { checkBounds: false }],
  ['QUOTE', { apostrophe: false }],
  ['APOST', { apostrophe: true }],
]);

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
  if (name === 'CHECK' && isBoundCheck(values)) return { checkBounds: true };
  if (name === 'CHECK') return `The compile option ${spelling} is not supported; CHECK(BOUND) is.`;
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

function isBoundCheck(values: readonly string[]): boolean {
  return values.length === 1 && values[0] === 'BOUND';
}
