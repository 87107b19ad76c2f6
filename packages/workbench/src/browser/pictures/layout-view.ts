import type { FieldPicture } from '@cobol-studio/language-server';
import { nls } from '@theia/core/lib/common';
import * as React from '@theia/core/shared/react';
import type { Place } from './graph';
import { clausesOf, type LayoutRow, layoutRows } from './layout-rows';

const element = React.createElement;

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
  const scale = element('div', { className: 'cobol-layout-scale' }, element('span', {}, 0), element('span', {}, total));
  return element(
    'table',
    { className: 'cobol-layout' },
    element(
      'thead',
      {},
      element('tr', {}, ...headings.map(heading => element('th', {}, heading)), element('th', {}, scale)),
    ),
    element(
      'tbody',
      {},
      rows.map((row, index) => {
        const { name, level, offset, size, occurs, place } = row.field;
        const label = `${String(level).padStart(2, '0')} ${name}`;
        return element(
          'tr',
          { key: index, onClick: place && (() => open(place)) },
          element(
            'td',
            { style: { paddingLeft: 12 + row.depth * 14 } },
            element('button', { disabled: !place }, label),
          ),
          element('td', {}, clausesOf(row.field)),
          element('td', {}, offset),
          element('td', {}, occurs === undefined ? size : `${size} × ${occurs}`),
          element('td', {}, bar(row, total)),
        );
      }),
    ),
  );
}

function bar({ field, extent, overlays }: LayoutRow<Place>, total: number): React.ReactNode {
  const percent = (bytes: number) => `${(bytes / total) * 100}%`;
  const kind = overlays ? 'overlay' : field.name === 'FILLER' ? 'filler' : 'item';
  const occurs = field.occurs ?? 1;
  return element(
    'div',
    {
      className: `cobol-bar cobol-bar-${kind} ${field.fields.length > 0 ? 'cobol-bar-group' : ''}`,
      style: { marginLeft: percent(field.offset), width: percent(extent) },
      title: nls.localize('cobol-studio/pictures/bytes', 'Bytes {0} to {1}', field.offset, field.offset + extent - 1),
    },
    Array.from({ length: occurs > mostDivisions ? 1 : occurs }, (_, index) => element('i', { key: index })),
  );
}
