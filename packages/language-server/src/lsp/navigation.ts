import { type DocumentSymbol, type ServerCapabilities, SymbolKind } from 'vscode-languageserver';
import { definition } from '../features/definition';
import { outline, type OutlineKind, type OutlineNode } from '../features/outline';
import { toPath, toPosition, toRange } from './addresses';
import type { Session } from './session';

const SYMBOL_KINDS: Record<OutlineKind, SymbolKind> = {
  program: SymbolKind.Module,
  part: SymbolKind.Namespace,
  file: SymbolKind.File,
  group: SymbolKind.Struct,
  item: SymbolKind.Field,
  condition: SymbolKind.EnumMember,
  constant: SymbolKind.Constant,
  section: SymbolKind.Class,
  paragraph: SymbolKind.Function,
};

export function serveNavigation(session: Session): ServerCapabilities {
  const { connection, workspace, addresses } = session;
  connection.onDefinition(
    session.answering(async (params, task) => {
      const place = await definition(workspace, toPosition(params), task);
      return place ? [addresses.location(place)] : [];
    }),
  );
  connection.onDocumentSymbol(
    session.answering(async ({ textDocument }, task) =>
      outline(await workspace.view(toPath(textDocument.uri), task)).map(toDocumentSymbol),
    ),
  );
  return { definitionProvider: true, documentSymbolProvider: true };
}

function toDocumentSymbol({ kind, name, detail, extent, namePlace, children }: OutlineNode): DocumentSymbol {
  return {
    name,
    detail,
    kind: SYMBOL_KINDS[kind],
    range: toRange(extent),
    selectionRange: toRange(namePlace),
    children: children.map(toDocumentSymbol),
  };
}
