/** A file is written beside its target and renamed at the end, so that the target is always whole: old or new. */
import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import path from 'node:path';

export interface DraftOptions {
  /** By default, that of the file that it replaces. */
  readonly mode?: number;
  /**
   * For what a build can make again. It does not wait for the disk, and inherits nothing from what it replaces. A link
   * is replaced and not followed, so one in a project cannot lead a build's output over some other file.
   */
  readonly isDerived?: boolean;
}

const PRIVATE_MODE = 0o600;
const USUAL_MODE = 0o666;
/** With its ending, a draft's name must fit in 255 bytes, at up to four for each character. */
const NAME_CHARACTERS = 60;

export class Draft {
  /** Where to write. A draft exists from the start, and is empty. */
  readonly path: string;
  /** A device or a pipe, which cannot be replaced and so is written to directly. */
  readonly isDirect: boolean;
  private readonly target: string;
  private readonly old: fs.Stats | undefined;
  private readonly mode: number | undefined;

  constructor(
    target: string,
    private readonly options: DraftOptions = {},
  ) {
    const found = (options.isDerived ? fs.lstatSync : fs.statSync)(target, { throwIfNoEntry: false });
    this.isDirect = found !== undefined && !found.isFile() && !found.isSymbolicLink();
    this.old = options.isDerived || this.isDirect ? undefined : found;
    this.mode = options.mode ?? this.old?.mode;
    this.target = this.old ? fs.realpathSync(target) : target;
    this.path = this.isDirect ? target : nameBeside(this.target);
    if (this.isDirect) return;
    fs.writeFileSync(this.path, '', { flag: 'wx', mode: this.mode === undefined ? USUAL_MODE : PRIVATE_MODE });
  }

  /** `around` is given the renaming itself, in order to hold a lock or make a last check. */
  commit(around = (rename: () => void) => rename()): void {
    if (this.isDirect) return;
    const descriptor = fs.openSync(this.path, 'r+');
    try {
      if (this.old) keepOwner(descriptor, this.old);
      if (this.mode !== undefined) fs.fchmodSync(descriptor, this.mode);
      if (!this.options.isDerived) fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    around(() => fs.renameSync(this.path, this.target));
  }

  /** Does nothing after a commit. */
  discard(): void {
    if (!this.isDirect) fs.rmSync(this.path, { force: true });
  }
}

/** `fill` is given the path to write to. If it throws, the target stays as it was. */
export function writeWhole(target: string, fill: (draft: string) => void, options?: DraftOptions): void {
  const draft = new Draft(target, options);
  try {
    fill(draft.path);
    draft.commit();
  } finally {
    draft.discard();
  }
}

function nameBeside(file: string): string {
  const stem = [...path.basename(file)].slice(0, NAME_CHARACTERS).join('');
  return path.join(path.dirname(file), `.${stem}.${randomBytes(4).toString('hex')}.tmp`);
}

function keepOwner(descriptor: number, { uid, gid }: fs.Stats): void {
  try {
    fs.fchownSync(descriptor, process.getuid?.() === 0 ? uid : -1, gid);
  } catch {
    // Only a member of the group may do this, and the contents matter more.
  }
}
