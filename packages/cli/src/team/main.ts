/** `cobstudio team`. It is a bundle of its own, so that the other commands start without reading it. */
import { Administration } from '@cobol-studio/team-server';
import { Command, InvalidArgumentError } from 'commander';
import { perform } from '../exit-status';
import { parseHost, parsePort } from '../flags';
import { readPassword } from './read-password';
import { serveCommand } from './serve';

function parseUrl(text: string): URL {
  if (!/^https?:\/\//i.test(text) || !URL.canParse(text)) throw new InvalidArgumentError('It is like https://HOST.');
  return new URL(text);
}

function parseDuration(text: string): number {
  if (!(Number(text) > 0 && Number.isFinite(Number(text)))) throw new InvalidArgumentError('It is more than 0.');
  return Number(text);
}

const team = new Command('cobstudio team')
  .description('Host the IDE for a team, each user under an account of their own. Needs Linux and root.')
  .option('--state <folder>', 'where the accounts and the audit log are kept', '/var/lib/cobol-studio')
  .configureHelp({ showGlobalOptions: true })
  .exitOverride();

const stateFolder = () => team.opts<{ state: string }>().state;

team
  .command('serve')
  .description('run the gateway, and print its link')
  .option('--host <address>', 'the address to listen on', parseHost, '127.0.0.1')
  .option('--port <number>', 'the port to listen on; 0 takes any free one', parsePort, 3960)
  .option('--url <address>', 'the address that users open, such as https://studio.example.com', parseUrl)
  .option('--cert <file>', 'the TLS certificate with its chain, as PEM')
  .option('--key <file>', "the certificate's private key, as PEM")
  .option('--behind-proxy', 'a reverse proxy does TLS, and adds X-Forwarded-For')
  .option('--idle-minutes <number>', 'stop an IDE when no page has been open for this long', parseDuration, 30)
  .option('--session-hours <number>', 'how long a sign-in lasts', parseDuration, 12)
  .option('--oidc-issuer <address>', 'offer sign-in through this OpenID provider', parseUrl)
  .option('--oidc-client <id>', "the gateway's client id there")
  .option('--oidc-secret-file <file>', 'holds the client secret')
  .option('--oidc-claim <name>', "the claim that holds a user's identity; email by default")
  .action((flags, command: Command) => serveCommand({ ...flags, state: stateFolder() }, command));

const user = team.command('user').description('add, list and remove users; the gateway need not be restarted');

user
  .command('add')
  .description('add a user, asking for a password or reading it from stdin')
  .argument('<name>')
  .option('--account <name>', 'use this operating-system account, instead of creating cobol-NAME')
  .option('--identity <text>', 'the user has no password, and is this to the OpenID provider')
  .action(async (name: string, flags: { account?: string; identity?: string }) => {
    const administration = new Administration(stateFolder());
    const password = flags.identity === undefined ? await readPassword() : undefined;
    const { account } = await administration.add({ name, password, ...flags });
    console.log(`Added ${name}, who works as the account ${account}.`);
  });

user
  .command('password')
  .description("change a user's password, which ends their sign-ins and lifts a block")
  .argument('<name>')
  .action(async (name: string) => {
    const administration = new Administration(stateFolder());
    administration.existingUser(name);
    await administration.changePassword(name, await readPassword());
    console.log(`Changed the password of ${name}.`);
  });

user
  .command('remove')
  .description("end a user's sign-ins and IDE, and keep their files")
  .argument('<name>')
  .action((name: string) => {
    const { account } = new Administration(stateFolder()).remove(name);
    console.log(`Removed ${name}. The account ${account} and its files stay; "userdel -r ${account}" deletes them.`);
  });

user
  .command('list')
  .description('print the name, the account and the means of sign-in of each user')
  .action(() => {
    for (const { name, account, password, identity } of new Administration(stateFolder()).users()) {
      console.log([name, account, [password && 'password', identity].filter(Boolean).join(', ')].join('\t'));
    }
  });

export function main(words: readonly string[]): Promise<void> {
  return perform(team, words);
}
