import { AuditLog } from '../audit-log';
import { openStateFolder } from '../state-folder';
import { TeamError } from '../team-error';
import { AccountsFile, type User, USER_NAME } from './accounts-file';
import { hashPassword } from './passwords';
import { requireSeparatingHost, separateAccountOf } from './separation';
import { createSystemAccount, findSystemAccount } from './system-accounts';

export interface NewUser {
  name: string;
  /** An account that exists. Without one, `cobol-NAME` is created. */
  account?: string;
  password?: string;
  identity?: string;
}

/** What the `user` commands do. */
export class Administration {
  private readonly accounts: AccountsFile;
  private readonly audit: AuditLog;

  constructor(stateFolder: string) {
    requireSeparatingHost();
    const { accountsFile, auditFile } = openStateFolder(stateFolder);
    this.accounts = new AccountsFile(accountsFile);
    this.audit = new AuditLog(auditFile);
  }

  users(): readonly User[] {
    return this.accounts.users();
  }

  existingUser(name: string): User {
    const user = this.accounts.find(name);
    if (!user) throw new TeamError(`There is no user ${name}. "cobstudio team user list" shows who there is.`);
    return user;
  }

  async add({ name, account, password, identity }: NewUser): Promise<User> {
    if (!USER_NAME.test(name)) {
      throw new TeamError(
        `"${name}" cannot be a user name. Start with a small letter; use up to 26 small letters, digits, ".", "_" and "-".`,
      );
    }
    if (identity === '') throw new TeamError('An identity cannot be empty.');
    const hash = password === undefined ? undefined : await hashPassword(password);
    const user: User = { name, account: account ?? `cobol-${name}`, password: hash, identity };
    this.accounts.update(users => {
      if (users.some(other => other.name === name)) throw new TeamError(`There is already a user ${name}.`);
      const namesake = identity && users.find(other => other.identity?.toLowerCase() === identity.toLowerCase());
      if (namesake) throw new TeamError(`${namesake.name} already signs in as ${identity}.`);
      if (account === undefined) createFreshAccount(user.account);
      separateAccountOf(user, users, []);
      return [...users, user];
    });
    this.audit.record('user-added', { user: name });
    return user;
  }

  async changePassword(name: string, password: string): Promise<void> {
    const hash = await hashPassword(password);
    this.accounts.update(users => {
      this.existingUser(name);
      return users.map(user => (user.name === name ? { ...user, password: hash } : user));
    });
    this.audit.record('password-changed', { user: name });
  }

  /** The account and its files stay. */
  remove(name: string): User {
    const removed = this.existingUser(name);
    this.accounts.update(users => users.filter(user => user.name !== name));
    this.audit.record('user-removed', { user: name });
    return removed;
  }
}

/** A newcomer must not inherit the files of an earlier user of the same name by accident. */
function createFreshAccount(name: string): void {
  if (findSystemAccount(name)) {
    throw new TeamError(`The account ${name} exists. To give it to this user, with its files, add --account ${name}.`);
  }
  createSystemAccount(name);
}
