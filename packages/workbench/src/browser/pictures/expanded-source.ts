import type { ExpandedLine } from '@cobol-studio/language-server';
import type { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { Emitter, type Resource, type ResourceResolver, URI } from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import { EditorManager } from '@theia/editor/lib/browser';
import * as monaco from '@theia/monaco-editor-core';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { LanguageServer } from '../editor/language-server';
import { fileName } from './graph';

const scheme = 'cobol-expanded';
const deepestShade = 3;

/** The source is named in the query, so that the tab can say what it shows. */
export function expandedUri(source: URI): URI {
  const path = source.path.dir.join(`${source.path.name} (expanded).cob`);
  return source.withScheme(scheme).withPath(path).withQuery(source.path.base);
}

const sourceUri = (uri: URI) => uri.withScheme('file').withPath(uri.path.dir.join(uri.query)).withQuery('');

/** The text after COPY and REPLACE, as a read-only document. */
@injectable()
export class ExpandedSources implements ResourceResolver {
  @inject(LanguageServer) private readonly server!: LanguageServer;

  private readonly lines = new Map<string, readonly ExpandedLine[]>();
  private readonly stale = new Emitter<void>();

  linesOf(uri: URI): readonly ExpandedLine[] {
    return this.lines.get(uri.toString()) ?? [];
  }

  refresh(): void {
    this.stale.fire();
  }

  resolve(uri: URI): Resource {
    if (uri.scheme !== scheme) throw new Error(`${uri.toString()} is not an expanded source.`);
    return {
      uri,
      readOnly: true,
      onDidChangeContents: this.stale.event,
      dispose: () => this.lines.delete(uri.toString()),
      readContents: async () => {
        const textDocument = { uri: sourceUri(uri).toString() };
        const lines = await this.server.request('cobol/expandedSource', { textDocument });
        this.lines.set(uri.toString(), lines);
        return lines.map(({ text }) => text).join('\n');
      },
    };
  }
}

/** Shows where each expanded line came from, and makes Go to Definition lead there. */
@injectable()
export class ExpandedSourceOrigins implements FrontendApplicationContribution {
  @inject(ExpandedSources) private readonly sources!: ExpandedSources;
  @inject(EditorManager) private readonly editors!: EditorManager;

  onStart(): void {
    monaco.languages.registerDefinitionProvider(
      { scheme },
      {
        provideDefinition: (model, { lineNumber }) => {
          const place = this.sources.linesOf(new URI(model.uri.toString())).at(lineNumber - 1)?.place;
          const line = (place?.range.start.line ?? 0) + 1;
          return place && { uri: monaco.Uri.parse(place.uri), range: new monaco.Range(line, 1, line, 1) };
        },
      },
    );
    this.editors.onCreated(widget => {
      const editor = MonacoEditor.get(widget);
      if (editor?.uri.scheme === scheme) this.annotate(editor);
    });
  }

  private annotate(editor: MonacoEditor): void {
    const control = editor.getControl();
    const shading = control.createDecorationsCollection();
    const draw = () => {
      const lines = this.sources.linesOf(editor.uri);
      const origins = lines.map(
        ({ depth, place }) => `${depth > 0 ? `${fileName(place.uri)}:` : ''}${place.range.start.line + 1}`,
      );
      control.updateOptions({
        lineNumbers: line => origins[line - 1] ?? '',
        lineNumbersMinChars: origins.reduce((longest, origin) => Math.max(longest, origin.length), 4) + 1,
        glyphMargin: false,
        rulers: [],
      });
      shading.set(
        lines.flatMap(({ depth }, index) => {
          const options = { isWholeLine: true, className: `cobol-copied-${Math.min(depth, deepestShade)}` };
          return depth > 0 ? [{ range: new monaco.Range(index + 1, 1, index + 1, 1), options }] : [];
        }),
      );
    };
    control.onDidChangeModelContent(draw);
    control.onDidChangeModel(draw);
    editor.onLanguageChanged(draw);
    draw();
  }
}
