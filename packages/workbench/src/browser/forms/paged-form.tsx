import { codicon } from '@theia/core/lib/browser';
import { nls } from '@theia/core/lib/common';
import * as React from '@theia/core/shared/react';
import { type Note, Notes } from './notes';
import './forms.css';

export interface Page {
  readonly title: string;
  readonly content: React.ReactNode;
  readonly hasError?: boolean;
}

interface PagedFormProps {
  pages: readonly Page[];
  current: number;
  /** The pages are numbered, and each takes the keyboard as it is reached. */
  isSequence?: boolean;
  isReadOnly?: boolean;
  banner?: React.ReactNode;
  /** What no field on the current page says. */
  notes: readonly Note[];
  buttons: React.ReactNode;
  onSelect(page: number): void;
  onSubmit(): void;
}

/** The inside of a dialog: its pages listed on the left, one of them on the right, and buttons below. */
export function PagedForm({
  pages,
  current,
  isSequence,
  isReadOnly,
  banner,
  notes,
  buttons,
  onSelect,
  onSubmit,
}: PagedFormProps) {
  const form = React.useRef<HTMLFormElement>(null);
  React.useEffect(() => {
    const find = (selector: string) => form.current?.querySelector<HTMLElement>(selector);
    const field = isSequence
      ? (find('fieldset [type=radio]:checked') ??
        find('fieldset :is(input, select, textarea):enabled') ??
        find('[type=submit]:enabled'))
      : undefined;
    (field ?? find('[aria-current=page]'))?.focus();
  }, [current, isSequence]);

  // A mistake that stops the form may lie further down the page.
  const [firstNote] = notes;
  React.useEffect(() => {
    if (firstNote) form.current?.querySelector('fieldset .cobol-note-error')?.scrollIntoView({ block: 'center' });
  }, [firstNote?.message, current]);

  function moveByArrow(event: React.KeyboardEvent): void {
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (step !== undefined && pages[current + step]) onSelect(current + step);
  }

  function submit(event: React.FormEvent): void {
    event.preventDefault();
    onSubmit();
  }

  return (
    <form ref={form} className="cobol-form cobol-paged-form" onSubmit={submit}>
      <nav aria-label={nls.localize('cobol-studio/forms/pages', 'Pages')} onKeyDown={moveByArrow}>
        {pages.map(({ title, hasError }, index) => (
          <button
            key={title}
            type="button"
            aria-current={index === current && 'page'}
            tabIndex={index === current ? 0 : -1}
            onClick={() => onSelect(index)}
          >
            {isSequence && (
              <span className="cobol-step-number" aria-hidden>
                {index + 1}
              </span>
            )}
            <span>{title}</span>
            {hasError && <i className={codicon('error')} aria-hidden />}
          </button>
        ))}
      </nav>
      <section key={current}>
        {banner}
        <h2>{pages[current].title}</h2>
        <fieldset disabled={isReadOnly}>{pages[current].content}</fieldset>
      </section>
      <footer>
        <Notes notes={notes} />
        <div className="cobol-row">{buttons}</div>
      </footer>
    </form>
  );
}
