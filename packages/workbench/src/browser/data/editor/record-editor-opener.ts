import type { DataFile } from '@cobol-studio/data-tools';
import { NavigatableWidgetOpenHandler, type NavigatableWidgetOptions } from '@theia/core/lib/browser';
import { nls, URI } from '@theia/core/lib/common';
import { JSONExt } from '@theia/core/shared/@lumino/coreutils';
import { inject, injectable } from '@theia/core/shared/inversify';
import type { EditorOpenerOptions } from '@theia/editor/lib/browser';
import { fileForm, layoutForm } from '../../../common/data/job-form';
import { DataDialogs } from '../data-dialogs';
import { DataSessions } from '../data-session';
import { RememberedFiles, uriOf } from '../remembered-files';
import { RecordDocument } from './record-document';
import { RecordEditorWidget } from './record-editor-widget';

const aboveTextEditor = 500;

function isSameButForRules(...files: DataFile[]): boolean {
  // The forms give each setting one spelling, whether it was absent or empty.
  const [one, other] = files.map(({ file, layout }) => [
    fileForm(file, String),
    { ...layoutForm(layout, String), rules: [] },
  ]);
  return JSONExt.deepEqual(JSON.parse(JSON.stringify(one)), JSON.parse(JSON.stringify(other)));
}

@injectable()
export class RecordEditorOpener extends NavigatableWidgetOpenHandler<RecordEditorWidget> {
  @inject(RememberedFiles) private readonly remembered!: RememberedFiles;
  @inject(DataSessions) private readonly sessions!: DataSessions;
  @inject(DataDialogs) private readonly dialogs!: DataDialogs;

  readonly id = RecordEditorWidget.factoryId;

  async canHandle(uri: URI, options?: EditorOpenerOptions): Promise<number> {
    return !options?.selection && (await this.remembered.of(uri).catch(() => undefined)) ? aboveTextEditor : 0;
  }

  async ask(initial: DataFile): Promise<void> {
    const chosen = await this.dialogs.askHowToRead(initial);
    if (chosen) await this.openAs(chosen);
  }

  async openAs(data: DataFile): Promise<void> {
    const known = (await this.getByUri(uriOf(data)))?.saveable;
    if (known?.dirty && isSameButForRules(known.data, data)) {
      await this.remembered.remember(data);
      await known.setRules(data);
    } else if (known?.dirty) {
      const message = nls.localize(
        'cobol-studio/data/saveFirst',
        'Save or undo the changes before reading the file anew.',
      );
      known.tell({ severity: 'warning', message });
    } else {
      await this.remembered.remember(data);
      await known?.open(data);
    }
    await this.open(uriOf(data));
  }

  async createWidget(options: NavigatableWidgetOptions): Promise<RecordEditorWidget> {
    const uri = new URI(options.uri);
    const data = (await this.remembered.of(uri)) ?? { file: { path: uri.path.fsPath() } };
    const file = new RecordDocument(this.sessions.start(uri.parent.path.fsPath()), data);
    const saveAs = async ({ target }: { target: URI }) => {
      const path = target.path.fsPath();
      await file.write(control => file.session.call('saveAs', [path], control));
      await this.remembered.remember({ ...file.data, file: { ...file.data.file, path } });
    };
    await file.open();
    return new RecordEditorWidget(uri, Object.assign(file, { saveAs }), () => this.ask(file.data));
  }
}
