import type { ConversionJob, ConversionResult, Progress } from '@cobol-studio/data-tools';
import { ConfirmDialog } from '@theia/core/lib/browser';
import { nls } from '@theia/core/lib/common';
import * as React from '@theia/core/shared/react';
import { conversionJob, type JobForm, jobForm } from '../../../common/data/job-form';
import { Button } from '../../forms/buttons';
import { choicesOf, Option, SelectField, TextField } from '../../forms/fields';
import { ListField, PairsField } from '../../forms/list-fields';
import { type Note, noteOf, Notes } from '../../forms/notes';
import { PagedForm } from '../../forms/paged-form';
import { formatCount, ProgressLine } from '../cell-text';
import { isFailure } from '../data-session';
import { FileFields } from '../settings/file-fields';
import { type FormContext, useLiveAnswer } from '../settings/form-context';
import { errorPolicyNames, existingNames, inFormWords, labels } from '../settings/labels';
import { LayoutFields } from '../settings/layout-fields';
import { PREVIEW_RECORDS, RecordTable, WithPreview } from '../settings/preview';

function notesOf({ notices, problems }: ConversionResult): Note[] {
  const faults = problems.map(({ record, field, bytes, message }): Note => {
    const place = [nls.localize('cobol-studio/data/recordNumber', 'Record {0}', record), field, bytes && `X"${bytes}"`];
    return { severity: 'error', message: `${place.filter(Boolean).join(', ')}: ${inFormWords(message)}` };
  });
  return [...notices.map((notice): Note => ({ severity: 'info', message: inFormWords(notice) })), ...faults];
}

function verdictOf({ isWritten, read, written, problemCount }: ConversionResult): Note {
  const counts = [read, written, problemCount].map(formatCount);
  const message = isWritten
    ? nls.localize('cobol-studio/data/converted', 'Records read: {0}. Written: {1}. Problems: {2}.', ...counts)
    : nls.localize('cobol-studio/data/notConverted', 'Nothing was written. Problems: {0}.', counts[2]);
  return { severity: !isWritten ? 'error' : problemCount > 0 ? 'warning' : 'info', message };
}

