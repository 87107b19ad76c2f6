import { readFileSync } from 'node:fs';
import path from 'node:path';
import { type GatewaySettings, serveTeam } from '@cobol-studio/team-server';
import type { Command } from 'commander';

export interface ServeFlags {
  state: string;
  host: string;
  port: number;
  url?: URL;
  cert?: string;
  key?: string;
  behindProxy?: boolean;
  idleMinutes: number;
  sessionHours: number;
  oidcIssuer?: URL;
  oidcClient?: string;
  oidcSecretFile?: string;
  oidcClaim?: string;
}

export async function serveCommand(flags: ServeFlags, command: Command): Promise<void> {
  const programs = {
    starter: path.join(__dirname, 'team-backend.js'),
    backend: path.resolve(__dirname, '..', 'browser-app', 'lib', 'backend', 'main.js'),
  };
  const gateway = await serveTeam(flags.state, programs, settingsOf(flags, command));
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.once(signal, () => void gateway.close());
  process.stdout.write(`${gateway.url.href}\n`);
  process.stderr.write('COBOL Studio is serving your team at the link above. Press Ctrl+C to stop it.\n');
}

function settingsOf(flags: ServeFlags, command: Command): GatewaySettings {
  const { host, port, url, behindProxy, cert, key } = flags;
  if (!cert !== !key) command.error('error: --cert and --key go together');
  return {
    host,
    port,
    url,
    behindProxy,
    tls: cert && key ? { certificateFile: cert, keyFile: key } : undefined,
    idleMilliseconds: flags.idleMinutes * 60_000,
    sessionMilliseconds: flags.sessionHours * 3_600_000,
    openId: openIdOf(flags, command),
  };
}

function openIdOf(flags: ServeFlags, command: Command): GatewaySettings['openId'] {
  const { oidcIssuer: issuer, oidcClient: clientId, oidcSecretFile, oidcClaim } = flags;
  if (!issuer && !clientId && !oidcSecretFile && !oidcClaim) return undefined;
  if (!issuer || !clientId) command.error('error: OpenID Connect needs both --oidc-issuer and --oidc-client');
  const clientSecret = oidcSecretFile && readFileSync(oidcSecretFile, 'utf8').trim();
  return { issuer, clientId, clientSecret, claim: oidcClaim ?? 'email' };
}
