/** The flags of `cobstudio data`, and the settings that they stand for. */
import {
  BYTE_ORDERS,
  type ConversionJob,
  type DataFile,
  DataError,
  DECIMAL_MARKS,
  ERROR_POLICIES,
  type FileSettings,
  FRAMINGS,
  type KeySetting,
  type LayoutRule,
  type LayoutSource,
  SIGN_CONVENTIONS,
  type SortField,
} from '@cobol-studio/data-tools';
import { dialects } from '@cobol-studio/language';
import { type Command, InvalidArgumentError, Option } from 'commander';

type Side = 'from' | 'to';
type SideSetting = 'encoding' | 'nationalEncoding' | 'codeTable' | 'signs' | 'byteOrder' | 'framing';

export type DataFlags = Partial<Record<Side, FileSettings['format']>> & {
  readonly [Name in SideSetting as `${Side}${Capitalize<Name>}`]?: FileSettings[Name];
} & Pick<FileSettings, 'recordLength' | 'delimiter' | 'decimal' | 'header' | 'spreadsheet'> &
  Pick<LayoutSource, 'copybook' | 'program' | 'file' | 'dialect' | 'options'> &
  Pick<ConversionJob, 'where' | 'fillers' | 'allowMissing' | 'ignoreUnknown' | 'onError'> & {
    readonly include?: string[];
    readonly layout?: LayoutRule[];
    readonly toCopybook?: string;
    readonly toLayout?: LayoutRule[];
    readonly toRecordLength?: number;
    readonly map?: [string, string][];
    readonly key?: KeySetting;
    readonly alternateKey?: KeySetting[];
    readonly by?: SortField[];
    readonly replace?: boolean;
    readonly extend?: boolean;
  };

const choice = (flags: string, description: string, choices: readonly string[]) =>
  new Option(flags, description).choices(choices);

const repeated =
  <Value>(parse: (text: string) => Value) =>
  (text: string, earlier: Value[] = []) => [...earlier, parse(text)];

export function parseCount(text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new InvalidArgumentError('It is a whole number, from 1.');
  return Number(text);
}

export function parseRule(text: string): LayoutRule {
  const [, names, when] = /^(.*?)(?:\s+WHEN\s+(.*))?$/is.exec(text) ?? [];
  return { use: names.split(',').map(name => name.trim()), when };
}

function parseKey(text: string): KeySetting {
  const parts = text.replace(/\s+(WITH\s+)?DUPLICATES\s*$/i, '');
  return { parts: parts.split('+').map(part => part.trim()), duplicates: parts !== text };
}

function parseSortField(text: string): SortField {
  const [, field, direction = ''] = /^(.*?)(?:\s+(ASC|DESC)(?:ENDING)?)?$/is.exec(text.trim()) ?? [];
  return { field, descending: direction.toUpperCase() === 'DESC' };
}

function parseMapping(text: string): [string, string] {
  const names = text.split('=');
  if (names.length !== 2) throw new InvalidArgumentError('Write it as OUTPUT-FIELD=INPUT-FIELD.');
  return [names[0].trim(), names[1].trim()];
}

function addSideFlags(command: Command, side: Side, formats: readonly string[]): Command {
  const file = side === 'from' ? 'the input' : 'the output';
  return command
    .addOption(choice(`--${side} <format>`, `of ${file}`, formats))
    .option(
      `--${side}-encoding <name>`,
      'utf8 (the default), shift_jis, utf16le, latin1, cp037, cp500, cp1047, cp930, cp939...',
    )
    .option(`--${side}-national-encoding <name>`, 'of PIC N items, where it is not the usual one for the encoding')
    .option(`--${side}-code-table <file>`, "your own changes to the encoding's codes")
    .addOption(choice(`--${side}-signs <name>`, "of zoned numbers; by default the dialect's", SIGN_CONVENTIONS))
    .addOption(choice(`--${side}-byte-order <order>`, 'of COMP-5 and floating-point items', BYTE_ORDERS))
    .addOption(choice(`--${side}-framing <name>`, 'of variable records', FRAMINGS));
}

export function addInputFlags(command: Command, formats: readonly string[]): Command {
  command
    .option('--copybook <file>', 'the layout of the records')
    .option('--program <file>', 'take the layout, the organization and the keys from a SELECT and its FD')
    .option('--file <name>', 'the SELECT, where the program has several')
    .option('-I, --include <folder>', 'look here for copybooks; may be repeated', repeated(String))
    .addOption(choice('--dialect <name>', 'netcobol by default', Object.keys(dialects)))
    .option('--options <text>', 'compile options, such as "SRF(FIX),TRUNC"')
    .option(
      '--layout <rule>',
      '"NAME WHEN CONDITION" chooses a record or a redefinition; may be repeated',
      repeated(parseRule),
    )
    .option('--record-length <bytes>', 'where there is no layout, or the records are longer than it', parseCount);
  return addSideFlags(command, 'from', formats);
}

