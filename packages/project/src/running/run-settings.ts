/** The arguments, the working folder and the variables that a built program is started with. */
import path from 'node:path';
import { applyVariables, iniLines } from '@cobol-studio/runtime/settings';
import { misreadings, SETTINGS_LINE } from '../misreadings';
import { errorAt } from '../problems';
import { ProjectError } from '../project-error';
import { Catalog } from '../projects/catalog';
import { readText } from '../text-files';
import type { Executable, Project, RunConfiguration, RunRequest, RunSettings } from '../types';
import { findRuntimeFile, parseRuntimeFile } from './runtime-file';

export function runSettings(executable: Executable, request: RunRequest = {}): RunSettings {
  const catalog = new Catalog();
  const { descriptions } = catalog;
  const project = executable.project === undefined ? undefined : catalog.at(executable.project);
  const configuration = chooseConfiguration(project, request.configuration);
  const home = project && descriptions.locate(project.folder, configuration?.workingFolder ?? '.', 'folder');
  const workingFolder = request.workingFolder === undefined ? home?.path : path.resolve(request.workingFolder);

  const file = runtimeFileOf(project, executable.mainSource, catalog);
  const read = file === undefined ? undefined : readText(file, project?.effective.encoding);
  const text = read?.text ?? '';
  const { problems } = parseRuntimeFile(text, file ?? '');
  const environment = { ...configuration?.environment };
  // A program from our own compiler reads the file itself.
  if (executable.isNative) applyVariables(iniLines(text), executable.mainProgram, workingFolder ?? '.', environment);

  const missing = [];
  if (project && configuration && request.workingFolder === undefined && !home?.exists) {
    const index = project.settings.runConfigurations?.indexOf(configuration) ?? 0;
    const place = descriptions.at(project.folder)?.placeOf('runConfigurations', index, 'workingFolder');
    if (place) missing.push(errorAt(place, 'missing-folder', `There is no folder ${configuration.workingFolder}.`));
  }
  return {
    arguments: request.arguments ?? configuration?.arguments ?? [],
    workingFolder,
    environment,
    problems: [...misreadings(file ?? '', read, SETTINGS_LINE), ...problems, ...missing],
  };
}

/** In the project's folder, or else beside the main source. */
export function runtimeFileOf(project: Project | undefined, mainSource: string, catalog: Catalog): string | undefined {
  return project?.runtimeFile ?? findRuntimeFile(path.dirname(mainSource), catalog.descriptions.index);
}

function chooseConfiguration(project: Project | undefined, name: string | undefined): RunConfiguration | undefined {
  const all = project?.settings.runConfigurations ?? [];
  if (name === undefined) return all.at(0);
  const found = all.find(each => each.name === name);
  if (found) return found;
  const choices = all.length > 0 ? ` Choose from: ${all.map(each => each.name).join(', ')}.` : '';
  throw new ProjectError(`There is no run configuration "${name}".${choices}`);
}
