import type { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { Emitter, MessageService, nls, URI } from '@theia/core/lib/common';
import type { BinaryBuffer } from '@theia/core/lib/common/buffer';
import { EnvVariablesServer } from '@theia/core/lib/common/env-variables';
import { hashValue } from '@theia/core/lib/common/uuid';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import type { FileStat } from '@theia/filesystem/lib/common/files';
import { MonacoWorkspace } from '@theia/monaco/lib/browser/monaco-workspace';
import { messageOf } from '../../common/message-of';
import { onDidMoveFile } from '../storage/file-moves';

/** Holds a folder for each file, and in that a copy of each version, named by the time when it was written. */
const historyFolder = 'local-history/v1';
const keptVersions = 50;
const largestFileBytes = 8 * 2 ** 20;

const folderNameOf = (file: URI) => hashValue(file.toString());

function haveSameBytes({ buffer: one }: BinaryBuffer, { buffer: other }: BinaryBuffer): boolean {
  return one.length === other.length && one.every((byte, index) => byte === other[index]);
}

/** Keeps a file's bytes from before and after each save, so that what another program wrote is kept too. */
@injectable()
export class LocalHistory implements FrontendApplicationContribution {
  @inject(FileService) private readonly files!: FileService;
  @inject(MonacoWorkspace) private readonly documents!: MonacoWorkspace;
  @inject(EnvVariablesServer) private readonly environment!: EnvVariablesServer;
  @inject(MessageService) private readonly messages!: MessageService;

  private readonly changed = new Emitter<void>();
  readonly onDidChange = this.changed.event;

  private lastWork = Promise.resolve();
  private hasWarned = false;

  onStart(): void {
    this.documents.onDidOpenTextDocument(document => {
      const file = new URI(document.uri);
      if (file.scheme !== 'file') return;
      document.onModelWillSaveModel(() => this.inTurn(() => this.record(file)));
      document.onDidSaveModel(() => this.inTurn(() => this.record(file)));
    });
    onDidMoveFile(this.files, (from, to) => this.followMove(from, to).catch(error => this.warn(error)));
  }

  /** Their times, the latest first. */
  async versionsOf(file: URI): Promise<number[]> {
    const folder = await this.folderOf(file);
    if (!(await this.files.exists(folder))) return [];
    const { children = [] } = await this.files.resolve(folder);
    const times = children.map(child => Number(child.name)).filter(Number.isInteger);
    return times.sort((one, other) => other - one);
  }

  async textOf(file: URI, time: number): Promise<string> {
    return (await this.files.read(await this.copyOf(file, time), { autoGuessEncoding: true })).value;
  }

  private async root(): Promise<URI> {
    return new URI(await this.environment.getConfigDirUri()).resolve(historyFolder);
  }

  private async folderOf(file: URI): Promise<URI> {
    return (await this.root()).resolve(folderNameOf(file));
  }

  private async copyOf(file: URI, time: number): Promise<URI> {
    return (await this.folderOf(file)).resolve(String(time));
  }

  private async record(file: URI): Promise<void> {
    if (!(await this.files.exists(file))) return;
    const { size, mtime } = await this.files.resolve(file, { resolveMetadata: true });
    const versions = await this.versionsOf(file);
    const [latest = -1] = versions;
    if (size > largestFileBytes || latest === Math.round(mtime)) return;
    const { value } = await this.files.readFile(file);
    if (latest >= 0 && haveSameBytes(value, (await this.files.readFile(await this.copyOf(file, latest))).value)) return;
    // A file that was put back from elsewhere may bring an older time with it.
    await this.files.writeFile(await this.copyOf(file, Math.max(Math.round(mtime), latest + 1)), value);
    for (const time of versions.slice(keptVersions - 1)) {
      await this.files.delete(await this.copyOf(file, time), { fromUserGesture: false });
    }
    this.changed.fire();
  }

  /** A name does not tell whose history it is, so a folder that has moved is searched. Saves do not wait for that. */
  private async followMove(from: URI, to: URI): Promise<void> {
    const root = await this.root();
    if (!(await this.files.exists(root))) return;
    const kept = new Set((await this.files.resolve(root)).children?.map(({ name }) => name));
    const follow = async (origin: URI, { resource, isDirectory }: FileStat): Promise<void> => {
      if (kept.has(folderNameOf(origin))) await this.inTurn(() => this.move(origin, resource));
      if (!isDirectory) return;
      const { children = [] } = await this.files.resolve(resource);
      for (const child of children) if (!child.isSymbolicLink) await follow(origin.resolve(child.name), child);
    };
    await follow(from, await this.files.resolve(to));
  }

  private async move(from: URI, to: URI): Promise<void> {
    for (const time of await this.versionsOf(from)) {
      const { value } = await this.files.readFile(await this.copyOf(from, time));
      await this.files.writeFile(await this.copyOf(to, time), value);
      await this.files.delete(await this.copyOf(from, time), { fromUserGesture: false });
    }
    this.changed.fire();
  }

  /** A history that cannot be kept must not stop a save. */
  private inTurn(work: () => Promise<void>): Promise<void> {
    return (this.lastWork = this.lastWork.then(work).catch(error => this.warn(error)));
  }

  private warn(error: unknown): void {
    if (this.hasWarned) return;
    this.hasWarned = true;
    const warning = nls.localize('cobol-studio/history/failed', 'Cannot keep local history: {0}', messageOf(error));
    void this.messages.warn(warning);
  }
}
