/** Where a launched program calls: a loopback port that admits one caller with the secret. */
import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import { createInterface } from 'node:readline';
import type { Wire } from './agent-link';

export class LoopbackPort {
  readonly secret = randomBytes(24).toString('hex');
  private readonly server = createServer({ noDelay: true }, socket => this.admit(socket));

  constructor(private readonly connected: (wire: Wire) => void) {}

  /** Gives the port. */
  async listen(): Promise<number> {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    return (this.server.address() as AddressInfo).port;
  }

  close(): void {
    this.server.close();
  }

  private admit(socket: Socket): void {
    const expected = Buffer.from(`${this.secret}\n`);
    const check = () => {
      const offered = socket.read(expected.length) as Buffer | null;
      if (!offered) return;
      socket.off('readable', check);
      const isOurs = offered.length === expected.length && timingSafeEqual(offered, expected);
      if (!isOurs || !this.server.listening) return void socket.destroy();
      this.close();
      this.connected(wireOf(socket));
    };
    // An error is followed by `close`.
    socket.on('readable', check).on('error', () => {});
  }
}

function wireOf(socket: Socket): Wire {
  return {
    send: text => void socket.write(`${text}\n`),
    close: () => void socket.destroy(),
    listen(receive, closed) {
      createInterface({ input: socket })
        // A program that is killed may leave half a line.
        .on('line', line => line.endsWith('}') && !socket.readableEnded && receive(line))
        .on('error', () => {});
      socket.on('close', closed);
    },
  };
}
