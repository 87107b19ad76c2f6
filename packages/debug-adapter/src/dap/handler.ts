/** What answers a request. */
import type { DebugProtocol } from '@vscode/debugprotocol';
import type { Debugger } from '../debugger';
import type { Client } from './client';

/** Gives the response's body. Throwing a Refusal fails the request with that message. */
export type Handlers = Record<string, (requestArguments: never) => unknown>;

export type Body<Response extends DebugProtocol.Response> = NonNullable<Response['body']>;

export interface Connection {
  readonly debugger: Debugger;
  readonly client: Client;
  /** Tells the client to fetch again the values that it shows. */
  dataChanged(): void;
}
