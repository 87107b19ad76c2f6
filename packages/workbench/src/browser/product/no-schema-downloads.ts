import type { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { PreferenceSchemaService } from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';

const setting = 'json.schemaDownload.enable';

/** The setting comes with the JSON extension, too late for the application's own defaults. */
@injectable()
export class NoSchemaDownloads implements FrontendApplicationContribution {
  @inject(PreferenceSchemaService) private readonly schemas!: PreferenceSchemaService;

  initialize(): void {
    const waiting = this.schemas.onDidChangeSchema(() => {
      if (!this.schemas.getSchemaProperty(setting)) return;
      waiting.dispose();
      this.schemas.registerOverride(setting, undefined, false);
    });
  }
}
