import type { NewCorbaClient, NewCorbaServer } from '@cobol-studio/project';
import { nls } from '@theia/core/lib/common';
import * as React from '@theia/core/shared/react';
import type { WizardService } from '../../../common/wizards/wizard-service';
import { Option } from '../../forms/fields';
import { ProgramIdField } from '../code-fields';
import { type Created, CreationWizard } from '../creation-wizard';
import { namePage, settingsPage } from '../project-wizard';
import type { NotesFor, WizardPage } from '../wizard';
import { definitionPages, ScopeFields } from './definition-pages';
import { IdlFileField, type IdlSources, InterfaceField } from './idl-fields';

export type NewCorbaProject = NewCorbaServer | NewCorbaClient;

const kindDetails: Record<NewCorbaProject['kind'], string> = {
  'corba-server': nls.localize(
    'cobol-studio/corba/serverDetail',
    'A program that serves an interface to CORBA clients. You write the statements of its methods.',
  ),
  'corba-client': nls.localize(
    'cobol-studio/corba/clientDetail',
    'A program that finds a CORBA server in the naming service, ready to invoke its methods.',
  ),
};

const methodsHelp = nls.localize(
  'cobol-studio/corba/methodsHelp',
  'With none, the server gets the method calculate, which adds two numbers.',
);

interface CorbaProjectWizardProps {
  kind: NewCorbaProject['kind'];
  folder: string;
  service: WizardService;
  idl: IdlSources;
  browse(from: string): Promise<string | undefined>;
  close(created?: Created<NewCorbaProject>): void;
}

interface PageContext {
  request: NewCorbaProject;
  idl: IdlSources;
  notesFor: NotesFor;
  change(changes: Partial<Omit<NewCorbaServer, 'kind'>>): void;
}

export function CorbaProjectWizard({ kind, folder, service, idl, browse, close }: CorbaProjectWizardProps) {
  const idlFile = kind === 'corba-client' && idl.files.length === 1 ? idl.files[0] : undefined;
  const [request, setRequest] = React.useState<NewCorbaProject>({ kind, folder, name: '', idlFile });
  const change: PageContext['change'] = changes => setRequest(before => ({ ...before, ...changes }));

  function pages(notesFor: NotesFor): WizardPage[] {
    const context = { request, idl, notesFor, change };
    const basics = { request: { ...request, kind: 'executable' as const }, notesFor, change, browse };
    const isDefinedHere = kind === 'corba-server' && request.idlFile === undefined;
    return [
      namePage(basics, kindDetails[kind]),
      interfacePage(context),
      ...(isDefinedHere ? definitionPages(context, methodsHelp) : []),
      withProgramId(settingsPage(basics), context),
    ];
  }

  return <CreationWizard request={request} service={service} pages={pages} close={close} />;
}

function interfacePage(context: PageContext): WizardPage {
  const { request, change } = context;
  const isServer = request.kind === 'corba-server';
  const isDefinedHere = isServer && request.idlFile === undefined;
  const content = (
    <>
      {isServer && (
        <div className="cobol-rows" role="radiogroup">
          <Option
            group="origin"
            label={nls.localize('cobol-studio/corba/defineHere', 'Define a new interface on the next pages')}
            checked={isDefinedHere}
            onChange={() => change({ idlFile: undefined, interfaceName: undefined })}
          />
          <Option
            group="origin"
            label={nls.localize('cobol-studio/corba/serveExisting', 'Serve an interface of an existing IDL file')}
            checked={!isDefinedHere}
            onChange={() => change({ idlFile: '', interfaceName: undefined })}
          />
        </div>
      )}
      {isDefinedHere ? <ScopeFields {...context} /> : <ExistingInterface {...context} />}
    </>
  );
  return {
    title: nls.localize('cobol-studio/corba/interface', 'Interface'),
    fields: ['idlFile', 'module', 'interfaceName'],
    content,
  };
}

function ExistingInterface({ request, idl, notesFor, change }: PageContext) {
  // A client can do without a file.
  const none = request.kind === 'corba-client' ? undefined : '';
  const choose = (file: string) => change({ idlFile: file || none, interfaceName: undefined });
  const common = { idl, notesFor, file: request.idlFile ?? '' };
  return (
    <>
      <IdlFileField
        {...common}
        help={nls.localize(
          'cobol-studio/corba/sharedIdl',
          'The project uses the file where it lies, and follows its changes.',
        )}
        onChange={choose}
      />
      <InterfaceField {...common} value={request.interfaceName} onChange={interfaceName => change({ interfaceName })} />
    </>
  );
}

function withProgramId({ title, fields, content }: WizardPage, { request, notesFor, change }: PageContext): WizardPage {
  return {
    title,
    fields: [...fields, 'programId'],
    content: (
      <>
        <ProgramIdField
          value={request.programId}
          notes={notesFor('programId')}
          onChange={programId => change({ programId })}
        />
        {content}
      </>
    ),
  };
}
