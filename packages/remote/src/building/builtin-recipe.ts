/** Our own toolchain. Each project is described anew for the server, and `cobstudio build` there reuses what it can. */
import path, { posix } from 'node:path';
import type { InventoryPart, ProjectSettings } from '@cobol-studio/project';
import type { Server } from '../servers/server';
import { type Layout, within } from './layout';
import { LINKED } from './makefile';
import type { Recipe } from './recipe';

export function builtinRecipe(layout: Layout, server: Server): Recipe {
  const { parts, files, mode, kind, target } = layout.inventory;
  const written = parts.map(part => ({
    name: posix.join(layout.nameOf(part.folder), 'cobol-project.json'),
    text: `${JSON.stringify(settingsOf(part, layout, server), undefined, 2)}\n`,
    about: part.project?.file,
  }));
  const needsTrust = parts.some(part => part.sources.some(source => source.precompiler));
  const inputs = [...written.map(({ name }) => name), ...[...files.keys()].map(file => layout.nameOf(file))];
  const build = [server.command, 'build', '.', `--${mode}`, ...(needsTrust ? ['--trust'] : []), '-o', LINKED];
  return {
    rules: [{ target: LINKED, inputs, commands: [build, ['touch', LINKED]] }],
    output: `${target}${kind === 'library' ? '.dll' : '.js'}`,
    written,
    aliases: new Map(),
    precompiled: new Map(),
    problems: [],
  };
}

function settingsOf(part: InventoryPart, layout: Layout, server: Server): ProjectSettings {
  const { parts, main, kind } = layout.inventory;
  const { project, sources } = part;
  const isHome = part === parts[0];
  const relative = (file: string) => posix.relative(`/${layout.nameOf(part.folder)}`, `/${layout.nameOf(file)}`) || '.';
  // What was found here by a wider search is found there through its folder.
  const beyond = sources
    .flatMap(source => source.copybooks.map(({ file }) => path.dirname(file)))
    .filter(folder => within(part.folder, folder) === undefined);
  const folders = [...part.copybookFolders.filter(folder => layout.holdsAFile(folder)), ...beyond];
  const libraries = Object.entries(project?.effective.copybookLibraries ?? {}).filter(([, each]) =>
    layout.holdsAFile(each),
  );
  const precompiler = sources.find(source => source.precompiler)?.precompiler;
  const listed = sources.length > 0 ? 'library' : 'resource';
  return {
    version: 1,
    kind: isHome ? kind : listed,
    sources: sources.length > 0 ? sources.map(({ file }) => relative(file)) : undefined,
    main: isHome && main ? relative(main.file) : undefined,
    references: isHome ? parts.slice(1).map(({ folder }) => relative(folder)) : undefined,
    dialect: part.dialect,
    options: part.options,
    encoding: server.encoding ?? project?.effective.encoding,
    columns: project?.effective.columns,
    copybookFolders: [...new Set(folders.map(relative))],
    copybookLibraries: Object.fromEntries(libraries.map(([name, folder]) => [name, relative(folder)])),
    precompiler: precompiler && { ...precompiler, command: path.basename(precompiler.command) },
  };
}
