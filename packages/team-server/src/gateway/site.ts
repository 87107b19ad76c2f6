import type { IncomingMessage } from 'node:http';
import { parse, serialize } from 'cookie';

export const isLoopback = (host: string): boolean => /^(127(\.\d+){3}|localhost|::1|\[::1\])$/.test(host);

type CookieKind = 'session' | 'ticket';

/** The one address that browsers know the gateway by, and what follows from it. */
export class Site {
  constructor(
    readonly url: URL,
    private readonly trustsProxy: boolean,
  ) {}

  get isSecure(): boolean {
    return this.url.protocol === 'https:';
  }

  /** Another name would have other cookies, or is one that DNS was made to point here. */
  isAddressedBy({ headers }: IncomingMessage): boolean {
    return this.trustsProxy || headers.host?.toLowerCase() === this.url.host;
  }

  /** A user can serve a page on another port of this host, and it is sent our cookie. It may only link to us. */
  isCalledByAnotherPage({ headers, method }: IncomingMessage): boolean {
    if (headers.origin !== undefined) return headers.origin !== this.url.origin;
    const site = headers['sec-fetch-site'];
    const isLink = method === 'GET' && headers['sec-fetch-dest'] === 'document';
    return (site === 'same-site' || site === 'cross-site') && !isLink;
  }

  visitorOf({ headers, socket }: IncomingMessage): string {
    // Only the last entry is the proxy's own word.
    const forwarded = this.trustsProxy
      ? String(headers['x-forwarded-for'] ?? '')
          .split(',')
          .at(-1)
          ?.trim()
      : undefined;
    return forwarded || (socket.remoteAddress ?? 'unknown');
  }

  readCookie({ headers }: IncomingMessage, kind: CookieKind): string | undefined {
    return parse(headers.cookie ?? '')[this.cookieName(kind)] || undefined;
  }

  /** Lax, since the OpenID provider sends the browser back from another site. */
  cookie(kind: CookieKind, value: string, maxAge?: number): string {
    const attributes = { httpOnly: true, secure: this.isSecure, sameSite: 'lax', path: '/', maxAge } as const;
    return serialize(this.cookieName(kind), value, attributes);
  }

  /** Browsers let neither a plain HTTP page nor a neighbouring host set a cookie with this prefix. */
  private cookieName(kind: CookieKind): string {
    return `${this.isSecure ? '__Host-' : ''}cobol-studio-team-${kind}${this.url.port && `-${this.url.port}`}`;
  }
}
