/** Translates what the `project` package says. */
import type { CompileOptionHelp } from '@cobol-studio/project';
import { recognise } from '@cobol-studio/project/messages';
import { nls } from '@theia/core/lib/common/nls';

/** A line may begin with the project or the place that it is about. Other text comes back as it is. */
export function localizeMessage(message: string): string {
  return nls.localization ? message.split('\n').map(localizeLine).join('\n') : message;
}

function localizeLine(line: string): string {
  const said = recognise(line);
  const [, place, rest] = /^(.+?: )(.+)$/.exec(line) ?? [];
  // A message that begins with a name also fits with the place taken for a part of that name.
  if (place && (!said || recognise(rest)?.key === said.key)) return place + localizeLine(rest);
  if (!said) return line;
  return nls.localize(`cobol-studio/project/${said.key}`, said.template, ...said.values.map(localizeLine));
}

export function localizeOptionHelp(row: CompileOptionHelp): CompileOptionHelp {
  return {
    ...row,
    help: nls.localize(`cobol-studio/compile-options/${row.name}`, row.help),
    whenAbsent: nls.localize(`cobol-studio/compile-options/${row.name}.absent`, row.whenAbsent),
  };
}
