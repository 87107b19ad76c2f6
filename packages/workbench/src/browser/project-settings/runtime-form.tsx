import type { RuntimeFile, RuntimeFileEdit, RuntimeSection, RuntimeVariable } from '@cobol-studio/project';
import { nls } from '@theia/core/lib/common';
import * as React from '@theia/core/shared/react';
import { Button, IconButton } from '../forms/buttons';
import { TextInput } from '../forms/fields';
import { type Note, noteOf, Notes } from '../forms/notes';
import { localizeMessage } from '../forms/project-messages';
import '../forms/forms.css';
import './runtime-form.css';

type Edit = (edit: RuntimeFileEdit) => Promise<void>;

const sameName = (one: string, other: string) => one.toUpperCase() === other.toUpperCase();

interface RuntimeFormProps {
  content: RuntimeFile;
  isReadOnly: boolean;
  edit: Edit;
  openAsText(): void;
}

export function RuntimeForm({ content: { sections, problems }, isReadOnly, edit, openAsText }: RuntimeFormProps) {
  return (
    <div className="cobol-form cobol-runtime-form">
      <header className="cobol-row">
        <h1>{nls.localize('cobol-studio/project-settings/runtimeTitle', 'Runtime environment')}</h1>
        <Button label={nls.localize('cobol-studio/project-settings/openAsText', 'Open as Text')} onClick={openAsText} />
      </header>
      <p className="cobol-help">
        {nls.localize(
          'cobol-studio/project-settings/runtimeHelp',
          'Environment variables for Run and Debug, such as the file that an ASSIGN name stands for.',
        )}
      </p>
      <Notes
        notes={problems.map(({ severity, line, ...message }) => ({
          severity,
          message: nls.localize(
            'cobol-studio/project-settings/atLine',
            'Line {0}: {1}',
            line,
            localizeMessage(message),
          ),
        }))}
      />
      <fieldset disabled={isReadOnly}>
        {sections.map(section => (
          <Section key={section.name} section={section} edit={edit} />
        ))}
        <NewSection sections={sections} edit={edit} />
      </fieldset>
    </div>
  );
}

/** Runs a change, and keeps the reason if it is refused. */
function useAttempt() {
  const [notes, setNotes] = React.useState<Note[]>([]);
  async function attempt(change: () => Promise<void>): Promise<void> {
    try {
      await change();
      setNotes([]);
    } catch (error) {
      setNotes([noteOf(error)]);
    }
  }
  return { notes, attempt };
}

function requireNew(name: string, existing: readonly { name: string }[]): void {
  if (name === '') throw new Error(nls.localize('cobol-studio/project-settings/enterName', 'Enter a name.'));
  if (existing.some(other => sameName(other.name, name)))
    throw new Error(nls.localize('cobol-studio/project-settings/alreadyThere', '{0} is already there.', name));
}

interface SectionProps {
  section: RuntimeSection;
  edit: Edit;
}

function Section({ section, edit }: SectionProps) {
  const { name, variables } = section;
  const { notes, attempt } = useAttempt();
  const title = name === '' ? nls.localize('cobol-studio/project-settings/common', 'Every program') : `[${name}]`;
  return (
    <section aria-label={title}>
      <header className="cobol-row">
        <h2>{title}</h2>
        {name !== '' && (
          <IconButton
            icon="trash"
            label={nls.localize('cobol-studio/project-settings/removeSection', 'Remove Section')}
            onClick={() => attempt(() => edit({ kind: 'remove-section', section: name }))}
          />
        )}{' '}
      </header>
      {notes.length > 0 && <Notes notes={notes} />}
      {variables.map((variable, index) => (
        <Variable key={index} variable={variable} section={section} edit={edit} />
      ))}
      <NewVariable section={section} edit={edit} />
    </section>
  );
}

