/** Translates what the `project` package says. */
import type { CompileOptionHelp } from '@cobol-studio/project';
import { type Message, templates, type Wording } from '@cobol-studio/project/messages';
import { nls } from '@theia/core/lib/common/nls';

export function localizeMessage({ message, wording }: Message): string {
  return wording && nls.localization ? localizeWording(wording) : message;
}

function localizeWording({ key, values }: Wording): string {
  const texts = values.map(value => (typeof value === 'string' ? value : localizeWording(value)));
  return nls.localize(`cobol-studio/project/${key}`, templates[key], ...texts);
}

export function localizeOptionHelp(row: CompileOptionHelp): CompileOptionHelp {
  return {
    ...row,
    help: nls.localize(`cobol-studio/compile-options/${row.name}`, row.help),
    whenAbsent: nls.localize(`cobol-studio/compile-options/${row.name}.absent`, row.whenAbsent),
  };
}