export function DataWizard({
  context,
  initial,
  close,
}: {
  context: FormContext;
  initial: ConversionJob;
  close(): void;
}) {
  const { session, shorten } = context;
  const [current, setCurrent] = React.useState(0);
  const [form, setForm] = React.useState(() => jobForm(initial, shorten));
  const [note, setNote] = React.useState<Note>();
  const [result, setResult] = React.useState<ConversionResult>();
  const [running, setRunning] = React.useState<{ stop: AbortController; progress?: Progress }>();
  const bound = <Name extends keyof JobForm>(name: Name) => ({
    value: form[name],
    onChange: (value: JobForm[Name]) => setForm({ ...form, [name]: value }),
  });
  const option = (name: 'fillers' | 'allowMissing' | 'ignoreUnknown', label: string) => (
    <Option label={label} checked={form[name] ?? false} onChange={bound(name).onChange} />
  );
  const job = () => conversionJob(form, String);
  const live = useLiveAnswer(
    async signal => (form.from.path ? session.call('preview', [job(), PREVIEW_RECORDS], { signal }) : undefined),
    form,
  );
  const attempt = (action: () => Promise<Note | undefined>) => () => action().catch(noteOf).then(setNote);

  const saveLabel = nls.localize('cobol-studio/data/saveJob', 'Save Job...');
  const saveJob = attempt(async () => {
    const target = await context.chooseTarget(saveLabel, `${form.from.path.replace(/\.\w+$/, '')}.job.json`);
    if (!target) return undefined;
    try {
      await session.call('writeJob', [target, job(), false]);
    } catch (error) {
      if (!isFailure(error, 'exists')) throw error;
      const msg = nls.localizeByDefault('{0} already exists. Are you sure you want to overwrite it?', target);
      if (!(await new ConfirmDialog({ title: nls.localizeByDefault('Overwrite'), msg }).open())) return undefined;
      await session.call('writeJob', [target, job(), true]);
    }
    return { severity: 'info', message: nls.localize('cobol-studio/data/jobSaved', 'Saved {0}.', target) };
  });
  const convert = attempt(async () => {
    const stop = new AbortController();
    setCurrent(pages.length - 1);
    setResult(undefined);
    setRunning({ stop });
    try {
      const onProgress = (progress: Progress) => setRunning({ stop, progress });
      const outcome = await session.call('convert', [job()], { signal: stop.signal, onProgress });
      setResult(outcome);
      return verdictOf(outcome);
    } finally {
      setRunning(undefined);
    }
  });

  const input = nls.localize('cobol-studio/data/input', 'Input');
  const output = nls.localize('cobol-studio/data/output', 'Output');
  const addField = nls.localize('cobol-studio/data/addField', 'Add Field');
  const convertLabel = nls.localize('cobol-studio/data/convert', 'Convert');
  const pages = [
    { title: input, content: <FileFields context={context} role="input" {...bound('from')} /> },
    {
      title: nls.localize('cobol-studio/data/layout', 'Layout'),
      content: <LayoutFields context={context} whenAbsent={nls.localizeByDefault('None')} {...bound('layout')} />,
    },
    {
      title: output,
      content: (
        <FileFields context={context} role="output" {...bound('to')}>
          <SelectField
            label={labels.replace}
            choices={choicesOf(existingNames)}
            whenAbsent={nls.localizeByDefault('Stop')}
            {...bound('existing')}
          />
        </FileFields>
      ),
    },
    {
      title: nls.localize('cobol-studio/data/outputLayout', 'Output layout'),
      content: (
        <>
          <LayoutFields
            context={context}
            whenAbsent={nls.localize('cobol-studio/data/same', 'The input')}
            {...bound('outputLayout')}
          />
          {form.outputLayout.kind && (
            <PairsField label={labels.map} addLabel={addField} columns={[output, input]} {...bound('mapping')} />
          )}
        </>
      ),
    },
    {
      title: nls.localize('cobol-studio/data/records', 'Records'),
      content: (
        <>
          <TextField
            label={nls.localize('cobol-studio/data/where', 'Only where')}
            placeholder="BALANCE < 0"
            {...bound('where')}
          />
          <SelectField
            label={labels['on-error']}
            choices={choicesOf(errorPolicyNames)}
            {...bound('onError')}
            value={form.onError ?? 'stop'}
          />
          {option('fillers', labels.fillers)}
          {option('allowMissing', labels['allow-missing'])}
          {option('ignoreUnknown', labels['ignore-unknown'])}
          <ListField
            label={nls.localize('cobol-studio/data/sortBy', 'Sort by, such as AMOUNT DESC')}
            addLabel={addField}
            {...bound('sortBy')}
          />
        </>
      ),
    },
    {
      title: nls.localizeByDefault('Run'),
      content: (
        <>
          <p>{`${form.from.path} → ${form.to.path}`}</p>
          {running && <ProgressLine label={convertLabel} progress={running.progress} />}
          <Notes notes={result ? [verdictOf(result), ...notesOf(result)] : []} />
        </>
      ),
    },
  ];
  const isLast = current === pages.length - 1;
  const isIdle = Boolean(form.from.path && form.to.path) && !running;
  return (
    <WithPreview
      live={live}
      hint={nls.localize('cobol-studio/data/chooseFile', 'Choose a file to see its first records.')}
      show={preview => (
        <>
          <RecordTable label={input} {...preview.input} />
          <h3>{output}</h3>
          {preview.output ? (
            <RecordTable label={output} {...preview.output} />
          ) : (
            <pre className="cobol-preview-box">{preview.outputText}</pre>
          )}
          <Notes notes={notesOf(preview.result)} />
        </>
      )}
    >
      <PagedForm
        isSequence
        pages={pages}
        current={current}
        notes={note ? [note] : []}
        onSelect={setCurrent}
        onSubmit={isLast ? convert : () => setCurrent(current + 1)}
        buttons={
          <>
            <Button label={saveLabel} disabled={!isIdle} onClick={saveJob} />
            {!isLast && <Button label={nls.localizeByDefault('Next')} />}
            <Button label={convertLabel} disabled={!isIdle} onClick={isLast ? undefined : convert} />
            <Button
              label={nls.localizeByDefault(running ? 'Cancel' : 'Close')}
              onClick={() => (running ? running.stop.abort() : close())}
            />
          </>
        }
      />
    </WithPreview>
  );
}
