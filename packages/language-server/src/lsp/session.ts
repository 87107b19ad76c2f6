import { ProjectError } from '@cobol-studio/project';
import {
  type CancellationToken,
  type ClientCapabilities,
  type Connection,
  LSPErrorCodes,
  ResponseError,
  type TextDocumentIdentifier,
} from 'vscode-languageserver';
import { Refusal } from '../rewriting/file-edit';
import { Cancelled, Task } from '../workspace/task';
import type { View } from '../workspace/view';
import { Workspace } from '../workspace/workspace';
import { Addresses, toPath } from './addresses';
import type { IdlService } from './idl';

export function isIdl(uri: string): boolean {
  return /\.idl$/i.test(uri);
}

/** What the handlers of one connection share. */
export class Session {
  readonly workspace = new Workspace();
  readonly addresses = new Addresses();
  client?: ClientCapabilities;
  /** Called when an answer that the user is waiting for in mid-word is about to be sent. */
  onUrgentAnswer?: () => void;

  private idlService?: Promise<IdlService>;

  constructor(readonly connection: Connection) {}

  idl(): Promise<IdlService> {
    return (this.idlService ??= import('./idl').then(({ IdlService }) => new IdlService(this)));
  }

  viewOf({ uri }: TextDocumentIdentifier, task: Task): Promise<View> {
    return this.workspace.view(toPath(uri), task);
  }

  /** Makes a request handler that can be cancelled, and that fails alone. Without `forIdl`, IDL files get null. */
  answering<Params, Result>(
    answer: (params: Params, task: Task) => Promise<Result>,
    forIdl?: (idl: IdlService, params: Params) => NoInfer<Result>,
  ) {
    return async (params: Params, token: CancellationToken): Promise<Result> => {
      try {
        const task = new Task(() => token.isCancellationRequested);
        await task.pause();
        const uri = (params as { textDocument?: TextDocumentIdentifier } | undefined)?.textDocument?.uri;
        if (uri && isIdl(uri)) return forIdl ? forIdl(await this.idl(), params) : (null as Result);
        return await answer(params, task);
      } catch (error) {
        if (error instanceof Cancelled) throw new ResponseError(LSPErrorCodes.RequestCancelled, 'Cancelled.');
        throw new ResponseError(LSPErrorCodes.RequestFailed, this.explain(error));
      }
    };
  }

  /** The words for the user. A fault of the server's own is logged too, with its stack. */
  explain(error: unknown): string {
    if (error instanceof ProjectError || error instanceof Refusal) return error.message;
    this.connection.console.error(error instanceof Error ? (error.stack ?? error.message) : String(error));
    return `The COBOL language server failed: ${error instanceof Error ? error.message : String(error)}`;
  }
}
