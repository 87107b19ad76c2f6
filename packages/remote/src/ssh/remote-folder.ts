/** A folder on the server, over SFTP. Names are relative to it, with `/`. */
import { randomUUID } from 'node:crypto';
import { posix } from 'node:path';
import type { FileEntry, SFTPWrapper, Stats } from 'ssh2';
import { RemoteError } from '../remote-error';
import type { Connection } from './connection';
import { fromHome } from './shell';

/** All that is not the user's lies here. */
export const OWN_FOLDER = '.cobstudio';
const DRAFTS = `${OWN_FOLDER}/drafts`;
const NO_SUCH_FILE = 2;

type Request<Result> = (place: string, done: (error?: Error | null, result?: Result) => void) => void;

export class RemoteFolder {
  private readonly made = new Map<string, Promise<void>>();

  private constructor(
    private readonly connection: Connection,
    private readonly sftp: SFTPWrapper,
    /** Absolute. */
    readonly path: string,
  ) {}

  /** It is made if it is not there. */
  static async open(connection: Connection, written: string): Promise<RemoteFolder> {
    const sftp = await connection.sftp();
    const home = await connection.offered<string>('to name the home folder', done => sftp.realpath('.', done));
    const folder = new RemoteFolder(connection, sftp, posix.resolve(home, fromHome(written)));
    await folder.makeFolder('.');
    return folder;
  }

  /** It changes when the file is written. Undefined when there is no such file. */
  async stampOf(name: string): Promise<string | undefined> {
    const status = await this.ifPresent<Stats>('read', name, (place, done) => this.sftp.stat(place, done));
    return status && `${status.size} ${status.mtime}`;
  }

  read(name: string): Promise<Buffer | undefined> {
    return this.ifPresent('read', name, (place, done) => this.sftp.readFile(place, done));
  }

  /** The file is either as it was or whole, wherever the connection is cut. */
  async replace(name: string, bytes: Buffer): Promise<void> {
    const draft = posix.resolve(this.path, DRAFTS, randomUUID());
    await Promise.all([this.makeFolder(DRAFTS), this.makeFolder(posix.dirname(name))]);
    await this.ask('write', name, (_place, done) => this.sftp.writeFile(draft, bytes, done));
    // Plain SFTP cannot rename onto a file that exists.
    await this.ask('write', name, (place, done) => this.sftp.ext_openssh_rename(draft, place, done));
  }

  async remove(name: string): Promise<void> {
    await this.ifPresent('remove', name, (place, done) => this.sftp.unlink(place, done));
  }

  /** Those that a cut transfer left. */
  async removeDrafts(): Promise<void> {
    const drafts = await this.ifPresent<FileEntry[]>('read', DRAFTS, (place, done) => this.sftp.readdir(place, done));
    await Promise.all((drafts ?? []).map(({ filename }) => this.remove(`${DRAFTS}/${filename}`)));
  }

  async tryWriting(): Promise<void> {
    const name = `${OWN_FOLDER}-${randomUUID()}`;
    await this.ask('write in', '.', (place, done) => this.sftp.writeFile(`${place}/${name}`, '', done));
    await this.remove(name);
  }

  makeFolder(name: string): Promise<void> {
    const place = posix.resolve(this.path, name);
    const make = async () => {
      if (place === '/' || (await this.stampOf(place))) return;
      await this.makeFolder(posix.dirname(place));
      await this.ask('make the folder', place, (_place, done) => this.sftp.mkdir(place, done));
    };
    const made = this.made.get(place) ?? make();
    this.made.set(place, made);
    return made;
  }

  private ifPresent<Result = void>(verb: string, name: string, request: Request<Result>): Promise<Result | undefined> {
    return this.ask<Result | undefined>(verb, name, (place, done) =>
      request(place, (error, result) =>
        error && 'code' in error && error.code === NO_SUCH_FILE ? done() : done(error, result),
      ),
    );
  }

  private async ask<Result = void>(verb: string, name: string, request: Request<Result>): Promise<Result> {
    const place = posix.resolve(this.path, name);
    try {
      return await this.connection.call<Result>(done => request(place, done));
    } catch (error) {
      if (error instanceof RemoteError) throw error;
      throw new RemoteError(
        'failed',
        `Cannot ${verb} ${place} on ${this.connection.server.name}: ${(error as Error).message}.`,
      );
    }
  }
}
