import {
  type CallHierarchyItem,
  DocumentHighlightKind,
  type DocumentSymbol,
  type ServerCapabilities,
  SymbolKind,
} from 'vscode-languageserver';
import { callees, callers, type Link, type Routine, routineAt } from '../features/call-hierarchy';
import { definition } from '../features/definition';
import { outline, type OutlineKind, type OutlineNode } from '../features/outline';
import { highlights, references } from '../features/references';
import { WorkspaceSymbols } from '../features/workspace-symbols';
import { toPosition, toRange } from './addresses';
import { outlineFor } from './plainer-answers';
import type { Session } from './session';

const SYMBOL_KINDS: Record<OutlineKind, SymbolKind> = {
  program: SymbolKind.Module,
  class: SymbolKind.Class,
  side: SymbolKind.Object,
  method: SymbolKind.Method,
  part: SymbolKind.Namespace,
  file: SymbolKind.File,
  group: SymbolKind.Struct,
  item: SymbolKind.Field,
  condition: SymbolKind.EnumMember,
  constant: SymbolKind.Constant,
  section: SymbolKind.Class,
  paragraph: SymbolKind.Function,
};

const HIGHLIGHT_KINDS = {
  declaration: DocumentHighlightKind.Text,
  read: DocumentHighlightKind.Read,
  write: DocumentHighlightKind.Write,
};

export function serveNavigation(session: Session): ServerCapabilities {
  const { connection, workspace, addresses } = session;
  connection.onDefinition(
    session.answering(
      async (params, task) => {
        const place = await definition(workspace, toPosition(params), task);
        return place ? [addresses.location(place)] : [];
      },
      (idl, params) => idl.definition(params),
    ),
  );
  connection.onDocumentSymbol(
    session.answering(
      async ({ textDocument }, task) => {
        const symbols = outline(await session.viewOf(textDocument, task)).map(toDocumentSymbol);
        return outlineFor(session.client, textDocument.uri, symbols);
      },
      (idl, params) => outlineFor(session.client, params.textDocument.uri, idl.outline(params)),
    ),
  );
  connection.onReferences(
    session.answering(async (params, task) => {
      const found = await references(workspace, toPosition(params), task);
      return found
        .filter(({ access }) => access !== 'declaration' || params.context?.includeDeclaration)
        .map(({ place }) => addresses.location(place));
    }),
  );
  connection.onDocumentHighlight(
    session.answering(async (params, task) => {
      const found = highlights(await session.viewOf(params.textDocument, task), toPosition(params));
      return found.map(({ place, access }) => ({ range: toRange(place), kind: HIGHLIGHT_KINDS[access] }));
    }),
  );
  const symbols = new WorkspaceSymbols(workspace);
  connection.onWorkspaceSymbol(
    session.answering(async ({ query }, task) =>
      (await symbols.find(query, task)).map(({ name, kind, container, place }) => ({
        name,
        kind: SYMBOL_KINDS[kind],
        containerName: container,
        location: addresses.location(place),
      })),
    ),
  );
  serveCallHierarchy(session);
  return {
    definitionProvider: true,
    documentSymbolProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
    workspaceSymbolProvider: true,
    callHierarchyProvider: true,
  };
}

function serveCallHierarchy(session: Session): void {
  const { connection, workspace, addresses } = session;
  const { callHierarchy } = connection.languages;
  const toItem = (routine: Routine): CallHierarchyItem => {
    const { uri, range } = addresses.location(routine.place);
    return { name: routine.name, kind: SYMBOL_KINDS[routine.kind], uri, range, selectionRange: range, data: routine };
  };
  // The protocol can show only the sites that lie in the caller's own file.
  const rangesIn = (caller: Routine, { sites }: Link) =>
    sites.filter(({ file }) => file === caller.place.file).map(toRange);

  callHierarchy.onPrepare(
    session.answering(async (params, task) => {
      const routine = await routineAt(workspace, toPosition(params), task);
      return routine ? [toItem(routine)] : null;
    }),
  );
  callHierarchy.onIncomingCalls(
    session.answering(async ({ item }, task) => {
      const links = await callers(workspace, item.data as Routine, task);
      return links.map(link => ({ from: toItem(link.routine), fromRanges: rangesIn(link.routine, link) }));
    }),
  );
  callHierarchy.onOutgoingCalls(
    session.answering(async ({ item }, task) => {
      const caller = item.data as Routine;
      const links = await callees(workspace, caller, task);
      return links.map(link => ({ to: toItem(link.routine), fromRanges: rangesIn(caller, link) }));
    }),
  );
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
