/** The draft of a data file, which respects the locks of programs and does not overwrite their changes. */
import * as fs from 'node:fs';
import { Draft } from '@cobol-studio/runtime/draft';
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
  /** Absent for standard output. */
  private readonly draft?: Draft;
  private readonly isReplacing: boolean = false;

  /** `stamp` is that of the target as the caller knew it. */
  constructor(
    readonly target: string,
    mayReplace: boolean,
    private readonly stamp = target === STANDARD_OUTPUT ? '' : explaining(target, () => stampOf(target)),
  ) {
    if (target === STANDARD_OUTPUT) return;
    const old = fs.statSync(target, { throwIfNoEntry: false });
    if (old?.isDirectory()) throw new DataError('usage', `${target} is a folder.`);
    this.isReplacing = old?.isFile() ?? false;
    if (this.isReplacing) {
      if (!mayReplace) throw new DataError('exists', `${target} exists. Give --replace to replace it.`);
      whileLocked(target, 'i-o', () => {});
    }
    this.draft = explaining(target, () => new Draft(target));
  }

  /** Where to write. */
  get path(): string {
    return this.draft?.path ?? STANDARD_OUTPUT;
  }

  /** Standard output, a device or a pipe. */
  get isDirect(): boolean {
    return this.draft?.isDirect ?? true;
  }

  async copyTarget(): Promise<void> {
    if (this.isReplacing) await this.copyFrom(this.target);
  }

  copyFrom(file: string): Promise<void> {
    return fs.promises.copyFile(file, this.path, fs.constants.COPYFILE_FICLONE);
  }

  /** The caller must have closed the target, if it was reading that too. */
  commit(): void {
    explaining(this.target, () => this.draft?.commit(rename => this.replaceIfUnchanged(rename)));
  }

  /** Does nothing after a commit. */
  discard(): void {
    this.draft?.discard();
  }

  private replaceIfUnchanged(rename: () => void): void {
    const replace = () => {
      if (stampOf(this.target) !== this.stamp) throw changedOutside(this.target);
      rename();
    };
    // Windows cannot replace a file that is open, even by the process that does it; nor one that others have open.
    if (this.isReplacing && process.platform !== 'win32') whileLocked(this.target, 'i-o', replace);
    else replace();
  }
}
