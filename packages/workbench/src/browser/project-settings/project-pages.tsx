/** The pages about what a project is, and how it stands to others. */
import type { Project } from '@cobol-studio/project';
import { say } from '@cobol-studio/project/messages';
import { nls, URI } from '@theia/core/lib/common';
import * as React from '@theia/core/shared/react';
import { type Choice, FactField, FieldGroup, SelectField, TextField } from '../forms/fields';
import { ChecklistField } from '../forms/list-fields';
import type { Page } from '../forms/paged-form';
import { kindNames, settingTexts } from '../forms/setting-choices';
import { errorsOf, type PageContext } from './page-context';
import { relativePathFault } from './settings-form';

export function generalPage({ project, form, change }: PageContext): Page {
  const { kind, folder, settings, problems } = project;
  const outputErrors = errorsOf(relativePathFault([form.outputFolder]));
  const name = form.name || URI.fromFilePath(folder).path.base;
  const mainField = (label: string, candidates: readonly string[], whenAbsent: string) => (
    <SelectField
      label={label}
      choices={candidates.map(value => ({ value, label: value }))}
      whenAbsent={whenAbsent}
      value={form.main}
      onChange={main => change({ main })}
    />
  );
  const content = (
    <>
      <FactField label={nls.localize('cobol-studio/project-settings/kind', 'Kind')} value={kindNames[kind]} />
      <FactField label={nls.localizeByDefault('Folder')} value={folder} />
      <TextField
        label={nls.localizeByDefault('Name')}
        value={form.name}
        placeholder={name}
        onChange={name => change({ name })}
      />
      {kind === 'executable' && (
        <>
          {mainField(
            nls.localize('cobol-studio/project-settings/main', 'Main program'),
            settings.sources ?? [],
            nls.localize('cobol-studio/project-settings/uncalled', 'The one that no other calls'),
          )}
          <TextField
            {...settingTexts.target}
            value={form.target}
            placeholder={name}
            onChange={target => change({ target })}
          />
          <TextField
            label={nls.localize('cobol-studio/project-settings/output', 'Output folder')}
            help={nls.localize('cobol-studio/project-settings/outputHelp', "From the project's folder.")}
            placeholder={nls.localize('cobol-studio/project-settings/cache', 'Your cache, away from the sources')}
            value={form.outputFolder}
            notes={outputErrors}
            onChange={outputFolder => change({ outputFolder })}
          />
        </>
      )}
      {kind === 'solution' &&
        mainField(
          nls.localize('cobol-studio/project-settings/startup', 'Project to run'),
          form.projects,
          nls.localize('cobol-studio/project-settings/onlyExecutable', 'The only executable'),
        )}
      {problems.length > 0 && (
        <FieldGroup
          label={nls.localizeByDefault('Problems')}
          notes={problems.map(problem => ({
            severity: problem.severity,
            ...say('about', `${URI.fromFilePath(problem.file).path.base}:${problem.line}`, problem),
          }))}
        />
      )}
    </>
  );
  return {
    title: nls.localize('cobol-studio/project-settings/general', 'General'),
    content,
    hasError: outputErrors.length > 0,
  };
}

export function referencesPage(context: PageContext): Page {
  const { project, others, form, change } = context;
  const usable = others.filter(({ kind }) => kind === 'library' || kind === 'resource');
  const cycle = nls.localize(
    'cobol-studio/project-settings/cycle',
    'It needs this project, so this project cannot need it.',
  );
  const choices = projectChoices(context, 'references', usable, other =>
    needs(other, project, others) ? cycle : undefined,
  );
  const content = (
    <ChecklistField
      label={nls.localize('cobol-studio/project-settings/used', 'Libraries and resource projects to use')}
      help={nls.localize(
        'cobol-studio/project-settings/usedHelp',
        'Their programs can be called, and their copybooks can be copied.',
      )}
      choices={choices}
      value={form.references}
      onChange={references => change({ references })}
    />
  );
  return { title: nls.localize('cobol-studio/project-settings/references', 'References'), content };
}

export function membersPage(context: PageContext): Page {
  const { project, others, form, change } = context;
  const taken = nls.localize('cobol-studio/project-settings/taken', 'It belongs to another solution.');
  const candidates = others.filter(({ kind }) => kind !== 'solution');
  const choices = projectChoices(context, 'projects', candidates, ({ solution = project.folder }) =>
    solution === project.folder ? undefined : taken,
  );
  const isMainRemoved = (projects: readonly string[]) =>
    form.projects.some(each => each === form.main && !projects.includes(each));
  const content = (
    <ChecklistField
      label={nls.localize('cobol-studio/project-settings/members', 'Projects of the solution')}
      help={nls.localize(
        'cobol-studio/project-settings/membersHelp',
        'They are built together, each after those that it needs.',
      )}
      choices={choices}
      value={form.projects}
      onChange={projects => change({ projects, main: isMainRemoved(projects) ? undefined : form.main })}
    />
  );
  return { title: nls.localize('cobol-studio/project-settings/projects', 'Projects'), content };
}

/** Those that the project lists, in its own spelling, and then the candidates that it could add. */
function projectChoices(
  { project, others }: PageContext,
  list: 'references' | 'projects',
  candidates: readonly Project[],
  obstacleTo: (other: Project) => string | undefined,
): Choice[] {
  const listed = project[list];
  const present = (project.settings[list] ?? []).map((written, index) => {
    const other = others.find(({ folder }) => folder === listed[index]?.path);
    return { value: written, label: other?.name ?? written, detail: other && `${kindNames[other.kind]} · ${written}` };
  });
  const absent = candidates
    .filter(({ folder }) => folder !== project.folder && !listed.some(({ path }) => path === folder))
    .map(other => {
      const value = pathBetween(project.folder, other.folder);
      const obstacle = obstacleTo(other);
      return {
        value,
        label: other.name,
        detail: obstacle ?? `${kindNames[other.kind]} · ${value}`,
        disabled: obstacle !== undefined,
      };
    });
  return [...present, ...absent];
}

function needs(user: Project, used: Project, all: readonly Project[]): boolean {
  const reached = new Set([user.folder]);
  for (const folder of reached) {
    for (const { path } of all.find(project => project.folder === folder)?.references ?? []) reached.add(path);
  }
  return reached.has(used.folder);
}

function pathBetween(from: string, to: string): string {
  const [start, end] = [from, to].map(folder => URI.fromFilePath(folder).path.toString().split('/'));
  while (start.length > 0 && start[0] === end[0]) {
    start.shift();
    end.shift();
  }
  return [...start.map(() => '..'), ...end].join('/');
}
