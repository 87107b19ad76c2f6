/** `cobstudio data`. It is a bundle of its own, so that the other commands start without reading it. */
import {
  type ConversionJob,
  DataError,
  readJobFile,
  RECORD_FORMATS,
  reorganise,
  TEXT_FORMATS,
} from '@cobol-studio/data-tools';
import { Command } from 'commander';
import { exitingWith, perform, USAGE_STATUS } from '../exit-status';
import { type RunFlags, runJob } from './convert';
import { addConversionFlags, addInputFlags, type DataFlags, jobOf, parseCount, sameRepresentation } from './flags';
import { describeCommand, indexChecker, printCommand, verifyCommand } from './inspect';
import { Interruption, withProgress } from './progress';

const PROGRESS = ['--progress', 'show progress even where stderr is no terminal'] as const;

const data = new Command('cobstudio data').description('Convert, sort and inspect COBOL data files.').exitOverride();

function addConversion(name: string, description: string, defaults: (flags: DataFlags) => DataFlags = () => ({})) {
  const command = data
    .command(name)
    .description(description)
    .argument('<input>')
    .argument('<output>', 'a file, or - for stdout');
  addConversionFlags(command, [...RECORD_FORMATS, ...TEXT_FORMATS])
    .option('--save-job <file>', 'keep all this as a job file, instead of doing it')
    .option(...PROGRESS)
    .action(
      exitingWith((input: string, output: string, flags: DataFlags & RunFlags) =>
        runJob(jobOf(input, output, { ...defaults(flags), ...flags }), flags),
      ),
    );
}

addConversion('convert', 'convert between organizations, CSV, JSON Lines and XML, and between encodings');
addConversion('load', 'make or extend a file of any organization from a variable one', flags => {
  if (!flags.to && !flags.program) throw new DataError('usage', 'Say what to load into, with --to.');
  return { from: 'variable', ...sameRepresentation(flags) };
});
addConversion('unload', 'write the records of any file to a variable one', flags => ({
  to: 'variable',
  ...sameRepresentation(flags),
}));
addConversion('sort', 'sort records by their fields', flags => {
  if (!flags.by) throw new DataError('usage', 'Say what to sort by, with --by.');
  return sameRepresentation(flags);
});

data
  .command('run')
  .description('do the conversion that a job file describes')
  .argument('<job>')
  .argument('[input]', "instead of the job's")
  .argument('[output]', "instead of the job's")
  .option('--replace', 'replace the output if it exists')
  .option(...PROGRESS)
  .action(
    exitingWith(async (file: string, input: string | undefined, output: string | undefined, flags: RunFlags) => {
      const { from, to, existing, ...rest } = await readJobFile(file);
      const job: ConversionJob = {
        ...rest,
        from: { ...from, path: input ?? from.path },
        to: { ...to, path: output ?? to.path },
        existing: flags.replace ? 'replace' : existing,
      };
      return runJob(job, flags);
    }),
  );

addInputFlags(data.command('print').description('show records, field by field').argument('<file>'), RECORD_FORMATS)
  .option('--where <condition>', 'show only the records for which this COBOL condition holds')
  .option('--start <number>', 'the first record to look at', parseCount)
  .option('--count <number>', 'how many to show', parseCount)
  .option('--hex', 'show the bytes too')
  .action(exitingWith(printCommand));

addInputFlags(
  data.command('describe').description("show a file's attributes, or a layout").argument('[file]'),
  RECORD_FORMATS,
)
  .option('--json', 'print it as JSON')
  .option(...PROGRESS)
  .action(exitingWith(describeCommand));

addInputFlags(
  data.command('verify').description("check a file's structure, and its fields").argument('<file>'),
  RECORD_FORMATS,
)
  .option('--json', 'print the result as JSON')
  .option(...PROGRESS)
  .action(exitingWith(verifyCommand));

data
  .command('reorganise')
  .alias('reorganize')
  .description('write an indexed file again, without its unused room')
  .argument('<file>')
  .argument('[output]', 'by default the file takes its own place')
  .option('--replace', 'replace the output if it exists')
  .action(async (path: string, outputPath: string | undefined, { replace }: RunFlags) => {
    const sizes = await withProgress(false, control =>
      reorganise({ path, outputPath, replace }, indexChecker, control),
    );
    console.log(`${outputPath ?? path}: from ${sizes.sizeBefore} to ${sizes.sizeAfter} bytes.`);
  });

export function main(words: readonly string[]): Promise<void> {
  return perform(data, words, error => {
    if (error instanceof Interruption) return error.status;
    return error instanceof DataError && error.kind === 'usage' ? USAGE_STATUS : 1;
  });
}
