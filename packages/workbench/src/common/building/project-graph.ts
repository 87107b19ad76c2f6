import type { Project } from '@cobol-studio/project';

export function isWithin(folder: string, path: string): boolean {
  // A root, such as / or C:\, ends in its separator.
  return path === folder || (path.startsWith(folder) && /[\\/]/.test(folder.slice(-1) + path[folder.length]));
}

/** The innermost project whose folder holds the path. */
export function projectAround(path: string, projects: readonly Project[]): Project | undefined {
  return projects
    .filter(project => isWithin(project.folder, path))
    .sort((one, other) => other.folder.length - one.folder.length)[0];
}

/** The projects that may read the file, and all that refer to those. */
export function projectsAffectedBy(file: string, projects: readonly Project[]): Project[] {
  const around = projectAround(file, projects);
  const reads = ({ sources, linkingFiles, effective }: Project) =>
    [...sources, ...linkingFiles].some(listed => listed.path === file) ||
    [...effective.copybookFolders, ...Object.values(effective.copybookLibraries)].some(folder =>
      isWithin(folder, file),
    );
  const affected = new Set(projects.filter(project => project === around || reads(project)));
  for (const { folder } of affected) {
    for (const user of projects) if (user.references.some(({ path }) => path === folder)) affected.add(user);
  }
  return [...affected];
}
