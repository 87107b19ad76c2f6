/** What the wizards that make a project or a file have in common. */
import type { NewRequest } from '@cobol-studio/project';
import { nls } from '@theia/core/lib/common';
import * as React from '@theia/core/shared/react';
import type { WizardRequest, WizardService } from '../../common/wizards/wizard-service';
import { TextField } from '../forms/fields';
import { type NotesFor, Wizard, type WizardPage } from './wizard';

export interface Created<Request = NewRequest> {
  readonly request: Request;
  /** The one to open. */
  readonly file: string;
}

interface CreationWizardProps<Request> {
  request: Request;
  service: WizardService;
  pages(notesFor: NotesFor): readonly WizardPage[];
  close(created?: Created<Request>): void;
}

export function CreationWizard<Request extends WizardRequest>({
  request,
  service,
  pages,
  close,
}: CreationWizardProps<Request>) {
  return (
    <Wizard<Created<Request>>
      request={request}
      isUnnamed={'name' in request && request.name === ''}
      pages={pages}
      plan={() => service.planNew(request)}
      finish={async () => ({ request, file: await service.create(request) })}
      close={close}
    />
  );
}

interface NameContext {
  request: { readonly name: string; readonly folder: string };
  notesFor: NotesFor;
  change(changes: { name?: string; folder?: string }): void;
  browse(from: string): Promise<string | undefined>;
}

interface NameTexts {
  readonly introduction?: string;
  /** What a name without one gets. */
  readonly extension?: string;
  readonly locationHelp: string;
}

export function nameAndLocationPage(
  { request, notesFor, change, browse }: NameContext,
  { introduction, extension, locationHelp }: NameTexts,
): WizardPage {
  const content = (
    <>
      {introduction && <p>{introduction}</p>}
      <TextField
        label={nls.localizeByDefault('Name')}
        help={
          extension &&
          nls.localize('cobol-studio/wizards/extensionHelp', 'Without an extension, it gets {0}.', extension)
        }
        value={request.name}
        notes={notesFor('name')}
        onChange={name => change({ name })}
      />
      <TextField
        label={nls.localize('cobol-studio/wizards/location', 'Location')}
        help={locationHelp}
        value={request.folder}
        notes={notesFor('folder')}
        browse={() => browse(request.folder)}
        onChange={folder => change({ folder })}
      />
    </>
  );
  const title = nls.localize('cobol-studio/wizards/nameAndLocation', 'Name and location');
  return { title, fields: ['name', 'folder'], content };
}