export function addConversionFlags(command: Command, formats: readonly string[]): Command {
  return addSideFlags(addInputFlags(command, formats), 'to', formats)
    .option('--where <condition>', 'take only the records for which this COBOL condition holds')
    .option('--by <field>', 'sort by "NAME", "NAME DESC" or POSITION:LENGTH; may be repeated', repeated(parseSortField))
    .option('--to-copybook <file>', 'another layout for the output, whose fields are matched by name')
    .option('--to-layout <rule>', 'as --layout, for --to-copybook', repeated(parseRule))
    .option('--to-record-length <bytes>', 'where the output has another record length', parseCount)
    .option(
      '--map <output=input>',
      'fill an output field from one of another name; may be repeated',
      repeated(parseMapping),
    )
    .option(
      '--key <key>',
      'of an indexed output: NAME or POSITION:LENGTH, joined by +, then perhaps DUPLICATES',
      parseKey,
    )
    .option('--alternate-key <key>', 'as --key; may be repeated', repeated(parseKey))
    .option('--delimiter <character>', 'of CSV; "tab" for a tab', text => (/^(tab|\\t)$/i.test(text) ? '\t' : text))
    .addOption(choice('--decimal <mark>', 'of numbers in CSV', DECIMAL_MARKS))
    .option('--no-header', 'the CSV has no header row')
    .option('--spreadsheet', 'CSV in which no text can become a formula')
    .option('--fillers', 'export FILLER items too')
    .option('--allow-missing', 'leave a field that the input lacks blank or zero')
    .option('--ignore-unknown', 'leave out a column that the layout lacks')
    .addOption(
      choice('--on-error <action>', 'write nothing, skip bad records, or keep invalid numbers', ERROR_POLICIES),
    )
    .option('--replace', 'replace the output if it exists')
    .addOption(new Option('--extend', 'add to the output if it exists').conflicts('replace'));
}

function fileOf(side: Side, path: string, flags: DataFlags): FileSettings {
  return {
    path,
    format: flags[side],
    encoding: flags[`${side}Encoding`],
    nationalEncoding: flags[`${side}NationalEncoding`],
    codeTable: flags[`${side}CodeTable`],
    signs: flags[`${side}Signs`],
    byteOrder: flags[`${side}ByteOrder`],
    framing: flags[`${side}Framing`],
    recordLength: side === 'from' ? flags.recordLength : flags.toRecordLength,
  };
}

export function layoutOf(flags: DataFlags): LayoutSource | undefined {
  const { copybook, program, file, include, dialect, options, layout } = flags;
  if (copybook || program) return { copybook, program, file, includeFolders: include, dialect, options, rules: layout };
  if (file || layout) throw new DataError('usage', '--file and --layout need --copybook or --program.');
  return undefined;
}

export function dataFileOf(path: string, flags: DataFlags): DataFile {
  const layout = layoutOf(flags);
  // With no layout, the framing is all that a dialect has to say.
  const framing = flags.fromFraming ?? (layout || !flags.dialect ? undefined : dialects[flags.dialect].fileConventions);
  return { file: { ...fileOf('from', path, flags), framing }, layout };
}

export function jobOf(input: string, output: string, flags: DataFlags): ConversionJob {
  const { delimiter, decimal, spreadsheet, key, alternateKey = [], toCopybook, include, dialect, options } = flags;
  if (!key && alternateKey.length > 0) throw new DataError('usage', '--alternate-key needs --key.');
  if (!toCopybook && flags.toLayout) throw new DataError('usage', '--to-layout needs --to-copybook.');
  const csv = { delimiter, decimal, spreadsheet, header: flags.header === false ? false : undefined };
  const { file, layout } = dataFileOf(input, flags);
  const framing = flags.toFraming ?? (layout || !dialect ? undefined : dialects[dialect].fileConventions);
  const { where, fillers, allowMissing, ignoreUnknown, onError } = flags;
  return {
    from: { ...file, ...csv },
    to: { ...fileOf('to', output, flags), ...csv, framing, keys: key && [key, ...alternateKey] },
    layout,
    outputLayout: toCopybook
      ? { copybook: toCopybook, includeFolders: include, dialect, options, rules: flags.toLayout }
      : undefined,
    mapping: flags.map && Object.fromEntries(flags.map),
    sortBy: flags.by,
    existing: flags.extend ? 'extend' : flags.replace ? 'replace' : undefined,
    ...{ where, fillers, allowMissing, ignoreUnknown, onError },
  };
}

/** `load`, `unload` and `sort` leave the bytes of a record as they are, unless they are told another encoding. */
export function sameRepresentation(flags: DataFlags): DataFlags {
  if (flags.toEncoding) return {};
  return {
    toEncoding: flags.fromEncoding,
    toNationalEncoding: flags.fromNationalEncoding,
    toCodeTable: flags.fromCodeTable,
    toSigns: flags.fromSigns,
    toByteOrder: flags.fromByteOrder,
    toFraming: flags.fromFraming,
  };
}
