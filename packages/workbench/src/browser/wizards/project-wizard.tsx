import type { NewProject, Project, ProjectKind, SharedSettings, SourceLayout } from '@cobol-studio/project';
import { nls } from '@theia/core/lib/common';
import * as React from '@theia/core/shared/react';
import type { WizardService } from '../../common/wizards/wizard-service';
import { type Choice, Option, SelectField, TextField } from '../forms/fields';
import { ChecklistField } from '../forms/list-fields';
import { Notes } from '../forms/notes';
import { dialects, encodings, kindNames, settingTexts, toolchains } from '../forms/setting-choices';
import { CommentField, ProgramIdField } from './code-fields';
import { type Created, CreationWizard, nameAndLocationPage } from './creation-wizard';
import type { NotesFor, WizardPage } from './wizard';

const kindDetails: Record<ProjectKind, string> = {
  executable: nls.localize('cobol-studio/wizards/executableDetail', 'A program that you can run and debug.'),
  library: nls.localize('cobol-studio/wizards/libraryDetail', 'Subprograms for other projects to call.'),
  resource: nls.localize(
    'cobol-studio/wizards/resourceDetail',
    'Copybooks that several projects share. Nothing is built.',
  ),
  solution: nls.localize(
    'cobol-studio/wizards/solutionDetail',
    'Projects that are built together, with common settings.',
  ),
};

const firstCode: Record<ProjectKind, string> = {
  executable: nls.localize('cobol-studio/wizards/executableCode', 'Begin with a main program'),
  library: nls.localize('cobol-studio/wizards/libraryCode', 'Begin with a subprogram'),
  resource: nls.localize('cobol-studio/wizards/resourceCode', 'Begin with a copybook'),
  solution: nls.localize(
    'cobol-studio/wizards/solutionCode',
    'Begin with an executable, a library and a resource project that work together',
  ),
};

const formats: Choice<SourceLayout>[] = [
  {
    value: 'VAR',
    label: nls.localize('cobol-studio/wizards/variable', 'Variable: code from column 8, and on past 72'),
  },
  { value: 'FIX', label: nls.localize('cobol-studio/wizards/fixed', 'Fixed: code in columns 8 to 72') },
  { value: 'FREE', label: nls.localize('cobol-studio/wizards/free', 'Free: code in any column') },
];

interface ProjectWizardProps {
  /** Without one, the first page asks. */
  kind?: ProjectKind;
  folder: string;
  existing: readonly Project[];
  service: WizardService;
  browse(from: string): Promise<string | undefined>;
  close(created?: Created): void;
}

interface PageContext extends ProjectWizardProps {
  request: NewProject;
  notesFor: NotesFor;
  change(changes: Partial<NewProject>): void;
}

/** What the pages need that every kind of project has. */
interface BasicsContext extends Pick<PageContext, 'request' | 'notesFor' | 'browse'> {
  change(changes: Partial<Omit<NewProject, 'kind'>>): void;
}

export function ProjectWizard(props: ProjectWizardProps) {
  const { kind, folder, service, close } = props;
  const [request, setRequest] = React.useState<NewProject>({ kind: kind ?? 'executable', folder, name: '' });
  const change = (changes: Partial<NewProject>) => setRequest(before => ({ ...before, ...changes }));
  const pages = [...(kind ? [] : [kindPage]), namePage, settingsPage, codePage, projectsPage];
  return (
    <CreationWizard
      request={request}
      service={service}
      pages={notesFor => pages.map(page => page({ ...props, request, notesFor, change }))}
      close={close}
    />
  );
}

function kindPage({ request, change }: PageContext): WizardPage {
  const title = nls.localize('cobol-studio/wizards/kind', 'Kind of project');
  // What was entered for another kind may have no field in this one, where it could be mended.
  const choose = (kind: ProjectKind) => change({ kind, target: undefined, programId: undefined, projects: undefined });
  const content = (
    <div className="cobol-rows cobol-kinds" role="radiogroup" aria-label={title}>
      {(Object.keys(kindNames) as ProjectKind[]).map(kind => (
        <Option
          key={kind}
          group="kind"
          label={kindNames[kind]}
          detail={kindDetails[kind]}
          checked={kind === request.kind}
          onChange={() => choose(kind)}
        />
      ))}
    </div>
  );
  return { title, fields: ['kind'], content };
}

