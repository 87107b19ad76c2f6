import { closeSync, fsyncSync, openSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { z } from 'zod';
import { messageOf, TeamError } from '../team-error';
import { passwordHashSchema } from './passwords';

const VERSION = 1;

/** Short enough for a system account's name, with its prefix. */
export const USER_NAME = /^[a-z][a-z0-9._-]{0,25}$/;

const userSchema = z.strictObject({
  name: z.string().regex(USER_NAME),
  /** The operating-system account that the user's IDE runs as. */
  account: z.string().min(1),
  password: passwordHashSchema.optional(),
  /** What the OpenID provider calls the user. */
  identity: z.string().min(1).optional(),
});
export type User = z.infer<typeof userSchema>;

const fileSchema = z.strictObject({
  version: z.literal(VERSION),
  users: z
    .array(userSchema)
    .refine(users => new Set(users.map(user => user.name)).size === users.length, 'Two users have the same name'),
});

/** Changes with anything that a sign-in rests on, and so ends the sign-ins made before. */
export const credentialsOf = (user: User): string => JSON.stringify([user.account, user.password?.salt, user.identity]);

/** The users of a gateway. Commands change the file while the gateway runs, and it sees that at the next request. */
export class AccountsFile {
  private known?: { stamp: string; users: User[] };

  constructor(private readonly file: string) {}

  users(): readonly User[] {
    const stats = statSync(this.file, { throwIfNoEntry: false, bigint: true });
    if (!stats) return [];
    const stamp = `${stats.ino} ${stats.ctimeNs} ${stats.size}`;
    if (this.known?.stamp !== stamp) this.known = { stamp, users: this.read() };
    return this.known.users;
  }

  find(name: string): User | undefined {
    return this.users().find(user => user.name === name);
  }

  /** The draft is also the lock. A file that cannot be read is never overwritten. */
  update(change: (users: readonly User[]) => User[]): void {
    const draft = `${this.file}.new`;
    const descriptor = this.createDraft(draft);
    try {
      this.known = undefined;
      const content = fileSchema.parse({ version: VERSION, users: change(this.users()) });
      writeFileSync(descriptor, `${JSON.stringify(content, undefined, 2)}\n`);
      fsyncSync(descriptor);
      renameSync(draft, this.file);
    } catch (error) {
      rmSync(draft);
      throw error;
    } finally {
      this.known = undefined;
      closeSync(descriptor);
    }
  }

  private createDraft(draft: string): number {
    try {
      return openSync(draft, 'wx', 0o600);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
      throw new TeamError(`Another command is changing the accounts. If none is running, delete ${draft}.`);
    }
  }

  private read(): User[] {
    let content: unknown;
    try {
      content = JSON.parse(readFileSync(this.file, 'utf8').replace(/^\uFEFF/, ''));
    } catch (error) {
      throw new TeamError(`Cannot read ${this.file}: ${messageOf(error)}`);
    }
    if (z.object({ version: z.number().gt(VERSION) }).safeParse(content).success) {
      throw new TeamError(`${this.file} was written by a later release of COBOL Studio. Upgrade this one.`);
    }
    const parsed = fileSchema.safeParse(content);
    if (!parsed.success) throw new TeamError(`Cannot read ${this.file}:\n${z.prettifyError(parsed.error)}`);
    return parsed.data.users;
  }
}
