import { formatChanges } from '@cobol-studio/language';
import type { SourceStyle } from '../editor-types';
import type { View } from '../workspace/view';
import type { Workspace } from '../workspace/workspace';

export function sourceStyle({ folders }: Workspace, { file, analysis, source }: View): SourceStyle {
  const options = analysis.programs.at(0)?.options ?? folders.optionsOf(source);
  const changes = formatChanges(file, analysis.syntax.formats.get(file.path) ?? 'VAR', options);
  return {
    formats: changes.map(({ line, format }) => ({ line: line - 1, format })),
    dialect: options.dialect.name,
    columns: { tabWidth: options.tabWidth, columnUnit: options.columnUnit, encoding: file.encoding ?? 'utf8' },
    projectEncoding: folders.encodingOf(file.path),
  };
}
