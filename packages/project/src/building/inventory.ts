/** All that another machine needs in order to build one executable or library: the files, and their settings. */
import path from 'node:path';
import type { SourceFormat } from '@cobol-studio/language';
import { isIdlFile } from '../idl/compile-idl';
import { kindOfPath } from '../paths';
import { hasErrors } from '../problems';
import { ProjectError } from '../project-error';
import { splitOptions } from '../projects/compile-options';
import { runtimeFileOf } from '../running/run-settings';
import { copybookFoldersOf } from '../searching/copybook-search';
import type { SourceFolder } from '../source-folder';
import type { BuildMode, Overrides, Precompiler, Problem, Project, ProjectDialect, ProjectEncoding } from '../types';
import { BuildCache, buildFolderOf } from './build-cache';
import { BuildContext } from './build-context';
import { noStartupMessage } from './build-run';
import { chooseMain } from './executable-builder';
import { cobcFlags, untranslatedOptions } from './gnucobol';
import { goalsOf, type LoosePath, startupProjects } from './goals';
import { precompilerOf } from './precompiler';
import { ProgramSet } from './program-set';
import type { CompiledSource, Source } from './source-compiler';
import { runAtOnce, type Steps } from './steps';

export interface InventorySource {
  readonly file: string;
  readonly format?: SourceFormat;
  readonly copybooks: readonly { readonly name: string; readonly library?: string; readonly file: string }[];
  readonly cobcFlags: readonly string[];
  /** About the options that those flags cannot express. */
  readonly cobcWarnings: readonly Problem[];
  readonly precompiler?: Precompiler;
}

/** A project, or a plain folder. */
export interface InventoryPart {
  readonly folder: string;
  readonly project?: Project;
  readonly sources: readonly InventorySource[];
  readonly dialect: ProjectDialect;
  /** One each and weakest first, for the mode of the build. LIB is not among them: see `copybookFolders`. */
  readonly options: readonly string[];
  /** Those that are searched before the source's own. */
  readonly copybookFolders: readonly string[];
}

export interface Inventory {
  readonly kind: 'executable' | 'library';
  /** The built file's name, without an extension. */
  readonly target: string;
  readonly mode: BuildMode;
  readonly main?: { readonly file: string; readonly program: string };
  /** The one that was asked for, then the libraries and resources that it reaches. */
  readonly parts: readonly InventoryPart[];
  /** Sources, copybooks, IDL and the run-time file, each with the encoding that its project expects. */
  readonly files: ReadonlyMap<string, ProjectEncoding | undefined>;
  readonly runtimeFile?: string;
  /** Those of the projects' own files. What is wrong in a source is for the other machine's compiler to say. */
  readonly problems: readonly Problem[];
}

interface InventoryOrder extends Overrides {
  readonly mode?: BuildMode;
}

/** It runs no command. */
export function takeInventory(place: string, order: InventoryOrder): Inventory {
  return runAtOnce(inventoryOf(place, order));
}

