import { nls } from '@theia/core/lib/common';
import * as React from '@theia/core/shared/react';
import type { DataMigration, MigrationService } from '../../common/migration/migration-service';
import { inFormWords, labels, organizationNames } from '../data/settings/labels';
import { Button } from '../forms/buttons';
import { choicesOf, SelectField, TextField } from '../forms/fields';
import { PairsField } from '../forms/list-fields';
import { type Note, noteOf } from '../forms/notes';
import { PagedForm } from '../forms/paged-form';
import { useWork } from '../forms/use-work';

interface DataMigrationFormProps {
  input: string;
  service: MigrationService;
  browse(from: string): Promise<string | undefined>;
  close(outcome?: string): void;
}

const organizations = choicesOf({ fixed: organizationNames.fixed, line: organizationNames.line });
const outputFor = (input: string) => input && `${input}.migrated`;

/** Asks for a data file and its layout, and converts it. After a failure, what was entered is still there. */
export function DataMigrationForm({ input, service, browse, close }: DataMigrationFormProps) {
  const [request, setRequest] = React.useState<DataMigration>({
    input,
    output: outputFor(input),
    copybook: '',
    format: 'fixed',
    rules: [],
  });
  const [note, setNote] = React.useState<Note>();
  const { isWorking, during } = useWork(() => service.cancel());
  const isComplete = [request.input, request.copybook, request.output].every(path => path.trim() !== '');
  const change = (changes: Partial<DataMigration>) => setRequest({ ...request, ...changes });
  const changeInput = (path: string) =>
    change({ input: path, output: request.output === outputFor(request.input) ? outputFor(path) : request.output });

  async function convert(): Promise<void> {
    setNote({ severity: 'info', message: nls.localize('cobol-studio/migration/working', 'Converting...') });
    try {
      const remarks = await during(() => service.convertData(request));
      close(nls.localize('cobol-studio/migration/dataWritten', '{0} was written. {1}', request.output, remarks));
    } catch (error) {
      setNote({ severity: 'error', message: inFormWords(noteOf(error).message) });
    }
  }

  const content = (
    <>
      <TextField
        label={nls.localize('cobol-studio/migration/dataFile', 'Data file')}
        value={request.input}
        onChange={changeInput}
        browse={() => browse(request.input)}
      />
      <SelectField
        label={labels.format}
        choices={organizations}
        value={request.format}
        onChange={format => change({ format })}
      />
      <TextField
        label={nls.localize('cobol-studio/migration/copybook', 'Original copybook')}
        help={nls.localize('cobol-studio/migration/copybookHelp', 'As Micro Focus read it, before any migration.')}
        value={request.copybook}
        onChange={copybook => change({ copybook })}
        browse={() => browse(request.copybook || request.input)}
      />
      <TextField
        label={nls.localize('cobol-studio/migration/newFile', 'New file')}
        value={request.output}
        onChange={output => change({ output })}
      />
      <PairsField
        label={labels.layout}
        help={nls.localize(
          'cobol-studio/migration/rulesHelp',
          'Needed only where there are several records, or REDEFINES.',
        )}
        addLabel={nls.localize('cobol-studio/data/addRule', 'Add Rule')}
        columns={[
          nls.localize('cobol-studio/data/ruleName', 'Record or item'),
          nls.localize('cobol-studio/data/condition', 'Condition'),
        ]}
        value={request.rules}
        onChange={rules => change({ rules })}
      />
    </>
  );
  return (
    <PagedForm
      pages={[{ title: nls.localizeByDefault('Files'), content }]}
      current={0}
      isReadOnly={isWorking}
      notes={note ? [note] : []}
      onSelect={() => undefined}
      onSubmit={convert}
      buttons={
        <>
          <Button
            label={nls.localize('cobol-studio/migration/convert', 'Convert')}
            disabled={isWorking || !isComplete}
          />
          <Button label={nls.localizeByDefault('Cancel')} onClick={() => close()} />
        </>
      }
    />
  );
}
