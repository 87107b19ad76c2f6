import { ReactDialog } from '@theia/core/lib/browser/dialogs/react-dialog';
import type * as React from '@theia/core/shared/react';

export type DialogContent<Result> = (close: (result?: Result) => void) => React.ReactNode;

/** A dialog whose content has its own state and buttons. */
export class FormDialog<Result> extends ReactDialog<Result | undefined> {
  private result?: Result;

  constructor(
    title: string,
    private readonly content: DialogContent<Result>,
  ) {
    super({ title });
    this.addClass('cobol-dialog');
    this.controlPanel.remove();
    Object.assign(this.contentNode.parentElement ?? {}, { role: 'dialog', ariaModal: 'true', ariaLabel: title });
  }

  get value(): Result | undefined {
    return this.result;
  }

  protected render(): React.ReactNode {
    return this.content(result => {
      this.result = result;
      if (result === undefined) this.close();
      else this.accept();
    });
  }

  /** Enter is left to the browser, which presses the focused button or submits the form. */
  protected override handleEnter(): boolean {
    return false;
  }

  /** While Japanese is being typed, Escape belongs to the input method. */
  protected override handleEscape(event: KeyboardEvent): boolean | void {
    return event.isComposing ? false : super.handleEscape(event);
  }
}
