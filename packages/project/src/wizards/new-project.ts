import path from 'node:path';
import { say } from '../messages';
import { portablePath } from '../paths';
import type { Catalog } from '../projects/catalog';
import { checkCompileOption } from '../projects/compile-options';
import { parseProjectFile, printProjectFile, PROJECT_FILE } from '../projects/project-file';
import type { NewProject, Project, ProjectEncoding, ProjectSettings } from '../types';
import type { Draft } from './draft';
import { fileNameFault, programIdFault, wordFrom } from './names';
import { copybook, mainProgram, solutionSample, type Style, subprogram } from './skeletons';

const RUNTIME_FILE_TEXT = '; Environment variables for the program: NAME=value, one on a line.\n';

/** Adds a project's first files, in place of the usual ones, and gives the settings that list them. */
export type FirstCode = (project: {
  readonly folder: string;
  readonly programId: string;
  readonly encoding?: ProjectEncoding;
}) => Partial<ProjectSettings>;

export function planProject(request: NewProject, catalog: Catalog, draft: Draft, firstCode?: FirstCode): void {
  if (draft.refuse('name', fileNameFault(request.name))) return;
  new ProjectPlanner(request, catalog, draft).plan(firstCode);
}

class ProjectPlanner {
  private readonly folder: string;
  private readonly solution?: Project;
  private readonly encoding?: ProjectEncoding;
  private readonly programId: string;
  private readonly style: Style;

  constructor(
    private readonly request: NewProject,
    private readonly catalog: Catalog,
    private readonly draft: Draft,
  ) {
    const { kind, name, settings, format = 'VAR', comment } = request;
    this.folder = path.resolve(request.folder, name);
    const around = catalog.at(path.resolve(request.solution ?? request.folder));
    this.solution = around?.kind === 'solution' && kind !== 'solution' ? around : undefined;
    this.encoding = settings?.encoding ?? this.solution?.effective.encoding;
    const dialect = settings?.dialect ?? this.solution?.effective.dialect ?? 'netcobol';
    this.programId = request.programId || wordFrom(name, dialect);
    this.style = { format, comment };
    draft.refuse('programId', programIdFault(this.programId, dialect));
  }

  plan(firstCode?: FirstCode): void {
    const { request, draft, folder, solution, programId, encoding } = this;
    const { kind, target, generateCode = true } = request;
    if (this.catalog.at(folder)) draft.refuse('name', say('projectExists', folder));
    if (target) draft.refuse('target', fileNameFault(target));
    if (request.solution !== undefined && !solution) draft.refuse('solution', say('cannotJoin', request.solution));
    for (const fault of request.settings?.options?.flatMap(option => checkCompileOption(option) ?? []) ?? []) {
      if (fault.severity === 'error') draft.refuse('settings', fault.message);
      else draft.warn('settings', fault.message);
    }

    const code = firstCode?.({ folder, programId, encoding }) ?? (generateCode ? this.addCode() : {});
    const others = [...(code.projects ?? []), ...this.existingProjects()];
    const options = request.settings?.options?.filter(option => !/^SRF\b/i.test(option)) ?? [];
    this.addProjectFile(folder, {
      version: 1,
      kind,
      target: target || undefined,
      ...code,
      [kind === 'solution' ? 'projects' : 'references']: others.length > 0 ? others : undefined,
      debugOptions: ['CHECK(ALL)'],
      ...request.settings,
      options: [`SRF(${this.style.format})`, ...options],
    });
    if (kind === 'executable') this.addRuntimeFile(folder);
    if (solution) draft.addEdit(solution.folder, { kind: 'add', list: 'projects', path: folder });
  }

  private addCode(): Partial<ProjectSettings> {
    const { kind, name } = this.request;
    const source = `${name}.cob`;
    switch (kind) {
      case 'executable':
        this.addCobol(source, mainProgram(this.programId, this.style));
        return { sources: [source], main: source };
      case 'library':
        this.addCobol(source, subprogram(this.programId, this.style));
        return { sources: [source] };
      case 'resource':
        this.addCobol(`${name}.cpy`, copybook(wordFrom(name, 'netcobol'), this.style));
        return {};
      case 'solution':
        return this.addSampleProjects();
    }
  }

  private addSampleProjects(): Partial<ProjectSettings> {
    const { name } = this.request;
    const [app, library, records] = ['app', 'lib', 'copybooks'].map(role => `${name}-${role}`);
    const source = `${name}.cob`;
    const programId = this.programId.toUpperCase() === 'MAKE-GREETING' ? 'MAKE-GREETING-MAIN' : this.programId;
    const sample = solutionSample(programId, this.style);
    const add = (member: string, settings: Omit<ProjectSettings, 'version'>) =>
      this.addProjectFile(path.join(this.folder, member), { version: 1, ...settings });
    this.addCobol(path.join(app, source), sample.main);
    this.addCobol(path.join(library, 'make-greeting.cob'), sample.callee);
    this.addCobol(path.join(records, 'greeting.cpy'), sample.record);
    const references = [`../${library}`, `../${records}`];
    add(app, { kind: 'executable', target: name, sources: [source], main: source, references });
    add(library, { kind: 'library', sources: ['make-greeting.cob'], references: [`../${records}`] });
    add(records, { kind: 'resource' });
    this.addRuntimeFile(path.join(this.folder, app));
    return { projects: [app, library, records], main: app };
  }

  private existingProjects(): string[] {
    return (this.request.projects ?? []).map(other => {
      const kind = this.catalog.at(path.resolve(other))?.kind;
      if (!kind) this.draft.refuse('projects', say('noProject', other));
      if (kind === 'solution') this.draft.refuse('projects', say('chooseInSolution', other));
      return portablePath(this.folder, path.resolve(other));
    });
  }

  private addCobol(file: string, text: string): void {
    this.draft.addFile(path.join(this.folder, file), text, this.encoding);
  }

  private addRuntimeFile(folder: string): void {
    this.draft.addFile(path.join(folder, 'COBOL85.CBR'), RUNTIME_FILE_TEXT);
  }

  private addProjectFile(folder: string, settings: ProjectSettings): void {
    const file = path.join(folder, PROJECT_FILE);
    const text = printProjectFile(settings);
    for (const { message } of parseProjectFile(file, text).problems) this.draft.refuse('settings', message);
    this.draft.addFile(file, text);
  }
}
