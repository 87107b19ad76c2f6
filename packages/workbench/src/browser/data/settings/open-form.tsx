import type { DataFile } from '@cobol-studio/data-tools';
import { nls } from '@theia/core/lib/common';
import * as React from '@theia/core/shared/react';
import { fileForm, fileSettings, layoutForm, layoutSource } from '../../../common/data/job-form';
import { Button } from '../../forms/buttons';
import { type Note, noteOf } from '../../forms/notes';
import { PagedForm } from '../../forms/paged-form';
import { FileFields } from './file-fields';
import { type FormContext, useLiveAnswer } from './form-context';
import { LayoutFields } from './layout-fields';
import { PREVIEW_RECORDS, RecordTable, WithPreview } from './preview';

interface OpenFormProps {
  context: FormContext;
  initial: DataFile;
  /** Why the user is asked. */
  note?: Note;
  close(chosen?: DataFile): void;
}

/** Asks how a data file is to be read. */
export function OpenForm({ context, initial, note, close }: OpenFormProps) {
  const { session, shorten, absolute } = context;
  const [current, setCurrent] = React.useState(0);
  const [file, setFile] = React.useState(() => fileForm(initial.file, shorten));
  const [layout, setLayout] = React.useState(() => layoutForm(initial.layout, shorten));
  const [failure, setFailure] = React.useState(note);
  const chosen = (): DataFile => ({ file: fileSettings(file, absolute), layout: layoutSource(layout, absolute) });
  const live = useLiveAnswer(
    async signal => {
      if (!file.path) return undefined;
      const asTyped = { file: fileSettings(file, String), layout: layoutSource(layout, String) };
      return session.call('sample', [asTyped, PREVIEW_RECORDS], { signal });
    },
    [file, layout],
  );

  async function open(): Promise<void> {
    try {
      // The preview on show may be a keystroke behind.
      await session.call('sample', [chosen(), 1]);
      close(chosen());
    } catch (error) {
      setFailure(noteOf(error));
    }
  }

  const pages = [
    {
      title: nls.localize('cobol-studio/data/dataFile', 'Data file'),
      content: <FileFields context={context} role="edited" value={file} onChange={setFile} />,
    },
    {
      title: nls.localize('cobol-studio/data/layout', 'Layout'),
      content: (
        <LayoutFields
          context={context}
          whenAbsent={nls.localize('cobol-studio/data/noLayout', 'Nothing: a record is one piece of text')}
          value={layout}
          onChange={setLayout}
        />
      ),
    },
  ];
  const isLast = current === pages.length - 1;
  return (
    <WithPreview
      live={live}
      hint={nls.localize('cobol-studio/data/chooseFile', 'Choose a file to see its first records.')}
      show={({ summary, rows }) => <RecordTable label={file.path} views={summary.views} records={rows} />}
    >
      <PagedForm
        isSequence
        pages={pages}
        current={current}
        notes={failure ? [failure] : []}
        onSelect={setCurrent}
        onSubmit={isLast ? open : () => setCurrent(current + 1)}
        buttons={
          <>
            {isLast ? (
              <Button label={nls.localizeByDefault('Back')} onClick={() => setCurrent(current - 1)} />
            ) : (
              <Button label={nls.localizeByDefault('Next')} />
            )}
            <Button label={nls.localizeByDefault('Open')} disabled={!file.path} onClick={isLast ? undefined : open} />
            <Button label={nls.localizeByDefault('Cancel')} onClick={() => close()} />
          </>
        }
      />
    </WithPreview>
  );
}
