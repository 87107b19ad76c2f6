/** A project's settings while they are being edited, when a name may be blank or given twice. */
import type { CompileOptionHelp, ProjectSettings, RunConfiguration, SettingChanges } from '@cobol-studio/project';
import { nls } from '@theia/core/lib/common/nls';

type Pairs = readonly (readonly [name: string, value: string])[];

export interface RunForm {
  readonly name: string;
  readonly arguments: readonly string[];
  readonly workingFolder: string;
  readonly environment: Pairs;
}

export interface SettingsForm extends Pick<
  ProjectSettings,
  'main' | 'mode' | 'toolchain' | 'dialect' | 'encoding' | 'columns'
> {
  readonly name: string;
  readonly target: string;
  readonly outputFolder: string;
  readonly useSolutionSettings: boolean;
  /** By the name of the option's row in the form. */
  readonly chosenOptions: Readonly<Record<string, string | undefined>>;
  readonly otherOptions: readonly string[];
  readonly debugOptions: readonly string[];
  readonly copybookFolders: readonly string[];
  readonly copybookLibraries: Pairs;
  readonly references: readonly string[];
  readonly projects: readonly string[];
  readonly usesPrecompiler: boolean;
  readonly precompilerCommand: string;
  readonly precompilerArguments: readonly string[];
  readonly precompilerExtension: string;
  readonly runConfigurations: readonly RunForm[];
}

/** An option with a single choice is a pattern to fill in, and not something to pick. */
export const isPickable = ({ choices }: CompileOptionHelp) => choices.length > 1;

export function formOf(settings: ProjectSettings, optionHelp: readonly CompileOptionHelp[]): SettingsForm {
  const { main, mode, toolchain, dialect, encoding, columns, precompiler } = settings;
  const chosenOptions: Record<string, string> = {};
  const otherOptions: string[] = [];
  for (const option of settings.options ?? []) {
    const spelling = option.toUpperCase().replace(/\s/g, '');
    const row = optionHelp.find(each => isPickable(each) && each.choices.includes(spelling));
    if (row) chosenOptions[row.name] = spelling;
    else otherOptions.push(option);
  }
  return {
    ...{ main, mode, toolchain, dialect, encoding, columns, chosenOptions, otherOptions },
    name: settings.name ?? '',
    target: settings.target ?? '',
    outputFolder: settings.outputFolder ?? '',
    useSolutionSettings: settings.useSolutionSettings ?? true,
    debugOptions: settings.debugOptions ?? [],
    copybookFolders: settings.copybookFolders ?? [],
    copybookLibraries: Object.entries(settings.copybookLibraries ?? {}),
    references: settings.references ?? [],
    projects: settings.projects ?? [],
    usesPrecompiler: precompiler !== undefined,
    precompilerCommand: precompiler?.command ?? '',
    precompilerArguments: precompiler?.arguments ?? ['%INFILE%', '%OUTFILE%'],
    precompilerExtension: precompiler?.extension ?? 'pco',
    runConfigurations: (settings.runConfigurations ?? []).map(run => ({
      name: run.name,
      arguments: run.arguments ?? [],
      workingFolder: run.workingFolder ?? '',
      environment: Object.entries(run.environment ?? {}),
    })),
  };
}

/** Only what the user changed, so that the rest of the file stays as it was written. */
export function changesBetween(before: SettingsForm, after: SettingsForm): SettingChanges {
  const old = new Map(Object.entries(settingsOf(before)));
  const changed = Object.entries(settingsOf(after)).filter(
    ([name, value]) => JSON.stringify(value) !== JSON.stringify(old.get(name)),
  );
  return Object.fromEntries(changed.map(([name, value]) => [name, value ?? null]));
}

function settingsOf(form: SettingsForm): Omit<ProjectSettings, 'version' | 'kind'> {
  const { main, mode, toolchain, dialect, encoding, columns } = form;
  const precompiler = {
    command: form.precompilerCommand.trim(),
    arguments: form.precompilerArguments,
    extension: form.precompilerExtension.trim(),
  };
  return {
    ...{ main, mode, toolchain, dialect, encoding, columns },
    name: unlessBlank(form.name),
    target: unlessBlank(form.target),
    outputFolder: unlessBlank(form.outputFolder),
    useSolutionSettings: form.useSolutionSettings ? undefined : false,
    // The later of two options wins, and that must be the one that the form shows as chosen.
    options: filledEntries([...form.otherOptions, ...Object.values(form.chosenOptions)]),
    debugOptions: filledEntries(form.debugOptions),
    copybookFolders: filledEntries(form.copybookFolders),
    copybookLibraries: recordOf(form.copybookLibraries),
    references: unlessEmpty(form.references),
    projects: unlessEmpty(form.projects),
    precompiler: form.usesPrecompiler ? precompiler : undefined,
    runConfigurations: unlessEmpty(form.runConfigurations.map(runConfigurationOf)),
  };
}

function runConfigurationOf(run: RunForm): RunConfiguration {
  return {
    name: run.name.trim(),
    arguments: unlessEmpty(run.arguments),
    workingFolder: unlessBlank(run.workingFolder),
    environment: recordOf(run.environment),
  };
}

const unlessBlank = (text = '') => text.trim() || undefined;
const unlessEmpty = <Entry>(list: readonly Entry[]) => (list.length > 0 ? list : undefined);
const filledEntries = (list: readonly (string | undefined)[]) =>
  unlessEmpty(list.flatMap(entry => unlessBlank(entry) ?? []));
export const filledPairs = (pairs: Pairs) => pairs.filter(([name, value]) => (name + value).trim() !== '');

function recordOf(pairs: Pairs): Record<string, string> | undefined {
  const filled = unlessEmpty(filledPairs(pairs));
  return filled && Object.fromEntries(filled.map(([name, value]) => [name.trim(), value]));
}

/** An entry without a name of its own would be lost, or could not be chosen. */
export function nameFault(written: readonly string[]): string | undefined {
  const names = written.map(name => name.trim());
  if (names.includes('')) return nls.localize('cobol-studio/project-settings/unnamed', 'Each needs a name.');
  const repeated = names.find((name, index) => names.indexOf(name) < index);
  return repeated && nls.localize('cobol-studio/project-settings/repeated', '{0} is there twice.', repeated);
}

export function relativePathFault(paths: readonly string[]): string | undefined {
  const absolute = paths.find(path => /^([\\/]|[A-Za-z]:)/.test(path.trim()));
  return (
    absolute &&
    nls.localize(
      'cobol-studio/project-settings/absolute',
      "{0} must be a path from the project's folder, so that the project can be moved.",
      absolute,
    )
  );
}
