import type { MaybePromise, URI } from '@theia/core/lib/common';

/** A row of a view. `Subject` is what the view's actions work on. */
export interface Item<Subject = unknown> {
  /** Tells it from its siblings, so that it stays selected and expanded when the view is drawn again. */
  readonly key: string;
  readonly label: string;
  readonly description?: string;
  readonly tooltip?: string;
  /** CSS classes. */
  readonly icon?: string;
  readonly tone?: 'error' | 'warning' | 'strong' | 'faint' | 'done';
  /** The file or folder that it stands for. */
  readonly uri?: URI;
  /** What a double click or Enter opens. Lines and columns count from 1. */
  readonly opens?: { readonly uri: URI; readonly line?: number; readonly column?: number };
  readonly subject?: Subject;
  /** Asked for only while the row is expanded. */
  readonly children?: () => MaybePromise<readonly Item<Subject>[]>;
  readonly startsExpanded?: boolean;
  readonly checkbox?: { readonly checked: boolean; toggle(): void };
}

export interface ItemAction<Subject> {
  readonly id: string;
  readonly label: string;
  /** The section of the context menu. */
  readonly group: string;
  /** A codicon's name. With one, the action is on the view's toolbar too. */
  readonly icon?: string;
  /** Works while the view has the focus. */
  readonly keybinding?: string;
  /** The work to do with this selection, or nothing if the action does not apply to it. */
  prepare(selected: Subject | undefined): (() => unknown) | undefined | false;
}
