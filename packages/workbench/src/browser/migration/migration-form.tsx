import type { MigrationReport } from '@cobol-studio/migrate';
import { nls } from '@theia/core/lib/common';
import * as React from '@theia/core/shared/react';
import type { MigrationService, SourceMigration } from '../../common/migration/migration-service';
import { Button } from '../forms/buttons';
import { choicesOf, FieldGroup, Option, SelectField, TextField } from '../forms/fields';
import { type Note, noteOf } from '../forms/notes';
import { PagedForm } from '../forms/paged-form';
import { encodings } from '../forms/setting-choices';
import { useWork } from '../forms/use-work';

export interface Previewed {
  readonly request: SourceMigration;
  readonly report: MigrationReport;
}

interface MigrationFormProps {
  proposed: SourceMigration;
  service: MigrationService;
  browse(from: string): Promise<string | undefined>;
  close(previewed?: Previewed): void;
}

/** Asks what to migrate and how. It writes nothing. */
export function MigrationForm({ proposed, service, browse, close }: MigrationFormProps) {
  const [request, setRequest] = React.useState(proposed);
  const [current, setCurrent] = React.useState(0);
  const [note, setNote] = React.useState<Note>();
  const { isWorking, during } = useWork(() => service.cancel());
  const change = (changes: Partial<SourceMigration>) => setRequest({ ...request, ...changes });

  async function preview(): Promise<void> {
    setNote({ severity: 'info', message: nls.localize('cobol-studio/migration/working', 'Converting...') });
    try {
      close({ request, report: await during(() => service.preview(request)) });
    } catch (error) {
      setNote(noteOf(error));
    }
  }

  const files = (
    <>
      <TextField
        label={nls.localize('cobol-studio/migration/sources', 'Source or folder')}
        value={request.path}
        onChange={path => change({ path })}
        browse={() => browse(request.path)}
      />
      <TextField
        label={nls.localize('cobol-studio/migration/copybooks', 'Further copybooks')}
        help={nls.localize('cobol-studio/migration/copybooksHelp', 'A folder, if they are not all among the sources.')}
        value={request.copybookFolder ?? ''}
        onChange={copybookFolder => change({ copybookFolder })}
        browse={() => browse(request.path)}
      />
      <FieldGroup label={nls.localize('cobol-studio/migration/result', 'The result')}>
        <Option
          label={nls.localize('cobol-studio/migration/inPlace', 'Replace the originals')}
          detail={nls.localize('cobol-studio/migration/inPlaceDetail', 'Each is kept as NAME.orig')}
          checked={request.output === undefined}
          onChange={isInPlace => change({ output: isInPlace ? undefined : (proposed.output ?? '') })}
        />
        {request.output !== undefined && (
          <TextField
            label={nls.localize('cobol-studio/migration/output', 'Output folder')}
            help={nls.localize('cobol-studio/migration/outputHelp', 'Nothing is written until you apply the preview.')}
            value={request.output}
            onChange={output => change({ output })}
            browse={() => browse(request.path)}
          />
        )}
      </FieldGroup>
    </>
  );
  const detected = nls.localize('cobol-studio/migration/detected', 'Detected for each file');
  const reading = (
    <>
      <SelectField
        label={nls.localize('cobol-studio/migration/format', 'Format')}
        choices={choicesOf({ FIX: 'FIX', VAR: 'VAR', FREE: 'FREE' })}
        whenAbsent={detected}
        value={request.format}
        onChange={format => change({ format })}
      />
      <SelectField
        label={nls.localizeByDefault('Encoding')}
        choices={encodings}
        whenAbsent={detected}
        value={request.encoding}
        onChange={encoding => change({ encoding })}
      />
      <TextField
        label={nls.localize('cobol-studio/migration/directives', 'Directives')}
        help={nls.localize(
          'cobol-studio/migration/directivesHelp',
          'Those that the build gave. A cobol.dir is read anyway.',
        )}
        placeholder={'ASSIGN"EXTERNAL" CONSTANT SITE(2)'}
        value={request.directives ?? ''}
        onChange={directives => change({ directives })}
      />
      <Option
        label={nls.localize('cobol-studio/migration/expand', 'Write copybooks into the sources')}
        checked={request.expandsCopybooks ?? false}
        onChange={expandsCopybooks => change({ expandsCopybooks })}
      />
    </>
  );
  return (
    <PagedForm
      pages={[
        { title: nls.localizeByDefault('Files'), content: files },
        { title: nls.localizeByDefault('Settings'), content: reading },
      ]}
      current={current}
      isReadOnly={isWorking}
      notes={note ? [note] : []}
      onSelect={setCurrent}
      onSubmit={preview}
      buttons={
        <>
          <Button label={nls.localize('cobol-studio/migration/preview', 'Preview')} disabled={isWorking} />
          <Button label={nls.localizeByDefault('Cancel')} onClick={() => close()} />
        </>
      }
    />
  );
}
