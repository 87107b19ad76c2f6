import { codicon, type Navigatable, ReactWidget, type SaveableSource } from '@theia/core/lib/browser';
import { nls, type URI } from '@theia/core/lib/common';
import * as React from '@theia/core/shared/react';
import { Button, IconButton } from '../../forms/buttons';
import { Notes } from '../../forms/notes';
import { formatCount, ProgressLine } from '../cell-text';
import { encodingNames, organizationNames } from '../settings/labels';
import type { RecordDocument } from './record-document';
import { RecordGrid } from './record-grid';
import { AddForm, ChangeAllForm, FindForm, type PanelProps, RecordForm } from './record-panels';
import { ValueInput } from './value-input';

const HexForm = (props: PanelProps) => <RecordForm {...props} isHex />;
const panels = [
  { icon: 'list-flat', label: nls.localize('cobol-studio/data/record', 'Record'), Content: RecordForm },
  { icon: 'file-binary', label: nls.localize('cobol-studio/data/hex', 'Hexadecimal'), Content: HexForm },
  { icon: 'search', label: nls.localize('cobol-studio/data/find', 'Find by Key'), Content: FindForm },
  { icon: 'add', label: nls.localize('cobol-studio/data/add', 'Add Record'), Content: AddForm },
  { icon: 'replace-all', label: nls.localize('cobol-studio/data/changeAll', 'Change All'), Content: ChangeAllForm },
];

export class RecordEditorWidget extends ReactWidget implements SaveableSource, Navigatable {
  static readonly factoryId = 'cobol-record-editor';
  private panel: (typeof panels)[number] | undefined = panels[0];

  constructor(
    private readonly uri: URI,
    readonly saveable: RecordDocument,
    private readonly changeSettings: () => void,
  ) {
    super();
    this.id = `${RecordEditorWidget.factoryId}:${uri}`;
    this.node.classList.add(RecordEditorWidget.factoryId, 'cobol-form');
    this.node.tabIndex = -1;
    this.scrollOptions = undefined;
    Object.assign(this.title, {
      label: uri.path.base,
      caption: uri.path.fsPath(),
      iconClass: codicon('table'),
      closable: true,
    });
    saveable.finishTyping = () => {
      const field = this.node.querySelector<HTMLElement>('main input:focus');
      field?.blur();
      field?.focus();
    };
    this.toDispose.pushAll([saveable.session, saveable.onContentChanged(() => this.update())]);
    this.update();
  }

  getResourceUri(): URI {
    return this.uri;
  }

  /** To follow its file, the editor is opened anew, which would drop unsaved changes. */
  createMoveToUri(resourceUri: URI): URI | undefined {
    return this.saveable.dirty ? undefined : resourceUri;
  }

  protected override onActivateRequest(): void {
    (this.node.querySelector<HTMLElement>('[role=grid]') ?? this.node).focus();
  }

  private toggle(panel: (typeof panels)[number]): void {
    this.panel = this.panel === panel ? undefined : panel;
    this.update();
  }

  protected render(): React.ReactNode {
    const { saveable: file, panel } = this;
    const { summary, state, task, note, session } = file;
    const row = file.rowAt(file.cursor.row);
    const filterLabel = nls.localize('cobol-studio/data/filter', 'Filter by a COBOL condition');
    const filter = (text: string) =>
      file.attempt(control =>
        text.trim() ? session.call('setFilter', [text], control) : session.call('clearFilter', []),
      );
    const total = state?.rowCount === undefined ? '…' : formatCount(state.rowCount);
    return (
      <>
        <header className="cobol-row">
          <ValueInput aria-label={filterLabel} placeholder={filterLabel} value={state?.filter ?? ''} commit={filter} />
          {panels.map(each => (
            <IconButton key={each.icon} {...each} disabled={!summary} onClick={() => this.toggle(each)} />
          ))}
          <IconButton
            icon="trash"
            label={nls.localize('cobol-studio/data/delete', 'Delete Selected Records')}
            disabled={!row}
            onClick={() => file.deleteSelected()}
          />
          <IconButton
            icon="discard"
            label={nls.localizeByDefault('Undo')}
            disabled={!state?.canUndo}
            onClick={() => file.replay('undo')}
          />
          <IconButton
            icon="redo"
            label={nls.localizeByDefault('Redo')}
            disabled={!state?.canRedo}
            onClick={() => file.replay('redo')}
          />
          <IconButton icon="refresh" label={nls.localizeByDefault('Reload')} onClick={() => file.reload()} />
          <IconButton
            icon="settings"
            label={nls.localize('cobol-studio/data/settings', 'File and Layout...')}
            onClick={this.changeSettings}
          />
        </header>
        <Notes notes={note ? [note] : []} />
        <main>
          {summary && <RecordGrid file={file} summary={summary} />}
          {summary && panel && (
            <aside aria-label={panel.label}>
              <h3>{panel.label}</h3>
              <panel.Content file={file} summary={summary} row={row} />
            </aside>
          )}
        </main>
        {summary && (
          <footer className="cobol-row">
            <span>
              {nls.localize(
                'cobol-studio/data/position',
                'Record {0} of {1}',
                formatCount(row ? file.cursor.row + 1 : 0),
                total,
              )}
            </span>
            {file.selectsRows && (
              <span>
                {nls.localize('cobol-studio/data/selected', 'Selected: {0}', formatCount(file.selection.count))}
              </span>
            )}
            {file.dirty && (
              <span>{nls.localize('cobol-studio/data/unsaved', 'Unsaved: {0}', state?.changeCount ?? 0)}</span>
            )}
            <span>{organizationNames[summary.format]}</span>
            <span>{encodingNames[summary.encoding] ?? summary.encoding}</span>
            {task && <ProgressLine {...task} />}
            {task && <Button label={nls.localizeByDefault('Cancel')} onClick={task.cancel} />}
          </footer>
        )}
      </>
    );
  }
}
