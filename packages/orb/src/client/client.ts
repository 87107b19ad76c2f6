/** Makes calls: chooses an address, shares connections, follows forwarding, and repeats only what surely was not run. */
import { type CodeSetName, negotiate, offerOf } from '../cdr/code-sets';
import { FORWARDS, MESSAGE_BYTES } from '../limits';
import { type Answer, failureOf, type Outcome, raise, systemFailure } from '../outcome';
import { addressesOf } from '../references/ior';
import type { Ior, Operation, Value } from '../types';
import { type Call, ClientConnection, type Endpoint } from './client-connection';

export interface ClientSettings {
  /** In milliseconds, for each address. */
  readonly connectTimeout?: number;
  /** In milliseconds; 0 waits for ever. */
  readonly callTimeout?: number;
  /** The highest GIOP 1.x to speak. */
  readonly minorVersion?: number;
  readonly bigEndian?: boolean;
  /** The one to prefer. */
  readonly codeSet?: CodeSetName;
  readonly messageBytes?: number;
}

interface Route {
  readonly endpoint: Endpoint;
  readonly connectionName: string;
  readonly key: Uint8Array;
}

export class Client {
  private readonly connections = new Map<string, ClientConnection>();
  private readonly routes = new WeakMap<Ior, Route[]>();
  private readonly forwards = new WeakMap<Ior, Ior>();

  constructor(private readonly settings: ClientSettings = {}) {}

  /** `inputs` are the in and inout parameters, in order. Never rejects. Calls on the same `target` object are cheapest. */
  call(target: Ior | null, operation: Operation, inputs: readonly Value[], timeout = this.timeout): Promise<Outcome> {
    return this.follow(target, { operation, inputs, timeout });
  }

  /** The result says whether the object is there. */
  locate(target: Ior | null): Promise<Outcome> {
    return this.follow(target, { inputs: [], timeout: this.timeout });
  }

  close(): void {
    for (const connection of this.connections.values()) connection.close();
  }

  private get timeout(): number {
    return this.settings.callTimeout ?? 60_000;
  }

  private async follow(target: Ior | null, call: Call): Promise<Outcome> {
    if (!target) return systemFailure('INV_OBJREF', 'no', 'the reference is nil');
    let remembered = this.forwards.get(target);
    for (let hops = 0; hops <= FORWARDS; hops++) {
      let answer: Answer;
      try {
        answer = await this.tryAddresses(this.forwards.get(target) ?? target, call);
      } catch (error) {
        return failureOf(error, 'no');
      }
      if (answer.status === 'forward') {
        this.forwards.set(target, answer.to);
      } else if (remembered && hasGone(answer)) {
        // The object may have moved again, and its first address knows where to.
        this.forwards.delete(target);
        remembered = undefined;
      } else {
        return answer;
      }
    }
    this.forwards.delete(target);
    return systemFailure('TRANSIENT', 'no', `the call was forwarded more than ${FORWARDS} times`);
  }

  private async tryAddresses(target: Ior, call: Call): Promise<Answer> {
    const routes = this.routesTo(target);
    let detail = '';
    for (const route of [...routes]) {
      let attempt = await this.connectionFor(route).send(route.key, call);
      // A server may close an idle connection just as a request leaves.
      if (attempt.status === 'unsent' && attempt.wasConnected)
        attempt = await this.connectionFor(route).send(route.key, call);
      if (attempt.status !== 'unsent') return attempt;
      detail = attempt.detail;
      routes.push(...routes.splice(routes.indexOf(route), 1));
    }
    return systemFailure('TRANSIENT', 'no', detail);
  }

  private routesTo(target: Ior): Route[] {
    const known = this.routes.get(target);
    if (known) return known;
    const { bigEndian, codeSet, messageBytes = MESSAGE_BYTES } = this.settings;
    const routes = addressesOf(target).map(({ host, port, key, ...offered }) => {
      if (host === '' || port === 0) raise('INV_OBJREF', 'the reference has no host or no port');
      const minorVersion = Math.min(offered.minorVersion, this.settings.minorVersion ?? 2, 2);
      const codeSets = minorVersion > 0 && offered.codeSets ? negotiate(offerOf(codeSet), offered.codeSets) : undefined;
      const endpoint = { host, port, minorVersion, codeSets, littleEndian: !bigEndian, messageBytes };
      return { endpoint, connectionName: JSON.stringify(endpoint), key };
    });
    if (routes.length === 0) raise('INV_OBJREF', 'the reference has no IIOP profile');
    this.routes.set(target, routes);
    return routes;
  }

  private connectionFor({ endpoint, connectionName }: Route): ClientConnection {
    let connection = this.connections.get(connectionName);
    if (!connection) {
      const forget = () => this.connections.delete(connectionName);
      connection = new ClientConnection(endpoint, this.settings.connectTimeout ?? 5000, forget);
      this.connections.set(connectionName, connection);
    }
    return connection;
  }
}

function hasGone(outcome: Outcome): boolean {
  if (outcome.status !== 'system-exception' || outcome.completed !== 'no') return false;
  return outcome.name === 'TRANSIENT' || outcome.name === 'OBJECT_NOT_EXIST';
}