function* inventoryOf(place: string, order: InventoryOrder): Steps<Inventory> {
  const context = new BuildContext({ ...order, cache: new BuildCache(), reuses: true });
  const { project, loose } = chooseGoal(place, order, context);
  const mode = order.mode ?? project?.effective.mode ?? 'debug';
  const projects = project ? context.catalog.withLibraries(project) : [];
  const listed = projects.flatMap(each => context.sourcesOfProject(each, mode));
  const candidates = loose
    ? context.looseSources([loose], mode)
    : listed.filter(({ file, folder }) => folder.project === project && file === (project?.main ?? file));

  // Only a compilation tells whether a program calls others by a name in its data.
  const followsCalls = loose !== undefined && !loose.isFolder;
  const analysed = new Map<Source, CompiledSource>();
  const programs = new ProgramSet(function* (source) {
    const purpose = followsCalls && !precompilerOf(source.file, source.folder.project) ? 'debug' : 'dependencies';
    const result = yield* context.compiler.compile(source, purpose);
    analysed.set(source, result);
    return result;
  });
  for (const source of candidates) yield* programs.add(source);
  const possibleMains = programs.members.filter(({ program }) => program.canBeMain);
  if (loose) yield* programs.addCallees();
  else for (const source of listed) yield* programs.add(source);
  // A possible callee that has errors is left out, as in a build here.
  const leftOut = (source: Source, { problems }: CompiledSource) =>
    hasErrors(problems) && !programs.problems.includes(problems[0]) && !candidates.includes(source);
  const used = [...analysed].filter(([source, result]) => !leftOut(source, result));

  const kind = !loose && project?.kind === 'library' ? 'library' : 'executable';
  // Errors would only make nonsense of the choice, and the other compiler will report them.
  const isBroken = hasErrors(programs.problems);
  const chosen =
    kind === 'library' || (isBroken && possibleMains.length === 0)
      ? undefined
      : chooseMain(possibleMains, { project, firstWins: followsCalls || isBroken });
  const mainFile = kind === 'library' ? undefined : (chosen?.source ?? candidates.at(0))?.file;

  const home = (candidates.at(0) ?? listed.at(0))?.folder;
  if (!home) throw new ProjectError(`${place} has no source to build.`);
  const isGenerated = (file: string) =>
    used.some(([{ folder }]) => file.startsWith(buildFolderOf(folder.root) + path.sep));
  if (loose && used.some(([{ file }, { inputs }]) => [file, ...filesRead(inputs)].some(isGenerated))) {
    throw new ProjectError('Sources that use IDL can be built on a server only as a project that lists the IDL files.');
  }
  const files = new Map<string, ProjectEncoding | undefined>();
  for (const [{ file, folder }, { inputs }] of used) {
    for (const each of [file, ...filesRead(inputs)]) {
      if (!isGenerated(each) && kindOfPath(each) === 'file') files.set(each, folder.encodingOf(each));
    }
  }
  const runtimeFile = mainFile === undefined ? undefined : runtimeFileOf(project, mainFile, context.catalog);
  if (runtimeFile) files.set(runtimeFile, project?.effective.encoding);

  const folders = new Set([home, ...used.map(([{ folder }]) => folder)]);
  const parts = [...folders].map(folder => {
    const sources = used.filter(([source]) => source.folder === folder);
    const described = sources.map(([source, result]) => describeSource(source, result, files));
    return { ...settingsOf(folder, order, mode), sources: described };
  });
  const sourceless = projects.filter(each => !parts.some(part => part.project === each));
  return {
    kind,
    target: loose ? path.parse(loose.path).name || 'program' : (project?.target ?? 'program'),
    mode,
    main: mainFile === undefined ? undefined : { file: mainFile, program: chosen?.program.name ?? '' },
    parts: [...parts, ...sourceless.map(resourcePart)].sort(
      (one, other) => Number(other.project === project) - Number(one.project === project),
    ),
    files,
    runtimeFile,
    problems: projects.flatMap(each => each.problems),
  };
}

function chooseGoal(
  place: string,
  order: InventoryOrder,
  { catalog }: BuildContext,
): { project?: Project; loose?: LoosePath } {
  const { projects, loose } = goalsOf({ action: 'build', paths: [place], root: order.root }, catalog);
  if (projects.length === 0) return { project: loose[0].project, loose: loose[0] };
  if (projects.length === 1 && projects[0].kind === 'library') return { project: projects[0] };
  const startups = startupProjects(projects, catalog);
  if (startups.length !== 1) throw new ProjectError(noStartupMessage(startups));
  return { project: startups[0] };
}

function filesRead(inputs: CompiledSource['inputs']): string[] {
  return inputs.flatMap(({ contents }) => contents.map(([file]) => file));
}

function describeSource(
  source: Source,
  { inputs, format }: CompiledSource,
  files: ReadonlyMap<string, unknown>,
): InventorySource {
  const { file, folder } = source;
  const copybooks = (inputs.at(0)?.copybooks ?? []).flatMap(({ name, library, found }) =>
    found !== undefined && files.has(found) ? { name, library, file: found } : [],
  );
  return {
    ...{ file, format, copybooks },
    cobcFlags: cobcFlags(folder.options, format),
    cobcWarnings: isIdlFile(file) ? [] : untranslatedOptions(source),
    precompiler: precompilerOf(file, folder.project),
  };
}

function settingsOf(
  { root, project, options }: SourceFolder,
  order: InventoryOrder,
  mode: BuildMode,
): Omit<InventoryPart, 'sources'> {
  const { debugOptions = [], options: own = [], copybookFolders = [] } = project?.effective ?? {};
  const texts = [...(mode === 'debug' ? debugOptions : []), ...own, order.optionText ?? ''];
  return {
    folder: root,
    project,
    dialect: options.dialect.name,
    options: texts.flatMap(splitOptions).filter(option => !/^LIB\b/i.test(option)),
    copybookFolders: [
      ...(order.includeFolders ?? []).map(folder => path.resolve(folder)),
      ...copybookFolders,
      ...copybookFoldersOf(options, project?.folder ?? '.'),
    ],
  };
}

function resourcePart(project: Project): InventoryPart {
  const { dialect, copybookFolders } = project.effective;
  return { folder: project.folder, project, sources: [], dialect, options: [], copybookFolders };
}
