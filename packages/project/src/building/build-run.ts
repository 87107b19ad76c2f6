/** One build from its order to its report: projects in dependency order, then any sources that were named by themselves. */
import path from 'node:path';
import type { Compilation } from '@cobol-studio/compiler';
import { errorAt, formatProblem, hasErrors, startOf, warningAt } from '../problems';
import { ProjectError } from '../project-error';
import type { BuildMode, BuildOrder, BuildReport, Executable, Problem, Project } from '../types';
import { BuildContext, type ContextSettings } from './build-context';
import { markAsUsed } from './cache-pruning';
import { buildExecutable, type Built, type Recipe } from './executable-builder';
import { GnuCobol } from './gnucobol';
import { type Goals, goalsOf, linksExecutables, type LoosePath, startupProjects } from './goals';
import { buildLibrary } from './library-builder';
import { cachedOutputOf, chosenOutputOf, executableExtension } from './linker';
import type { Source } from './source-compiler';
import type { Steps } from './steps';

export interface WholeOrder extends BuildOrder, ContextSettings {
  readonly runtimePath: string;
  /** The debugger needs the built-in compiler, and no executable but the one that it starts. */
  readonly onlyStartup?: boolean;
}

export class BuildRun {
  private readonly context: BuildContext;
  private readonly problems = new Map<string, Problem>();
  private readonly executables: Executable[] = [];
  private startup?: Built;

  constructor(private readonly order: WholeOrder) {
    this.context = new BuildContext({ ...order, reuses: order.action !== 'rebuild' });
  }

  *steps(): Steps<true> {
    const { catalog } = this.context;
    const goals = goalsOf(this.order, catalog);
    const startups = startupProjects(goals.projects, catalog);
    const loose = this.looseSources(goals, startups);
    const startup = loose.length === 0 && startups.length === 1 ? startups[0] : undefined;
    const { output, onlyStartup } = this.order;
    const [first, ...more] = goals.projects;
    const library =
      loose.length === 0 && more.length === 0 && first?.kind === 'library' && !onlyStartup ? first : undefined;
    if (output !== undefined && loose.length === 0 && !startup && !library)
      throw new ProjectError(noStartupMessage(startups));

    const projects = catalog.inBuildOrder(onlyStartup && startup ? [startup] : goals.projects);
    const roots = [...projects.map(each => each.folder), ...goals.loose.map(each => each.project?.folder ?? each.root)];
    for (const root of new Set(roots)) markAsUsed(root);
    const files = [
      ...projects.flatMap(project => project.sources.filter(each => each.exists).map(each => each.path)),
      ...loose.map(each => each.file),
    ];
    for (const file of files) this.context.compiler.planned.add(file);
    for (const project of projects) {
      if (onlyStartup && project !== startup) continue;
      yield { kind: 'project', name: project.name, folder: project.folder };
      this.note(project.problems);
      yield* this.keepingOthersGoing(project, this.buildProject(project, projects, project === (startup ?? library)));
    }
    if (loose.length > 0) yield* this.buildLoose(loose, goals.loose);
    return true;
  }

  report(isFinished: boolean): BuildReport {
    const problems = [...this.problems.values()];
    const { compiled, reused } = this.context.compiler;
    const outcome = hasErrors(problems) ? 'failed' : 'succeeded';
    return {
      status: isFinished ? outcome : 'cancelled',
      problems,
      compiled: [...compiled],
      reused: [...reused],
      executables: this.executables,
      startup: this.startup?.executable,
    };
  }

  /** Those of the startup executable, in a build without a cache. */
  compilations(): Compilation[] {
    const units = this.startup?.members?.flatMap(({ program }) => program.unit ?? []) ?? [];
    return units.flatMap(unit => this.context.compiler.compilations.get(unit) ?? []);
  }

  private get links(): boolean {
    return linksExecutables(this.order);
  }

  private modeOf(project: Project | undefined): BuildMode {
    return this.order.action === 'check' ? 'debug' : (this.order.mode ?? project?.effective.mode ?? 'debug');
  }

  private isNative(project: Project | undefined): boolean {
    return project?.effective.toolchain === 'gnucobol' && !this.order.onlyStartup;
  }

  private note(problems: readonly Problem[]): void {
    for (const problem of problems) this.problems.set(formatProblem(problem), problem);
  }

  /** Among projects that have executables of their own, stray sources do not make another. */
  private looseSources({ loose }: Goals, startups: readonly Project[]): Source[] {
    const mode = this.modeOf(loose.at(0)?.project);
    const stray = this.links && startups.length > 0 ? loose.filter(each => each.holdsProjects) : [];
    const [first, ...more] = this.context.looseSources(stray, mode);
    if (first) {
      const others = more.length > 0 ? `, nor are ${more.length} more like it` : '';
      this.note([
        warningAt(
          startOf(first.file),
          'outside-projects',
          `This source is in no project, so it is not built${others}.`,
        ),
      ]);
    }
    return this.context.looseSources(
      loose.filter(each => !stray.includes(each)),
      mode,
    );
  }

