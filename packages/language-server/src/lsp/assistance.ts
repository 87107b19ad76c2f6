/** The requests that help while typing. */
import {
  type CompletionItem,
  CompletionItemKind,
  type Hover,
  InsertTextFormat,
  InsertTextMode,
  MarkupKind,
  type Range,
  type ServerCapabilities,
} from 'vscode-languageserver';
import { completion, type Suggestion } from '../features/completion/completion';
import { hover } from '../features/hover';
import { signatureHelp } from '../features/signature-help';
import { toPosition, toRange } from './addresses';
import { hoverFor, parametersFor } from './plainer-answers';
import type { Session } from './session';

const ITEM_KINDS: Record<Suggestion['kind'], CompletionItemKind> = {
  item: CompletionItemKind.Field,
  group: CompletionItemKind.Struct,
  condition: CompletionItemKind.EnumMember,
  constant: CompletionItemKind.Constant,
  file: CompletionItemKind.File,
  procedure: CompletionItemKind.Method,
  program: CompletionItemKind.Module,
  copybook: CompletionItemKind.File,
  function: CompletionItemKind.Function,
  keyword: CompletionItemKind.Keyword,
  template: CompletionItemKind.Snippet,
};

export function serveAssistance(session: Session): ServerCapabilities {
  const { connection, workspace } = session;
  connection.onCompletion(
    session.answering(
      async (params, task) => {
        const found = await completion(workspace, toPosition(params), task);
        session.onUrgentAnswer?.();
        if (!found) return { isIncomplete: false, items: [] };
        const takesSnippets = session.client?.textDocument?.completion?.completionItem?.snippetSupport;
        const suggestions = found.suggestions.filter(({ kind }) => takesSnippets || kind !== 'template');
        const range = toRange(found.replaces);
        return { isIncomplete: found.isCut, items: suggestions.map((each, rank) => toItem(each, rank, range)) };
      },
      (idl, params) => idl.completion(params),
    ),
  );
  connection.onHover(
    session.answering(
      async (params, task): Promise<Hover | undefined> => {
        const found = await hover(workspace, toPosition(params), task);
        if (!found) return undefined;
        const contents = { kind: MarkupKind.Markdown, value: found.markdown };
        return hoverFor(session.client, { contents, range: toRange(found.place) });
      },
      (idl, params) => hoverFor(session.client, idl.hover(params)),
    ),
  );
  connection.onSignatureHelp(
    session.answering(async (params, task) => {
      const found = await signatureHelp(workspace, toPosition(params), task);
      session.onUrgentAnswer?.();
      if (!found) return null;
      const signatures = [{ label: found.label, parameters: parametersFor(session.client, found) }];
      return { signatures, activeSignature: 0, activeParameter: found.active };
    }),
  );
  return {
    completionProvider: { triggerCharacters: ['"', "'"] },
    hoverProvider: true,
    signatureHelpProvider: { triggerCharacters: ['(', ' '], retriggerCharacters: [',', ')'] },
  };
}

function toItem({ kind, label, text = label, detail }: Suggestion, rank: number, range: Range): CompletionItem {
  return {
    label,
    kind: ITEM_KINDS[kind],
    detail,
    sortText: String(rank).padStart(4, '0'),
    textEdit: { range, newText: text },
    ...(kind === 'template' && {
      insertTextFormat: InsertTextFormat.Snippet,
      insertTextMode: InsertTextMode.adjustIndentation,
    }),
  };
}
