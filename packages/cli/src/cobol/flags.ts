/** NetCOBOL's flags. A value may follow its flag with or without a blank, which no general parser allows for `-do`. */
import { readText } from '@cobol-studio/project';
import { UsageError } from '../usage-error';

export interface CobolFlags {
  /** Sources, objects, archives and libraries. */
  readonly files: string[];
  /** Compile options, weakest first. */
  readonly options: string[];
  readonly includeFolders: string[];
  readonly libraryFolders: string[];
  readonly libraries: string[];
  isMain?: boolean;
  compilesOnly?: boolean;
  makesLibrary?: boolean;
  output?: string;
  objectFolder?: string;
  listingFolder?: string;
  /** Empty for one named after each source. */
  listingFile?: string;
  dialect?: string;
}

const OPTION_FLAGS: Readonly<Record<string, string>> = {
  '-Dc': 'COUNT',
  '-Dk': 'CHECK(ALL)',
  '-Dr': 'TRACE',
  '-Dt': 'TEST',
  '-O': 'OPTIMIZE',
  '-Tm': 'THREAD(MULTI)',
};
/** They choose between static and dynamic system libraries, or speak to the system's linker. */
const WITHOUT_EFFECT = /^-(dy|dn|Wl,.*)$/;
const WITH_VALUE = /^(-(?:d[dopsr]|[IiLlmoPR])|--dialect)=?(.*)$/s;

export function readFlags(words: readonly string[]): CobolFlags {
  const flags: CobolFlags = { files: [], options: [], includeFolders: [], libraryFolders: [], libraries: [] };
  const written: string[] = [];
  const pending = [...words];
  for (let word = pending.shift(); word !== undefined; word = pending.shift()) {
    const [, name, attached] = WITH_VALUE.exec(word) ?? [];
    if (!word.startsWith('-')) flags.files.push(word);
    else if (word.startsWith('-WC,')) written.push(word.slice('-WC,'.length).replace(/^"(.*)"$/s, '$1'));
    else if (word === '-M') flags.isMain = true;
    else if (word === '-c') flags.compilesOnly = true;
    else if (word === '-shared' || word === '-G') flags.makesLibrary = true;
    else if (Object.hasOwn(OPTION_FLAGS, word)) flags.options.push(OPTION_FLAGS[word]);
    else if (name === '-P' && attached === '' && (pending.at(0) ?? '-').startsWith('-')) flags.listingFile = '';
    else if (name) takeValue(flags, name, attached || pending.shift());
    else if (!WITHOUT_EFFECT.test(word)) throw new UsageError(`The cobol command has no flag ${word}.`);
  }
  flags.options.push(...written);
  return flags;
}

/** -dd, -dr, -ds, -m and -R name the folders of files that are neither made nor needed here. */
function takeValue(flags: CobolFlags, name: string, value: string | undefined): void {
  if (value === undefined) throw new UsageError(`${name} needs a value.`);
  if (name === '-o') flags.output = value;
  else if (name === '-I') flags.includeFolders.push(value);
  else if (name === '-L') flags.libraryFolders.push(value);
  else if (name === '-l') flags.libraries.push(value);
  else if (name === '-do') flags.objectFolder = value;
  else if (name === '-dp') flags.listingFolder = value;
  else if (name === '-P') flags.listingFile = value;
  else if (name === '-i') flags.options.unshift(readOptionFile(value));
  else if (name === '--dialect') flags.dialect = value;
}

function readOptionFile(file: string): string {
  const read = readText(file);
  if (!read) throw new UsageError(`The option file ${file} cannot be read.`);
  return read.text.replaceAll('\x1a', '');
}

/** The words of COB_OPTIONS or COBOLOPTS, which come before those of the command. */
export function wordsOf(text = ''): string[] {
  return (text.match(/(?:"[^"]*"|[^\s"])+/g) ?? []).map(word => word.replaceAll('"', ''));
}
