/** The `cobstudio` command. Each subcommand loads its code only when it is chosen. */
import { Argument, Command, Option } from 'commander';
import { perform } from './exit-status';
import { addSourceFlags, collect, parseHost, parsePort, parseSeconds } from './flags';
import { limitMessages } from './message-limit';
import type { BuildFlags } from './commands/build';
import type { IdlFlags, NamingFlags } from './commands/corba';
import type { NewFlags, NewKind } from './commands/new';
import type { RunFlags } from './commands/run';
import type { TargetFlags } from './commands/target';
import type { TestFlags } from './commands/test';
import { version } from '../package.json';

// Commander would take what follows `--` for more paths.
const words = process.argv.slice(2);
const separator = words.indexOf('--');
const ownWords = separator < 0 ? words : words.slice(0, separator);
const programArguments = separator < 0 ? undefined : words.slice(separator + 1);

const cobstudio = new Command('cobstudio')
  .description('COBOL Studio: an IDE for COBOL, with its own compiler and debugger.')
  .version(version)
  .exitOverride();

function targetCommand(name: string, description: string): Command {
  return addSourceFlags(cobstudio.command(name).description(description)).argument(
    '<path...>',
    'sources, projects, solutions, or plain folders of sources',
  );
}

function buildingCommand(name: string, description: string): Command {
  return targetCommand(name, description)
    .option('--release', 'optimise, and leave out the checks and what the debugger needs')
    .addOption(new Option('--debug', 'make a debug build, whatever the project says').conflicts('release'));
}

function wordsAfter(name: string): string[] {
  return words.slice(words.indexOf(name) + 1);
}

