import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { injectable } from '@theia/core/shared/inversify';
import { accessTokenParameter } from '../../common/access-token';
import { AccessPolicy } from './access-policy';
import { PolicyGuard } from './policy-guard';

/** Asks for the access token, and hands out the links that carry it. */
@injectable()
export class AccessGuard extends PolicyGuard {
  protected readonly policy = new AccessPolicy();

  override onStart(server: Server): void {
    super.onStart(server);
    if (server.listening) this.announce(server);
    else server.once('listening', () => this.announce(server));
  }

  /** Tells `cobstudio ide`, over the channel it opened; or the user, who started the backend by hand. */
  private announce(server: Server): void {
    const { port } = server.address() as AddressInfo;
    const linkWith = (token: string) => `http://127.0.0.1:${port}/?${accessTokenParameter}=${token}`;
    const link = linkWith(this.policy.token);
    if (process.send) {
      process.send({ link, singleUseLink: linkWith(this.policy.singleUseToken) });
      // However the launcher ends, no unattended IDE is left listening.
      process.once('disconnect', () => process.emit('SIGTERM', 'SIGTERM'));
    } else {
      process.stdout.write(`${link}\n`);
    }
  }
}
