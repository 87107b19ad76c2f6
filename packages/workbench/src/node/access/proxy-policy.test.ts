import { expect, test } from 'vitest';
import { judgeProxiedRequest } from './proxy-policy';

const signedIn = { 'x-forwarded-email': 'first@example.com' };

test.for([
  ['/socket.io/?EIO=4', signedIn, undefined],
  ['/files/?uri=file:///home/studio/health.cob', signedIn, undefined],
  ['/', { ...signedIn, 'sec-fetch-site': 'cross-site', 'sec-fetch-dest': 'document' }, undefined],
  ['/', {}, 401],
  ['/socket.io/health?EIO=4', signedIn, 401],
  ['/socket.io/%68ealth?EIO=4', signedIn, 401],
  ['/', { ...signedIn, 'sec-fetch-site': 'same-site', 'sec-fetch-dest': 'iframe' }, 403],
])('%s with %j is refused with %s', ([url, headers, status]) => {
  const verdict = judgeProxiedRequest({ url, method: 'GET', headers });
  expect(verdict).toMatchObject(status ? { allowed: false, status } : { allowed: true });
});
