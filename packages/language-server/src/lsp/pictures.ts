import type { Location } from '@cobol-studio/language';
import { RequestType } from 'vscode-languageserver';
import { callGraphPicture } from '../features/pictures/call-graph';
import { controlFlowPicture } from '../features/pictures/control-flow';
import { expandedSource } from '../features/pictures/expanded-source';
import { recordLayoutPicture } from '../features/pictures/record-layout';
import type { PictureRequests } from '../picture-types';
import type { Task } from '../workspace/task';
import { toPosition } from './addresses';
import type { Session } from './session';

export function servePictures(session: Session): void {
  const { connection, workspace, addresses } = session;
  const toPlace = (location: Location) => addresses.location(location);

  function serve<Method extends keyof PictureRequests>(
    method: Method,
    answer: (params: PictureRequests[Method]['params'], task: Task) => Promise<PictureRequests[Method]['result']>,
  ): void {
    connection.onRequest(
      new RequestType<PictureRequests[Method]['params'], unknown, void>(method),
      session.answering(answer),
    );
  }

  serve('cobol/controlFlow', async (params, task) => {
    const view = await session.viewOf(params.textDocument, task);
    return controlFlowPicture(view, toPosition(params), toPlace) ?? null;
  });
  serve('cobol/callGraph', (_, task) => callGraphPicture(workspace, task, toPlace));
  serve('cobol/recordLayout', async (params, task) => {
    const view = await session.viewOf(params.textDocument, task);
    return recordLayoutPicture(view, toPosition(params), toPlace) ?? null;
  });
  serve('cobol/expandedSource', async ({ textDocument }, task) =>
    expandedSource(workspace, await session.viewOf(textDocument, task), toPlace),
  );
}
