import type { NewFile } from '@cobol-studio/project';
import { nls } from '@theia/core/lib/common';
import * as React from '@theia/core/shared/react';
import type { WizardService } from '../../common/wizards/wizard-service';
import { TextField } from '../forms/fields';
import { CommentField, type Created, ProgramIdField } from './code-fields';
import { type NotesFor, Wizard, type WizardPage } from './wizard';

const folderHelp = {
  source: nls.localize(
    'cobol-studio/wizards/sourceFolderHelp',
    "In a project, the source joins the build, and has the project's format and encoding.",
  ),
  copybook: nls.localize(
    'cobol-studio/wizards/copybookFolderHelp',
    "In a project, the copybook has the project's format and encoding.",
  ),
};

interface FileWizardProps extends Pick<NewFile, 'kind' | 'folder'> {
  service: WizardService;
  browse(from: string): Promise<string | undefined>;
  close(created?: Created): void;
}

export function FileWizard({ kind, folder, service, browse, close }: FileWizardProps) {
  const [request, setRequest] = React.useState<NewFile>({ kind, folder, name: '' });
  const [parentsText, setParentsText] = React.useState('');
  const change = (changes: Partial<NewFile>) => setRequest(before => ({ ...before, ...changes }));

  const pages = (notesFor: NotesFor): WizardPage[] => [
    {
      title: nls.localize('cobol-studio/wizards/nameAndLocation', 'Name and location'),
      fields: ['name', 'folder'],
      content: (
        <>
          <TextField
            label={nls.localizeByDefault('Name')}
            help={nls.localize(
              'cobol-studio/wizards/extensionHelp',
              'Without an extension, it gets {0}.',
              kind === 'copybook' ? '.cpy' : '.cob',
            )}
            value={request.name}
            notes={notesFor('name')}
            onChange={name => change({ name })}
          />
          <TextField
            label={nls.localize('cobol-studio/wizards/location', 'Location')}
            help={folderHelp[kind === 'class' ? 'source' : kind]}
            value={request.folder}
            notes={notesFor('folder')}
            browse={() => browse(request.folder)}
            onChange={folder => change({ folder })}
          />
        </>
      ),
    },
    {
      title: nls.localize('cobol-studio/wizards/code', 'Code'),
      fields: ['programId', 'parents'],
      content: (
        <>
          {kind !== 'copybook' && (
            <ProgramIdField
              label={kind === 'class' ? 'CLASS-ID' : undefined}
              value={request.programId}
              notes={notesFor('programId')}
              onChange={programId => change({ programId })}
            />
          )}
          {kind === 'class' && (
            <TextField
              label="INHERITS"
              placeholder="FJBASE"
              help={nls.localize('cobol-studio/wizards/parentsHelp', 'One or more classes, with spaces between them.')}
              value={parentsText}
              notes={notesFor('parents')}
              onChange={text => {
                setParentsText(text);
                change({ parents: text.split(/[\s,]+/).filter(Boolean) });
              }}
            />
          )}
          <CommentField value={request.comment} onChange={comment => change({ comment })} />
        </>
      ),
    },
  ];

  return (
    <Wizard<Created>
      request={request}
      isUnnamed={request.name === ''}
      pages={pages}
      plan={() => service.planNew(request)}
      finish={async () => ({ request, file: await service.create(request) })}
      close={close}
    />
  );
}
