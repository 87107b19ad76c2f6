import { type AccountsFile, credentialsOf, type User } from '../accounts/accounts-file';
import { isRightPassword } from '../accounts/passwords';
import type { AuditLog } from '../audit-log';
import { AttemptLimit } from './attempt-limit';
import { SignInRefusal } from './sign-in-refusal';

const MINUTE = 60_000;

export class PasswordSignIn {
  private readonly byName = new AttemptLimit(5, 15 * MINUTE);
  private readonly byAddress = new AttemptLimit(30, 15 * MINUTE);

  constructor(
    private readonly accounts: AccountsFile,
    private readonly audit: AuditLog,
  ) {}

  /** A name that does not exist is answered, and limited, like one that does. */
  async verify(typedName: string, password: string, address: string): Promise<User> {
    const name = typedName.normalize('NFKC').trim().toLowerCase();
    const user = this.accounts.find(name);
    // A new password lifts the block. An unknown name is not logged, as it may be a password in the wrong field.
    const nameKey = JSON.stringify([name, user && credentialsOf(user)]);
    const details = { user: user?.name, address, method: 'password' } as const;

    const minutes = Math.ceil(Math.max(this.byName.wait(nameKey), this.byAddress.wait(address)) / MINUTE);
    if (minutes > 0) {
      this.audit.record('sign-in-blocked', details);
      const delay = minutes === 1 ? 'a minute' : `${minutes} minutes`;
      throw new SignInRefusal(429, `There have been too many failed sign-ins. Try again in ${delay}.`);
    }

    // Counted before the slow check, or attempts sent together would all pass the limit.
    this.byName.count(nameKey);
    this.byAddress.count(address);
    const isRight = await isRightPassword(password, user?.password);
    if (!user || !isRight) {
      this.audit.record('sign-in-failed', { ...details, reason: user ? 'wrong password' : 'unknown user' });
      throw new SignInRefusal(401, 'The user name or the password is wrong.');
    }
    this.byName.clear(nameKey);
    this.byAddress.takeBackOne(address);
    return user;
  }

  forgetOldAttempts(): void {
    this.byName.forgetOld();
    this.byAddress.forgetOld();
  }
}
