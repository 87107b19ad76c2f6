import type { Progress } from '@cobol-studio/data-tools';
import { RemoteConnectionProvider, type ServiceConnectionProvider } from '@theia/core/lib/browser';
import { type Disposable, generateUuid, nls } from '@theia/core/lib/common';
import { inject, injectable } from '@theia/core/shared/inversify';
import {
  type DataCalls,
  type DataClient,
  type DataMethod,
  type DataServer,
  dataServerPath,
  type FailureKind,
} from '../../common/data/data-server';
import { inFormWords } from './settings/labels';

export interface CallControl {
  readonly signal?: AbortSignal;
  onProgress?(progress: Progress): void;
}

class DataFailure extends Error {
  constructor(
    readonly kind: FailureKind,
    message: string,
  ) {
    super(message);
  }
}

export const isFailure = (error: unknown, kind: FailureKind) => error instanceof DataFailure && error.kind === kind;

/** The calls of one editor or dialog. They reject with a `DataFailure`, whose message is for the user. */
export interface DataSession extends Disposable {
  call<Method extends DataMethod>(
    method: Method,
    args: Parameters<DataCalls[Method]>,
    control?: CallControl,
  ): Promise<ReturnType<DataCalls[Method]>>;
}

function explain(kind: FailureKind, message: string): string {
  if (kind === 'cancelled') return nls.localize('cobol-studio/data/cancelled', 'Cancelled. Nothing was changed.');
  if (kind !== 'crashed') return inFormWords(message);
  return nls.localize(
    'cobol-studio/data/crashed',
    'The process that reads this file stopped ({0}). The usual cause is a damaged index, which "cobstudio data verify" can confirm. No file was changed.',
    message,
  );
}

@injectable()
export class DataSessions {
  @inject(RemoteConnectionProvider) private readonly connections!: ServiceConnectionProvider;

  private readonly controls = new Map<number, CallControl>();
  private readonly client: DataClient = { onProgress: (id, progress) => this.controls.get(id)?.onProgress?.(progress) };
  private server?: DataServer;
  private lastCallId = 0;

  /** Relative paths start at `folder`. */
  start(folder: string): DataSession {
    const server = (this.server ??= this.connections.createProxy<DataServer>(dataServerPath, this.client));
    const session = generateUuid();
    let isClosed = false;
    return {
      call: async (method, args, control = {}) => {
        if (isClosed || control.signal?.aborted) throw new DataFailure('cancelled', explain('cancelled', ''));
        const id = ++this.lastCallId;
        const cancel = () => server.cancel(session, id);
        control.signal?.addEventListener('abort', cancel);
        this.controls.set(id, control);
        try {
          const outcome = await server.call(session, folder, { id, method, args });
          if ('failure' in outcome) throw new DataFailure(outcome.failure, explain(outcome.failure, outcome.message));
          return outcome.result as ReturnType<DataCalls[typeof method]>;
        } finally {
          this.controls.delete(id);
          control.signal?.removeEventListener('abort', cancel);
        }
      },
      dispose() {
        isClosed = true;
        void server.close(session);
      },
    };
  }
}
