import type { NewFile } from '@cobol-studio/project';
import { nls } from '@theia/core/lib/common';
import * as React from '@theia/core/shared/react';
import type { WizardService } from '../../common/wizards/wizard-service';
import { TextField } from '../forms/fields';
import { CommentField, ProgramIdField } from './code-fields';
import { type Created, CreationWizard, nameAndLocationPage } from './creation-wizard';
import type { NotesFor, WizardPage } from './wizard';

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
    nameAndLocationPage(
      { request, notesFor, change, browse },
      {
        extension: kind === 'copybook' ? '.cpy' : '.cob',
        locationHelp: folderHelp[kind === 'class' ? 'source' : kind],
      },
    ),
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

  return <CreationWizard request={request} service={service} pages={pages} close={close} />;
}
