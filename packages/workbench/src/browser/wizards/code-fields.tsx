/** The fields about new code, which projects and files both have. */
import { nls } from '@theia/core/lib/common';
import * as React from '@theia/core/shared/react';
import { ParagraphField, TextField } from '../forms/fields';
import type { Note } from '../forms/notes';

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
