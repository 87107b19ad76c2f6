import { PreferenceService } from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import type { DebugEditorModel } from '@theia/debug/lib/browser/editor/debug-editor-model';
import { DebugInlineValueDecorator } from '@theia/debug/lib/browser/editor/debug-inline-value-decorator';
import type { DebugStackFrame } from '@theia/debug/lib/browser/model/debug-stack-frame';
import type { IDecorationOptions } from '@theia/monaco-editor-core/esm/vs/editor/common/editorCommon';
import { LanguageServer } from '../editor/language-server';
import { isCobol } from './adapter-requests';
import { inlineValuesPreference } from './debug-preferences';

const linesAbove = 5;
const longestValue = 40;
const endOfLine = 1 << 30;

/** Theia would look names up among the top-level variables only, and repeat them for each section. */
@injectable()
export class InlineValues extends DebugInlineValueDecorator {
  @inject(LanguageServer) private readonly server!: LanguageServer;
  @inject(PreferenceService) private readonly settings!: PreferenceService;

  override async calculateDecorations(
    editor: DebugEditorModel,
    frame?: DebugStackFrame,
  ): Promise<IDecorationOptions[]> {
    if (!frame || !isCobol(frame.session)) return super.calculateDecorations(editor, frame);
    if (!this.settings.get(inlineValuesPreference, true)) return [];
    // Theia draws the current line only once this has answered, and that must not wait for an analysis.
    const patience = new Promise<[]>(resolve => window.setTimeout(() => resolve([]), 2000));
    const values = await Promise.race([this.valuesNear(editor, frame).catch(() => []), patience]);
    const { stoppedDetails } = frame.thread;
    if (!stoppedDetails || frame.thread.currentFrame !== frame) return [];

    const texts = new Map<number, string[]>();
    for (const { line, text } of values) texts.set(line, [...(texts.get(line) ?? []), text]);
    const decorations = new Map(
      [...texts].map(([line, parts]) => [line, decoration(line, parts.join(', '), 'editorInlayHint')]),
    );
    // The reason for the stop takes the place of that line's values, which would push it out of sight.
    if (stoppedDetails.reason === 'data breakpoint' && stoppedDetails.text && frame === frame.thread.topFrame) {
      decorations.set(frame.raw.line, decoration(frame.raw.line, stoppedDetails.text, 'badge'));
    }
    return [...decorations.values()];
  }

  /** Each item once, on the last line that names it. */
  private async valuesNear({ editor }: DebugEditorModel, frame: DebugStackFrame) {
    const lastLine = frame.raw.line - 1;
    const references = await this.server.request('cobol/dataReferences', {
      textDocument: { uri: editor.uri.toString() },
      firstLine: Math.max(0, lastLine - linesAbove),
      lastLine,
    });
    const operands = references.filter(({ role }) => role === 'operand');
    const lines = new Map(operands.map(({ expression, place }) => [expression, place.start.line + 1]));
    const shown = operands.filter(({ expression, place }) => {
      return lines.get(expression) === place.start.line + 1 && lines.delete(expression);
    });
    const answers = await Promise.allSettled(
      shown.map(async ({ expression, place }) => {
        const request = { expression, frameId: frame.raw.id, context: 'hover' };
        const { result } = (await frame.session.sendRequest('evaluate', request)).body;
        const value = result.length > longestValue ? `${result.slice(0, longestValue)}…` : result;
        return { line: place.start.line + 1, text: `${expression} = ${value}` };
      }),
    );
    return answers.flatMap(answer => (answer.status === 'fulfilled' ? [answer.value] : []));
  }
}

function decoration(line: number, text: string, colours: 'editorInlayHint' | 'badge'): IDecorationOptions {
  return {
    range: { startLineNumber: line, endLineNumber: line, startColumn: endOfLine, endColumn: endOfLine },
    renderOptions: {
      after: {
        // Blanks are data, and CSS would collapse them.
        contentText: ` ${text} `.replace(/\s/g, blank => (blank === '\u3000' ? blank : '\u00a0')),
        color: `var(--theia-${colours}-foreground)`,
        backgroundColor: `var(--theia-${colours}-background)`,
        margin: '0 0 0 16px',
      },
    },
  };
}