function Variable({ variable, section, edit }: SectionProps & { variable: RuntimeVariable }) {
  // What is being typed, which the file would give back late and without its outer blanks.
  const [typedName, setTypedName] = React.useState<string>();
  const [typedValue, setTypedValue] = React.useState<string>();
  const { notes, attempt } = useAttempt();
  const { name, value } = variable;
  const others = section.variables.filter(other => other !== variable);
  const isOverridden = others.some(other => sameName(other.name, name) && other.line > variable.line);

  // A name is taken only when it is whole: on the way, it may pass through that of another variable.
  async function rename(): Promise<void> {
    if (typedName === undefined) return;
    await attempt(async () => {
      requireNew(typedName.trim(), others);
      await edit({ kind: 'set', section: section.name, name: typedName.trim(), value, replaces: name });
    });
    setTypedName(undefined);
  }

  function setValue(typed: string): void {
    setTypedValue(typed);
    attempt(() => edit({ kind: 'set', section: section.name, name: typedName?.trim() ?? name, value: typed.trim() }));
  }

  return (
    <div>
      <div className="cobol-row">
        <TextInput
          aria-label={nls.localize('cobol-studio/project-settings/nameOf', 'Name of {0}', name)}
          data-kept-on-blur
          disabled={isOverridden}
          value={typedName ?? name}
          onChange={setTypedName}
          onBlur={rename}
          onKeyDown={event => event.key === 'Enter' && !event.nativeEvent.isComposing && rename()}
        />
        <TextInput
          aria-label={nls.localize('cobol-studio/project-settings/valueOf', 'Value of {0}', name)}
          disabled={isOverridden}
          value={typedValue ?? value}
          onChange={setValue}
          onBlur={() => setTypedValue(undefined)}
        />
        <IconButton
          icon="trash"
          label={nls.localize('cobol-studio/project-settings/removeVariable', 'Remove {0}', name)}
          disabled={isOverridden}
          onClick={() => attempt(() => edit({ kind: 'remove', section: section.name, name }))}
        />
      </div>
      <Notes notes={notes} />
    </div>
  );
}

function NewVariable({ section, edit }: SectionProps) {
  const [name, setName] = React.useState('');
  const [value, setValue] = React.useState('');
  const nameInput = React.useRef<HTMLInputElement>(null);
  async function add(): Promise<void> {
    requireNew(name.trim(), section.variables);
    await edit({ kind: 'set', section: section.name, name: name.trim(), value: value.trim() });
    setName('');
    setValue('');
    nameInput.current?.focus();
  }
  const [nameLabel, valueLabel] = [
    nls.localize('cobol-studio/project-settings/newVariable', 'New variable'),
    nls.localize('cobol-studio/project-settings/newValue', 'Its value'),
  ];
  return (
    <AddingRow add={add}>
      <TextInput ref={nameInput} aria-label={nameLabel} placeholder={nameLabel} value={name} onChange={setName} />
      <TextInput aria-label={valueLabel} placeholder={valueLabel} value={value} onChange={setValue} />
      <IconButton icon="add" label={nls.localize('cobol-studio/project-settings/addVariable', 'Add Variable')} />
    </AddingRow>
  );
}

function NewSection({ sections, edit }: { sections: readonly RuntimeSection[]; edit: Edit }) {
  const [name, setName] = React.useState('');
  async function add(): Promise<void> {
    requireNew(name.trim(), sections);
    await edit({ kind: 'add-section', section: name.trim() });
    setName('');
  }
  const label = nls.localize('cobol-studio/project-settings/newSection', 'PROGRAM-ID of a main program');
  return (
    <section>
      <h2>{nls.localize('cobol-studio/project-settings/oneProgram', 'A section for one program')}</h2>
      <AddingRow add={add}>
        <TextInput aria-label={label} placeholder={label} value={name} onChange={setName} />
        <Button label={nls.localize('cobol-studio/project-settings/addSection', 'Add Section')} />
      </AddingRow>
    </section>
  );
}

function AddingRow({ add, children }: React.PropsWithChildren<{ add(): Promise<void> }>) {
  const { notes, attempt } = useAttempt();
  function submit(event: React.FormEvent): void {
    event.preventDefault();
    attempt(add);
  }
  return (
    <form onSubmit={submit}>
      <div className="cobol-row">{children}</div>
      <Notes notes={notes} />
    </form>
  );
}
