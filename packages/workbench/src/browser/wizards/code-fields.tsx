/** What the wizards for projects and for files have in common. */
import type { NewRequest } from '@cobol-studio/project';
import { nls } from '@theia/core/lib/common';
import * as React from '@theia/core/shared/react';
import { ParagraphField, TextField } from '../forms/fields';
import type { Note } from '../forms/notes';

export interface Created<Request = NewRequest> {
  readonly request: Request;
  /** The one to open. */
  readonly file: string;
}

interface CodeFieldProps {
  value?: string;
  notes?: readonly Note[];
  onChange(value: string): void;
}

export function ProgramIdField({ label = 'PROGRAM-ID', value = '', ...props }: CodeFieldProps & { label?: string }) {
  return (
    <TextField
      label={label}
      placeholder={nls.localize('cobol-studio/wizards/programIdDefault', 'Made from the name')}
      value={value}
      {...props}
    />
  );
}

export function CommentField({ value = '', ...props }: CodeFieldProps) {
  return (
    <ParagraphField
      label={nls.localize('cobol-studio/wizards/comment', 'Comment')}
      help={nls.localize('cobol-studio/wizards/commentHelp', 'Optional. It heads the new code.')}
      value={value}
      {...props}
    />
  );
}
