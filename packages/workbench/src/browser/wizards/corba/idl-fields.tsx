/** Fields that choose an IDL file which exists, and one of its interfaces. */
import { nls, URI } from '@theia/core/lib/common';
import * as React from '@theia/core/shared/react';
import type { CorbaService } from '../../../common/corba/corba-service';
import { FieldGroup, Option, SelectField, TextField } from '../../forms/fields';
import { useAnswer } from '../../forms/use-answer';
import type { NotesFor } from '../wizard';

export interface IdlSources {
  /** Those of the workspace. */
  readonly files: readonly string[];
  readonly service: CorbaService;
  browse(from: string): Promise<string | undefined>;
}

interface IdlFieldProps {
  idl: IdlSources;
  file: string;
  notesFor: NotesFor;
  onChange(value: string): void;
}

export function IdlFileField({ idl, file, help, notesFor, onChange }: IdlFieldProps & { help?: string }) {
  return (
    <>
      <TextField
        label={nls.localize('cobol-studio/corba/idlFile', 'IDL file')}
        help={help}
        value={file}
        notes={notesFor('idlFile')}
        browse={() => idl.browse(file)}
        onChange={onChange}
      />
      {idl.files.length > 0 && (
        <FieldGroup label={nls.localize('cobol-studio/corba/workspaceIdl', 'In the workspace')}>
          {idl.files.map(each => (
            <Option
              key={each}
              group="idlFile"
              label={URI.fromFilePath(each).path.base}
              detail={URI.fromFilePath(each).parent.path.fsPath()}
              checked={each === file}
              onChange={() => onChange(each)}
            />
          ))}
        </FieldGroup>
      )}
    </>
  );
}

export function InterfaceField({ idl, file, value, notesFor, onChange }: IdlFieldProps & { value?: string }) {
  // The plan says what is wrong with a file that cannot be read.
  const interfaces = useAnswer(() => idl.service.interfacesIn(file ? [file] : []).catch(() => []), file) ?? [];
  return (
    <SelectField
      label={nls.localize('cobol-studio/corba/interface', 'Interface')}
      choices={interfaces.map(({ name }) => ({ value: name, label: name }))}
      whenAbsent={nls.localize('cobol-studio/corba/firstInterface', 'The first from which no other inherits')}
      value={value || undefined}
      notes={notesFor('interfaceName')}
      onChange={name => onChange(name ?? '')}
    />
  );
}
