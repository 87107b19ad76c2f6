/** The small controls of which the rows of an interface's definition are made. */
import type { CorbaItem, CorbaType } from '@cobol-studio/project';
import { nls } from '@theia/core/lib/common';
import * as React from '@theia/core/shared/react';
import { TextInput } from '../../forms/fields';

export const constantTypes = [
  ...['short', 'long', 'long long'].flatMap(type => [type, `unsigned ${type}`]),
  ...['float', 'double', 'fixed', 'char', 'wchar', 'string', 'wstring', 'octet', 'boolean'],
];
export const basicTypes = [...constantTypes, 'any', 'Object'];

export const labels = {
  name: nls.localizeByDefault('Name'),
  type: nls.localizeByDefault('Type'),
  length: nls.localize('cobol-studio/corba/length', 'Length'),
  digits: nls.localize('cobol-studio/corba/digits', 'Digits'),
  scale: nls.localize('cobol-studio/corba/scale', 'Scale'),
  repetitions: nls.localize('cobol-studio/corba/repetitions', 'Repeats'),
};

const DEFAULT_DIGITS = 9;

interface InputProps<Value> {
  label: string;
  value: Value;
  onChange(value: Value): void;
}

export function NameInput({ label, ...props }: InputProps<string>) {
  return <TextInput aria-label={label} placeholder={label} {...props} />;
}

/** A value that is no longer among the words, such as a type that was renamed, stays until another is chosen. */
export function WordSelect<Word extends string>({
  label,
  value,
  words,
  onChange,
}: InputProps<Word> & { words: readonly Word[] }) {
  return (
    <select
      className="theia-select"
      aria-label={label}
      title={label}
      value={value}
      onChange={({ target }) => onChange(target.value as Word)}
    >
      {[...new Set([...words, value])].map(word => (
        <option key={word}>{word}</option>
      ))}
    </select>
  );
}

function CountInput({ label, value, onChange }: InputProps<number | undefined>) {
  return (
    <div className="cobol-count">
      <small aria-hidden>{label}</small>
      <TextInput
        inputMode="numeric"
        aria-label={label}
        value={value ?? ''}
        onChange={text => {
          // An input method for Japanese types full-width digits.
          const digits = text.normalize('NFKC');
          if (/^\d{0,9}$/.test(digits)) onChange(digits === '' ? undefined : Number(digits));
        }}
      />
    </div>
  );
}

interface TypeProps<Typed> {
  value: Typed;
  types: readonly string[];
  onChange(value: Typed): void;
}

export function TypeInputs<Typed extends CorbaType>({
  value,
  types,
  label = labels.type,
  onChange,
}: TypeProps<Typed> & { label?: string }) {
  const isFixed = value.type === 'fixed';
  const choose = (type: string) =>
    onChange({ ...value, type, length: type === 'fixed' ? DEFAULT_DIGITS : undefined, scale: undefined });
  return (
    <>
      <WordSelect label={label} words={types} value={value.type} onChange={choose} />
      {(isFixed || /^w?string$/.test(value.type)) && (
        <CountInput
          label={isFixed ? labels.digits : labels.length}
          value={value.length}
          onChange={length => onChange({ ...value, length })}
        />
      )}
      {isFixed && (
        <CountInput label={labels.scale} value={value.scale} onChange={scale => onChange({ ...value, scale })} />
      )}
    </>
  );
}

/** A type's definition, or a member of a structure or an exception. */
export function ItemInputs({ value, types, onChange }: TypeProps<CorbaItem>) {
  return (
    <>
      <NameInput label={labels.name} value={value.name} onChange={name => onChange({ ...value, name })} />
      <TypeInputs value={value} types={types} onChange={onChange} />
      <CountInput
        label={labels.repetitions}
        value={value.repetitions}
        onChange={repetitions => onChange({ ...value, repetitions })}
      />
    </>
  );
}
