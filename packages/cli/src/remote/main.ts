/** `cobstudio remote`. It is a bundle of its own, so that the other commands start without reading it. */
import { PROJECT_ENCODINGS } from '@cobol-studio/project';
import { changeServer, LINE_ENDS, RemoteError, removeServer, SIGN_INS, TOOLCHAINS } from '@cobol-studio/remote';
import { Command, Option } from 'commander';
import { exitingWith, perform, USAGE_STATUS } from '../exit-status';
import { addSourceFlags, collect } from '../flags';
import { buildRemotely, printMakefile, type RemoteFlags, runRemotely } from './building';
import { addServer, listServers, setServer, testServer } from './servers';

export { findDebugServer } from '@cobol-studio/remote';

const remote = new Command('cobstudio remote').description('Build and run on a server, over SSH.').exitOverride();
let programArguments: readonly string[] | undefined;

function settingsCommand(name: string, description: string): Command {
  return remote
    .command(name)
    .description(description)
    .argument('<name>', 'of the server')
    .addOption(new Option('--sign-in <way>', 'by default the key file, or else the agent').choices(SIGN_INS))
    .option('--key-file <file>', 'a private key on this machine')
    .option('--host-key <fingerprint>', "the server's, as ssh-keygen -l prints it")
    .option('--folder <path>', 'where projects go on the server; by default, cobol-studio in the home folder')
    .addOption(new Option('--toolchain <name>', 'builtin by default').choices(TOOLCHAINS))
    .option('--command <program>', "the toolchain's program, if it is not cobstudio, cobc or cobol")
    .option('--setup <script>', 'a script on the server that sh reads before each command')
    .addOption(new Option('--encoding <name>', 'convert sources to this').choices(PROJECT_ENCODINGS))
    .addOption(new Option('--line-ends <kind>', 'lf by default').choices(LINE_ENDS))
    .option('--link-flag <word>', 'for the link by GnuCOBOL or NetCOBOL; may be repeated', collect);
}

function targetCommand(name: string, description: string): Command {
  return addSourceFlags(remote.command(name).description(description))
    .argument('<path>', 'a source, a project, a solution, or a plain folder of sources')
    .option('-s, --server <name>', 'needed when there are several')
    .option('--release', 'optimise, and leave out the checks')
    .addOption(new Option('--debug', 'make a debug build, whatever the project says').conflicts('release'));
}

function sendingCommand(name: string, description: string): Command {
  return targetCommand(name, description)
    .option('--folder <path>', "the project's folder on the server, if it is not the usual one")
    .option('--overwrite', 'replace files that were changed on the server')
    .option('-v, --verbose', 'print each file that is sent, and what make prints');
}

settingsCommand('add', 'add a server').argument('<address>', 'USER@HOST or USER@HOST:PORT').action(addServer);
settingsCommand('set', "change a server's settings")
  .option('--host <name>')
  .option('--port <number>', '22 by default', Number)
  .option('--user <name>')
  .option('--unset <setting>', 'go back to the default, such as for encoding; may be repeated', collect)
  .action(setServer);
remote.command('list').description('list the servers').action(listServers);
remote.command('remove').description('forget a server').argument('<name>').action(removeServer);
remote
  .command('trust')
  .description("confirm a server's host key")
  .argument('<name>')
  .argument('<fingerprint>', 'SHA256:..., from its administrator')
  .action((name: string, hostKey: string) => changeServer(name, { hostKey }));
remote
  .command('test')
  .description('sign in, and try all that a build needs')
  .argument('[name]')
  .action(exitingWith(testServer));

targetCommand('makefile', 'print the Makefile, without connecting').action(exitingWith(printMakefile));
sendingCommand('send', 'send what has changed, with its Makefile')
  .option('--json', 'print the result as JSON')
  .action(exitingWith((place: string, flags: RemoteFlags) => buildRemotely(place, flags, true)));
sendingCommand('build', 'send what has changed, and build it there')
  .option('--rebuild', 'remove what was built first')
  .option('--json', 'print the result as JSON')
  .action(exitingWith((place: string, flags: RemoteFlags) => buildRemotely(place, flags)));
sendingCommand('run', 'build there, and run; arguments for the program follow --')
  .option('--configuration <name>', "one of the project's run configurations; by default, the first")
  .action(exitingWith((place: string, flags: RemoteFlags) => runRemotely(place, flags, programArguments)));

export function main(words: readonly string[]): Promise<void> {
  const separator = words.indexOf('--');
  programArguments = separator < 0 ? undefined : words.slice(separator + 1);
  return perform(remote, separator < 0 ? words : words.slice(0, separator), error =>
    error instanceof RemoteError && error.fault === 'settings' ? USAGE_STATUS : 1,
  );
}
