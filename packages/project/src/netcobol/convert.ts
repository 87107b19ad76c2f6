/** Plans a `cobol-project.json` for a NetCOBOL Studio project, with a warning for all that it cannot carry. */
import path from 'node:path';
import { type Message, say } from '../messages';
import { isAbsoluteAnywhere } from '../paths';
import { Catalog } from '../projects/catalog';
import { printProjectFile, PROJECT_FILE } from '../projects/project-file';
import type { Plan, PlanMessage, Project, ProjectSettings } from '../types';

const PATH_LISTS = ['sources', 'linkingFiles', 'copybookFolders'] as const;

/** A solution is converted with its projects, and a workspace folder with all that lie under it. */
export function planConversion(folder: string): Plan {
  const catalog = new Catalog();
  const found = catalog.under(path.resolve(folder));
  const members = found.flatMap(({ projects }) => projects.flatMap(member => catalog.at(member.path) ?? []));
  const projects = [...new Set([...found, ...members])].filter(({ format }) => format === 'netcobol-studio');
  const messages: PlanMessage[] = [];
  if (projects.length === 0) {
    messages.push({ severity: 'error', ...say('nothingToConvert', folder) });
  }
  const files = projects.map(project => ({
    path: path.join(project.folder, PROJECT_FILE),
    text: printProjectFile(convert(project, messages)),
    encoding: 'utf8' as const,
  }));
  return { files, edits: [], messages };
}

function convert(project: Project, messages: PlanMessage[]): ProjectSettings {
  const warn = (message: Message) => messages.push({ severity: 'warning', ...say('about', project.name, message) });
  for (const problem of project.problems) {
    const { code, file, line } = problem;
    // Those of its solution are listed with the solution.
    if (path.dirname(file) === project.solution) continue;
    // The new file would hide the damage, and with it whatever could not be read.
    if (code === 'invalid-project') messages.push({ severity: 'error', ...say('about', `${file}:${line}`, problem) });
    else warn(problem);
  }
  for (const [file, encoding] of Object.entries(project.effective.fileEncodings)) {
    if (encoding === project.effective.encoding) continue;
    warn(say('encodingNotCarried', encoding, path.relative(project.folder, file)));
  }
  let { settings } = project;
  for (const list of PATH_LISTS) {
    const absolute = settings[list]?.filter(isAbsoluteAnywhere) ?? [];
    for (const entry of absolute) warn(say('pathNotCarried', entry, list));
    const kept = settings[list]?.filter(entry => !absolute.includes(entry));
    settings = { ...settings, [list]: kept?.length ? kept : undefined };
  }
  return settings;
}
