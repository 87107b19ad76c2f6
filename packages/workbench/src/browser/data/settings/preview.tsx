import type { PreviewSide } from '@cobol-studio/data-tools';
import { nls } from '@theia/core/lib/common';
import * as React from '@theia/core/shared/react';
import { Notes } from '../../forms/notes';
import { cellClass, CellText } from '../cell-text';
import type { LiveAnswer } from './form-context';
import '../data.css';

export const PREVIEW_RECORDS = 30;
const PREVIEW_FIELDS = 100;

/** The names of the fields stand above each run of records with one layout. */
export function RecordTable({ label, views, records }: PreviewSide & { label: string }) {
  return (
    <div className="cobol-preview-box" tabIndex={0} role="group" aria-label={label}>
      <table>
        <tbody>
          {records.map(({ view, cells, problem }, index) => {
            const fields = views[view].fields.slice(0, PREVIEW_FIELDS);
            return (
              <React.Fragment key={index}>
                {records[index - 1]?.view !== view && (
                  <tr>
                    {fields.map(({ name, isNumeric }, column) => (
                      <th key={column} className={isNumeric ? 'cobol-number' : undefined}>
                        {name}
                      </th>
                    ))}
                    {fields.length < cells.length && <th>…</th>}
                  </tr>
                )}
                <tr title={problem} className={problem && 'cobol-invalid'}>
                  {fields.map((field, column) => (
                    <td key={column} className={cellClass(field, cells[column])} title={cells[column]?.problem}>
                      <CellText cell={cells[column]} />
                    </td>
                  ))}
                </tr>
              </React.Fragment>
            );
          })}
        </tbody>
      </table>
      {records.length === 0 && <p className="cobol-empty">{nls.localize('cobol-studio/data/none', 'No records')}</p>}
    </div>
  );
}

interface WithPreviewProps<Answer> {
  live: LiveAnswer<Answer>;
  /** What to do to get a preview. */
  hint: string;
  show(answer: Answer): React.ReactNode;
}

/** A form, with what its settings make of the file beside it. */
export function WithPreview<Answer>({ live, hint, show, children }: React.PropsWithChildren<WithPreviewProps<Answer>>) {
  const title = nls.localize('cobol-studio/data/preview', 'Preview');
  return (
    <div className="cobol-with-preview">
      {children}
      <aside className="cobol-form" aria-label={title} aria-busy={live.isStale}>
        <h3>{title}</h3>
        <Notes notes={live.failure ? [live.failure] : []} />
        {live.answer && show(live.answer)}
        {!live.answer && !live.failure && (
          <p className="cobol-empty">{live.isStale ? nls.localizeByDefault('Loading...') : hint}</p>
        )}
      </aside>
    </div>
  );
}
