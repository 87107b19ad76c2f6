import { createHash, randomBytes } from 'node:crypto';
import type { Writable } from 'node:stream';
import { type AccountsFile, credentialsOf, type User } from '../accounts/accounts-file';
import type { AuditLog } from '../audit-log';

export type Ending = 'expired' | 'revoked' | 'signed-out';

/** How long the reason for a sign-in's end is kept, to tell its browser. */
const REMEMBERED_MILLISECONDS = 7 * 24 * 3_600_000;

export class Session {
  ending?: Ending;
  private readonly connections = new Set<Writable>();

  constructor(
    readonly user: User,
    readonly expiry: number,
  ) {}

  /** A WebSocket or a download is checked only as it starts, so it is cut when the sign-in ends. */
  adopt(connection: Writable): void {
    if (this.ending) return void connection.destroy();
    this.connections.add(connection);
    connection.once('close', () => this.connections.delete(connection));
  }

  end(ending: Ending): void {
    this.ending = ending;
    for (const connection of this.connections) connection.destroy();
  }
}

/** Sign-ins are kept in memory only, under a digest of their token. */
export class Sessions {
  private readonly byDigest = new Map<string, Session>();

  constructor(
    private readonly accounts: AccountsFile,
    private readonly audit: AuditLog,
    private readonly lifetimeMilliseconds: number,
  ) {}

  /** Gives the token for the cookie. */
  begin(user: User): string {
    const token = randomBytes(32).toString('base64url');
    this.byDigest.set(digestOf(token), new Session(user, Date.now() + this.lifetimeMilliseconds));
    return token;
  }

  /** The session may have ended. */
  find(token: string): Session | undefined {
    const session = this.byDigest.get(digestOf(token));
    if (session) this.review(session);
    return session;
  }

  reviewAll(): void {
    for (const [digest, session] of this.byDigest) {
      this.review(session);
      if (Date.now() > session.expiry + REMEMBERED_MILLISECONDS) this.byDigest.delete(digest);
    }
  }

  private review(session: Session): void {
    if (session.ending) return;
    const ending = Date.now() >= session.expiry ? 'expired' : this.isRevoked(session) ? 'revoked' : undefined;
    if (!ending) return;
    session.end(ending);
    this.audit.record('sign-in-ended', { user: session.user.name, reason: ending });
  }

  private isRevoked({ user }: Session): boolean {
    const current = this.accounts.find(user.name);
    return !current || credentialsOf(current) !== credentialsOf(user);
  }
}

const digestOf = (token: string) => createHash('sha256').update(token).digest('hex');
