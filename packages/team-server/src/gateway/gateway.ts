import type { Socket } from 'node:net';
import type { AccountsFile } from '../accounts/accounts-file';
import type { AuditLog } from '../audit-log';
import { Backends } from '../backends/backends';
import type { Launcher } from '../backends/user-backend';
import { discoverProvider, type OpenIdSettings, OpenIdSignIn } from '../sign-in/open-id-sign-in';
import { PasswordSignIn } from '../sign-in/password-sign-in';
import { Sessions } from '../sign-in/sessions';
import { messageOf } from '../team-error';
import { listen, type ListenerSettings } from './listener';
import { refuseWebSocket } from './proxy';
import { sendText } from './responses';
import { Router } from './router';
import { Site } from './site';

export interface GatewaySettings extends ListenerSettings {
  sessionMilliseconds: number;
  idleMilliseconds: number;
  openId?: OpenIdSettings;
}

export interface Gateway {
  url: URL;
  /** Stops every backend too. */
  close(): Promise<void>;
}

const REVIEW_MILLISECONDS = 500;

export async function startGateway(
  settings: GatewaySettings,
  accounts: AccountsFile,
  audit: AuditLog,
  launch: Launcher,
): Promise<Gateway> {
  const openId =
    settings.openId &&
    new OpenIdSignIn(await discoverProvider(settings.openId), settings.openId.claim, accounts, audit);
  const { server, url } = await listen(settings);
  const site = new Site(url, settings.behindProxy ?? false);
  const sessions = new Sessions(accounts, audit, settings.sessionMilliseconds);
  const passwords = new PasswordSignIn(accounts, audit);
  const backends = new Backends(launch, accounts, audit, settings.idleMilliseconds);
  const router = new Router({ site, accounts, audit, sessions, passwords, openId }, backends);
  const report = withoutRepeats(console.error);

  const sockets = new Set<Socket>();
  server.on('connection', socket => {
    sockets.add(socket);
    socket.once('close', () => sockets.delete(socket));
  });
  server.on('error', report);
  server.on('request', (request, response) => {
    router.answerRequest(request, response).catch((error: unknown) => {
      if (response.headersSent || response.destroyed) return void response.destroy();
      report(error);
      sendText(response, 500, 'The gateway has a fault. Its output tells your administrator what it is.');
    });
  });
  server.on('upgrade', (request, socket, head) => {
    socket.on('error', () => socket.destroy());
    router.answerUpgrade(request, socket, head).catch((error: unknown) => {
      report(error);
      refuseWebSocket(socket, 500);
    });
  });

  const review = setInterval(() => {
    try {
      passwords.forgetOldAttempts();
      sessions.reviewAll();
      backends.stopUnneeded();
    } catch (error) {
      report(error);
    }
  }, REVIEW_MILLISECONDS);
  audit.record('gateway-started');

  async function close(): Promise<void> {
    clearInterval(review);
    server.close();
    for (const socket of sockets) socket.destroy();
    await backends.stopAll();
    audit.record('gateway-stopped');
  }
  return { url, close };
}

/** A damaged accounts file is met at every review until it is mended. */
function withoutRepeats(print: (message: string) => void): (error: unknown) => void {
  let last = '';
  return error => {
    if (messageOf(error) !== last) print((last = messageOf(error)));
  };
}
