import { URI } from '@theia/core/lib/common';
import { EnvVariablesServer } from '@theia/core/lib/common/env-variables';
import { hashValue } from '@theia/core/lib/common/uuid';
import { inject, injectable, postConstruct } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { WorkspaceService } from '@theia/workspace/lib/browser';
import { marksFormat, type Line, type Mark, type Marks } from '../../common/marks/marks-format';
import { onDidMoveFile, placeAfterMove } from '../storage/file-moves';
import { StoredFile } from '../storage/stored-file';

/** The user's tasks and bookmarks in this workspace. They are personal, so they lie outside it. */
@injectable()
export class MarkStore {
  @inject(FileService) private readonly files!: FileService;
  @inject(EnvVariablesServer) private readonly environment!: EnvVariablesServer;
  @inject(WorkspaceService) private readonly workspace!: WorkspaceService;

  file!: StoredFile<Marks>;

  @postConstruct()
  protected init(): void {
    this.file = new StoredFile(this.files, this.location(), marksFormat);
    onDidMoveFile(this.files, (from, to) => this.followMove(from, to));
  }

  /** Adds the mark, or replaces the one with its id. */
  put<List extends keyof Marks>(list: List, mark: Marks[List][number]): Promise<void> {
    return this.file.update(marks => {
      const entries: readonly Mark[] = marks[list];
      const index = entries.findIndex(each => each.id === mark.id);
      return { ...marks, [list]: index < 0 ? [...entries, mark] : entries.with(index, mark) };
    });
  }

  remove(list: keyof Marks, ids: readonly string[]): Promise<void> {
    return this.file.update(marks => ({ ...marks, [list]: marks[list].filter(each => !ids.includes(each.id)) }));
  }

  /** The user has not asked for it, so a file that cannot be read is left for the views to report. */
  relocate(placeOf: (at: Line, id: string) => Line): Promise<void> {
    const moved = <Each extends Mark>(mark: Each): Each =>
      mark.at ? { ...mark, at: placeOf(mark.at, mark.id) } : mark;
    return this.file
      .update(marks => ({ ...marks, bookmarks: marks.bookmarks.map(moved), tasks: marks.tasks.map(moved) }))
      .catch(error => console.warn('Bookmarks and tasks could not follow their lines.', error));
  }

  private followMove(from: URI, to: URI): Promise<void> {
    return this.relocate(at => ({ ...at, uri: placeAfterMove(new URI(at.uri), from, to)?.toString() ?? at.uri }));
  }

  private async location(): Promise<URI> {
    await this.workspace.ready;
    const name = hashValue(this.workspace.workspace?.resource.toString() ?? '');
    return new URI(await this.environment.getConfigDirUri()).resolve(`marks/${name}.json`);
  }
}
