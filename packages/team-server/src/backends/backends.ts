import type { AccountsFile, User } from '../accounts/accounts-file';
import type { AuditLog } from '../audit-log';
import { type Launcher, UserBackend } from './user-backend';

const keyOf = (user: User) => `${user.name} ${user.account}`;

export class Backends {
  private readonly byUser = new Map<string, UserBackend>();

  constructor(
    private readonly launch: Launcher,
    private readonly accounts: AccountsFile,
    private readonly audit: AuditLog,
    private readonly idleMilliseconds: number,
  ) {}

  of(user: User): UserBackend {
    const backend = this.byUser.get(keyOf(user)) ?? new UserBackend(user, this.launch, this.audit);
    this.byUser.set(keyOf(user), backend);
    return backend;
  }

  stopUnneeded(): void {
    const present = new Set(this.accounts.users().map(keyOf));
    for (const [key, backend] of this.byUser) {
      if (!present.has(key)) void backend.stop('the user was removed');
      else if (backend.idleMilliseconds >= this.idleMilliseconds) void backend.stop('idle');
    }
  }

  async stopAll(): Promise<void> {
    await Promise.all([...this.byUser.values()].map(backend => backend.stop('the gateway stopped')));
  }
}
