/**
 * The ORB as commands and replies of plain data, for a synchronous program that reaches it through a worker thread.
 * Interfaces and references cross once and are then known by number, so a call, or a served request, is one exchange.
 */
import { randomUUID } from 'node:crypto';
import { Client, type ClientSettings } from './client/client';
import { IS_A, NON_EXISTENT } from './giop/object-operations';
import { BINDING_ITERATOR, NAMING_CONTEXT } from './naming/cos-naming';
import { stringToObject } from './naming/naming-client';
import { type Answer, failureOf, type Outcome, raise, returned, systemFailure } from './outcome';
import type { Request } from './server/object-table';
import { Server, type ServerSettings } from './server/server';
import type { Interface, Ior, Operation, Value } from './types';

export type Command =
  | { readonly do: 'configure'; readonly client: ClientSettings; readonly initialReferences?: Record<string, string> }
  | { readonly do: 'define'; readonly type: Interface }
  // The result is an Ior.
  | { readonly do: 'resolve'; readonly text: string }
  // The result is a number by which to call the object through the interface with that id.
  | { readonly do: 'bind'; readonly object: Ior | null; readonly type: string }
  | { readonly do: 'release'; readonly target: number }
  // With `serving`, the reply may be a request. Answer it by `wait`, which goes on waiting for this call.
  | {
      readonly do: 'call';
      readonly target: number;
      readonly operation: string;
      readonly inputs: readonly Value[];
      readonly serving?: boolean;
    }
  // The result is the port.
  | { readonly do: 'listen'; readonly settings?: ServerSettings }
  // The result is an Ior, and the one output is the key.
  | { readonly do: 'activate'; readonly type: string; readonly key?: string }
  | { readonly do: 'deactivate'; readonly key: string }
  // Answers the latest unanswered request, if `answer` is given; then waits for the latest open call or a request.
  | { readonly do: 'wait'; readonly answer?: Answer; readonly timeout?: number }
  // Answers, and takes nothing more.
  | { readonly do: 'answer'; readonly answer: Answer }
  | { readonly do: 'close' };

export type Reply =
  | Outcome
  | { readonly status: 'request'; readonly key: string; readonly operation: string; readonly inputs: readonly Value[] }
  | { readonly status: 'idle' };

interface Incoming {
  readonly key: string;
  readonly request: Request;
  readonly answer: (answer: Answer) => void;
}

interface Target {
  readonly object: Ior | null;
  readonly operations: ReadonlyMap<string, Operation>;
}

/** Commands must not overlap. */
export class Driver {
  private client = new Client();
  private server: Server | undefined;
  private initialReferences = new Map<string, string>();
  private readonly types = new Map([NAMING_CONTEXT, BINDING_ITERATOR].map(type => [type.id, type]));
  private readonly targets = new Map<number, Target>();
  private lastTarget = 0;
  private readonly queued: Incoming[] = [];
  private readonly taken: Incoming[] = [];
  private readonly openCalls: { outcome?: Outcome }[] = [];
  private wake: (() => void) | undefined;

  /** Never rejects: a failure is a system exception. */
  async handle(command: Command): Promise<Reply> {
    try {
      return (await this.perform(command)) ?? returned();
    } catch (error) {
      return failureOf(error, 'no');
    }
  }

  private perform(command: Command): Reply | void | Promise<Reply | void> {
    switch (command.do) {
      case 'call':
        return this.call(command);
      case 'wait':
        if (command.answer) this.answer(command.answer);
        return this.wait(command.timeout);
      case 'answer':
        return this.answer(command.answer);
      case 'configure':
        this.client.close();
        this.client = new Client(command.client);
        this.initialReferences = new Map(Object.entries(command.initialReferences ?? {}));
        return;
      case 'define':
        return void this.types.set(command.type.id, command.type);
      case 'resolve':
        return stringToObject(this.client, command.text, this.initialReferences);
      case 'bind': {
        const operations = [IS_A, NON_EXISTENT, ...this.typeOf(command.type).operations];
        this.targets.set(++this.lastTarget, {
          object: command.object,
          operations: new Map(operations.map(each => [each.name, each])),
        });
        return returned(this.lastTarget);
      }
      case 'release':
        return void this.targets.delete(command.target);
      case 'listen':
        return this.listen(command.settings);
      case 'activate':
        return this.activate(this.typeOf(command.type), command.key);
      case 'deactivate':
        return this.deactivate(command.key);
      case 'close':
        return this.close();
    }
  }

  private typeOf(id: string): Interface {
    return this.types.get(id) ?? raise('BAD_PARAM', `${id} has not been defined`);
  }

  private call({ target, operation: name, inputs, serving }: Command & { do: 'call' }): Promise<Reply> {
    const { object, operations } = this.targets.get(target) ?? raise('INV_OBJREF', 'the reference has been released');
    const operation = operations.get(name) ?? raise('BAD_OPERATION', `the interface has no operation ${name}`);
    const finished = this.client.call(object, operation, inputs);
    if (!serving) return finished;
    const call: { outcome?: Outcome } = {};
    this.openCalls.push(call);
    void finished.then(outcome => {
      call.outcome = outcome;
      this.wake?.();
    });
    return this.wait();
  }

  private wait(timeout?: number): Promise<Reply> {
    return new Promise(resolve => {
      const finish = (reply: Reply | undefined) => {
        if (!reply) return;
        this.wake = undefined;
        clearTimeout(timer);
        resolve(reply);
      };
      const timer = timeout === undefined ? undefined : setTimeout(finish, timeout, { status: 'idle' });
      this.wake = () => finish(this.nextEvent());
      this.wake();
    });
  }

  private nextEvent(): Reply | undefined {
    if (this.openCalls.at(-1)?.outcome) return this.openCalls.pop()?.outcome;
    for (let incoming = this.queued.shift(); incoming; incoming = this.queued.shift()) {
      const { key, request } = incoming;
      if (!request.isCancelled) {
        this.taken.push(incoming);
        return { status: 'request', key, operation: request.operation.name, inputs: request.inputs };
      }
      incoming.answer(systemFailure('TRANSIENT', 'no', 'the request was cancelled'));
    }
    return undefined;
  }

  private answer(answer: Answer): void {
    (this.taken.pop() ?? raise('BAD_INV_ORDER', 'there is no request to answer')).answer(answer);
  }

  private async listen(settings?: ServerSettings): Promise<Reply> {
    if (this.server) raise('BAD_INV_ORDER', 'the server is listening already');
    this.server = await Server.listen(settings);
    return returned(this.server.port);
  }

  private activate(type: Interface, key: string = randomUUID()): Reply {
    const server = this.server ?? raise('BAD_INV_ORDER', 'the server is not listening');
    const enqueue = (request: Request) =>
      new Promise<Answer>(answer => {
        this.queued.push({ key, request, answer });
        this.wake?.();
      });
    return returned(server.activate(type, enqueue, key), [key]);
  }

  private deactivate(key: string): void {
    this.server?.deactivate(key);
    for (const incoming of this.queued.splice(0)) {
      if (incoming.key === key) incoming.answer(systemFailure('OBJECT_NOT_EXIST', 'no', 'the object has gone'));
      else this.queued.push(incoming);
    }
  }

  private async close(): Promise<void> {
    for (const { answer } of this.queued.splice(0)) answer(systemFailure('TRANSIENT', 'no', 'the server is closing'));
    for (const { answer } of this.taken.splice(0)) answer(systemFailure('UNKNOWN', 'maybe', 'the server is closing'));
    // Lets those answers be written first.
    await new Promise(setImmediate);
    this.client.close();
    await this.server?.close();
    this.server = undefined;
  }
}
