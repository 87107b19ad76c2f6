/** What the values of a project's settings are called. */
import type { BuildMode, ProjectDialect, ProjectEncoding, ProjectKind, Toolchain } from '@cobol-studio/project';
import { nls } from '@theia/core/lib/common';
import { type Choice, choicesOf } from './fields';

export const kindNames: Record<ProjectKind, string> = {
  executable: nls.localize('cobol-studio/forms/executable', 'Executable project'),
  library: nls.localize('cobol-studio/forms/library', 'Library project'),
  resource: nls.localize('cobol-studio/forms/resource', 'Resource project'),
  solution: nls.localize('cobol-studio/forms/solution', 'Solution'),
};

export const modes: Choice<BuildMode>[] = [
  { value: 'debug', label: nls.localize('cobol-studio/forms/debug', 'Debug') },
  { value: 'release', label: nls.localize('cobol-studio/forms/release', 'Release') },
];

export const toolchains: Choice<Toolchain>[] = [
  { value: 'builtin', label: nls.localize('cobol-studio/forms/builtin', 'Built-in compiler') },
  { value: 'gnucobol', label: 'GnuCOBOL' },
];

export const dialectNames: Record<ProjectDialect, string> = {
  netcobol: 'NetCOBOL',
  gnucobol: 'GnuCOBOL',
  ibm: 'IBM',
  microfocus: 'Micro Focus',
};

export const dialects = choicesOf(dialectNames);

export const encodings: Choice<ProjectEncoding>[] = [
  { value: 'utf8', label: 'UTF-8' },
  { value: 'shift_jis', label: 'Shift_JIS' },
  { value: 'euc-jp', label: 'EUC-JP' },
  { value: 'windows-1252', label: 'Windows-1252' },
];

export const settingTexts = {
  target: {
    label: nls.localize('cobol-studio/forms/target', 'Target name'),
    help: nls.localize('cobol-studio/forms/targetHelp', 'The name of the built file, without an extension.'),
  },
  toolchain: {
    label: nls.localize('cobol-studio/forms/toolchain', 'Toolchain'),
    help: nls.localize(
      'cobol-studio/forms/toolchainHelp',
      'GnuCOBOL makes a native executable, and needs cobc on the PATH.',
    ),
  },
  dialect: {
    label: nls.localize('cobol-studio/forms/dialect', 'Dialect'),
    help: nls.localize('cobol-studio/forms/dialectHelp', 'Whose reserved words and run-time rules apply.'),
  },
  encoding: {
    label: nls.localize('cobol-studio/forms/encoding', 'Encoding'),
    help: nls.localize(
      'cobol-studio/forms/encodingHelp',
      'Of the sources, and so of the text that the program handles.',
    ),
  },
};
