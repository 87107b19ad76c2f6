/** The wizards for a new IDL file, and for the stubs of one that exists. */
import type { NewCorbaStubs, NewIdlFile } from '@cobol-studio/project';
import { nls } from '@theia/core/lib/common';
import * as React from '@theia/core/shared/react';
import type { WizardService } from '../../../common/wizards/wizard-service';
import { type Choice, SelectField, TextField } from '../../forms/fields';
import { type Created, CreationWizard, nameAndLocationPage } from '../creation-wizard';
import type { NotesFor, WizardPage } from '../wizard';
import { definitionPages, ScopeFields } from './definition-pages';
import { IdlFileField, type IdlSources } from './idl-fields';

const mappings: Choice<NonNullable<NewCorbaStubs['mapping']>>[] = [
  { value: 'object', label: nls.localize('cobol-studio/corba/objectMapping', 'Object-oriented: classes to INVOKE') },
  { value: 'procedural', label: nls.localize('cobol-studio/corba/proceduralMapping', 'Procedural: programs to CALL') },
];

const locationLabel = nls.localize('cobol-studio/wizards/location', 'Location');

interface IdlWizardProps {
  folder: string;
  service: WizardService;
  browse(from: string): Promise<string | undefined>;
  close(created?: Created<unknown>): void;
}

export function IdlFileWizard({ folder, service, browse, close }: IdlWizardProps) {
  const [request, setRequest] = React.useState<NewIdlFile>({ kind: 'idl', folder, name: '' });
  const change = (changes: Partial<NewIdlFile>) => setRequest(before => ({ ...before, ...changes }));

  const pages = (notesFor: NotesFor): WizardPage[] => [
    nameAndLocationPage(
      { request, notesFor, change, browse },
      {
        extension: '.idl',
        locationHelp: nls.localize('cobol-studio/corba/idlFolderHelp', 'In a project, the file joins the build.'),
      },
    ),
    {
      title: nls.localize('cobol-studio/corba/interface', 'Interface'),
      fields: ['module', 'interfaceName'],
      content: <ScopeFields request={request} notesFor={notesFor} change={change} />,
    },
    ...definitionPages({ request, notesFor, change }),
  ];

  return <CreationWizard request={request} service={service} pages={pages} close={close} />;
}

export function StubsWizard({
  folder,
  idlFile,
  idl,
  service,
  browse,
  close,
}: IdlWizardProps & { idl: IdlSources; idlFile: string }) {
  const [request, setRequest] = React.useState<NewCorbaStubs>({
    kind: 'corba-stubs',
    folder,
    idlFile,
    mapping: 'object',
  });
  const change = (changes: Partial<NewCorbaStubs>) => setRequest(before => ({ ...before, ...changes }));

  const pages = (notesFor: NotesFor): WizardPage[] => [
    {
      title: nls.localize('cobol-studio/corba/idlFile', 'IDL file'),
      fields: ['idlFile'],
      content: (
        <>
          <p>
            {nls.localize(
              'cobol-studio/corba/stubsDetail',
              'Writes the COBOL for an IDL file as files of your own. A project that lists the IDL file needs none: its build generates them.',
            )}
          </p>
          <IdlFileField
            idl={idl}
            file={request.idlFile}
            notesFor={notesFor}
            onChange={idlFile => change({ idlFile })}
          />
        </>
      ),
    },
    {
      title: nls.localize('cobol-studio/corba/stubs', 'Stubs'),
      fields: ['folder', 'name'],
      content: (
        <>
          <SelectField
            label={nls.localize('cobol-studio/corba/mapping', 'Mapping')}
            choices={mappings}
            value={request.mapping}
            onChange={mapping => change({ mapping })}
          />
          <TextField
            label={locationLabel}
            help={nls.localize('cobol-studio/corba/stubsFolderHelp', 'In a project, the sources join the build.')}
            value={request.folder}
            notes={[...notesFor('folder'), ...notesFor('name')]}
            browse={() => browse(request.folder)}
            onChange={folder => change({ folder })}
          />
        </>
      ),
    },
  ];

  return <CreationWizard request={request} service={service} pages={pages} close={close} />;
}
