import type { DataFile } from '@cobol-studio/data-tools';
import { URI } from '@theia/core/lib/common';
import { EnvVariablesServer } from '@theia/core/lib/common/env-variables';
import { inject, injectable, postConstruct } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { type Remembered, rememberedFormat } from '../../common/data/remembered-format';
import { onDidMoveFile, placeAfterMove } from '../storage/file-moves';
import { StoredFile } from '../storage/stored-file';

export const uriOf = ({ file }: DataFile) => URI.fromFilePath(file.path);

/** How each data file was last opened. */
@injectable()
export class RememberedFiles {
  @inject(FileService) private readonly files!: FileService;
  @inject(EnvVariablesServer) private readonly environment!: EnvVariablesServer;

  private stored!: StoredFile<Remembered>;
  private lastMove: Promise<unknown> = Promise.resolve();

  @postConstruct()
  protected init(): void {
    const location = this.environment.getConfigDirUri().then(folder => new URI(folder).resolve('data-files.json'));
    this.stored = new StoredFile(this.files, location, rememberedFormat);
    onDidMoveFile(this.files, (from, to) => (this.lastMove = this.move(from, to).catch(console.error)));
  }

  /** The latest comes first. */
  async all(): Promise<readonly DataFile[]> {
    await this.lastMove;
    return (await this.stored.read()).files;
  }

  async of(uri: URI): Promise<DataFile | undefined> {
    return (await this.all()).find(each => uriOf(each).isEqual(uri));
  }

  remember(data: DataFile): Promise<void> {
    return this.stored.update(({ files }) => ({
      files: [data, ...files.filter(each => !uriOf(each).isEqual(uriOf(data)))],
    }));
  }

  private move(from: URI, to: URI): Promise<void> {
    const moved = (path: string) => placeAfterMove(URI.fromFilePath(path), from, to)?.path.fsPath() ?? path;
    const follow = ({ file, layout }: DataFile): DataFile => ({
      file: { ...file, path: moved(file.path), codeTable: file.codeTable && moved(file.codeTable) },
      layout: layout && {
        ...layout,
        copybook: layout.copybook && moved(layout.copybook),
        program: layout.program && moved(layout.program),
        includeFolders: layout.includeFolders?.map(moved),
      },
    });
    return this.stored.update(({ files }) => ({ files: files.map(follow) }));
  }
}
