// Decides who may reach the IDE. Whoever does gets a terminal, so everything not allowed here is refused.
import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { parse as parseCookies, serialize as serializeCookie } from 'cookie';
import { accessTokenParameter } from '../../common/access-token';

export type Verdict =
  { allowed: true; setCookie?: string } | { allowed: false; status: 401 | 403; explanation: string };

/** Any port will do, as a tunnel may change it. Another name means that DNS was made to point here. */
const loopbackHost = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;

export class AccessPolicy {
  /** Made here, so that it is in no environment or command line that another process could read. */
  readonly token = newToken();
  /** For starting a browser, whose command line other users of the machine can read. It works once. */
  readonly singleUseToken = newToken();
  private singleUseTokenSpent = false;

  /** Judges a request for a page or a file, which may bring the token in its address. */
  judgeRequest(request: IncomingMessage): Verdict {
    const verdict = this.judgeConnection(request);
    if (verdict.allowed || verdict.status === 403 || !this.redeem(tokenInAddress(request))) return verdict;
    const setCookie = serializeCookie(cookieName(request), this.token, {
      httpOnly: true,
      sameSite: 'strict',
      path: '/',
    });
    return { allowed: true, setCookie };
  }

  /** Judges a WebSocket, for which only the cookie counts. */
  judgeConnection(request: IncomingMessage): Verdict {
    if (!loopbackHost.test(request.headers.host ?? '')) {
      return { allowed: false, status: 403, explanation: 'COBOL Studio answers only at 127.0.0.1 and localhost.' };
    }
    if (comesFromAnotherPage(request)) {
      return { allowed: false, status: 403, explanation: 'COBOL Studio does not answer other web pages.' };
    }
    if (!isSameToken(parseCookies(request.headers.cookie ?? '')[cookieName(request)], this.token)) {
      const explanation = 'To open COBOL Studio, use the link that it printed when it started.';
      return { allowed: false, status: 401, explanation };
    }
    return { allowed: true };
  }

  private redeem(offered: string | undefined): boolean {
    if (!this.singleUseTokenSpent && isSameToken(offered, this.singleUseToken)) {
      this.singleUseTokenSpent = true;
      return true;
    }
    return isSameToken(offered, this.token);
  }
}

function newToken(): string {
  return randomBytes(24).toString('hex');
}

/** Compares digests, so that the time taken depends on neither the text nor its length. */
function isSameToken(offered: string | undefined, expected: string): boolean {
  const digest = (text: string) => createHash('sha256').update(text).digest();
  return offered !== undefined && timingSafeEqual(digest(offered), digest(expected));
}

/** Browsers share cookies between the ports of a host, so two IDEs need two names. */
function cookieName(request: IncomingMessage): string {
  return `cobol-studio-${request.socket.localPort}`;
}

function tokenInAddress({ url = '' }: IncomingMessage): string | undefined {
  const query = url.includes('?') ? url.slice(url.indexOf('?')) : '';
  return new URLSearchParams(query).get(accessTokenParameter) ?? undefined;
}

/** A page on another port is sent our cookie too. It may link to the IDE, but not call, load or frame it. */
function comesFromAnotherPage({ headers }: IncomingMessage): boolean {
  if (headers.origin !== undefined) return headers.origin.toLowerCase() !== `http://${headers.host}`.toLowerCase();
  const site = headers['sec-fetch-site'];
  return (site === 'same-site' || site === 'cross-site') && headers['sec-fetch-dest'] !== 'document';
}
