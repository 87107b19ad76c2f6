/** What the settings of data files, and their values, are called. */
import type { ConversionJob, FileSettings, RecordFormat, TextFormat } from '@cobol-studio/data-tools';
import { nls } from '@theia/core/lib/common';

export const organizationNames: Record<RecordFormat, string> = {
  fixed: nls.localize('cobol-studio/data/fixed', 'Sequential, fixed length'),
  variable: nls.localize('cobol-studio/data/variable', 'Sequential, variable length'),
  line: nls.localize('cobol-studio/data/line', 'Line sequential'),
  relative: nls.localize('cobol-studio/data/relative', 'Relative'),
  indexed: nls.localize('cobol-studio/data/indexed', 'Indexed'),
};

export const textFormatNames: Record<TextFormat, string> = { csv: 'CSV', json: 'JSON Lines', xml: 'XML' };

export const encodingNames: Record<string, string> = {
  utf8: 'UTF-8',
  shift_jis: 'Shift_JIS',
  'euc-jp': 'EUC-JP',
  utf16le: 'UTF-16 LE',
  utf16be: 'UTF-16 BE',
  latin1: 'Latin-1',
  'windows-1252': 'Windows-1252',
  cp037: 'EBCDIC 037',
  cp500: 'EBCDIC 500',
  cp1047: 'EBCDIC 1047',
  cp930: nls.localize('cobol-studio/data/cp930', 'EBCDIC 930 (Japanese, katakana)'),
  cp939: nls.localize('cobol-studio/data/cp939', 'EBCDIC 939 (Japanese, lower case)'),
};

type Names<Value extends string | undefined> = Record<NonNullable<Value>, string>;

export const signNames: Names<FileSettings['signs']> = {
  netcobol: 'NetCOBOL',
  gnucobol: 'GnuCOBOL',
  microfocus: 'Micro Focus',
  ebcdic: 'EBCDIC',
  overpunch: nls.localize('cobol-studio/data/overpunch', 'Overpunch'),
};

export const framingNames: Names<FileSettings['framing']> = {
  netcobol: 'NetCOBOL',
  gnucobol: 'GnuCOBOL',
  rdw: 'IBM RDW',
};

export const byteOrderNames: Names<FileSettings['byteOrder']> = {
  little: nls.localize('cobol-studio/data/little', 'Little-endian'),
  big: nls.localize('cobol-studio/data/big', 'Big-endian'),
};

export const decimalNames: Names<FileSettings['decimal']> = {
  point: nls.localize('cobol-studio/data/point', 'Point'),
  comma: nls.localize('cobol-studio/data/comma', 'Comma'),
};

export const errorPolicyNames: Names<ConversionJob['onError']> = {
  stop: nls.localize('cobol-studio/data/stop', 'Write nothing'),
  skip: nls.localize('cobol-studio/data/skip', 'Leave out the bad records'),
  keep: nls.localize('cobol-studio/data/keep', 'Keep invalid numbers as they are'),
};

export const existingNames: Names<ConversionJob['existing']> = {
  replace: nls.localize('cobol-studio/data/replace', 'Replace it'),
  extend: nls.localize('cobol-studio/data/extend', 'Add to it'),
};

/** By the flag of `cobstudio data` that does the same. */
export const labels = {
  format: nls.localize('cobol-studio/data/format', 'Organization'),
  encoding: nls.localize('cobol-studio/data/encoding', 'Encoding'),
  signs: nls.localize('cobol-studio/data/signs', 'Zoned signs'),
  framing: nls.localize('cobol-studio/data/framing', 'Record framing'),
  'byte-order': nls.localize('cobol-studio/data/byteOrder', 'Byte order'),
  'record-length': nls.localize('cobol-studio/data/recordLength', 'Record length'),
  key: nls.localize('cobol-studio/data/keys', 'Keys'),
  delimiter: nls.localize('cobol-studio/data/delimiter', 'Delimiter'),
  decimal: nls.localize('cobol-studio/data/decimal', 'Decimal mark'),
  'no-header': nls.localize('cobol-studio/data/noHeader', 'No header row'),
  copybook: nls.localize('cobol-studio/data/copybook', 'Copybook'),
  program: nls.localize('cobol-studio/data/program', 'Program'),
  file: nls.localize('cobol-studio/data/select', 'SELECT'),
  layout: nls.localize('cobol-studio/data/rules', 'Layout rules'),
  map: nls.localize('cobol-studio/data/map', 'Renamed fields'),
  fillers: nls.localize('cobol-studio/data/fillers', 'Export FILLER items'),
  'allow-missing': nls.localize('cobol-studio/data/allowMissing', 'Allow missing fields'),
  'ignore-unknown': nls.localize('cobol-studio/data/ignoreUnknown', 'Ignore unknown columns'),
  'on-error': nls.localize('cobol-studio/data/onError', 'On bad data'),
  replace: nls.localize('cobol-studio/data/existing', 'If it exists'),
};

/** The engine's messages name the flag that settles a doubt. Here a field of the form does. */
export function inFormWords(message: string): string {
  const byFlag = new Map(Object.entries({ ...labels, from: labels.format, to: labels.format }));
  const flags = /(?<![\w/\\-])--(?:(?:from|to)-)?([a-z-]+)(?: "NAME WHEN CONDITION"| NAME\b| OUTPUT=INPUT)?/g;
  return message.replace(flags, (written, flag: string) => (byFlag.has(flag) ? `“${byFlag.get(flag)}”` : written));
}