  private *keepingOthersGoing(project: Project, steps: Steps<void>): Steps<void> {
    try {
      yield* steps;
    } catch (error) {
      const isExpected = error instanceof ProjectError;
      if (!isExpected && process.env.COBSTUDIO_TRACE) throw error;
      const message = isExpected ? error : `COBOL Studio failed while building this project: ${String(error)}`;
      this.note([errorAt(startOf(project.file), isExpected ? 'cannot-build' : 'internal-error', message)]);
    }
  }

  private *buildProject(project: Project, all: readonly Project[], isStartup: boolean): Steps<void> {
    const { context } = this;
    const output = (isStartup ? this.order.output : undefined) ?? chosenOutputOf(project);
    if (project.kind === 'library' && this.links && output !== undefined && !this.isNative(project)) {
      const { runtimePath } = this.order;
      const recipe = { project, mode: this.modeOf(project), output: path.resolve(output), runtimePath };
      return this.note(yield* buildLibrary(recipe, context));
    }
    if (project.kind !== 'executable' || !this.links) {
      // A library is compiled as the executable that links it needs it.
      const user = all.find(
        each => each.kind === 'executable' && context.catalog.withLibraries(each).includes(project),
      );
      return yield* this.compileOnly(context.sourcesOfProject(project, this.modeOf(user ?? project)), user ?? project);
    }
    const mode = this.modeOf(project);
    const own = context.sourcesOfProject(project, mode);
    const fileName = project.target + executableExtension(this.isNative(project));
    const built = yield* this.link({
      name: project.name,
      root: project.folder,
      project,
      output: path.resolve(output ?? cachedOutputOf(project.folder, mode, this.variant([]), fileName)),
      candidates: own.filter(({ file }) => project.main === undefined || file === project.main),
      firstWins: false,
      others: this.sourcesWithLibraries(project),
    });
    if (isStartup) this.startup = built;
  }

  private *buildLoose(sources: readonly Source[], paths: readonly LoosePath[]): Steps<void> {
    const [{ project, root: plainRoot, path: first, isFolder }] = paths;
    this.note(paths.flatMap(each => each.project?.problems ?? []));
    if (!this.links) return yield* this.compileOnly(sources, project);
    const root = project?.folder ?? plainRoot;
    const name = path.parse(first).name || 'program';
    const fileName = name + executableExtension(this.isNative(project));
    const variant = this.variant(paths.map(each => each.path));
    this.startup = yield* this.link({
      ...{ name, root, project, candidates: sources, firstWins: !isFolder },
      output: path.resolve(this.order.output ?? cachedOutputOf(root, this.modeOf(project), variant, fileName)),
      others: project && this.isNative(project) ? this.sourcesWithLibraries(project) : undefined,
    });
  }

  private *compileOnly(sources: readonly Source[], project: Project | undefined): Steps<void> {
    const purpose = this.order.action === 'check' ? 'check' : this.modeOf(project);
    const native =
      project && purpose !== 'check' && this.isNative(project) && new GnuCobol(project, purpose, this.context);
    for (const source of sources) {
      const steps = native
        ? native.compile(source, source.file === project.main)
        : this.context.compiler.compile(source, purpose);
      this.note((yield* steps).problems);
    }
  }

  private *link(parts: Omit<Recipe, 'mode' | 'isNative' | 'runtimePath'>): Steps<Built> {
    const { project } = parts;
    const recipe = {
      ...parts,
      firstWins: parts.firstWins || this.order.takesAnyMain === true,
      mode: this.modeOf(project),
      isNative: this.isNative(project),
      runtimePath: this.order.runtimePath,
    };
    const built = yield* buildExecutable(recipe, this.context);
    this.note(built.problems);
    if (built.executable) this.executables.push(built.executable);
    return built;
  }

  private sourcesWithLibraries(project: Project): Source[] {
    const { context } = this;
    return context.catalog.withLibraries(project).flatMap(each => context.sourcesOfProject(each, this.modeOf(project)));
  }

  private variant(paths: readonly string[]): unknown {
    const { dialect, optionText, options, includeFolders = [] } = this.order;
    return [paths, dialect, optionText, options, includeFolders.map(folder => path.resolve(folder))];
  }
}

export function noStartupMessage(executables: readonly { name: string }[]): string {
  if (executables.length === 0)
    return 'There is no executable here. A library or a resource project is used by an executable project that refers to it.';
  const names = executables.map(({ name }) => name).join(', ');
  return `There is more than one executable: ${names}. Name the folder of one, or set the solution's "main".`;
}
