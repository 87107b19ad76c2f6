import type { RuntimeFile, RuntimeFileEdit } from '@cobol-studio/project';
import { Emitter, nls } from '@theia/core/lib/common';
import type { EncodingService } from '@theia/core/lib/common/encoding-service';
import { SUPPORTED_ENCODINGS } from '@theia/core/lib/common/supported-encodings';
import type { MonacoEditorModel } from '@theia/monaco/lib/browser/monaco-editor-model';
import type { ProjectSettingsService } from '../../common/project-settings/project-settings-service';
import { replaceText } from '../editor/text/small-edits';

/**
 * A COBOL85.CBR as sections and variables. Its text is the model that a text editor would use, so the two agree,
 * and saving, encodings and changes on disk are handled as for any file.
 */
export class RuntimeDocument {
  private readonly changed = new Emitter<void>();
  readonly onDidChange = this.changed.event;
  content?: RuntimeFile;
  private work: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly model: MonacoEditorModel,
    private readonly service: ProjectSettingsService,
    private readonly encodings: EncodingService,
  ) {}

  /** Resolves once every edit so far is in the text. */
  async settle(): Promise<void> {
    await this.work;
  }

  async parse(): Promise<void> {
    const text = this.model.getText();
    const content = await this.service.parseRuntimeText(text, this.model.uri);
    if (this.model.textEditorModel.isDisposed() || text !== this.model.getText()) return;
    this.content = content;
    this.changed.fire();
  }

  /** Edits are made in the order of the calls. One that is refused rejects, with a message for the user. */
  edit(edit: RuntimeFileEdit): Promise<void> {
    const done = this.work.then(() => this.apply(edit));
    this.work = done.catch(() => undefined);
    return done;
  }

  private async apply(edit: RuntimeFileEdit): Promise<void> {
    this.requireEncodable(edit.kind === 'set' ? edit.section + edit.name + edit.value : edit.section);
    const before = this.model.getText();
    const text = await this.service.editRuntimeText(before, edit);
    if (before !== this.model.getText()) return this.apply(edit);
    if (text === before) return;
    replaceText(this.model.textEditorModel, text);
    await this.parse();
  }

  /** Saving would turn such a character into a question mark. */
  private requireEncodable(text: string): void {
    const encoding = this.model.getEncoding() ?? 'utf8';
    const survives = (character: string) =>
      this.encodings.decode(this.encodings.encode(character, { encoding, hasBOM: false }), encoding) === character;
    const lost = [...text].find(character => !survives(character));
    const name = SUPPORTED_ENCODINGS[encoding]?.labelShort ?? encoding;
    if (lost)
      throw new Error(
        nls.localize('cobol-studio/project-settings/notEncodable', "The file's encoding, {0}, has no {1}.", name, lost),
      );
  }
}
