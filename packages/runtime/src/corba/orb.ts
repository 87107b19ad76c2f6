/** The program's end of the ORB. A failure of a command is thrown; that of a call is its outcome. */
import {
  type Answer,
  type Interface,
  type Ior,
  OBJECT_ID,
  type Outcome,
  raise,
  type Reply,
  type Value,
} from '@cobol-studio/orb';
import { Bridge, runObservers } from '../extensions/host';
import type { OrbRequest } from './service';
import { clientSettings, serverSettings } from './settings';

export type IncomingRequest = Extract<Reply, { status: 'request' }>;

/** Has only what every object has. */
export const ANY_INTERFACE: Interface = { id: OBJECT_ID, bases: [], operations: [] };

let bridge: Bridge<OrbRequest, Reply> | undefined;
let isListening = false;
const defined = new Set<string>();

export function ask(request: OrbRequest): Reply {
  if (!bridge) {
    const client = clientSettings();
    bridge = new Bridge('orb');
    bridge.request({ do: 'configure', client });
    // Closing lets the last replies and oneway calls leave.
    runObservers.push({ ended: () => bridge?.isAlive && ask({ do: 'close' }) });
  }
  return bridge.request(request);
}

export function perform(request: OrbRequest): Value {
  const reply = ask(request);
  if (reply.status === 'system-exception') raise(reply.name, reply.detail ?? '');
  return reply.status === 'returned' ? reply.result : null;
}

function define(type: Interface): string {
  if (!defined.has(type.id)) perform({ do: 'define', type });
  defined.add(type.id);
  return type.id;
}

export function activate(type: Interface, key: string): Ior {
  if (!isListening) perform({ do: 'listen', settings: serverSettings() });
  isListening = true;
  return perform({ do: 'activate', type: define(type), key }) as Ior;
}

/** An object, as the ORB knows it through each interface that it has been called by. */
export class Remote {
  private readonly targets = new Map<Interface, number>();

  constructor(readonly ior: Ior) {}

  /** `serve` answers the requests that reach this program meanwhile, so that the object can call back. */
  call(
    type: Interface,
    operation: string,
    inputs: readonly Value[],
    serve?: (request: IncomingRequest) => Answer,
  ): Outcome {
    const serving = isListening && serve !== undefined;
    let reply = ask({ do: 'call', target: this.targetFor(type), operation, inputs, serving });
    while (reply.status === 'request' || reply.status === 'idle') {
      reply = ask({ do: 'wait', answer: reply.status === 'request' ? serve?.(reply) : undefined });
    }
    return reply;
  }

  release(): void {
    for (const target of this.targets.values()) ask({ do: 'release', target });
    this.targets.clear();
  }

  private targetFor(type: Interface): number {
    const target = this.targets.get(type) ?? (perform({ do: 'bind', object: this.ior, type: define(type) }) as number);
    this.targets.set(type, target);
    return target;
  }
}
