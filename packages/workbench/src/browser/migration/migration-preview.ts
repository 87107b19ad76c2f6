import type { MigrationReport } from '@cobol-studio/migrate';
import { DiffUris } from '@theia/core/lib/browser';
import { Emitter, nls, type Resource, type ResourceResolver, URI } from '@theia/core/lib/common';
import { injectable } from '@theia/core/shared/inversify';
import type { SourceMigration } from '../../common/migration/migration-service';

const scheme = 'cobol-migrated';

/** The latest migration, and its texts as documents that can only be read. */
@injectable()
export class MigrationPreview implements ResourceResolver {
  private readonly changed = new Emitter<void>();
  readonly onDidChange = this.changed.event;
  latest?: { readonly request: SourceMigration; readonly report: MigrationReport };

  show(request: SourceMigration, report: MigrationReport): void {
    this.latest = { request, report };
    this.changed.fire();
  }

  /** The original beside its migrated text. */
  comparisonOf(file: string): URI {
    const original = URI.fromFilePath(file);
    const label = nls.localize('cobol-studio/migration/comparison', '{0} (Original ↔ Migrated)', original.path.base);
    return DiffUris.encode(original, original.withScheme(scheme), label);
  }

  resolve(uri: URI): Resource {
    if (uri.scheme !== scheme) throw new Error(`${uri.toString()} is not a migrated file.`);
    const find = () =>
      this.latest?.report.files.find(({ path }) => URI.fromFilePath(path).path.toString() === uri.path.toString());
    return {
      uri,
      readOnly: true,
      onDidChangeContents: this.onDidChange,
      readContents: () => {
        const gone = nls.localize(
          'cobol-studio/migration/gone',
          '*> This preview has ended. Start the migration again.',
        );
        return Promise.resolve(find()?.text ?? gone);
      },
      dispose: () => undefined,
    };
  }
}
