/**
 * Answers for a client that says what it can do with a feature, and leaves out the richer form. One that says nothing
 * of the feature, as scripts do, gets the richer form.
 */
import {
  type ClientCapabilities,
  type DocumentSymbol,
  type Hover,
  MarkupContent,
  MarkupKind,
  type ParameterInformation,
  type SymbolInformation,
} from 'vscode-languageserver';
import type { Signature } from '../features/signature-help';

export function outlineFor(
  client: ClientCapabilities | undefined,
  uri: string,
  symbols: DocumentSymbol[],
): DocumentSymbol[] | SymbolInformation[] {
  const abilities = client?.textDocument?.documentSymbol;
  if (!abilities || abilities.hierarchicalDocumentSymbolSupport) return symbols;
  const flatten = (level: readonly DocumentSymbol[], containerName?: string): SymbolInformation[] =>
    level.flatMap(({ name, kind, range, children = [] }) => [
      { name, kind, containerName, location: { uri, range } },
      ...flatten(children, name),
    ]);
  return flatten(symbols);
}

export function hoverFor(client: ClientCapabilities | undefined, hover: Hover | undefined): Hover | undefined {
  const formats = client?.textDocument?.hover?.contentFormat ?? [MarkupKind.Markdown];
  if (!hover || !MarkupContent.is(hover.contents) || formats.includes(MarkupKind.Markdown)) return hover;
  return { ...hover, contents: { kind: MarkupKind.PlainText, value: withoutMarkup(hover.contents.value) } };
}

/** Our hovers have only blocks of code, and escapes in the text between them. */
function withoutMarkup(markdown: string): string {
  return markdown.replace(
    /^(`{3,})\w*\n([^]*?)\n\1$|\\([!-/:-@[-`{-~])/gm,
    (_match, _fence, code?: string, escaped?: string) => code ?? escaped ?? '',
  );
}

export function parametersFor(client: ClientCapabilities | undefined, signature: Signature): ParameterInformation[] {
  const abilities = client?.textDocument?.signatureHelp;
  const takesOffsets = !abilities || abilities.signatureInformation?.parameterInformation?.labelOffsetSupport;
  return signature.parameters.map(offsets => ({ label: takesOffsets ? offsets : signature.label.slice(...offsets) }));
}
