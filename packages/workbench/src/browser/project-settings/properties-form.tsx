import type { Project, ProjectKind } from '@cobol-studio/project';
import { nls } from '@theia/core/lib/common';
import * as React from '@theia/core/shared/react';
import type { ProjectSettingsService } from '../../common/project-settings/project-settings-service';
import { Button } from '../forms/buttons';
import { type Note, noteOf, Notes } from '../forms/notes';
import { type Page, PagedForm } from '../forms/paged-form';
import { useAnswer } from '../forms/use-answer';
import { buildPage, copybooksPage, optionsPage, precompilerPage } from './build-pages';
import { errorsOf, type OptionFaults, type PageContext, type Subject } from './page-context';
import { generalPage, membersPage, referencesPage } from './project-pages';
import { runPage } from './run-page';
import { changesBetween, formOf, type SettingsForm } from './settings-form';

const compilingPages = [buildPage, optionsPage, copybooksPage];
const pagesByKind: Record<ProjectKind, ((context: PageContext) => Page)[]> = {
  executable: [generalPage, ...compilingPages, referencesPage, precompilerPage, runPage],
  library: [generalPage, ...compilingPages, referencesPage, precompilerPage],
  resource: [generalPage, ...compilingPages, referencesPage],
  solution: [generalPage, membersPage, ...compilingPages, precompilerPage],
};

/** What the user asked for in place of editing. */
export type Sequel = 'convert' | 'open-as-text';

interface PropertiesFormProps {
  subject: Subject;
  service: ProjectSettingsService;
  close(sequel?: Sequel): void;
}

export function PropertiesForm({ subject, service, close }: PropertiesFormProps) {
  const { project, optionHelp } = subject;
  const [original] = React.useState(() => formOf(project.settings, optionHelp));
  const [form, setForm] = React.useState(original);
  const [current, setCurrent] = React.useState(0);
  const [failure, setFailure] = React.useState<Note[]>([]);
  const optionFaults = {
    other: useAnswer(() => service.checkCompileOptions(form.otherOptions), form.otherOptions),
    debug: useAnswer(() => service.checkCompileOptions(form.debugOptions), form.debugOptions),
  };

  function change(changes: Partial<SettingsForm>): void {
    setForm(before => ({ ...before, ...changes }));
    setFailure([]);
  }

  const pagesWith = (faults: OptionFaults) =>
    pagesByKind[project.kind].map(page => page({ ...subject, form, optionFaults: faults, change }));
  const pages = pagesWith(optionFaults);

  async function save(): Promise<void> {
    try {
      const changes = changesBetween(original, form);
      // A fault that was there before must not stand in the way of another change.
      const faults = {
        other: 'options' in changes ? await service.checkCompileOptions(form.otherOptions) : [],
        debug: 'debugOptions' in changes ? await service.checkCompileOptions(form.debugOptions) : [],
      };
      const faulty = pagesWith(faults).findIndex(({ hasError }) => hasError);
      if (faulty >= 0) {
        setCurrent(faulty);
        return setFailure(
          errorsOf(
            nls.localize('cobol-studio/project-settings/mendFirst', 'Nothing was saved. Mend the marked pages first.'),
          ),
        );
      }
      await service.change(project.folder, changes);
      close();
    } catch (error) {
      setFailure([noteOf(error)]);
    }
  }

  const lock = lockOn(project);
  const banner = lock && (
    <div className="cobol-banner">
      <Notes notes={[lock.note]} />
      <Button label={lock.label} onClick={() => close(lock.sequel)} />
    </div>
  );
  const buttons = lock ? (
    <Button label={nls.localizeByDefault('Close')} onClick={() => close()} />
  ) : (
    <>
      <Button label={nls.localizeByDefault('Save')} />
      <Button label={nls.localizeByDefault('Cancel')} onClick={() => close()} />
    </>
  );
  return (
    <PagedForm
      pages={pages}
      current={current}
      isReadOnly={lock !== undefined}
      banner={banner}
      notes={failure}
      buttons={buttons}
      onSelect={setCurrent}
      onSubmit={save}
    />
  );
}

/** Why the project cannot be edited here, and the way out. */
function lockOn({ format, problems }: Project): { note: Note; label: string; sequel: Sequel } | undefined {
  if (format === 'netcobol-studio') {
    const message = nls.localize(
      'cobol-studio/project-settings/imported',
      'This project is from NetCOBOL Studio, whose files are never changed. Convert it to edit it.',
    );
    return {
      note: { severity: 'info', message },
      label: nls.localize('cobol-studio/project-settings/convertButton', 'Convert...'),
      sequel: 'convert',
    };
  }
  if (!problems.some(({ code }) => code === 'invalid-project')) return undefined;
  const message = nls.localize(
    'cobol-studio/project-settings/broken',
    'The project file has a mistake, which must be mended in its text first.',
  );
  return {
    note: { severity: 'error', message },
    label: nls.localize('cobol-studio/project-settings/openAsText', 'Open as Text'),
    sequel: 'open-as-text',
  };
}
