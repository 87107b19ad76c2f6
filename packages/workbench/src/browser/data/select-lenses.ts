import { nls } from '@theia/core/lib/common';
import * as monaco from '@theia/monaco-editor-core';
import { cobolLanguageId } from '../cobol-language';

const SELECT = /^(?:.{6} )?\s*SELECT\s+(?:OPTIONAL\s+)?([^\s.]+)/i;
const END_OF_ENVIRONMENT = /^(?:.{6} )?\s*(?:DATA|PROCEDURE)\s+DIVISION/i;

/** Puts a link above each SELECT of FILE-CONTROL. The command gets the line's words. */
export function registerSelectLenses(commandId: string): void {
  const title = nls.localize('cobol-studio/data/lens', 'Open Records');
  monaco.languages.registerCodeLensProvider(cobolLanguageId, {
    provideCodeLenses(model) {
      const lenses: monaco.languages.CodeLens[] = [];
      let hasFileControl = false;
      for (let line = 1; line <= model.getLineCount(); line++) {
        const text = model.getLineContent(line);
        if (END_OF_ENVIRONMENT.test(text)) break;
        hasFileControl ||= /FILE-CONTROL/i.test(text);
        if (!hasFileControl || !SELECT.test(text) || model.uri.scheme !== 'file') continue;
        lenses.push({
          range: new monaco.Range(line, 1, line, 1),
          command: { id: commandId, title, arguments: [text] },
        });
      }
      return { lenses, dispose() {} };
    },
  });
}
