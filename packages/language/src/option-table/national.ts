/** Options for Japanese text and its encodings. */
import type { CompileOptions, DataEncodings } from '../options';
import { accepted, type Effect, type OptionRow } from './option-row';

const SHIFT_JIS: DataEncodings = { encoding: 'shift_jis', nationalEncoding: 'shift_jis' };

export const nationalOptions: readonly OptionRow[] = [
  {
    name: 'ENCODE',
    help: 'The encodings of alphanumeric and of national items.',
    argument: {
      rule: 'write ENCODE(SJIS,SJIS), or ENCODE(UTF8,UTF16) or ENCODE(UTF8,UTF32) with LE or BE as a third value',
      examples: ['SJIS,SJIS', 'UTF8,UTF16,LE', 'UTF8,UTF16,BE', 'UTF8,UTF32,LE', 'UTF8,UTF32,BE'].map(
        values => `ENCODE(${values})`,
      ),
      read: readEncode,
    },
    whenAbsent: 'As RCS says, or else like the source',
  },
  {
    name: 'RCS',
    help: 'The older way to choose the encodings: RCS(SJIS) is ENCODE(SJIS,SJIS), and RCS(UTF16) is ENCODE(UTF8,UTF16).',
    argument: {
      rule: 'RCS takes ACP, ASCII, SJIS, or UTF16 or UCS2 with LE or BE as a second value',
      examples: ['RCS(ACP)', 'RCS(SJIS)', 'RCS(UTF16,LE)', 'RCS(UTF16,BE)'],
      read: readRuntimeCodeSet,
    },
    whenAbsent: 'RCS(ACP), which is like the source',
  },
  {
    name: 'SCS',
    help: 'The encoding that the source counts as having, which its data has too unless ENCODE or RCS says otherwise.',
    forms: {
      'SCS(ACP)': { sourceCodeSet: undefined },
      'SCS(SJIS)': { sourceCodeSet: 'shift_jis' },
      'SCS(UTF8)': { sourceCodeSet: 'utf-8' },
    },
    whenAbsent: 'SCS(ACP), which is the encoding of the file',
  },
  {
    name: 'NSP',
    help: 'Whether national items in Unicode are padded with the full-width space, or with the ASCII space (NONSP).',
    forms: { NSP: { padsWithFullWidthSpace: true }, NONSP: { padsWithFullWidthSpace: false } },
    whenAbsent: 'NONSP',
  },
  {
    name: 'NSPCOMP',
    help: 'Whether a comparison takes a national space for itself (NSP), or for alphanumeric spaces (ASP).',
    forms: { 'NSPCOMP(NSP)': { equatesSpaces: false }, 'NSPCOMP(ASP)': { equatesSpaces: true } },
    whenAbsent: 'NSPCOMP(NSP)',
  },
  {
    name: 'DNTB',
    help: 'Whether NATIONAL-OF and DISPLAY-OF convert the spaces that end their argument, or drop them (NODNTB).',
    forms: { DNTB: { convertsTrailingSpaces: true }, NODNTB: { convertsTrailingSpaces: false } },
    whenAbsent: 'As the dialect says',
  },
  {
    name: 'NCW',
    help: 'A name can always have any Japanese character.',
    forms: accepted('NCW(STD)', 'NCW(SYS)'),
    whenAbsent: 'NCW(STD)',
    isInert: true,
  },
  {
    name: 'DUPCHAR',
    help: 'The sign with which COPY JOINING attaches a Japanese word: U+FF0D for EXT, U+2212 for STD.',
    forms: { 'DUPCHAR(EXT)': { joinsWithMinusSign: false }, 'DUPCHAR(STD)': { joinsWithMinusSign: true } },
    whenAbsent: 'DUPCHAR(EXT)',
  },
];

function unicode(form: string, byteOrder: string | undefined): DataEncodings {
  return {
    encoding: 'utf-8',
    nationalEncoding: `utf-${form === 'UTF32' ? 32 : 16}${byteOrder === 'BE' ? 'be' : 'le'}`,
  };
}

function readEncode(values: readonly string[], { runtimeCodeSet }: CompileOptions): Effect | undefined {
  if (!/^(SJIS(,SJIS)?|UTF8(,UTF(16|32)(,[LB]E)?)?)$/.test(values.join())) return undefined;
  const dataEncodings = values[0] === 'SJIS' ? SHIFT_JIS : unicode(values[1], values.at(2));
  return agree(dataEncodings, runtimeCodeSet) ? { dataEncodings } : 'it contradicts the RCS option';
}

function readRuntimeCodeSet(values: readonly string[], { dataEncodings }: CompileOptions): Effect | undefined {
  if (!/^(ACP|ASCII|SJIS|(UTF16|UCS2)(,[LB]E)?)$/.test(values.join())) return undefined;
  let runtimeCodeSet: CompileOptions['runtimeCodeSet'] = 'ansi';
  if (values[0] === 'SJIS') runtimeCodeSet = SHIFT_JIS;
  else if (values[0].startsWith('U')) runtimeCodeSet = unicode(values[0], values.at(1));
  return agree(dataEncodings, runtimeCodeSet) ? { runtimeCodeSet } : 'it contradicts the ENCODE option';
}

function agree(encodings: DataEncodings | undefined, codeSet: CompileOptions['runtimeCodeSet']): boolean {
  return !encodings || !codeSet || (codeSet !== 'ansi' && codeSet.nationalEncoding === encodings.nationalEncoding);
}
