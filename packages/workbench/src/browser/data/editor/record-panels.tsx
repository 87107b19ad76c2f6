/** What can stand beside the grid. */
import type { EditorRow, FileSummary } from '@cobol-studio/data-tools';
import { nls } from '@theia/core/lib/common';
import * as React from '@theia/core/shared/react';
import { Button } from '../../forms/buttons';
import { SelectField, TextField } from '../../forms/fields';
import { noteOf, Notes } from '../../forms/notes';
import { typeOf } from '../cell-text';
import type { CallControl } from '../data-session';
import type { RecordDocument } from './record-document';
import { ValueInput } from './value-input';

export interface PanelProps {
  file: RecordDocument;
  summary: FileSummary;
  row?: EditorRow;
}

const errors = (message?: string) => (message ? [{ severity: 'error' as const, message }] : []);
const numbered = (names: readonly { name: string }[]) => names.map(({ name }, at) => ({ value: `${at}`, label: name }));

const layoutLabel = nls.localize('cobol-studio/data/layout', 'Layout');

/** The record as another layout reads it, until the cursor leaves it. */
function useOtherLayout({ file, row }: PanelProps): [EditorRow | undefined, (view: number) => void] {
  const [other, setOther] = React.useState<EditorRow>();
  const isCurrent = other !== undefined && other.id === row?.id;
  const read = (view: number) => {
    if (row) file.session.call('row', [row.id, view]).then(setOther, error => file.tell(noteOf(error)));
  };
  React.useEffect(() => (isCurrent ? read(other.view) : setOther(undefined)), [row?.id, row?.hex]);
  return [isCurrent ? other : row, read];
}

export function RecordForm(props: PanelProps & { isHex?: boolean }) {
  const { file, summary, isHex } = props;
  const [row, readAs] = useOtherLayout(props);
  if (!row) return null;
  const { name: layout, fields } = summary.views[row.view];
  const changeBytes = (hex: string) => file.attempt(() => file.session.call('changeBytes', [row.id, hex]));
  return (
    <fieldset key={`${row.id} ${isHex}`}>
      {summary.views.length > 1 ? (
        <SelectField
          label={layoutLabel}
          choices={numbered(summary.views)}
          value={`${row.view}`}
          onChange={view => readAs(Number(view))}
        />
      ) : (
        <p className="cobol-help">{layout}</p>
      )}
      <Notes notes={errors(row.problem)} />
      {fields.map((field, index) => {
        const cell = row.cells[index];
        const [start, end] = [2 * field.offset, 2 * (field.offset + field.size)];
        const commit = (text: string) =>
          isHex
            ? changeBytes(row.hex.slice(0, start) + text + row.hex.slice(end))
            : file.attempt(() => file.session.call('change', [row.id, { [field.name]: text }, row.view]));
        return (
          cell && (
            <label key={index} className="cobol-record-field">
              {field.name} <small>{`${typeOf(field)} (${field.offset + 1}:${field.size})`}</small>
              <ValueInput
                aria-invalid={Boolean(cell.problem)}
                value={isHex ? row.hex.slice(start, end).replace(/..\B/g, '$& ') : cell.text}
                commit={commit}
              />
              <Notes notes={errors(cell.problem)} />
            </label>
          )
        );
      })}
    </fieldset>
  );
}

interface ValuesFormProps {
  file: RecordDocument;
  names: readonly string[];
  label: string;
  /** Gets the values that were typed. */
  run(values: Record<string, string>, control: CallControl): Promise<unknown>;
}

function ValuesForm({ file, names, label, run, children }: React.PropsWithChildren<ValuesFormProps>) {
  const [values, setValues] = React.useState<Record<string, string>>({});
  function submit(event: React.FormEvent): void {
    event.preventDefault();
    const typed = names.filter(name => values[name]).map(name => [name, values[name]] as const);
    void file.attempt(control => run(Object.fromEntries(typed), control));
  }
  return (
    <form onSubmit={submit}>
      <fieldset>
        {children}
        {names.map(name => (
          <TextField
            key={name}
            label={name}
            value={values[name] ?? ''}
            onChange={text => setValues({ ...values, [name]: text })}
          />
        ))}
        <Button label={label} />
      </fieldset>
    </form>
  );
}

const namesIn = ({ views }: FileSummary, view = 0) =>
  views[view].fields.flatMap(each => (each.isFiller ? [] : each.name));

export function AddForm({ file, summary }: PanelProps) {
  const [view, setView] = React.useState<string | undefined>('0');
  const run: ValuesFormProps['run'] = async (values, control) =>
    file.reveal((await file.session.call('add', [{ values, view: Number(view) }], control)).id);
  return (
    <ValuesForm file={file} names={namesIn(summary, Number(view))} label={nls.localizeByDefault('Add')} run={run}>
      {summary.views.length > 1 && (
        <SelectField label={layoutLabel} choices={numbered(summary.views)} value={view} onChange={setView} />
      )}
    </ValuesForm>
  );
}

export function ChangeAllForm({ file, summary, row }: PanelProps) {
  const [condition, setCondition] = React.useState(file.state?.filter ?? '');
  const run: ValuesFormProps['run'] = async (values, control) => {
    const count = await file.session.call('changeAll', [condition, values], control);
    file.tell({
      severity: 'info',
      message: nls.localize('cobol-studio/data/matched', 'Records that matched: {0}', count),
    });
  };
  return (
    <ValuesForm
      file={file}
      names={namesIn(summary, row?.view)}
      label={nls.localize('cobol-studio/data/change', 'Change')}
      run={run}
    >
      <TextField
        label={nls.localize('cobol-studio/data/condition', 'Condition')}
        help={nls.localize('cobol-studio/data/keptValues', 'A field that is left empty below keeps its value.')}
        value={condition}
        onChange={setCondition}
      />
    </ValuesForm>
  );
}

export function FindForm({ file, summary: { keys } }: PanelProps) {
  const [key, setKey] = React.useState<string | undefined>('0');
  const names = keys.at(Number(key))?.name.split('+') ?? [nls.localize('cobol-studio/data/number', 'Record number')];
  const run: ValuesFormProps['run'] = async (typed, control) => {
    const values = names.slice(0, names.findLastIndex(name => name in typed) + 1).map(name => typed[name] ?? '');
    const found = await file.session.call('find', [{ values, key: Number(key) }], control);
    if (found?.position !== undefined) return file.reveal(found.id);
    const message = found
      ? nls.localize('cobol-studio/data/hidden', 'The filter hides that record.')
      : nls.localize('cobol-studio/data/notFound', 'There is no such record.');
    file.tell({ severity: 'info', message });
  };
  const label = nls.localize('cobol-studio/data/key', 'Key');
  return (
    <ValuesForm file={file} names={names} label={nls.localizeByDefault('Find')} run={run}>
      {keys.length > 1 && <SelectField label={label} choices={numbered(keys)} value={key} onChange={setKey} />}
    </ValuesForm>
  );
}
