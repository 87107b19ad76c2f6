/** `migrate PATH...`: finds the files, asks before an original is replaced, and prints the report. */
import { statSync } from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline/promises';
import { COBOL_EXTENSIONS, defaultOptions, fileLimits, hasExtension } from '@cobol-studio/language';
import {
  formatReport,
  migrate,
  MigrationError,
  type MigrationReport,
  type MigrationSettings,
  planOutput,
  writeOutput,
} from '@cobol-studio/migrate';
import { diskAccess, readBytes, SourceFolder } from '@cobol-studio/project';

export interface SourceFlags extends Pick<MigrationSettings, 'format' | 'encoding'> {
  readonly output?: string;
  readonly replace?: boolean;
  readonly inPlace?: boolean;
  readonly yes?: boolean;
  readonly dryRun?: boolean;
  readonly include?: string[];
  readonly directives?: string[];
  readonly set?: string[];
  readonly constant?: string[];
  readonly expandCopy?: boolean;
  readonly json?: boolean;
  readonly withText?: boolean;
}

export async function migrateSources(paths: readonly string[], flags: SourceFlags): Promise<number> {
  const given = paths.map(each => existing(each));
  const root = commonFolder(given.map(each => (isFolder(each) ? each : path.dirname(each))));
  const files = [...new Set(given.flatMap(each => (isFolder(each) ? cobolFilesUnder(each) : each)))];
  if (files.length === 0) throw new MigrationError(`There is no COBOL file in ${paths.join(', ')}.`);
  const folder = new SourceFolder({
    root,
    options: defaultOptions,
    includeFolders: flags.include?.map(each => existing(each)),
  });
  const usualDirectives = diskAccess.listFolder(root).files.filter(name => name.toLowerCase() === 'cobol.dir');

  const migration = migrate({
    files,
    directiveFiles: [
      ...usualDirectives.map(name => path.join(root, name)),
      ...(flags.directives ?? []).map(each => existing(each)),
    ],
    settings: {
      format: flags.format,
      encoding: flags.encoding,
      directives: [...(flags.set ?? []), ...(flags.constant ?? [])].join(' '),
      expandsCopybooks: flags.expandCopy,
    },
    read: file => readBytes(existing(file), fileLimits.bytes) ?? new Uint8Array(),
    locateCopybook: request => folder.copybooks.locate(request),
  });
  const output = flags.inPlace ? undefined : path.resolve(flags.output ?? `${root}-migrated`);
  const destination = { root, folder: output, replaces: flags.replace };
  const planned = planOutput(migration.files, destination);
  const changeCount = planned.filter(file => file.isChanged).length;
  if (!flags.dryRun) {
    if (flags.inPlace && !flags.yes && changeCount > 0) await confirm(changeCount);
    writeOutput(planned, destination);
  }

  const report: MigrationReport = {
    version: 1,
    isWritten: !flags.dryRun,
    files: planned.map(({ path, target, kind, isChanged, options, text }) => ({
      ...{ path, target, kind, isChanged, options },
      text: flags.withText ? text : undefined,
    })),
    findings: migration.findings,
  };
  const outcome = flags.dryRun ? 'Nothing was written.' : output ? `Written to ${shown(output)}.` : 'Written in place.';
  console.log(flags.json ? JSON.stringify(report, null, 2) : `${formatReport(report, shown)}\n${outcome}`);
  return report.findings.some(({ severity }) => severity === 'E') ? 1 : 0;
}

function existing(given: string): string {
  const status = statSync(given, { throwIfNoEntry: false });
  if (!status?.isFile() && !status?.isDirectory()) throw new MigrationError(`There is no file or folder ${given}.`);
  return path.resolve(given);
}

const isFolder = (place: string) => statSync(place).isDirectory();

const shown = (file: string) => path.relative('.', file) || '.';

function commonFolder([first, ...others]: readonly string[]): string {
  let common = first;
  const holdsAll = () => others.every(other => path.relative(common, other).split(path.sep)[0] !== '..');
  while (!holdsAll()) common = path.dirname(common);
  return common;
}

function cobolFilesUnder(folder: string): string[] {
  const { files, folders } = diskAccess.listFolder(folder);
  return [
    ...files.filter(name => hasExtension(name, COBOL_EXTENSIONS)).map(name => path.join(folder, name)),
    ...folders
      .filter(name => !name.startsWith('.') && name !== 'node_modules')
      .flatMap(name => cobolFilesUnder(path.join(folder, name))),
  ];
}

async function confirm(count: number): Promise<void> {
  if (!process.stdin.isTTY)
    throw new MigrationError(`--in-place would replace ${count} original(s). Confirm that with --yes.`);
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await terminal.question(`Replace ${count} original(s)? Each is kept as NAME.orig. [y/N] `);
  terminal.close();
  if (!/^y(es)?$/i.test(answer.trim())) throw new MigrationError('Nothing was written.');
}
