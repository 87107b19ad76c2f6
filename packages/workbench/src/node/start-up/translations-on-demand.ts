import type { LanguageInfo } from '@theia/core/lib/common/i18n/localization';
import { LocalizationRegistry } from '@theia/core/lib/node/i18n/localization-contribution';
import { injectable } from '@theia/core/shared/inversify';

/** Theia prepares its texts in fourteen languages before it listens. */
@injectable()
export class TranslationsOnDemand extends LocalizationRegistry {
  override registerLocalizationFromRequire(locale: string | LanguageInfo, required: unknown): void {
    this.registerLocalization(this.createLocalization(locale, async () => this.flattenTranslations(required)));
  }
}
