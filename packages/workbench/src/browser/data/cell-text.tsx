import type { Cell, FieldDescription, Progress } from '@cobol-studio/data-tools';
import { codicon } from '@theia/core/lib/browser';
import { nls } from '@theia/core/lib/common';
import * as React from '@theia/core/shared/react';

const CONTROL_PICTURES = 0x2400;

export const formatCount = (count: number) => count.toLocaleString(nls.locale);

/** A character that would be invisible, or would reorder its neighbours, is shown by a sign or by its code. */
function visibleText(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}\u2028\u2029\uffff]/gu, character => {
    const code = character.charCodeAt(0);
    return code < 0x20 ? String.fromCharCode(CONTROL_PICTURES + code) : `‹${code.toString(16).toUpperCase()}›`;
  });
}

export function typeOf({ picture, usage }: FieldDescription): string {
  const usages: Record<string, string> = { display: '', national: '', packed: 'COMP-3', 'packed-decimal': 'COMP-3' };
  return `${picture ?? ''} ${usages[usage] ?? usage.toUpperCase()}`.trim();
}

export function cellClass(field: FieldDescription, cell: Cell | null): string {
  if (!cell) return 'cobol-cell cobol-absent';
  return `cobol-cell ${cell.problem ? 'cobol-invalid' : field.isNumeric ? 'cobol-number' : ''}`;
}

export function CellText({ cell }: { cell: Cell | null }) {
  return (
    <>
      {cell?.problem && <i className={codicon('error')} role="img" aria-label={cell.problem} />}
      {cell && visibleText(cell.text)}
    </>
  );
}

export function ProgressLine({ label, progress }: { label: string; progress?: Progress }) {
  return (
    <span className="cobol-progress">
      <span>{label}</span>
      <progress aria-label={label} value={progress?.fraction} />
      {progress && nls.localize('cobol-studio/data/recordsSoFar', '{0} records', formatCount(progress.records))}
    </span>
  );
}
