/** The ODBC information file, which has a section for each server. */
import { doubtedCharacters, readingDoubt } from '@cobol-studio/data-types';
import { decodeSettings } from '../../environment/decode-settings';
import { type IniLine, sameName } from '../../environment/ini';
import { entriesOf, readSettings } from '../../environment/runtime-file';
import { localPath } from '../../environment/windows-paths';
import { messageOf, SqlError } from './status';

interface InformationFile {
  readonly entries: readonly IniLine[];
  /** Present where characters beyond ASCII may have been misread. */
  readonly doubt?: { readonly characters: RegExp; readonly isGrave: boolean; readonly advice: string };
}

const DEFAULT_SECTION = 'SQL_DEFAULT_INF';

/**
 * By names in upper case. Without a server it is the default one's, with the default connection's own user and password
 * over it.
 */
export function serverSettings(file: string, server: string | undefined): ReadonlyMap<string, string> {
  const { entries, doubt } = readInformation(file);
  const lacking = (entry: string, section: string) => {
    const isDoubted = doubt && entries.some(line => doubt.characters.test(line.section + line.name));
    const cause = isDoubted ? `. ${doubt.advice}` : '';
    return new SqlError('08001', `There is no ${entry} under [${section}] in ${file}${cause}`);
  };
  const under = (section: string) => entries.filter(line => line.value && sameName(line.section, section));

  const defaults = server ? [] : under(DEFAULT_SECTION);
  const name = server || defaults.findLast(line => sameName(line.name, '@SQL_SERVER'))?.value;
  if (!name) throw lacking('@SQL_SERVER', DEFAULT_SECTION);
  const own = under(name);
  if (!own.some(line => sameName(line.name, '@SQL_DATASRC'))) throw lacking('@SQL_DATASRC', name);

  // A misread name would make a new, empty database, and a misread password would only be called wrong.
  const used = [...own, ...defaults];
  const misread = doubt?.isGrave && used.find(line => doubt.characters.test(line.value));
  if (misread)
    throw new SqlError('08001', `${file}:${misread.number}: ${misread.name} may be misread. ${doubt.advice}`);
  return new Map(used.map(line => [line.name.toUpperCase(), line.value]));
}

function readInformation(written: string): InformationFile {
  try {
    const file = localPath(written, process.cwd());
    const bytes = readSettings(file);
    const { text, encoding, isGuessed } = decodeSettings(bytes);
    const doubt = readingDoubt(bytes, text, encoding, isGuessed);
    if (doubt?.kind === 'unreadable') throw new Error(`${file}: ${doubt.message}`);
    const advice = `The file was read as ${encoding}, which may not be its encoding. Save it as UTF-8`;
    return {
      entries: entriesOf(text, file),
      doubt: doubt && { characters: doubtedCharacters(doubt), isGrave: doubt.kind !== 'assumed-encoding', advice },
    };
  } catch (error) {
    throw new SqlError('08001', `The ODBC information file ${messageOf(error)}`);
  }
}
