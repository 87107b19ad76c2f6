import { existsSync } from 'node:fs';
import { AccountsFile, type User } from './accounts/accounts-file';
import { requireSeparatingHost, separateAccountOf } from './accounts/separation';
import { AuditLog } from './audit-log';
import { launchBackend, newSocketPath, type Programs } from './backends/launch-backend';
import { type Gateway, type GatewaySettings, startGateway } from './gateway/gateway';
import { openStateFolder } from './state-folder';
import { TeamError } from './team-error';

/** Starts the gateway over real accounts and backends, unless some user could not be kept apart from the others. */
export async function serveTeam(stateFolder: string, programs: Programs, settings: GatewaySettings): Promise<Gateway> {
  requireSeparatingHost();
  if (!existsSync(programs.backend)) throw new TeamError('The IDE is not built yet. Run "npm run setup".');
  const { accountsFile, auditFile, sockets } = openStateFolder(stateFolder);
  const accounts = new AccountsFile(accountsFile);
  if (accounts.users().length === 0) {
    throw new TeamError(`${accountsFile} has no users yet. Add one with "cobstudio team user add NAME".`);
  }

  // Checked again at each start of an IDE, since users and accounts change while the gateway runs.
  const accountOf = (user: User) =>
    separateAccountOf(user, accounts.users(), [process.execPath, programs.starter, programs.backend]);
  accounts.users().forEach(accountOf);
  newSocketPath(sockets);

  const launch = (user: User) => launchBackend(user, accountOf(user), programs, newSocketPath(sockets));
  return startGateway(settings, accounts, new AuditLog(auditFile), launch);
}
