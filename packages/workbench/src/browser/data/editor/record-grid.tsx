/** Draws only the cells in view. The header is that of the layout of the cursor's record. */
import type { EditorRow, FileSummary, ViewDescription } from '@cobol-studio/data-tools';
import { nls } from '@theia/core/lib/common';
import * as React from '@theia/core/shared/react';
import { cellClass, CellText, typeOf } from '../cell-text';
import type { RecordDocument } from './record-document';
import { ValueInput } from './value-input';

const [ROW_HEIGHT, HEADER_HEIGHT, GUTTER_WIDTH, CHARACTER_WIDTH] = [24, 40, 96, 8];
/** Browsers limit an element's height, so in a long file the scroll bar is only in proportion. */
const TALLEST = 8_000_000;
const marks = { unchanged: '', changed: '●', added: '+', deleted: '−' };

function columnsOf({ fields }: ViewDescription) {
  let end = GUTTER_WIDTH;
  return fields.map((field, index) => {
    const title = Math.max(field.name.replace(/[^ -~]/g, '..').length, typeOf(field).length);
    const width =
      Math.max(title, Math.min(field.isNumeric ? field.size * 2 + 4 : field.size, 40)) * CHARACTER_WIDTH + 20;
    end += width;
    return { field, index, style: { left: end - width, width }, end };
  });
}

