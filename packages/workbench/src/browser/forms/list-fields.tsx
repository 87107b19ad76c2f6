/** Fields whose value is a list. */
import { nls } from '@theia/core/lib/common';
import * as React from '@theia/core/shared/react';
import { IconButton, LinkButton } from './buttons';
import { type Choice, FieldGroup, type FieldProps, Option, TextInput } from './fields';

interface RowsProps<Row> extends FieldProps<readonly Row[]> {
  addLabel: string;
  blank: Row;
  isOrdered?: boolean;
  renderRow(row: Row, number: number, change: (row: Row) => void): React.ReactNode;
}

export function Rows<Row>({ value, onChange, addLabel, blank, isOrdered, renderRow, ...frame }: RowsProps<Row>) {
  const list = React.useRef<HTMLDivElement>(null);
  const rowToFocus = React.useRef<number>(undefined);
  // The button that was pressed may be gone, and the keyboard must not be left with nothing.
  React.useEffect(() => {
    if (rowToFocus.current === undefined) return;
    list.current?.children[rowToFocus.current]?.querySelector<HTMLElement>('input, button')?.focus();
    rowToFocus.current = undefined;
  });
  const rearrange = (rows: readonly Row[], focused: number) => {
    rowToFocus.current = focused;
    onChange(rows);
  };
  return (
    <FieldGroup {...frame}>
      <div ref={list} className="cobol-rows">
        {value.map((row, index) => (
          <div key={index} className="cobol-row">
            {renderRow(row, index + 1, changed => onChange(value.with(index, changed)))}
            {isOrdered && (
              <IconButton
                icon="arrow-up"
                label={nls.localize('cobol-studio/forms/moveUp', 'Move Up')}
                disabled={index === 0}
                onClick={() => rearrange(value.toSpliced(index - 1, 2, row, value[index - 1]), index - 1)}
              />
            )}
            <IconButton
              icon="trash"
              label={nls.localizeByDefault('Remove')}
              onClick={() => rearrange(value.toSpliced(index, 1), index)}
            />
          </div>
        ))}
        <div className="cobol-row">
          <LinkButton icon="add" label={addLabel} onClick={() => rearrange([...value, blank], value.length)} />
          {value.length === 0 && <span className="cobol-none">{nls.localizeByDefault('None')}</span>}
        </div>
      </div>
    </FieldGroup>
  );
}

export function ListField(props: FieldProps<readonly string[]> & { addLabel: string }) {
  return (
    <Rows
      {...props}
      blank=""
      isOrdered
      renderRow={(text, number, change) => (
        <TextInput aria-label={`${props.label} ${number}`} value={text} onChange={change} />
      )}
    />
  );
}

type Pair = readonly [name: string, value: string];

export function PairsField({ columns, ...props }: FieldProps<readonly Pair[]> & { addLabel: string; columns: Pair }) {
  return (
    <Rows<Pair>
      {...props}
      blank={['', '']}
      renderRow={([name, value], number, change) => (
        <>
          <TextInput
            aria-label={`${columns[0]} ${number}`}
            placeholder={columns[0]}
            value={name}
            onChange={text => change([text, value])}
          />
          <TextInput
            aria-label={`${columns[1]} ${number}`}
            placeholder={columns[1]}
            value={value}
            onChange={text => change([name, text])}
          />
        </>
      )}
    />
  );
}

export function ChecklistField({
  value,
  onChange,
  choices,
  ...frame
}: FieldProps<readonly string[]> & { choices: readonly Choice[] }) {
  return (
    <FieldGroup {...frame}>
      {choices.map(({ value: entry, ...choice }) => (
        <Option
          key={entry}
          {...choice}
          checked={value.includes(entry)}
          onChange={checked => onChange(checked ? [...value, entry] : value.filter(other => other !== entry))}
        />
      ))}
      {choices.length === 0 && (
        <p className="cobol-help">
          {nls.localize('cobol-studio/forms/nothingToChoose', 'There are none in the workspace.')}
        </p>
      )}
    </FieldGroup>
  );
}
