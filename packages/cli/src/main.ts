/** The `cobstudio` command. Each subcommand loads its code only when it is chosen. */
import { Command, CommanderError, InvalidArgumentError } from 'commander';
import type { TargetFlags } from './commands/target';
import { UsageError } from './usage-error';
import { version } from '../package.json';

const USAGE_STATUS = 2;

// Commander would take what follows `--` for more paths.
const separator = process.argv.indexOf('--');
const ownArguments = separator < 0 ? process.argv : process.argv.slice(0, separator);
const programArguments = separator < 0 ? [] : process.argv.slice(separator + 1);

const cobstudio = new Command('cobstudio')
  .description('COBOL Studio: an IDE for COBOL, with its own compiler and debugger.')
  .version(version)
  .exitOverride();

function targetCommand(name: string, description: string): Command {
  return cobstudio
    .command(name)
    .description(description)
    .argument('<path...>', 'source files, or folders of sources')
    .option('-I, --include <folder>', 'look here first for copybooks; may be repeated', collect)
    .option('--root <folder>', 'look anywhere under this folder for copybooks and called programs')
    .option('--dialect <name>', 'netcobol (the default), gnucobol, ibm or microfocus')
    .option('--options <text>', 'compile options, such as "SRF(FIX),TRUNC"');
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError('A port is from 0 to 65535.');
  return Number(text);
}

cobstudio
  .command('ide')
  .description('start the IDE on this machine, and print its link')
  .argument('[folder]', 'the folder to open')
  .option('--port <number>', 'the port to listen on; 0 takes any free one', parsePort)
  .option('--no-open', 'do not open a browser')
  .action(async (folder: string | undefined, flags: { port?: number; open: boolean }) => {
    const { startIde } = await import('./ide/start-ide');
    await startIde({ folder, ...flags });
  });

targetCommand('check', 'report errors and warnings without building')
  .option('--json', 'print them as a JSON array')
  .action(async (paths: string[], flags: TargetFlags & { json?: boolean }) => {
    process.exitCode = (await import('./commands/check')).checkCommand(paths, flags);
  });

targetCommand('build', 'build one JavaScript file that node runs')
  .option('--release', 'optimise, and leave out the checks and what the debugger needs')
  .option('-o, --output <file>', 'where to write it')
  .action(async (paths: string[], flags: TargetFlags & { release?: boolean; output?: string }) => {
    process.exitCode = (await import('./commands/build')).buildCommand(paths, flags);
  });

targetCommand('run', 'build if needed, and run; arguments for the program follow --')
  .option('--release', 'run an optimised build')
  .action(async (paths: string[], flags: TargetFlags & { release?: boolean }) => {
    process.exitCode = await (await import('./commands/run')).runCommand(paths, flags, programArguments);
  });

cobstudio
  .command('lsp')
  .description('serve the Language Server Protocol to an editor')
  .option('--stdio', 'use standard input and output, which is the default')
  .option('--clientProcessId <id>', 'end when this process does')
  .action(async () => {
    (await import('@cobol-studio/language-server')).serveLanguage(process.stdin, process.stdout);
  });

cobstudio
  .command('dap')
  .description('serve the Debug Adapter Protocol on standard input and output')
  .action(async () => (await import('./commands/dap')).dapCommand());

cobstudio.parseAsync(ownArguments).catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : USAGE_STATUS;
    return;
  }
  console.error(`cobstudio: ${error instanceof Error ? error.message : String(error)}`);
  if (process.env.COBSTUDIO_TRACE && error instanceof Error) console.error(error.stack);
  process.exitCode = error instanceof UsageError ? USAGE_STATUS : 1;
});
