import type { Message } from '@cobol-studio/project/messages';
import { codicon } from '@theia/core/lib/browser';
import * as React from '@theia/core/shared/react';
import { wordedMessageOf } from '../../common/worded-error';
import { localizeMessage } from './project-messages';

export interface Note extends Message {
  readonly severity: 'error' | 'warning' | 'info';
}

export const isError = ({ severity }: Note) => severity === 'error';

export function noteOf(error: unknown): Note {
  return { severity: 'error', ...wordedMessageOf(error) };
}

/** It is there even when empty, so that a screen reader announces what arrives in it. */
export function Notes({ notes, id }: { notes: readonly Note[]; id?: string }) {
  return (
    <div className="cobol-notes" id={id} aria-live="polite">
      {notes.map(({ severity, ...message }, index) => (
        <p key={index} className={`cobol-note cobol-note-${severity}`}>
          <i className={codicon(severity)} aria-hidden />
          <span>{localizeMessage(message)}</span>
        </p>
      ))}
    </div>
  );
}
