/** What a launched program runs in place of a library that it loads: the same sources, compiled for the debugger. */
import { readFileSync } from 'node:fs';
import { linkLibrary } from '@cobol-studio/compiler';
import { compileLibrarySources, hasErrors, type Problem, ProjectError } from '@cobol-studio/project';
import type { LibraryTwin } from '@cobol-studio/runtime';
import type { LibraryOrigin } from '@cobol-studio/runtime/library-format';
import type { ProgramMap } from '../program-map';
import { agentUnits, type Bundles } from './build-program';
import type { Launch } from './configuration';

interface Session {
  readonly launch: Launch;
  readonly map: ProgramMap;
  readonly bundles: Bundles;
  report(problem: Problem): void;
}

/** Adds the library's statements to the map. Text is the reason why there is no twin. */
export function libraryTwin(file: string, origins: readonly LibraryOrigin[], session: Session): LibraryTwin | string {
  const { launch, map, bundles, report } = session;
  if (origins.length === 0) return 'it does not name its sources';
  try {
    const { problems, compilations } = compileLibrarySources(file, origins, launch.trusted);
    problems.forEach(report);
    if (hasErrors(problems)) return 'its sources have errors';
    const units = compilations.map(({ unit }) => unit);
    const text = linkLibrary(units, readFileSync(bundles.debugRuntime, 'utf8'), bundles.debugRuntime);
    return { text, units: agentUnits(map.add(compilations)), statementCount: map.statements.length };
  } catch (error) {
    return error instanceof ProjectError ? error.message : `its sources could not be compiled (${String(error)})`;
  }
}
