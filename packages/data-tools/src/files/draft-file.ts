/** Output is written beside its target and renamed at the end, so that the target is always whole: old or new. */
import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import path from 'node:path';
import { DataError } from '../data-error';
import { explaining, whileLocked } from './connect';

export const STANDARD_OUTPUT = '-';

/** Differs after any change to the file. */
export function stampOf(file: string): string {
  const stats = fs.statSync(file, { bigint: true, throwIfNoEntry: false });
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeNs}` : 'absent';
}

export function changedOutside(file: string): DataError {
  return new DataError('changed-outside', `${file} has been changed by another program. Nothing was written to it.`);
}

export class DraftFile {
  /** Where to write. */
  readonly path: string;
  /** Standard output, a device or a pipe, which cannot be replaced and so is written to directly. */
  readonly isDirect: boolean;
  private readonly realTarget: string;
  private readonly old: fs.Stats | undefined;

  /** `stamp` is that of the target as the caller knew it. */
  constructor(
    readonly target: string,
    mayReplace: boolean,
    private readonly stamp = target === STANDARD_OUTPUT ? '' : explaining(target, () => stampOf(target)),
  ) {
    this.old = target === STANDARD_OUTPUT ? undefined : fs.statSync(target, { throwIfNoEntry: false });
    if (this.old?.isDirectory()) throw new DataError('usage', `${target} is a folder.`);
    this.isDirect = target === STANDARD_OUTPUT || this.old?.isFile() === false;
    this.path = this.realTarget = target;
    if (this.isDirect) return;
    if (this.old && !mayReplace) throw new DataError('exists', `${target} exists. Give --replace to replace it.`);
    if (this.old) {
      this.realTarget = fs.realpathSync(target);
      whileLocked(target, 'i-o', () => {});
    }
    const { dir, base } = path.parse(this.realTarget);
    this.path = path.join(dir, `.${base.slice(0, 60)}.${randomBytes(4).toString('hex')}.tmp`);
    explaining(target, () => fs.writeFileSync(this.path, '', { flag: 'wx', mode: this.old ? 0o600 : 0o666 }));
  }

  async copyTarget(): Promise<void> {
    if (this.old && !this.isDirect) await this.copyFrom(this.target);
  }

  copyFrom(file: string): Promise<void> {
    return fs.promises.copyFile(file, this.path, fs.constants.COPYFILE_FICLONE);
  }

  /** The caller must have closed the target, if it was reading that too. */
  commit(): void {
    if (this.isDirect) return;
    const replace = () => {
      if (stampOf(this.target) !== this.stamp) throw changedOutside(this.target);
      fs.renameSync(this.path, this.realTarget);
    };
    explaining(this.target, () => this.finish());
    // Windows cannot replace a file that is open, even by the process that does it; nor one that others have open.
    if (this.old && process.platform !== 'win32') whileLocked(this.target, 'i-o', replace);
    else explaining(this.target, replace);
  }

  /** Does nothing after a commit. */
  discard(): void {
    if (!this.isDirect) fs.rmSync(this.path, { force: true });
  }

  private finish(): void {
    const descriptor = fs.openSync(this.path, 'r+');
    try {
      if (this.old) keepOwner(descriptor, this.old);
      if (this.old) fs.fchmodSync(descriptor, this.old.mode);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
  }
}

function keepOwner(descriptor: number, { uid, gid }: fs.Stats): void {
  try {
    fs.fchownSync(descriptor, process.getuid?.() === 0 ? uid : -1, gid);
  } catch {
    // Only a member of the group may do this, and the contents matter more.
  }
}
