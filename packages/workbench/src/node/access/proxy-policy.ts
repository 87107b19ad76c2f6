// Decides who may reach the IDE behind Theia Cloud's oauth2-proxy, which admits only the session's owner.
import type { IncomingMessage } from 'node:http';
import { unescape } from 'node:querystring';
import type { Verdict } from './access-policy';

export function judgeProxiedRequest({ url = '', method, headers }: IncomingMessage): Verdict {
  // Theia Cloud has the proxy pass any path with "/health" in it unchecked, and Socket.IO would answer at one.
  const mayBeUnchecked = unescape(url.replace(/\?.*/, '')).includes('/health');
  if (mayBeUnchecked || !(headers['x-forwarded-user'] || headers['x-forwarded-email'])) {
    return { allowed: false, status: 401, explanation: 'The proxy in front of COBOL Studio has not signed you in.' };
  }
  const site = headers['sec-fetch-site'];
  const isLink = method === 'GET' && headers['sec-fetch-dest'] === 'document';
  if ((site === 'same-site' || site === 'cross-site') && !isLink) {
    return { allowed: false, status: 403, explanation: 'COBOL Studio does not answer other web pages.' };
  }
  return { allowed: true };
}
