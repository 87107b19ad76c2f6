import type { FieldPicture } from '@cobol-studio/language-server';
import { nls } from '@theia/core/lib/common';
import * as React from '@theia/core/shared/react';
import type { Place } from './graph';
import { clausesOf, type LayoutRow, layoutRows } from './layout-rows';

/** More occurrences than this are drawn as one stretch. */
const mostDivisions = 50;

const headings = [
  nls.localize('cobol-studio/pictures/item', 'Item'),
  nls.localize('cobol-studio/pictures/clauses', 'Clauses'),
  nls.localize('cobol-studio/pictures/offset', 'Offset'),
  nls.localize('cobol-studio/pictures/size', 'Size'),
];

interface Props {
  readonly record: FieldPicture;
  readonly open: (place: Place) => void;
}

/** A row for each item, with a bar where it lies in the record. */
export function LayoutView({ record, open }: Props): React.ReactNode {
  const rows = layoutRows(record);
  const total = rows.reduce((end, { field, extent }) => Math.max(end, field.offset + extent), 1);
  return (
    <table className="cobol-layout">
      <thead>
        <tr>
          {headings.map(heading => (
            <th key={heading}>{heading}</th>
          ))}
          <th>
            <div className="cobol-layout-scale">
              <span>0</span>
              <span>{total}</span>
            </div>
          </th>
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <FieldRow key={index} row={row} total={total} open={open} />
        ))}
      </tbody>
    </table>
  );
}

interface RowProps {
  readonly row: LayoutRow<Place>;
  /** The record's size. */
  readonly total: number;
}

function FieldRow({ row, total, open }: RowProps & Pick<Props, 'open'>): React.ReactNode {
  const { name, level, offset, size, occurs, place } = row.field;
  return (
    <tr onClick={place && (() => open(place))}>
      <td style={{ paddingLeft: 12 + row.depth * 14 }}>
        <button disabled={!place}>{`${String(level).padStart(2, '0')} ${name}`}</button>
      </td>
      <td>{clausesOf(row.field)}</td>
      <td>{offset}</td>
      <td>{occurs === undefined ? size : `${size} × ${occurs}`}</td>
      <td>
        <Bar row={row} total={total} />
      </td>
    </tr>
  );
}

function Bar({ row: { field, extent, overlays }, total }: RowProps): React.ReactNode {
  const percent = (bytes: number) => `${(bytes / total) * 100}%`;
  const kind = overlays ? 'overlay' : field.name === 'FILLER' ? 'filler' : 'item';
  const occurs = field.occurs ?? 1;
  return (
    <div
      className={`cobol-bar cobol-bar-${kind} ${field.fields.length > 0 ? 'cobol-bar-group' : ''}`}
      style={{ marginLeft: percent(field.offset), width: percent(extent) }}
      title={nls.localize('cobol-studio/pictures/bytes', 'Bytes {0} to {1}', field.offset, field.offset + extent - 1)}
    >
      {Array.from({ length: occurs > mostDivisions ? 1 : occurs }, (_, index) => (
        <i key={index} />
      ))}
    </div>
  );
}
