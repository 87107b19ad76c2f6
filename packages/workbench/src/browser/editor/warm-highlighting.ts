import type { DisposableCollection } from '@theia/core/lib/common';
import { injectable } from '@theia/core/shared/inversify';
import { MonacoTextmateService } from '@theia/monaco/lib/browser/textmate/monaco-textmate-service';
import { getEncodedLanguageId } from '@theia/monaco/lib/browser/textmate/textmate-contribution';
import { cobolLanguageId } from '../cobol-language';

/**
 * Theia gives each line half a second, and colours the rest of a slower one as its last token. The first line would
 * also pay for compiling the grammar, and on a busy machine come out as a comment, like its sequence area.
 */
@injectable()
export class WarmHighlighting extends MonacoTextmateService {
  protected override async doActivateLanguage(languageId: string, toDispose: DisposableCollection): Promise<void> {
    const scope = this.textmateRegistry.getScope(languageId);
    if (languageId === cobolLanguageId && scope) {
      const configuration = this.textmateRegistry.getGrammarConfiguration(languageId);
      const id = getEncodedLanguageId(languageId);
      const grammar = await this.grammarRegistry.loadGrammarWithConfiguration(scope, id, configuration);
      grammar?.tokenizeLine2('       IDENTIFICATION DIVISION.', null);
    }
    return super.doActivateLanguage(languageId, toDispose);
  }
}
