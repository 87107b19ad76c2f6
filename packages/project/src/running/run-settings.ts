/** The arguments, the working folder and the variables that a built program is started with. */
import path from 'node:path';
import { sameName } from '../ini';
import { errorAt } from '../problems';
import { ProjectError } from '../project-error';
import { Catalog } from '../projects/catalog';
import type { Executable, Project, RunConfiguration, RunRequest, RunSettings } from '../types';
import { findRuntimeFile, readRuntimeFile } from './runtime-file';
import { localValue } from './windows-paths';

export function runSettings(executable: Executable, request: RunRequest = {}): RunSettings {
  const catalog = new Catalog();
  const { descriptions } = catalog;
  const project = executable.project === undefined ? undefined : catalog.at(executable.project);
  const configuration = chooseConfiguration(project, request.configuration);
  const home = project && descriptions.locate(project.folder, configuration?.workingFolder ?? '.', 'folder');
  const workingFolder = request.workingFolder === undefined ? home?.path : path.resolve(request.workingFolder);

  const file = project?.runtimeFile ?? findRuntimeFile(path.dirname(executable.mainSource), descriptions.index);
  const { sections, problems } =
    file === undefined ? { sections: [], problems: [] } : readRuntimeFile(file, project?.effective.encoding);
  const environment = new Map(Object.entries(configuration?.environment ?? {}));
  for (const section of sections.filter(({ name }) => name === '' || sameName(name, executable.mainProgram))) {
    for (const { name, value } of section.variables) {
      // A name that begins with @ is a setting of the runtime, and most of those are not paths.
      const mayBePath = !name.startsWith('@') || value.includes('\\');
      const local = mayBePath ? localValue(value, workingFolder ?? process.cwd(), descriptions.index) : value;
      // On Windows a name has no letter case, and the program's own spelling of it is nearly always in capitals.
      for (const known of environment.keys()) if (sameName(known, name)) environment.set(known, local);
      environment.set(name, local).set(name.toUpperCase(), local);
    }
  }

  const missing = [];
  if (project && configuration && request.workingFolder === undefined && !home?.exists) {
    const index = project.settings.runConfigurations?.indexOf(configuration) ?? 0;
    const place = descriptions.at(project.folder)?.placeOf('runConfigurations', index, 'workingFolder');
    if (place) missing.push(errorAt(place, 'missing-folder', `There is no folder ${configuration.workingFolder}.`));
  }
  return {
    arguments: request.arguments ?? configuration?.arguments ?? [],
    workingFolder,
    environment: Object.fromEntries(environment),
    problems: [...problems, ...missing],
  };
}

function chooseConfiguration(project: Project | undefined, name: string | undefined): RunConfiguration | undefined {
  const all = project?.settings.runConfigurations ?? [];
  if (name === undefined) return all.at(0);
  const found = all.find(each => each.name === name);
  if (found) return found;
  const choices = all.length > 0 ? ` Choose from: ${all.map(each => each.name).join(', ')}.` : '';
  throw new ProjectError(`There is no run configuration "${name}".${choices}`);
}
