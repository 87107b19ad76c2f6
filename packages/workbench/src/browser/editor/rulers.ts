import type { SourceFormat } from '@cobol-studio/language';
import { columnAt } from '@cobol-studio/language/source-text';
import type { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { PreferenceService } from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import * as monaco from '@theia/monaco-editor-core';
import type { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { cobolLanguageId } from '../cobol-language';
import type { CobolEditor } from './cobol-editor';
import { CobolEditors, type OpenedEditor } from './cobol-editors';
import { columnRulerPreference } from './editor-preferences';
import { indentStep } from './text/line-parts';
import { areaBoundaries, rulerText } from './text/ruler-text';

const { EditorOption } = monaco.editor;

/** The lines between the areas, and the column ruler above the text. Both follow the format at the cursor. */
@injectable()
export class Rulers implements FrontendApplicationContribution {
  @inject(CobolEditors) private readonly editors!: CobolEditors;
  @inject(PreferenceService) private readonly preferences!: PreferenceService;

  initialize(): void {
    this.editors.onDidOpen(opened => this.attach(opened));
  }

  private attach({ editor, disposables }: OpenedEditor): void {
    const control = editor.getControl();
    const ruler = new ColumnRuler(editor);
    const draw = () => {
      const cobol = this.editors.of(editor);
      // The space is taken at once, so that the text does not jump when the server answers.
      ruler.show(editor.document.languageId === cobolLanguageId && this.preferences.get(columnRulerPreference, true));
      if (!cobol) return;
      ruler.draw(cobol);
      this.drawAreaLines(editor, cobol.styleAtCursor.format);
    };
    disposables.pushAll([
      this.editors.onDidChangeStyle(changed => {
        const cobol = changed === editor ? this.editors.of(editor) : undefined;
        cobol?.model.updateOptions({ tabSize: cobol.style.columns.tabWidth, indentSize: indentStep });
        draw();
      }),
      this.preferences.onPreferenceChanged(({ preferenceName }) => preferenceName === columnRulerPreference && draw()),
      editor.onLanguageChanged(draw),
      control.onDidChangeCursorPosition(draw),
      control.onDidChangeModel(draw),
      control.onDidLayoutChange(draw),
      control.onDidChangeConfiguration(draw),
      control.onDidScrollChange(({ scrollLeftChanged }) => scrollLeftChanged && draw()),
      // Theia gives Monaco the widget's whole height. Fitting it leaves out the ruler's padding.
      editor.onDidResize(size => size && ruler.isShown && editor.resizeToFit()),
    ]);
    draw();
  }

  /** The setting holds the lines of FIX, with any that the user has added. */
  private drawAreaLines(editor: MonacoEditor, format: SourceFormat): void {
    const name = this.preferences.overridePreferenceName({
      preferenceName: 'editor.rulers',
      overrideIdentifier: cobolLanguageId,
    });
    const configured = this.preferences.get<(number | monaco.editor.IRulerOption)[]>(name, [], editor.uri.toString());
    const unwanted = areaBoundaries('FIX').filter(column => !areaBoundaries(format).includes(column));
    const rulers = configured.filter(each => !unwanted.includes(typeof each === 'number' ? each : each.column));
    const control = editor.getControl();
    if (control.getOption(EditorOption.rulers).length !== rulers.length) control.updateOptions({ rulers });
  }
}

class ColumnRuler {
  private readonly node = Object.assign(document.createElement('div'), { className: 'cobol-column-ruler' });
  private readonly scale = document.createElement('div');
  private readonly cursor = document.createElement('mark');

  constructor(private readonly editor: MonacoEditor) {
    this.node.ariaHidden = 'true';
    this.node.append(this.scale);
  }

  get isShown(): boolean {
    return this.node.parentNode !== null;
  }

  show(isShown: boolean): void {
    if (isShown === this.isShown) return;
    if (isShown) this.editor.node.append(this.node);
    else this.node.remove();
    this.editor.node.classList.toggle('cobol-has-column-ruler', isShown);
    if (this.editor.node.offsetHeight > 0) this.editor.resizeToFit();
  }

  draw({ control, model, styleAtCursor }: CobolEditor): void {
    const position = control.getPosition();
    if (!position || !this.isShown) return;
    const text = rulerText(styleAtCursor.format);
    const column = columnAt(model.getLineContent(position.lineNumber), position.column - 1, styleAtCursor);
    this.cursor.textContent = text.charAt(column - 1);
    this.scale.replaceChildren(text.slice(0, column - 1), this.cursor, text.slice(column));
    control.applyFontInfo(this.scale);
    this.node.style.paddingLeft = `${control.getLayoutInfo().contentLeft}px`;
    this.scale.style.textIndent = `${-control.getScrollLeft()}px`;
  }
}
