import { expect, test } from 'vitest';
import { AccessPolicy } from './access-policy';

const requestFor = (url: string, headers = {}) =>
  ({ url, headers: { host: '127.0.0.1:3959', ...headers }, socket: { localPort: 3959 } }) as never;

test('the token that starts the browser works once, and leaves the lasting one as a cookie', () => {
  const policy = new AccessPolicy();
  const request = requestFor(`/?token=${policy.singleUseToken}`);
  expect(policy.judgeRequest(request)).toEqual({ allowed: true, setCookie: expect.stringContaining(policy.token) });
  expect(policy.judgeRequest(request)).toMatchObject({ allowed: false, status: 401 });
});

test('the link replaces a cookie left by an earlier run', () => {
  const policy = new AccessPolicy();
  const stale = { cookie: `cobol-studio-3959=${new AccessPolicy().token}` };
  expect(policy.judgeRequest(requestFor('/', stale))).toMatchObject({ allowed: false, status: 401 });
  expect(policy.judgeRequest(requestFor(`/?token=${policy.token}`, stale))).toEqual({
    allowed: true,
    setCookie: expect.stringContaining(policy.token),
  });
});
