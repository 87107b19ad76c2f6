import type { LayoutSource } from '@cobol-studio/data-tools';
import * as React from '@theia/core/shared/react';
import type { PathChange } from '../../../common/data/job-form';
import { type Note, noteOf } from '../../forms/notes';
import type { DataSession } from '../data-session';

/** What the forms need of the IDE. A path in a form is relative to the workspace, where it lies in it. */
export interface FormContext {
  readonly session: DataSession;
  readonly shorten: PathChange;
  readonly absolute: PathChange;
  chooseFile(title: string, from: string): Promise<string | undefined>;
  chooseTarget(title: string, from: string): Promise<string | undefined>;
  settingsOf(source: string, isProgram: boolean): Promise<LayoutSource>;
}

export interface LiveAnswer<Answer> {
  readonly answer?: Answer;
  readonly failure?: Note;
  /** Whether it is the answer to an earlier question. */
  readonly isStale?: boolean;
}

const TYPING_PAUSE_MS = 250;

/** Asks when the user pauses, and cancels a question that is out of date. */
export function useLiveAnswer<Answer>(
  ask: (signal: AbortSignal) => Promise<Answer | undefined>,
  subject: unknown,
): LiveAnswer<Answer> {
  const question = JSON.stringify(subject);
  const [latest, setLatest] = React.useState<LiveAnswer<Answer> & { question?: string }>({});
  React.useEffect(() => {
    const asking = new AbortController();
    const timer = setTimeout(async () => {
      const outcome = await ask(asking.signal).then(
        answer => ({ answer }),
        error => ({ failure: noteOf(error) }),
      );
      if (!asking.signal.aborted) setLatest({ ...outcome, question });
    }, TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      asking.abort();
    };
  }, [question]);
  return { ...latest, isStale: latest.question !== question };
}
