import type { BuildEvent } from '@cobol-studio/project';
import type { BuildServer } from '../../common/building/build-server';

export type WorkerMethod = Exclude<keyof BuildServer, 'cancel'>;

export type WorkerCall = {
  [Method in WorkerMethod]: { readonly method: Method; readonly args: Parameters<BuildServer[Method]> };
}[WorkerMethod];

export type ToWorker = { readonly id: number } & (WorkerCall | { readonly method: 'cancel' });

export type FromWorker = { readonly id: number } & (
  | { readonly kind: 'event'; readonly event: BuildEvent }
  | { readonly kind: 'result'; readonly result: unknown }
  | { readonly kind: 'failure'; readonly message: string }
);