export function namePage(context: BasicsContext, introduction = kindDetails[context.request.kind]): WizardPage {
  const locationHelp = nls.localize(
    'cobol-studio/wizards/locationHelp',
    "The project gets a folder of its own in this one. In a solution's folder, it joins the solution.",
  );
  return nameAndLocationPage(context, { introduction, locationHelp });
}

export function settingsPage({ request, notesFor, change }: BasicsContext): WizardPage {
  const { kind, name, target = '', format = 'VAR', settings = {} } = request;
  const set = (changes: SharedSettings) => change({ settings: { ...settings, ...changes } });
  const whenAbsent = nls.localizeByDefault('Default');
  const content = (
    <>
      {kind === 'executable' && (
        <TextField
          {...settingTexts.target}
          value={target}
          placeholder={name}
          notes={notesFor('target')}
          onChange={target => change({ target })}
        />
      )}
      <SelectField
        label={nls.localize('cobol-studio/wizards/format', 'Source format')}
        choices={formats}
        value={format}
        onChange={format => change({ format })}
      />
      <SelectField
        {...settingTexts.dialect}
        choices={dialects}
        whenAbsent={whenAbsent}
        value={settings.dialect}
        onChange={dialect => set({ dialect })}
      />
      <SelectField
        {...settingTexts.encoding}
        choices={encodings}
        whenAbsent={whenAbsent}
        value={settings.encoding}
        onChange={encoding => set({ encoding })}
      />
      {kind !== 'resource' && (
        <SelectField
          {...settingTexts.toolchain}
          choices={toolchains}
          whenAbsent={whenAbsent}
          value={settings.toolchain}
          onChange={toolchain => set({ toolchain })}
        />
      )}
      <p className="cobol-help">
        {nls.localize(
          'cobol-studio/wizards/defaults',
          "The defaults are the solution's, or else NetCOBOL, UTF-8 and the built-in compiler.",
        )}
      </p>
      <Notes notes={notesFor('settings')} />
    </>
  );
  return { title: nls.localizeByDefault('Settings'), fields: ['target', 'settings'], content };
}

function codePage({ request, notesFor, change }: PageContext): WizardPage {
  const { kind, generateCode = true } = request;
  const content = (
    <>
      <Option
        label={firstCode[kind]}
        checked={generateCode}
        onChange={generateCode => change({ generateCode, programId: undefined })}
      />
      <fieldset disabled={!generateCode}>
        {kind !== 'resource' && (
          <ProgramIdField
            value={request.programId}
            notes={notesFor('programId')}
            onChange={programId => change({ programId })}
          />
        )}
        <CommentField value={request.comment} onChange={comment => change({ comment })} />
      </fieldset>
    </>
  );
  return { title: nls.localize('cobol-studio/wizards/code', 'Code'), fields: ['programId'], content };
}

function projectsPage({ request, existing, notesFor, change }: PageContext): WizardPage {
  const isSolution = request.kind === 'solution';
  const candidates = existing.filter(({ kind, solution }) =>
    isSolution ? kind !== 'solution' && solution === undefined : kind === 'library' || kind === 'resource',
  );
  const content = (
    <ChecklistField
      label={
        isSolution
          ? nls.localize('cobol-studio/wizards/members', 'Existing projects to include')
          : nls.localize('cobol-studio/wizards/used', 'Libraries and resource projects to use')
      }
      choices={candidates.map(({ folder, name, kind }) => ({ value: folder, label: name, detail: kindNames[kind] }))}
      value={request.projects ?? []}
      notes={notesFor('projects')}
      onChange={projects => change({ projects })}
    />
  );
  return {
    title: isSolution
      ? nls.localize('cobol-studio/wizards/projects', 'Projects')
      : nls.localize('cobol-studio/wizards/references', 'References'),
    fields: ['projects'],
    content,
  };
}
