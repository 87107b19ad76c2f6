/** Labelled fields for one value each. */
import { nls } from '@theia/core/lib/common';
import * as React from '@theia/core/shared/react';
import { Button } from './buttons';
import { isError, type Note, Notes } from './notes';

export interface FieldProps<Value> {
  label: string;
  help?: string;
  notes?: readonly Note[];
  value: Value;
  onChange(value: Value): void;
}

export interface Choice<Value extends string = string> {
  readonly value: Value;
  readonly label: string;
  readonly detail?: string;
  readonly disabled?: boolean;
}

/** From labels by value. */
export function choicesOf<Value extends string>(names: Record<Value, string>): Choice<Value>[] {
  return Object.entries<string>(names).map(([value, label]) => ({ value: value as Value, label }));
}

type ControlAttributes = Pick<React.HTMLAttributes<HTMLElement>, 'id' | 'aria-describedby' | 'aria-invalid'>;
type FrameProps = Pick<FieldProps<unknown>, 'label' | 'help' | 'notes'>;

function Field({
  label,
  help,
  notes = [],
  children,
}: FrameProps & { children(attributes: ControlAttributes): React.ReactNode }) {
  const id = React.useId();
  return (
    <div className="cobol-field">
      <label htmlFor={id}>{label}</label>
      <div>
        <div className="cobol-row">
          {children({ id, 'aria-describedby': `${id}-notes ${id}-help`, 'aria-invalid': notes.some(isError) })}
        </div>
        <Notes id={`${id}-notes`} notes={notes} />
        {help && (
          <p id={`${id}-help`} className="cobol-help">
            {help}
          </p>
        )}
      </div>
    </div>
  );
}

/** The frame of several controls that make one value. */
export function FieldGroup({ label, help, notes = [], children }: React.PropsWithChildren<FrameProps>) {
  return (
    <div className="cobol-field-group" role="group" aria-label={label}>
      <h3>{label}</h3>
      {help && <p className="cobol-help">{help}</p>}
      {children}
      <Notes notes={notes} />
    </div>
  );
}

type InputProps = Omit<React.ComponentProps<'input'>, 'onChange'> & { onChange(value: string): void };

export function TextInput({ onChange, ...attributes }: InputProps) {
  return (
    <input
      type="text"
      className="theia-input"
      spellCheck={false}
      autoComplete="off"
      onChange={event => onChange(event.target.value)}
      {...attributes}
    />
  );
}

interface TextFieldProps extends FieldProps<string> {
  placeholder?: string;
  /** Adds a button that asks for the value. */
  browse?(): Promise<string | undefined>;
}

export function TextField({ value, onChange, placeholder, browse, ...frame }: TextFieldProps) {
  return (
    <Field {...frame}>
      {attributes => (
        <>
          <TextInput {...attributes} value={value} placeholder={placeholder} onChange={onChange} />
          {browse && (
            <Button
              label={nls.localize('cobol-studio/forms/browse', 'Browse...')}
              onClick={() => browse().then(chosen => chosen !== undefined && onChange(chosen))}
            />
          )}
        </>
      )}
    </Field>
  );
}

export function ParagraphField({ value, onChange, ...frame }: FieldProps<string>) {
  return (
    <Field {...frame}>
      {attributes => (
        <textarea
          {...attributes}
          className="theia-input"
          rows={4}
          value={value}
          onChange={event => onChange(event.target.value)}
        />
      )}
    </Field>
  );
}

export function FactField({ label, value }: { label: string; value: string }) {
  return <Field label={label}>{({ id }) => <output id={id}>{value}</output>}</Field>;
}

interface SelectFieldProps<Value extends string> extends FieldProps<Value | undefined> {
  choices: readonly Choice<Value>[];
  /** The label of choosing none. Without it, one must be chosen. */
  whenAbsent?: string;
}

export function SelectField<Value extends string>({
  value,
  onChange,
  choices,
  whenAbsent,
  ...frame
}: SelectFieldProps<Value>) {
  const isUnlisted = value !== undefined && !choices.some(choice => choice.value === value);
  const shown = isUnlisted ? [...choices, { value, label: value }] : choices;
  return (
    <Field {...frame}>
      {attributes => (
        <select
          {...attributes}
          className="theia-select"
          value={value ?? ''}
          onChange={({ target }) => onChange(shown.find(choice => choice.value === target.value)?.value)}
        >
          {whenAbsent !== undefined && <option value="">{whenAbsent}</option>}
          {shown.map(choice => (
            <option key={choice.value} value={choice.value}>
              {choice.label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

interface OptionProps extends Omit<Choice, 'value'> {
  checked: boolean;
  /** Makes it a radio button of that group. */
  group?: string;
  onChange(checked: boolean): void;
}

export function Option({ label, detail, group, onChange, ...state }: OptionProps) {
  return (
    <label className="cobol-option">
      <input
        type={group ? 'radio' : 'checkbox'}
        name={group}
        checked={state.checked}
        disabled={state.disabled}
        onChange={event => onChange(event.target.checked)}
      />
      <span>
        {label} {detail && <small>{detail}</small>}
      </span>
    </label>
  );
}
