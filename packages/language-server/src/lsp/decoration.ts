/** The requests that decide how a document looks. */
import {
  FoldingRangeKind,
  SemanticTokensBuilder,
  SemanticTokensRefreshRequest,
  type ServerCapabilities,
} from 'vscode-languageserver';
import { folds } from '../features/folding';
import { inlayOffsets } from '../features/inlay-offsets';
import { type ClassifiedName, classifyNames, type NameClass } from '../features/semantic-tokens';
import type { Session } from './session';

const TOKEN_TYPES: Record<NameClass, string> = {
  item: 'variable',
  group: 'struct',
  condition: 'enumMember',
  constant: 'variable',
  file: 'class',
  procedure: 'function',
  program: 'namespace',
};

const LEGEND = {
  tokenTypes: [...new Set(Object.values(TOKEN_TYPES))],
  tokenModifiers: ['declaration', 'modification', 'readonly'],
};

const REFRESH_DELAY_MS = 300;

export function serveDecoration(session: Session): ServerCapabilities {
  const { connection, workspace } = session;
  const { semanticTokens, inlayHint } = connection.languages;
  refreshAfterOtherChanges(session);
  connection.onFoldingRanges(
    session.answering(async ({ textDocument }, task) =>
      folds(workspace, await session.viewOf(textDocument, task)).map(({ line, endLine, isComment }) => ({
        startLine: line - 1,
        endLine: endLine - 1,
        kind: isComment ? FoldingRangeKind.Comment : undefined,
      })),
    ),
  );
  semanticTokens.on(
    session.answering(async ({ textDocument }, task) =>
      encode(classifyNames(await session.viewOf(textDocument, task))),
    ),
  );
  semanticTokens.onRange(
    session.answering(async ({ textDocument, range }, task) =>
      encode(classifyNames(await session.viewOf(textDocument, task), range.start.line + 1, range.end.line + 1)),
    ),
  );
  inlayHint.on(
    session.answering(async ({ textDocument, range }, task) => {
      if (!workspace.settings.showsOffsets) return [];
      const offsets = inlayOffsets(await session.viewOf(textDocument, task), range.start.line + 1, range.end.line + 1);
      return offsets.map(({ line, column, label }) => ({
        position: { line: line - 1, character: column - 1 },
        label,
        paddingLeft: true,
      }));
    }),
  );
  return {
    foldingRangeProvider: true,
    semanticTokensProvider: { legend: LEGEND, full: true, range: true },
    inlayHintProvider: true,
  };
}

/** A client asks again only when a document itself changes. Its colours and offsets also depend on its copybooks. */
function refreshAfterOtherChanges(session: Session): void {
  const { connection, workspace } = session;
  let timer: NodeJS.Timeout | undefined;
  const refresh = async () => {
    const abilities = session.client?.workspace;
    if (abilities?.semanticTokens?.refreshSupport) await connection.sendRequest(SemanticTokensRefreshRequest.type);
    if (abilities?.inlayHint?.refreshSupport) await connection.languages.inlayHint.refresh();
  };
  workspace.onChange(() => {
    if (!workspace.hasOutdatedView) return;
    clearTimeout(timer);
    timer = setTimeout(() => refresh().catch((error: unknown) => session.explain(error)), REFRESH_DELAY_MS);
  });
}

function encode(names: readonly ClassifiedName[]) {
  const builder = new SemanticTokensBuilder();
  for (const { place, nameClass, access } of names) {
    const modifiers = [access === 'declaration', access === 'write', nameClass === 'constant'];
    const bits = modifiers.reduce((sum, isSet, index) => sum | (Number(isSet) << index), 0);
    const type = LEGEND.tokenTypes.indexOf(TOKEN_TYPES[nameClass]);
    builder.push(place.line - 1, place.column - 1, place.endColumn - place.column, type, bits);
  }
  return { data: builder.build().data };
}