/** One that reads its own flags, in `NAME/main.ts`. That is bundled apart, so that other commands start without it. */
function bundledCommand(name: string, description: string): void {
  cobstudio
    .command(name)
    .description(`${description}; see cobstudio ${name} --help`)
    .helpOption(false)
    .allowUnknownOption()
    .allowExcessArguments()
    .action(() => {
      // eslint-disable-next-line @typescript-eslint/no-require-imports -- The bundles lie side by side.
      const { main } = require(`${__dirname}/${name}-command.js`) as { main: (words: string[]) => Promise<void> };
      return main(wordsAfter(name));
    });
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

cobstudio
  .command('new')
  .description('create a project, a source, a class, a copybook or an IDL file')
  .addArgument(
    new Argument('<kind>').choices([
      'executable',
      'library',
      'resource',
      'solution',
      'source',
      'class',
      'copybook',
      'corba-server',
      'corba-client',
      'idl',
    ]),
  )
  .argument('<name>', 'of the new folder or file')
  .option('--in <folder>', 'where to create it; by default, the working folder')
  .option('--program-id <name>', 'by default, made from the name')
  .option('--inherits <class>', 'a parent of the new class; may be repeated', collect)
  .option('--comment <text>', 'for the top of the source')
  .addOption(new Option('--format <name>', 'of a project; VAR by default').choices(['FIX', 'VAR', 'FREE']))
  .addOption(new Option('--dialect <name>').choices(['netcobol', 'gnucobol', 'ibm', 'microfocus']))
  .addOption(new Option('--encoding <name>').choices(['utf8', 'shift_jis', 'euc-jp', 'windows-1252']))
  .addOption(new Option('--toolchain <name>').choices(['builtin', 'gnucobol']))
  .option('--project <folder>', 'a project to refer to, or for a solution to hold; may be repeated', collect)
  .option('--idl <file>', 'the IDL of a CORBA server or client')
  .option('--interface <name>', 'the interface to define, serve or call')
  .option('--empty', 'generate no code')
  .option('--dry-run', 'print the files instead of creating them')
  .action(async (kind: NewKind, name: string, flags: NewFlags) => {
    process.exitCode = (await import('./commands/new')).newCommand(kind, name, flags);
  });

cobstudio
  .command('convert')
  .description('write a cobol-project.json for each NetCOBOL Studio project, and list what it cannot carry')
  .argument('<folder>', 'a project, a solution or a workspace')
  .option('--dry-run', 'print the files instead of creating them')
  .action(async (folder: string, flags: { dryRun?: boolean }) => {
    process.exitCode = (await import('./commands/new')).convertCommand(folder, flags);
  });

targetCommand('check', 'report errors and warnings without building')
  .option('--json', 'print them as a JSON array')
  .action(async (paths: string[], flags: TargetFlags & { json?: boolean }) => {
    process.exitCode = await (await import('./commands/check')).checkCommand(paths, flags);
  });

buildingCommand('build', 'build what has changed, into one JavaScript file that node runs')
  .option('-o, --output <file>', 'where to write it')
  .option('--standalone', 'put beside it all that it needs on a machine that has only Node')
  .option('--rebuild', 'reuse nothing from earlier builds')
  .addOption(
    new Option('-c, --compile-only', 'compile the named sources, and link nothing').conflicts(['output', 'rebuild']),
  )
  .option('-v, --verbose', 'print each step, and what commands print')
  .action(async (paths: string[], flags: BuildFlags) => {
    process.exitCode = await (await import('./commands/build')).buildCommand(paths, flags);
  });

buildingCommand('run', 'build if needed, and run; arguments for the program follow --')
  .option('--configuration <name>', "one of the project's run configurations; by default, the first")
  .option('--cwd <folder>', 'the folder to run in')
  .option('--profile', 'show the time and the counts of each paragraph when it ends')
  .option('--profile-json <file>', 'as --profile, and keep them as JSON')
  .action(async (paths: string[], flags: RunFlags) => {
    process.exitCode = await (await import('./commands/run')).runCommand(paths, flags, programArguments);
  });

targetCommand('test', 'run the unit tests in .cobtest files')
  .option('--coverage', 'show what the tests reached, and write coverage/lcov.info')
  .option('--lcov <file>', 'as --coverage, into this file')
  .option('--junit <file>', 'write the results as JUnit XML')
  .option('--filter <text>', "run the cases with this in their own name or their suite's")
  .option('--case <name>', 'run the case of exactly this name; may be repeated', collect)
  .option('--timeout <seconds>', 'how long each case may run', parseSeconds, 10)
  .option('--list', 'list the cases, and run nothing')
  .option('--json', 'print each event as a line of JSON')
  .action(async (paths: string[], flags: TestFlags) => {
    process.exitCode = await (await import('./commands/test')).testCommand(paths, flags);
  });

cobstudio
  .command('clean')
  .description('remove what was built')
  .argument('<path...>', 'sources, projects, solutions, or plain folders of sources')
  .action(async (paths: string[]) => (await import('./commands/build')).cleanCommand(paths));

cobstudio
  .command('cobol')
  .description("compile and link with NetCOBOL's flags, for makefiles: -M -c -o FILE -I FOLDER -WC,OPTIONS -shared...")
  .argument('[flag or file...]')
  .allowUnknownOption()
  .action(async () => {
    process.exitCode = (await import('./cobol/cobol')).cobolCommand(wordsAfter('cobol'));
  });

bundledCommand('data', 'convert, sort and inspect data files');
bundledCommand('migrate', 'convert Micro Focus sources and data files');
bundledCommand('team', 'host the IDE for a team, with sign-in');
bundledCommand('serve', 'serve subprograms over HTTP, with JSON and OpenAPI');
bundledCommand('remote', 'build and run on a server, over SSH');

const corba = cobstudio.command('corba').description('work with CORBA');

corba
  .command('idl')
  .description('generate the COBOL classes, programs and copybooks of an IDL file')
  .argument('<file>')
  .option('-o, --output <folder>', 'where to write them', '.')
  .option('-I, --include <folder>', 'where to look for included files; may be repeated', collect)
  .option('-D, --define <name[=value]>', 'define a macro; may be repeated', collect)
  .addOption(new Option('--mapping <name>', 'only this one; by default, both').choices(['object', 'procedural']))
  .option('--server', "also make a server's class and its --INIT program, or add the methods that the class lacks")
  .action(async (file: string, flags: IdlFlags) => {
    process.exitCode = (await import('./commands/corba')).idlCommand(file, flags);
  });

corba
  .command('naming')
  .description('run a naming service, and print its corbaloc address and its IOR')
  .option('--port <number>', 'the port to listen on; 0 takes any free one', parsePort, 2809)
  .option(
    '--host <address>',
    'the address to listen on; whoever can reach it can change any binding',
    parseHost,
    '127.0.0.1',
  )
  .option('--published-host <name>', 'the host that references name, if clients know it by another')
  .action(async (flags: NamingFlags) => (await import('./commands/corba')).namingCommand(flags));

cobstudio
  .command('lsp')
  .description('serve the Language Server Protocol to an editor')
  .option('--stdio', 'use standard input and output, which is the default')
  .option('--clientProcessId <id>', 'end when this process does')
  .action(async () => {
    (await import('@cobol-studio/language-server')).serveLanguage(process.stdin, process.stdout);
    limitMessages(process.stdin);
  });

cobstudio
  .command('dap')
  .description('serve the Debug Adapter Protocol on standard input and output')
  .action(async () => {
    (await import('./commands/dap')).dapCommand();
    limitMessages(process.stdin);
  });

void perform(cobstudio, ownWords);
