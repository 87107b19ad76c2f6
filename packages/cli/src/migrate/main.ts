/** `cobstudio migrate`. It is a bundle of its own, so that the other commands start without reading it. */
import { DataError } from '@cobol-studio/data-tools';
import { MigrationError } from '@cobol-studio/migrate';
import { Command, InvalidArgumentError, Option } from 'commander';
import { perform, USAGE_STATUS } from '../exit-status';
import { collect } from '../flags';
import { parseCount } from '../data/flags';
import { Interruption } from '../data/progress';
import { type DataMigrationFlags, migrateData } from './data';
import { migrateSources, type SourceFlags } from './sources';

const ENCODINGS = ['utf8', 'shift_jis', 'euc-jp', 'windows-1252', 'utf16le', 'utf16be'];

function collectConstant(text: string, earlier: string[] = []): string[] {
  const [, name, value] = /^([\p{L}\d_-]+)=(.*)$/u.exec(text) ?? [];
  if (!name || value.includes('"')) throw new InvalidArgumentError('Write NAME=VALUE, without quotes.');
  return [...earlier, /^[+-]?\d+$/.test(value) ? `CONSTANT ${name}(${value})` : `CONSTANT ${name} "${value}"`];
}

const migrate = new Command('cobstudio migrate')
  .description("Convert Micro Focus sources and data files to NetCOBOL's dialect.")
  .exitOverride();

migrate
  .command('sources', { isDefault: true })
  .description('convert sources and their copybooks; the word "sources" may be left out')
  .argument('<path...>', 'sources, or folders of them')
  .option('-o, --output <folder>', 'where to write; by default FOLDER-migrated, beside the folder of the originals')
  .option('--replace', 'replace files that are in the output folder already')
  .addOption(new Option('--in-place', 'replace the originals, and keep each as NAME.orig').conflicts('output'))
  .option('--yes', 'confirm --in-place without being asked')
  .option('--dry-run', 'report, and write nothing')
  .option('-I, --include <folder>', 'look here first for copybooks; may be repeated', collect)
  .addOption(new Option('--format <name>', 'detected for each file by default').choices(['FIX', 'VAR', 'FREE']))
  .addOption(new Option('--encoding <name>', 'detected for each file by default').choices(ENCODINGS))
  .option('--directives <file>', 'a directives file, read after any cobol.dir; may be repeated', collect)
  .option('--set <directives>', 'as on a $SET line, such as \'ASSIGN"EXTERNAL"\'; may be repeated', collect)
  .option('--constant <name=value>', 'a value for $IF; may be repeated', collectConstant)
  .option('--expand-copy', 'write copybooks into the sources, except where COPY has REPLACING')
  .option('--json', 'print the report as JSON')
  .addOption(new Option('--with-text', 'add the text of each file to the JSON').implies({ json: true }))
  .action(async (paths: string[], flags: SourceFlags) => {
    process.exitCode = await migrateSources(paths, flags);
  });

migrate
  .command('data')
  .description("give the zoned numbers of a data file NetCOBOL's signs")
  .argument('<input>')
  .argument('<output>')
  .option('--copybook <file>', 'the layout of the records, as it was before the migration')
  .option('--program <file>', 'take the layout from an FD of this original source')
  .option('--file <name>', 'the FD, where the program has several')
  .option('-I, --include <folder>', 'look here for copybooks; may be repeated', collect)
  .option('--layout <rule>', '"NAME WHEN CONDITION" chooses a record or a redefinition; may be repeated', collect)
  .addOption(new Option('--format <name>', 'of the file').choices(['fixed', 'line']).default('fixed'))
  .option('--encoding <name>', 'of its text, which stays as it is')
  .option('--record-length <bytes>', 'where the records are longer than the layout', parseCount)
  .option('--replace', 'replace the output file if it exists')
  .action(async (input: string, output: string, flags: DataMigrationFlags) => {
    process.exitCode = await migrateData(input, output, flags);
  });

export function main(words: readonly string[]): Promise<void> {
  return perform(migrate, words, error => {
    if (error instanceof Interruption) return error.status;
    return error instanceof MigrationError || (error instanceof DataError && error.kind === 'usage') ? USAGE_STATUS : 1;
  });
}
