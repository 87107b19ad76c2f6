import { injectable } from '@theia/core/shared/inversify';
import { type PreferenceLayout, PreferenceLayoutProvider } from '@theia/preferences/lib/browser/util/preference-layout';

/** Puts COBOL's settings first and together. Theia would list them under Extensions, in one group for each source. */
@injectable()
export class SettingsLayout extends PreferenceLayoutProvider {
  override getLayout(): PreferenceLayout[] {
    return [{ id: 'cobol', label: 'COBOL', settings: ['cobol.*'] }, ...super.getLayout()];
  }
}
