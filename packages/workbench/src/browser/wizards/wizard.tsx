import type { Plan, PlanMessage } from '@cobol-studio/project';
import { nls } from '@theia/core/lib/common';
import * as React from '@theia/core/shared/react';
import { Button } from '../forms/buttons';
import { isError, type Note, noteOf } from '../forms/notes';
import { type Page, PagedForm } from '../forms/paged-form';
import { useAnswer } from '../forms/use-answer';
import { PlanPreview } from './plan-preview';

type FieldName = PlanMessage['field'];

export type NotesFor = (field: FieldName) => readonly Note[];

export interface WizardPage extends Page {
  /** Those whose messages it shows. */
  readonly fields: readonly FieldName[];
}

interface WizardProps<Result> {
  /** It is planned again whenever this is another value. */
  request: unknown;
  /** True until the user has named the thing, which is no mistake yet. */
  isUnnamed?: boolean;
  finishLabel?: string;
  pages(notesFor: NotesFor): readonly WizardPage[];
  plan(): Promise<Plan>;
  finish(): Promise<Result>;
  close(result?: Result): void;
}

/** Leads through the pages to a preview of the files. Nothing is written before Finish. */
export function Wizard<Result>({ request, isUnnamed, finishLabel, close, ...props }: WizardProps<Result>) {
  const [current, setCurrent] = React.useState(0);
  const [isWriting, setWriting] = React.useState(false);
  const [failure, setFailure] = React.useState<Note>();
  React.useEffect(() => setFailure(undefined), [request]);

  const planNow = () =>
    props
      .plan()
      .catch((error): Plan => ({ files: [], edits: [], messages: [{ ...noteOf(error), severity: 'error' }] }));
  const plan = useAnswer(planNow, request);
  const messages = plan?.messages ?? [];
  const soften = (note: PlanMessage): Note =>
    isUnnamed && note.field === 'name' ? { ...note, severity: 'info' } : note;
  const notesFor: NotesFor = field => messages.filter(message => message.field === field).map(soften);

  const preview = {
    title: nls.localize('cobol-studio/wizards/preview', 'Preview'),
    fields: [],
    content: <PlanPreview plan={plan} />,
  };
  const pages: WizardPage[] = [...props.pages(notesFor), preview];
  const { fields } = pages[current];
  const isLast = current === pages.length - 1;
  const canFinish = plan !== undefined && !messages.some(isError) && !isWriting;

  async function next(): Promise<void> {
    // The plan on show may be a keystroke behind.
    const latest = await planNow();
    if (!latest.messages.some(message => isError(message) && fields.includes(message.field))) setCurrent(current + 1);
  }

  async function finish(): Promise<void> {
    setWriting(true);
    try {
      close(await props.finish());
    } catch (error) {
      setFailure(noteOf(error));
      setWriting(false);
    }
  }

  const elsewhere = messages.filter(({ field }) => !fields.includes(field)).map(soften);
  return (
    <PagedForm
      isSequence
      pages={pages.map(page => ({ ...page, hasError: page.fields.flatMap(notesFor).some(isError) }))}
      current={current}
      notes={failure ? [failure] : elsewhere}
      onSelect={setCurrent}
      onSubmit={isLast ? finish : next}
      buttons={
        <>
          <Button
            label={nls.localizeByDefault('Back')}
            disabled={current === 0}
            onClick={() => setCurrent(current - 1)}
          />
          <Button label={nls.localizeByDefault('Next')} disabled={isLast} onClick={isLast ? next : undefined} />
          <Button
            label={finishLabel ?? nls.localize('cobol-studio/wizards/finish', 'Finish')}
            disabled={!canFinish}
            onClick={isLast ? undefined : finish}
          />
          <Button label={nls.localizeByDefault('Cancel')} onClick={() => close()} />
        </>
      }
    />
  );
}
