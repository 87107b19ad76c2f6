import { Emitter, type URI } from '@theia/core/lib/common';
import type { FileService } from '@theia/filesystem/lib/browser/file-service';
import { KeptAnswer } from '../../common/kept-answer';
import { readStored, writeStored, type StoredFormat } from '../../common/storage/stored-format';

/** A file in the user's settings folder, which other windows may change too. */
export class StoredFile<Content extends object> {
  private readonly changed = new Emitter<void>();
  readonly onDidChange = this.changed.event;

  private readonly known: KeptAnswer<Content> = new KeptAnswer(() => this.lastUpdate.then(() => this.load()));
  private lastUpdate: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly files: FileService,
    private readonly location: Promise<URI>,
    private readonly format: StoredFormat<Content>,
  ) {
    void location.then(async uri => {
      if (!(await files.exists(uri.parent))) await files.createFolder(uri.parent, { fromUserGesture: false });
      files.watch(uri.parent);
      files.onDidFilesChange(event => event.contains(uri) && this.forget());
    });
  }

  read(): Promise<Content> {
    return this.known.get();
  }

  /** Starts from what is on disk now. A file that cannot be read is never overwritten. */
  update(change: (content: Content) => Content): Promise<void> {
    const update = this.lastUpdate.then(async () => {
      const before = await this.load();
      const text = writeStored(this.format, change(before));
      if (text === writeStored(this.format, before)) return;
      await this.files.write(await this.location, text, { encoding: 'utf8' });
    });
    this.lastUpdate = update.catch(() => undefined);
    this.forget();
    return update;
  }

  private forget(): void {
    this.known.forget();
    this.changed.fire();
  }

  private async load(): Promise<Content> {
    const uri = await this.location;
    if (!(await this.files.exists(uri))) return this.format.empty;
    const { value } = await this.files.read(uri, { encoding: 'utf8' });
    return readStored(this.format, value, uri.path.fsPath());
  }
}
