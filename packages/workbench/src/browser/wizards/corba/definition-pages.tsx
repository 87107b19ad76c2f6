/** The pages that define a module with one interface, for a server or for an IDL file. */
import type { CorbaDefinition, CorbaItem, CorbaMethod, CorbaRecord } from '@cobol-studio/project';
import { nls } from '@theia/core/lib/common';
import * as React from '@theia/core/shared/react';
import { TextField } from '../../forms/fields';
import { Rows } from '../../forms/list-fields';
import type { NotesFor, WizardPage } from '../wizard';
import { MethodCard } from './method-card';
import { basicTypes, constantTypes, ItemInputs, labels, NameInput, WordSelect } from './type-inputs';
import './corba-wizards.css';

export interface DefinitionContext {
  request: CorbaDefinition;
  notesFor: NotesFor;
  change(changes: CorbaDefinition): void;
}

const blankItem: CorbaItem = { name: '', type: 'long' };

const itemHelp = nls.localize(
  'cobol-studio/corba/itemHelp',
  'A string without a length has no bound. Repeats makes a sequence of at most so many, or of any number if it is 0.',
);

const recordTexts = {
  structures: {
    title: nls.localize('cobol-studio/corba/structures', 'Structures'),
    add: nls.localize('cobol-studio/corba/addStructure', 'Add Structure'),
    name: nls.localize('cobol-studio/corba/structureName', 'Structure name'),
    help: itemHelp,
  },
  exceptions: {
    title: nls.localize('cobol-studio/corba/exceptions', 'Exceptions'),
    add: nls.localize('cobol-studio/corba/addException', 'Add Exception'),
    name: nls.localize('cobol-studio/corba/exceptionName', 'Exception name'),
    help: nls.localize(
      'cobol-studio/corba/exceptionsHelp',
      'CDException, with a message and a code, needs no entry here: any method can raise it.',
    ),
  },
};

const namesOf = (list: readonly { name: string }[] = []) => list.map(({ name }) => name).filter(Boolean);

function typesOf({ types, structures }: CorbaDefinition, except?: string): string[] {
  return [...basicTypes, ...[...namesOf(types), ...namesOf(structures)].filter(name => name !== except)];
}

function listPage(title: string, field: keyof CorbaDefinition, list: React.ReactNode): WizardPage {
  return { title, fields: [field], content: <div className="cobol-definitions">{list}</div> };
}

export function ScopeFields({ request, notesFor, change }: DefinitionContext) {
  return (
    <>
      <TextField
        label={nls.localize('cobol-studio/corba/module', 'Module')}
        placeholder="SAMPLE"
        value={request.module ?? ''}
        notes={notesFor('module')}
        onChange={module => change({ module })}
      />
      <TextField
        label={nls.localize('cobol-studio/corba/interface', 'Interface')}
        placeholder={nls.localize('cobol-studio/wizards/programIdDefault', 'Made from the name')}
        help={nls.localize('cobol-studio/corba/interfaceHelp', 'Clients find its server as Module::Interface.')}
        value={request.interfaceName ?? ''}
        notes={notesFor('interfaceName')}
        onChange={interfaceName => change({ interfaceName })}
      />
    </>
  );
}

export function definitionPages(context: DefinitionContext, methodsHelp?: string): WizardPage[] {
  return [
    constantsPage(context),
    typesPage(context),
    recordsPage('structures', context),
    recordsPage('exceptions', context),
    methodsPage(context, methodsHelp),
  ];
}

function constantsPage({ request, notesFor, change }: DefinitionContext): WizardPage {
  const title = nls.localize('cobol-studio/corba/constants', 'Constants');
  const list = (
    <Rows
      label={title}
      help={nls.localize(
        'cobol-studio/corba/constantsHelp',
        `A value is written as in IDL: 12, 1.5d, "text", 'A' or TRUE.`,
      )}
      addLabel={nls.localize('cobol-studio/corba/addConstant', 'Add Constant')}
      blank={{ name: '', type: 'long', value: '' }}
      isOrdered
      value={request.constants ?? []}
      notes={notesFor('constants')}
      onChange={constants => change({ constants })}
      renderRow={(row, _number, replace) => (
        <>
          <NameInput label={labels.name} value={row.name} onChange={name => replace({ ...row, name })} />
          <WordSelect
            label={labels.type}
            words={constantTypes}
            value={row.type}
            onChange={type => replace({ ...row, type })}
          />
          <NameInput
            label={nls.localizeByDefault('Value')}
            value={row.value}
            onChange={value => replace({ ...row, value })}
          />
        </>
      )}
    />
  );
  return listPage(title, 'constants', list);
}

function typesPage({ request, notesFor, change }: DefinitionContext): WizardPage {
  const title = nls.localize('cobol-studio/corba/types', 'Types');
  const list = (
    <Rows
      label={title}
      help={itemHelp}
      addLabel={nls.localize('cobol-studio/corba/addType', 'Add Type')}
      blank={blankItem}
      isOrdered
      value={request.types ?? []}
      notes={notesFor('types')}
      onChange={types => change({ types })}
      renderRow={(row, _number, replace) => (
        <ItemInputs value={row} types={typesOf(request, row.name)} onChange={replace} />
      )}
    />
  );
  return listPage(title, 'types', list);
}

function recordsPage(field: keyof typeof recordTexts, { request, notesFor, change }: DefinitionContext): WizardPage {
  const texts = recordTexts[field];
  const list = (
    <Rows<CorbaRecord>
      label={texts.title}
      help={texts.help}
      addLabel={texts.add}
      blank={{ name: '', members: [] }}
      isOrdered
      value={request[field] ?? []}
      notes={notesFor(field)}
      onChange={records => change({ [field]: records })}
      renderRow={(record, _number, replace) => (
        <div className="cobol-card">
          <div className="cobol-row">
            <NameInput label={texts.name} value={record.name} onChange={name => replace({ ...record, name })} />
          </div>
          <Rows
            label={nls.localize('cobol-studio/corba/members', 'Members')}
            addLabel={nls.localize('cobol-studio/corba/addMember', 'Add Member')}
            blank={blankItem}
            isOrdered
            value={record.members}
            onChange={members => replace({ ...record, members })}
            renderRow={(member, _position, replaceMember) => (
              <ItemInputs value={member} types={typesOf(request, record.name)} onChange={replaceMember} />
            )}
          />
        </div>
      )}
    />
  );
  return listPage(texts.title, field, list);
}

function methodsPage({ request, notesFor, change }: DefinitionContext, help?: string): WizardPage {
  const title = nls.localize('cobol-studio/corba/methods', 'Methods');
  const exceptions = ['CDException', ...namesOf(request.exceptions)];
  const list = (
    <Rows<CorbaMethod>
      label={title}
      help={help}
      addLabel={nls.localize('cobol-studio/corba/addMethod', 'Add Method')}
      blank={{ name: '' }}
      isOrdered
      value={request.methods ?? []}
      notes={notesFor('methods')}
      onChange={methods => change({ methods: methods.length > 0 ? methods : undefined })}
      renderRow={(method, _number, replace) => (
        <MethodCard method={method} types={typesOf(request)} exceptions={exceptions} onChange={replace} />
      )}
    />
  );
  return listPage(title, 'methods', list);
}