export function RecordGrid({ file, summary }: { file: RecordDocument; summary: FileSummary }) {
  const grid = React.useRef<HTMLDivElement>(null);
  const isDragging = React.useRef(false);
  const id = React.useId();
  const [port, setPort] = React.useState({ top: 0, left: 0, width: 0, height: 0 });
  const [editing, setEditing] = React.useState<{ id: number; column: number; typed?: string }>();
  const layouts = React.useMemo(() => summary.views.map(columnsOf), [summary]);
  const { cursor, rowCount, selection } = file;
  const current = file.rowAt(cursor.row);
  const header = layouts[current?.view ?? 0];
  const column = Math.min(cursor.column, header.length - 1);
  const fitting = Math.max(1, Math.floor((port.height - HEADER_HEIGHT) / ROW_HEIGHT));
  const lastTop = Math.max(0, rowCount - fitting);
  const step = Math.min(ROW_HEIGHT, TALLEST / lastTop);
  const top = Math.min(port.top, lastTop);

  function measure(): void {
    const { scrollTop, scrollLeft: left, clientWidth: width, clientHeight: height } = grid.current as HTMLElement;
    setPort(({ top }) => {
      const isMoved = Math.abs(scrollTop - top * step) > 1;
      return { top: isMoved ? Math.round(scrollTop / step) : top, left, width, height };
    });
  }
  React.useEffect(() => {
    // An editor that is activated before it is drawn has no grid to give the keyboard to.
    if (document.activeElement?.contains(grid.current) && document.activeElement !== document.body)
      grid.current?.focus();
  }, []);
  React.useEffect(() => {
    const observer = new ResizeObserver(measure);
    observer.observe(grid.current as HTMLElement);
    return () => observer.disconnect();
  }, [step]);
  function revealCursor(): void {
    const shown = Math.max(Math.min(top, cursor.row), cursor.row - fitting + 1);
    const { style, end } = header[column];
    setPort(before => ({ ...before, top: shown }));
    grid.current?.scrollTo(Math.min(Math.max(port.left, end - port.width), style.left - GUTTER_WIDTH), shown * step);
  }
  React.useEffect(revealCursor, [cursor.row, column]);

  React.useEffect(() => {
    const element = grid.current as HTMLElement;
    // Where the scroll bar is only in proportion, one notch of the wheel would pass hundreds of rows.
    const onWheel = (event: WheelEvent) => {
      if (step === ROW_HEIGHT || event.shiftKey || Math.abs(event.deltaX) >= Math.abs(event.deltaY)) return;
      event.preventDefault();
      const rows = Math.sign(event.deltaY) * Math.ceil(Math.abs(event.deltaY) / ROW_HEIGHT);
      const shown = Math.max(0, Math.min(top + rows, lastTop));
      setPort(before => ({ ...before, top: shown }));
      element.scrollTop = shown * step;
    };
    element.addEventListener('wheel', onWheel, { passive: false });
    return () => element.removeEventListener('wheel', onWheel);
  }, [top, lastTop]);

  function edit(typed?: string): void {
    if (!current?.cells[column]) return;
    revealCursor();
    setEditing({ id: current.id, column, typed });
  }

  function onKeyDown(event: React.KeyboardEvent): void {
    if (event.target !== grid.current) return;
    const { row } = cursor;
    const isFar = event.ctrlKey || event.metaKey;
    const goTo = (position: number) => (event.shiftKey ? file.extendTo(position) : file.moveTo(position));
    const actions: Partial<Record<string, () => unknown>> = {
      ArrowUp: () => goTo(row - 1),
      ArrowDown: () => goTo(row + 1),
      ArrowLeft: () => file.moveTo(row, column - 1),
      ArrowRight: () => file.moveTo(row, Math.min(column + 1, header.length - 1)),
      PageUp: () => goTo(row - fitting),
      PageDown: () => goTo(row + fitting),
      Home: () => (isFar ? goTo(0) : file.moveTo(row, 0)),
      End: () => (isFar ? goTo(rowCount) : file.moveTo(row, header.length - 1)),
      Enter: () => edit(),
      F2: () => edit(),
      Process: () => edit(''),
      Delete: () => file.deleteSelected(),
      Escape: () => file.moveTo(row),
    };
    const action = event.key.length === 1 && !isFar && !event.altKey ? () => edit(event.key) : actions[event.key];
    if (action) event.preventDefault();
    action?.();
  }

  function selectRow(position: number, isAdded: boolean): void {
    if (!isAdded) file.moveTo(position);
    file.extendTo(position);
  }

  /** A drag that began elsewhere, as on the scroll bar or in a field, selects nothing. */
  function beginDrag({ target }: React.MouseEvent): void {
    isDragging.current = !(target instanceof HTMLInputElement);
    window.addEventListener('mouseup', () => (isDragging.current = false), { once: true });
  }

  function stopEditing(): void {
    if (grid.current?.contains(document.activeElement)) grid.current.focus();
    setEditing(undefined);
  }

  const inView = (columns: typeof header) =>
    columns.filter(({ style, end }) => end > port.left && style.left < port.left + port.width);
  const cellsOf = (row: EditorRow, position: number) =>
    inView(layouts[row.view]).map(({ field, index, style }) => {
      const cell = row.cells[index];
      const isCurrent = position === cursor.row && index === column;
      return (
        <div
          key={index}
          id={isCurrent ? id : undefined}
          role="gridcell"
          aria-selected={isCurrent}
          className={cellClass(field, cell)}
          style={style}
          title={cell?.problem ?? field.name}
          onMouseDown={event => (event.shiftKey && !editing ? file.extendTo(position) : file.moveTo(position, index))}
          onDoubleClick={() => edit()}
        >
          {cell && editing?.id === row.id && editing.column === index ? (
            <ValueInput
              autoFocus
              aria-label={field.name}
              value={cell.text}
              typed={editing.typed}
              onFocus={event => editing.typed === undefined && event.target.select()}
              commit={text =>
                file.attempt(() => file.session.call('change', [row.id, { [field.name]: text }, row.view]))
              }
              onDone={stopEditing}
            />
          ) : (
            <CellText cell={cell} />
          )}
        </div>
      );
    });

  const width = Math.max(...layouts.map(columns => columns.at(-1)?.end ?? 0));
  return (
    <div
      ref={grid}
      className="cobol-grid"
      role="grid"
      tabIndex={0}
      aria-label={nls.localize('cobol-studio/data/records', 'Records')}
      aria-rowcount={rowCount + 1}
      aria-multiselectable
      aria-activedescendant={id}
      onScroll={measure}
      onKeyDown={onKeyDown}
    >
      <div className="cobol-grid-rows" style={{ width, height: port.height }} onMouseDown={beginDrag}>
        <div role="row" className="cobol-grid-header">
          <div role="columnheader">#</div>
          {inView(header).map(({ field, index, style }) => (
            <div key={index} role="columnheader" className={cellClass(field, { text: '' })} style={style}>
              {field.name}
              <small>{typeOf(field)}</small>
            </div>
          ))}
        </div>
        {Array.from({ length: Math.min(fitting + 1, rowCount - top) }, (_, offset) => {
          const position = top + offset;
          const row = file.rowAt(position);
          return (
            <div
              key={position}
              role="row"
              aria-rowindex={position + 2}
              aria-selected={
                file.selectsRows && position >= selection.first && position < selection.first + selection.count
              }
              className={`cobol-record-${row?.state}`}
              onMouseEnter={event => event.buttons === 1 && isDragging.current && file.extendTo(position)}
            >
              <div
                role="rowheader"
                className={row?.problem && 'cobol-invalid'}
                title={row?.problem}
                onMouseDown={event => selectRow(position, event.shiftKey)}
              >
                {row && `${marks[row.state]} ${row.relativeKey ?? (row.id < 0 ? '' : row.id + 1)}`}
              </div>
              {row && cellsOf(row, position)}
            </div>
          );
        })}
      </div>
      <div style={{ height: lastTop * step }} />
    </div>
  );
}
