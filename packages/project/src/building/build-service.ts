/** Builds that remember. Every call sees the disk as it is then, and calls run one after another. */
import { rmSync } from 'node:fs';
import { kindOfPath } from '../paths';
import { Catalog } from '../projects/catalog';
import type { BuildOrder, BuildReport, Overrides, SourceDependencies } from '../types';
import { BuildCache, buildFolderOf } from './build-cache';
import { BuildContext } from './build-context';
import { BuildRun } from './build-run';
import { pruneCache } from './cache-pruning';
import { dependenciesOf } from './dependencies';
import { goalsOf } from './goals';
import { chosenOutputOf } from './linker';
import { type BuildControl, runInTurns } from './steps';

export class BuildService {
  private readonly cache = new BuildCache();
  private lastCall: Promise<unknown> = Promise.resolve();

  /** `runtimePath` is the bundled runtime, which becomes part of every executable. */
  constructor(private readonly runtimePath: string) {}

  build(order: BuildOrder, control: BuildControl = {}): Promise<BuildReport> {
    return this.inTurn(async () => {
      const run = new BuildRun({ ...order, runtimePath: this.runtimePath, cache: this.cache });
      const isFinished = (await runInTurns(run.steps(), control)) ?? false;
      pruneCache();
      return run.report(isFinished);
    });
  }

  /** A solution is cleaned with its projects. Projects that are only referred to are left. */
  clean(paths: readonly string[]): Promise<void> {
    return this.inTurn(() => {
      const catalog = new Catalog();
      const { projects, loose } = goalsOf({ action: 'check', paths }, catalog);
      const members = projects.flatMap(project => project.projects.flatMap(each => catalog.at(each.path) ?? []));
      for (const project of [...projects, ...members]) {
        this.cache.remove(buildFolderOf(project.folder));
        const output =
          project.kind === 'executable' || project.kind === 'library' ? chosenOutputOf(project) : undefined;
        if (output !== undefined && kindOfPath(output) === 'file') rmSync(output);
      }
      for (const { project, root } of loose) this.cache.remove(buildFolderOf(project?.folder ?? root));
    });
  }

  /** Empty if it was cancelled. It runs no command. */
  dependencies(path: string, control: BuildControl = {}, overrides: Overrides = {}): Promise<SourceDependencies[]> {
    return this.inTurn(async () => {
      const context = new BuildContext({ ...overrides, cache: this.cache, reuses: true });
      return (await runInTurns(dependenciesOf(path, context), control)) ?? [];
    });
  }

  private inTurn<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const result = this.lastCall.then(work);
    // The caller hears of a failure. The next call only waits for it.
    this.lastCall = result.catch(() => undefined);
    return result;
  }
}
