/** Options for how data is laid out, begun and computed. */
import { accepted, type OptionRow, refused } from './option-row';

export const dataOptions: readonly OptionRow[] = [
  {
    name: 'TRUNC',
    help: 'Whether a binary item is cut to the digits of its PICTURE, or holds all that its bytes can.',
    forms: { TRUNC: { truncateBinary: true }, NOTRUNC: { truncateBinary: false } },
    whenAbsent: 'As the dialect says',
  },
  {
    name: 'BINARY',
    help: 'Whether a binary item takes 2, 4 or 8 bytes (WORD), or as few as hold its digits (BYTE).',
    forms: {
      'BINARY(WORD)': { binaryUnit: 'word' },
      'BINARY(WORD,MLBON)': { binaryUnit: 'word' },
      'BINARY(WORD,MLBOFF)': { binaryUnit: 'word' },
      'BINARY(BYTE)': { binaryUnit: 'byte' },
      'BINARY(BYTE,MLBOFF)': { binaryUnit: 'byte' },
    },
    whenAbsent: 'As the dialect says',
  },
  {
    name: 'ASCOMP5',
    help: 'Which of USAGE BINARY and USAGE COMP are read as COMP-5.',
    forms: {
      'ASCOMP5(NONE)': { nativeUsages: undefined },
      'ASCOMP5(ALL)': { nativeUsages: ['BINARY', 'COMP'] },
      'ASCOMP5(BINARY)': { nativeUsages: ['BINARY'] },
      'ASCOMP5(COMP)': { nativeUsages: ['COMP'] },
    },
    whenAbsent: 'ASCOMP5(NONE)',
  },
  {
    name: 'INITVALUE',
    help: 'The byte, in hexadecimal, that fills each WORKING-STORAGE item without a VALUE.',
    forms: { NOINITVALUE: { initialByte: undefined } },
    argument: {
      spell: ({ initialByte }) =>
        initialByte === undefined ? undefined : `INITVALUE(${initialByte.toString(16).padStart(2, '0').toUpperCase()})`,
      rule: 'INITVALUE takes two hexadecimal digits',
      examples: ['INITVALUE(00)', 'INITVALUE(20)'],
      read: values => (/^[\dA-F]{2}$/.test(values.join()) ? { initialByte: parseInt(values[0], 16) } : undefined),
    },
    whenAbsent: 'Spaces and zeros, by category',
  },
  {
    name: 'SDS',
    help: 'Whether a MOVE between signed decimal items keeps the sign as it is, or makes a negative zero positive (NOSDS).',
    forms: { SDS: { adjustsSigns: false }, NOSDS: { adjustsSigns: true } },
    whenAbsent: 'SDS',
  },
  {
    name: 'ZWB',
    help: 'Whether a signed DISPLAY number is compared with text without its sign, or as it is stored (NOZWB).',
    forms: { ZWB: { comparesSignAsText: false }, NOZWB: { comparesSignAsText: true } },
    whenAbsent: 'ZWB',
  },
  {
    name: 'ARITHMETIC',
    help: 'The most digits of a number.',
    forms: {
      'ARITHMETIC(18)': { arithmeticDigits: 18 },
      'ARITHMETIC(31)': { arithmeticDigits: 31 },
      'ARITHMETIC(31,INF)': { arithmeticDigits: 31 },
    },
    whenAbsent: 'Up to 38 digits',
  },
  {
    name: 'FLOAT',
    help: 'COMP-1 and COMP-2 are always in the IEEE format.',
    forms: { ...accepted('FLOAT(IEEE)'), ...refused('floating-point items are in the IEEE format', 'FLOAT(M)') },
    whenAbsent: 'FLOAT(IEEE)',
    isInert: true,
  },
  {
    name: 'STD1',
    help: 'ALPHABET ... IS EBCDIC always has the lower-case letters.',
    forms: {
      ...accepted('STD1(JIS2)', 'STD1(ASCII)'),
      ...refused('the EBCDIC alphabet has lower-case letters, not kana', 'STD1(JIS1)'),
    },
    whenAbsent: 'STD1(JIS2)',
    isInert: true,
  },
];
