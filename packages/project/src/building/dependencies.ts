/** Each source's copybooks and callees. */
import { ProjectError } from '../project-error';
import type { Dependency, SourceDependencies } from '../types';
import type { BuildContext } from './build-context';
import { goalsOf } from './goals';
import type { Source } from './source-compiler';
import type { Steps } from './steps';

export function* dependenciesOf(place: string, context: BuildContext): Steps<SourceDependencies[]> {
  const { projects, loose } = goalsOf(
    { action: 'check', paths: [place], root: context.settings.root },
    context.catalog,
  );
  const members = projects.flatMap(project => project.projects.flatMap(each => context.catalog.at(each.path) ?? []));
  const sources = [
    ...[...new Set([...projects, ...members])].flatMap(project => context.sourcesOfProject(project, 'debug')),
    // Here a folder without sources is no mistake.
    ...context.looseSources(
      loose.map(each => ({ ...each, holdsProjects: true })),
      'debug',
    ),
  ];
  for (const { file } of sources) context.compiler.planned.add(file);
  const results: SourceDependencies[] = [];
  for (const source of sources) {
    try {
      results.push(yield* dependenciesOfSource(source, context));
    } catch (error) {
      // A source that cannot be read is still listed. A build says why.
      if (!(error instanceof ProjectError)) throw error;
      results.push({ file: source.file, defines: [], copybooks: [], callees: [], classes: [], methods: [] });
    }
  }
  return results;
}

function* dependenciesOfSource(source: Source, { compiler }: BuildContext): Steps<SourceDependencies> {
  const { file, folder } = source;
  const { inputs, programs, classes: outline } = yield* compiler.compile(source, 'dependencies');
  const { units, calls: writtenCalls } = folder.programs.survey(file);
  const own = new Set(
    units.flatMap(({ name, externalName = name }) => [name.toUpperCase(), externalName.toUpperCase()]),
  );
  const copybooks = new Map<string, Dependency>();
  for (const { name, found } of inputs[0].copybooks) copybooks.set(found ?? name.toUpperCase(), { name, file: found });
  // The analysis sees calls in copybooks; the survey sees those in text that the analysis could not make out.
  const calls = new Map(
    [...writtenCalls, ...programs.flatMap(each => each.calls)].map(name => [name.toUpperCase(), name]),
  );
  const callees = [...calls].flatMap(([key, name]) =>
    own.has(key) || outline?.used.includes(name) ? [] : { name, file: folder.programs.findSource(name, file) },
  );
  const classes = [...new Set(outline?.used)].flatMap(name =>
    own.has(name.toUpperCase())
      ? []
      : { name, file: folder.programs.findSource(name, file), isParent: outline?.parents.includes(name) === true },
  );
  const methods = (outline?.methods ?? []).map(({ name, place, isPrototype }) =>
    isPrototype ? { name, file: folder.programs.findSource(name, file) } : { name, file: place.file, line: place.line },
  );
  const defines = units.filter(unit => !unit.isNested).map(unit => unit.externalName ?? unit.name);
  return { file, defines, copybooks: [...copybooks.values()], callees, classes, methods };
}
