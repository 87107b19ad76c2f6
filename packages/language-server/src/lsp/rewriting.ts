/** The requests that change text: rename, formatting, code actions and their commands. */
import type { SourceFormat } from '@cobol-studio/language';
import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  MessageType,
  Range,
  type ServerCapabilities,
  ShowMessageNotification,
} from 'vscode-languageserver';
import { convertView } from '../features/layout/convert';
import { formatView, type LineRange } from '../features/layout/format';
import { extractCopybook } from '../features/refactoring/extract-copybook';
import { extractParagraph } from '../features/refactoring/extract-paragraph';
import { quickFixes } from '../features/refactoring/quick-fixes';
import { prepareRename, rename } from '../features/refactoring/rename';
import { type FileEdit, Refusal } from '../rewriting/file-edit';
import type { View } from '../workspace/view';
import { toPosition, toRange } from './addresses';
import { toTextEdits, toWorkspaceEdit } from './edits';
import type { Session } from './session';

/** Each takes the URI of a document, and then a range or a format. */
const COMMANDS = {
  paragraph: 'cobol.refactor.extractParagraph',
  copybook: 'cobol.refactor.extractCopybook',
  convert: 'cobol.refactor.convertFormat',
};
const FORMATS: readonly SourceFormat[] = ['FIX', 'VAR', 'FREE'];
const CONVERT = `${CodeActionKind.Source}.convertFormat`;

export function serveRewriting(session: Session): ServerCapabilities {
  const { connection, workspace } = session;
  connection.onPrepareRename(
    session.answering(async (params, task) => {
      const { place, spelling } = prepareRename(await session.viewOf(params.textDocument, task), toPosition(params));
      return { range: toRange(place), placeholder: spelling };
    }),
  );
  connection.onRenameRequest(
    session.answering(async (params, task) =>
      toWorkspaceEdit(session, await rename(workspace, toPosition(params), params.newName.trim(), task)),
    ),
  );
  connection.onDocumentFormatting(
    session.answering(async ({ textDocument }, task) => {
      const view = await session.viewOf(textDocument, task);
      return (await showingRefusal(session, () => toTextEdits(formatView(workspace, view)))) ?? [];
    }),
  );
  connection.onDocumentRangeFormatting(
    session.answering(async ({ textDocument, range }, task) => {
      const view = await session.viewOf(textDocument, task);
      return (await showingRefusal(session, () => toTextEdits(formatView(workspace, view, toLines(range))))) ?? [];
    }),
  );
  connection.onCodeAction(
    session.answering(async (params, task) =>
      codeActions(session, await session.viewOf(params.textDocument, task), params),
    ),
  );
  connection.onExecuteCommand(
    session.answering(async ({ command, arguments: given }, task) => {
      const [uri, operand]: unknown[] = given ?? [];
      if (typeof uri !== 'string') throw new Refusal(`${command} needs the URI of a document.`);
      const view = await session.viewOf({ uri }, task);
      await showingRefusal(session, () => execute(session, command, view, operand));
      return null;
    }),
  );
  return {
    renameProvider: { prepareProvider: true },
    documentFormattingProvider: true,
    documentRangeFormattingProvider: true,
    codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, CodeActionKind.RefactorExtract, CONVERT] },
    executeCommandProvider: { commands: Object.values(COMMANDS) },
  };
}

function codeActions(
  session: Session,
  view: View,
  { textDocument: { uri }, range, context }: CodeActionParams,
): CodeAction[] {
  const actions: CodeAction[] = quickFixes(session.workspace, view, toLines(range)).map(({ title, code, edit }) => ({
    title,
    kind: CodeActionKind.QuickFix,
    diagnostics: context.diagnostics.filter(diagnostic => diagnostic.code === code),
    edit: toWorkspaceEdit(session, [edit]),
  }));
  const offer = (title: string, kind: string, command: string, operand: unknown) =>
    actions.push({ title, kind, command: { title, command, arguments: [uri, operand] } });

  const { start, end } = range;
  if (start.line !== end.line || (context.only && start.character !== end.character)) {
    offer('Extract paragraph', CodeActionKind.RefactorExtract, COMMANDS.paragraph, range);
    offer('Extract copybook', CodeActionKind.RefactorExtract, COMMANDS.copybook, range);
  }
  for (const format of FORMATS) offer(`Convert to the ${format} format`, CONVERT, COMMANDS.convert, format);
  return actions.filter(({ kind }) => context.only?.some(wanted => `${kind}.`.startsWith(`${wanted}.`)) ?? true);
}

async function execute(session: Session, command: string, view: View, operand: unknown): Promise<void> {
  const { workspace, connection } = session;
  const apply = async (label: string, edits: readonly FileEdit[]) => {
    const { applied, failureReason } = await connection.workspace.applyEdit({
      label,
      edit: toWorkspaceEdit(session, edits),
    });
    if (!applied) throw new Refusal(`The editor did not make the change. ${failureReason ?? ''}`.trim());
  };
  const format = FORMATS.find(each => each === operand);
  if (command === COMMANDS.convert && format) {
    const { edit, notes } = convertView(workspace, view, format);
    await apply(`Convert to ${format}`, [edit]);
    show(session, MessageType.Info, [`The file is in the ${format} format.`, ...notes].join(' '));
  } else if (command === COMMANDS.paragraph && Range.is(operand)) {
    await apply('Extract paragraph', extractParagraph(workspace, view, toLines(operand)));
  } else if (command === COMMANDS.copybook && Range.is(operand)) {
    await apply('Extract copybook', extractCopybook(workspace, view, toLines(operand)));
  } else {
    throw new Refusal(`${command} is no command, or was given the wrong arguments.`);
  }
}

/** Editors show why a rename failed, but only log the failure of other requests. */
async function showingRefusal<Result>(
  session: Session,
  work: () => Result | Promise<Result>,
): Promise<Result | undefined> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    show(session, MessageType.Warning, error.message);
    return undefined;
  }
}

function show({ connection }: Session, type: MessageType, message: string): void {
  void connection.sendNotification(ShowMessageNotification.type, { type, message });
}

/** A selection that ends at the start of a line leaves that line out. */
function toLines({ start, end }: Range): LineRange {
  return { line: start.line + 1, endLine: end.character === 0 && end.line > start.line ? end.line : end.line + 1 };
}
