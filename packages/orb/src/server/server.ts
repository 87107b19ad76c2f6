/** Listens for IIOP, and gives out references to its objects. */
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { hostname } from 'node:os';
import { type CodeSetName, offerOf } from '../cdr/code-sets';
import { CONNECTIONS, MESSAGE_BYTES, STALL_MILLISECONDS } from '../limits';
import { raise } from '../outcome';
import { makeIor } from '../references/ior';
import type { Interface, Ior } from '../types';
import { ObjectTable, type Servant } from './object-table';
import { ServerConnection } from './server-connection';

export interface ServerSettings {
  /** The address to listen on; loopback by default. */
  readonly host?: string;
  /** By default, any free one. */
  readonly port?: number;
  /** The host that references name, if clients know it by another. */
  readonly publishedHost?: string;
  /** The GIOP 1.x that references offer. */
  readonly minorVersion?: number;
  readonly codeSet?: CodeSetName;
  readonly messageBytes?: number;
  /** Milliseconds of silence in the middle of a message, after which it counts as cut off. */
  readonly stallTimeout?: number;
}

export class Server {
  readonly host: string;
  port = 0;
  private readonly objects = new ObjectTable();
  private readonly connections = new Set<ServerConnection>();
  private readonly listener = createServer({ noDelay: true, keepAlive: true, allowHalfOpen: true });

  private constructor(private readonly settings: ServerSettings) {
    const host = settings.host || '127.0.0.1';
    this.host = settings.publishedHost ?? (host === '0.0.0.0' || host === '::' ? hostname() : host);
  }

  /** `report` hears why a message or a request was refused, which GIOP cannot tell the client. */
  static async listen(settings: ServerSettings = {}, report: (problem: string) => void = () => {}): Promise<Server> {
    const { port = 0, messageBytes = MESSAGE_BYTES, stallTimeout = STALL_MILLISECONDS } = settings;
    const host = settings.host || '127.0.0.1';
    const server = new Server(settings);
    const { listener, connections, objects } = server;
    listener.maxConnections = CONNECTIONS;
    listener.on('connection', socket => {
      const connection = new ServerConnection(socket, objects, { messageBytes, stallTimeout, report });
      connections.add(connection);
      socket.on('close', () => connections.delete(connection));
    });
    await once(listener.listen(port, host), 'listening').catch((error: Error) =>
      raise('INITIALIZE', `cannot listen on ${host}:${port}: ${error.message}`),
    );
    listener.on('error', error => report(error.message));
    server.port = (listener.address() as AddressInfo).port;
    return server;
  }

  /** A chosen key makes the object reachable by corbaloc, and its references outlast a restart on the same port. */
  activate(type: Interface, servant: Servant, key: string = randomUUID()): Ior {
    this.objects.set(keyBytes(key).toString('latin1'), { type, servant });
    return this.referenceTo(type.id, key);
  }

  /** Sends those who call this key to another object. */
  forward(key: string, to: Ior): Ior {
    this.objects.set(keyBytes(key).toString('latin1'), { forward: to });
    return this.referenceTo(to.typeId, key);
  }

  deactivate(key: string): void {
    this.objects.delete(keyBytes(key).toString('latin1'));
  }

  async close(): Promise<void> {
    const closed = new Promise(resolve => this.listener.close(resolve));
    for (const connection of this.connections) connection.close();
    await closed;
  }

  private referenceTo(typeId: string, key: string): Ior {
    const { host, port } = this;
    const { minorVersion = 2, codeSet } = this.settings;
    return makeIor(typeId, [{ host, port, minorVersion, key: keyBytes(key), codeSets: offerOf(codeSet) }]);
  }
}

function keyBytes(key: string): Buffer {
  return Buffer.from(key, 'utf8');
}
