// OpenID Connect's authorization code flow, with PKCE, a state and a nonce.
import { createHmac, randomBytes } from 'node:crypto';
import * as client from 'openid-client';
import type { AccountsFile, User } from '../accounts/accounts-file';
import type { AuditLog } from '../audit-log';
import { isLoopback } from '../gateway/site';
import { messageOf, TeamError } from '../team-error';
import { SignInRefusal } from './sign-in-refusal';

export interface OpenIdSettings {
  issuer: URL;
  clientId: string;
  /** A public client has none. */
  clientSecret?: string;
  /** The claim that is compared with a user's identity. */
  claim: string;
}

export async function discoverProvider(settings: OpenIdSettings): Promise<client.Configuration> {
  const { issuer, clientId, clientSecret } = settings;
  const authentication = clientSecret === undefined ? client.None() : client.ClientSecretBasic(clientSecret);
  const execute = isLoopback(issuer.hostname) ? [client.allowInsecureRequests] : [];
  try {
    return await client.discovery(issuer, clientId, undefined, authentication, { execute });
  } catch (error) {
    throw new TeamError(`Cannot use the OpenID provider at ${issuer.href}: ${describe(error)}`);
  }
}

export class OpenIdSignIn {
  private readonly key = randomBytes(32);

  constructor(
    private readonly provider: client.Configuration,
    private readonly claim: string,
    private readonly accounts: AccountsFile,
    private readonly audit: AuditLog,
  ) {}

  /** The browser keeps the ticket. All else derives from it, so a visitor who never returns costs no memory. */
  async begin(callback: URL): Promise<{ ticket: string; destination: URL }> {
    const ticket = randomBytes(32).toString('base64url');
    const destination = client.buildAuthorizationUrl(this.provider, {
      redirect_uri: callback.href,
      scope: this.claim === 'email' ? 'openid email' : 'openid profile',
      state: this.derive(ticket, 'state'),
      nonce: this.derive(ticket, 'nonce'),
      code_challenge: await client.calculatePKCECodeChallenge(this.derive(ticket, 'verifier')),
      code_challenge_method: 'S256',
    });
    return { ticket, destination };
  }

  async finish(callback: URL, ticket: string | undefined, address: string): Promise<User> {
    const refuse = (status: number, reason: string) => {
      this.audit.record('sign-in-failed', { address, method: 'oidc', reason });
      return new SignInRefusal(status, reason);
    };
    if (ticket === undefined || callback.searchParams.get('state') !== this.derive(ticket, 'state')) {
      throw refuse(400, 'That sign-in took too long, or began in another browser. Try again.');
    }
    const claims = await this.claimsFor(callback, ticket).catch((error: unknown) => {
      throw refuse(401, `The provider did not sign you in: ${describe(error)}`);
    });

    const identity = claims[this.claim];
    if (typeof identity !== 'string') throw refuse(403, `The provider did not send the claim "${this.claim}".`);
    const isEmail = this.claim === 'email';
    if (isEmail && claims.email_verified !== true) throw refuse(403, `The provider has not verified ${identity}.`);
    const comparable = (text?: string) => (isEmail ? text?.replace(/[A-Z]/g, letter => letter.toLowerCase()) : text);
    const user = this.accounts.users().find(user => comparable(user.identity) === comparable(identity));
    if (!user) throw refuse(403, `${identity} is not a user here. Ask your administrator to add you.`);
    return user;
  }

  private async claimsFor(callback: URL, ticket: string): Promise<Record<string, unknown>> {
    const tokens = await client.authorizationCodeGrant(this.provider, callback, {
      expectedState: this.derive(ticket, 'state'),
      expectedNonce: this.derive(ticket, 'nonce'),
      pkceCodeVerifier: this.derive(ticket, 'verifier'),
    });
    const claims = tokens.claims();
    if (!claims) throw new Error('it sent no ID token');
    return this.claim in claims ? claims : client.fetchUserInfo(this.provider, tokens.access_token, claims.sub);
  }

  private derive(ticket: string, purpose: string): string {
    return createHmac('sha256', this.key).update(`${purpose} ${ticket}`).digest('base64url');
  }
}

function describe(error: unknown): string {
  if (error instanceof client.AuthorizationResponseError || error instanceof client.ResponseBodyError) {
    return error.error_description ?? error.error;
  }
  if (error instanceof client.WWWAuthenticateChallengeError) {
    const { error: code, error_description: description } = error.cause[0]?.parameters ?? {};
    return `it refused this gateway (${description ?? code ?? error.status}). Tell your administrator.`;
  }
  return error instanceof Error && error.cause instanceof Error ? error.cause.message : messageOf(error);
}
