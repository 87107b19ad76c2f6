import { AbstractDialog, Dialog, type Message } from '@theia/core/lib/browser';

export interface FormField<Name extends string> {
  readonly name: Name;
  readonly label: string;
  readonly value: string;
  /** Several lines, in the editor's font. */
  readonly isCode?: boolean;
  /** Labels by value. */
  readonly choices?: Readonly<Record<string, string>>;
  readonly hint?: string;
}

export interface Form<Name extends string> {
  readonly title: string;
  readonly fields: readonly FormField<Name>[];
  /** What is wrong with the values, if anything. */
  fault?(values: Record<Name, string>): string | undefined;
  preview?(values: Record<Name, string>): string;
}

type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

function element<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, className: string, text = '') {
  return Object.assign(document.createElement(tag), { className, textContent: text });
}

function controlFor({ choices, isCode }: FormField<string>): Control {
  if (isCode) return Object.assign(element('textarea', 'theia-input'), { rows: 12, wrap: 'off', spellcheck: false });
  if (!choices) return Object.assign(element('input', 'theia-input'), { spellcheck: false });
  const select = element('select', 'theia-select');
  for (const [value, label] of Object.entries(choices)) select.add(new Option(label, value));
  return select;
}

/** Asks for a few texts at once. `FormDialog` is for anything richer. */
export class FieldsDialog<Name extends string> extends AbstractDialog<Record<Name, string>> {
  private readonly controls = new Map<Name, Control>();
  private readonly previewNode = element('pre', 'cobol-item-form-preview');

  constructor(private readonly form: Form<Name>) {
    super({ title: form.title });
    this.contentNode.classList.add('cobol-item-form');
    for (const field of form.fields) {
      const control = controlFor(field);
      control.value = field.value;
      control.addEventListener('input', () => this.update());
      this.controls.set(field.name, control);
      const label = element('label', '');
      label.append(element('span', '', field.label), control);
      this.contentNode.append(label);
      if (field.hint) this.contentNode.append(element('small', '', field.hint));
    }
    if (form.preview) this.contentNode.append(this.previewNode);
    this.appendCloseButton(Dialog.CANCEL);
    this.appendAcceptButton(Dialog.OK);
  }

  get value(): Record<Name, string> {
    const entries = [...this.controls].map(([name, control]) => [name, control.value]);
    return Object.fromEntries(entries) as Record<Name, string>;
  }

  protected override isValid(values: Record<Name, string>): string {
    return this.form.fault?.(values) ?? '';
  }

  /** While Japanese is being typed, Enter and Escape belong to the input method. */
  protected override handleEnter(event: KeyboardEvent): boolean | void {
    return event.isComposing ? false : super.handleEnter(event);
  }

  protected override handleEscape(event: KeyboardEvent): boolean | void {
    return event.isComposing ? false : super.handleEscape(event);
  }

  protected override onUpdateRequest(message: Message): void {
    super.onUpdateRequest(message);
    this.previewNode.textContent = this.form.preview?.(this.value) ?? '';
  }

  protected override onActivateRequest(): void {
    const [first] = this.controls.values();
    first?.focus();
    if (first instanceof HTMLInputElement) first.select();
  }
}
