/** The features of `.idl` files. Loaded when the first one is opened. */
import path from 'node:path';
import {
  analyseIdl,
  completionsAt,
  covers,
  type Definition,
  nameAt,
  type Occurrence,
  signatureOf,
  type SourceFile,
  type Span,
  type Specification,
} from '@cobol-studio/idl';
import { readText } from '@cobol-studio/project';
import * as lsp from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { asCodeBlock } from '../features/markdown';
import { toPath } from './addresses';
import type { Session } from './session';

type Kind = keyof typeof lsp.SymbolKind & keyof typeof lsp.CompletionItemKind;

const KINDS: Record<Definition['kind'], Kind> = {
  module: 'Module',
  interface: 'Interface',
  valuetype: 'Class',
  valuebox: 'Class',
  struct: 'Struct',
  union: 'Struct',
  exception: 'Event',
  enum: 'Enum',
  enumerator: 'EnumMember',
  typedef: 'TypeParameter',
  native: 'TypeParameter',
  const: 'Constant',
  member: 'Field',
  case: 'Field',
  attribute: 'Property',
  operation: 'Method',
  factory: 'Constructor',
  parameter: 'Variable',
};
const PAUSE_IN_TYPING = 100;

class IdlView {
  private readonly documents = new Map<string, TextDocument>();

  constructor(
    readonly file: string,
    readonly specification: Specification,
  ) {}

  offsetOf(position: lsp.Position): number {
    return this.document(this.file).offsetAt(position);
  }

  range({ file, start, end }: Span): lsp.Range {
    return { start: this.document(file).positionAt(start), end: this.document(file).positionAt(end) };
  }

  private document(file: string): TextDocument {
    const document =
      this.documents.get(file) ?? TextDocument.create(file, 'idl', 0, this.specification.texts.get(file) ?? '');
    this.documents.set(file, document);
    return document;
  }
}

export class IdlService {
  private readonly openTexts = new Map<string, string>();
  private readonly views = new Map<string, IdlView>();
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly session: Session) {
    // With no file named, the settings have changed.
    session.workspace.onChange(file => file === undefined && this.refresh());
  }

  edit(uri: string, text: string): void {
    this.openTexts.set(this.session.addresses.remember(uri), text);
    this.refresh();
  }

  close(uri: string): void {
    this.openTexts.delete(toPath(uri));
    void this.session.connection.sendDiagnostics({ uri, diagnostics: [] });
    this.refresh();
  }

  /** Any open file may include the one that changed. */
  refresh(): void {
    this.views.clear();
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.openTexts.forEach((_, file) => this.publish(file)), PAUSE_IN_TYPING);
  }

  outline({ textDocument }: lsp.DocumentSymbolParams): lsp.DocumentSymbol[] {
    const view = this.viewOf(toPath(textDocument.uri));
    const symbols = (occurrences: readonly Occurrence[]): lsp.DocumentSymbol[] =>
      occurrences
        .filter(({ definition, extent }) => extent.file === view.file && definition.kind !== 'parameter')
        .map(({ definition, span, extent, children }) => ({
          name: definition.name || '_',
          kind: lsp.SymbolKind[KINDS[definition.kind]],
          range: view.range(extent),
          selectionRange: view.range(covers(extent, span.file, span.end) ? span : extent),
          children: symbols(children),
        }));
    return symbols(view.specification.occurrences);
  }

  definition({ textDocument, position }: lsp.DefinitionParams): lsp.Location[] {
    const view = this.viewOf(toPath(textDocument.uri));
    const offset = view.offsetOf(position);
    const included = view.specification.includes.find(({ span }) => covers(span, view.file, offset));
    const span = included
      ? { file: included.file, start: 0, end: 0 }
      : nameAt(view.specification, view.file, offset)?.definition.span;
    return span?.file ? [{ uri: this.session.addresses.uri(span.file), range: view.range(span) }] : [];
  }

  hover({ textDocument, position }: lsp.HoverParams): lsp.Hover | undefined {
    const view = this.viewOf(toPath(textDocument.uri));
    const found = nameAt(view.specification, view.file, view.offsetOf(position));
    if (!found) return undefined;
    const { kind, repositoryId } = found.definition;
    const id = /^(member|case|parameter|enumerator)$/.test(kind) ? '' : `\n// ${repositoryId}`;
    const value = asCodeBlock('idl', signatureOf(found.definition) + id);
    return { contents: { kind: lsp.MarkupKind.Markdown, value }, range: view.range(found.span) };
  }

  completion({ textDocument, position, context }: lsp.CompletionParams): lsp.CompletionList {
    // Quotes trigger completion for COBOL's sake.
    if (context?.triggerCharacter) return { isIncomplete: false, items: [] };
    const view = this.viewOf(toPath(textDocument.uri));
    const { definitions, keywords } = completionsAt(view.specification, view.file, view.offsetOf(position));
    const names = definitions.map(each => ({
      label: each.name,
      kind: lsp.CompletionItemKind[KINDS[each.kind]],
      detail: signatureOf(each),
    }));
    return {
      isIncomplete: false,
      items: [...names, ...keywords.map(label => ({ label, kind: lsp.CompletionItemKind.Keyword }))],
    };
  }

  private publish(file: string): void {
    const view = this.viewOf(file);
    const diagnostics = view.specification.diagnostics.map(({ span, severity, code, message }) => ({
      range: view.range(placeInFile(view, span)),
      severity: severity === 'error' ? lsp.DiagnosticSeverity.Error : lsp.DiagnosticSeverity.Warning,
      code,
      source: 'idl',
      message:
        span.file === file ? message : `${path.basename(span.file)}:${view.range(span).start.line + 1}: ${message}`,
    }));
    void this.session.connection.sendDiagnostics({ uri: this.session.addresses.uri(file), diagnostics });
  }

  private viewOf(file: string): IdlView {
    const include = (name: string, from: string) => this.findInclude(name, from);
    const view =
      this.views.get(file) ?? new IdlView(file, analyseIdl(this.read(file) ?? { file, text: '' }, { include }));
    this.views.set(file, view);
    return view;
  }

  private findInclude(name: string, from: string): SourceFile | undefined {
    const { folders, settings } = this.session.workspace;
    const configured = folders.roots.flatMap(root => [
      ...settings.copybookFolders.map(folder => path.resolve(root, folder)),
      root,
    ]);
    for (const folder of [path.dirname(from), ...configured]) {
      const source = this.read(path.resolve(folder, name));
      if (source) return source;
    }
    return undefined;
  }

  private read(file: string): SourceFile | undefined {
    try {
      const text = this.openTexts.get(file) ?? readText(file)?.text;
      return text === undefined ? undefined : { file, text };
    } catch {
      return undefined;
    }
  }
}

/** A fault in an included file is shown at the #include that leads to it. */
function placeInFile({ file, specification }: IdlView, span: Span): Span {
  let place = span;
  while (place.file !== file) {
    const inner = place.file;
    place = specification.includes.find(include => include.file === inner)?.span ?? { file, start: 0, end: 0 };
  }
  return place;
}
