import type { EditorRequests } from '../editor-types';
import { dataReferences } from '../features/data-references';
import { sourceStyle } from '../features/source-style';
import { toRange } from './addresses';
import type { Session } from './session';

type Params<Method extends keyof EditorRequests> = EditorRequests[Method]['params'];

export function serveEditor(session: Session): void {
  const { connection, workspace } = session;
  let hasGivenStyle = false;

  connection.onRequest(
    'cobol/sourceStyle',
    session.answering(async ({ textDocument }: Params<'cobol/sourceStyle'>, task) => {
      hasGivenStyle = true;
      return sourceStyle(workspace, await session.viewOf(textDocument, task));
    }),
  );
  connection.onRequest(
    'cobol/dataReferences',
    session.answering(async ({ textDocument, firstLine, lastLine }: Params<'cobol/dataReferences'>, task) => {
      const references = dataReferences(await session.viewOf(textDocument, task), firstLine + 1, lastLine + 1);
      return references.map(reference => ({ ...reference, place: toRange(reference.place) }));
    }),
  );
  workspace.onChange(file => {
    if (file === undefined && hasGivenStyle) void connection.sendNotification('cobol/settingsChanged');
  });
}
