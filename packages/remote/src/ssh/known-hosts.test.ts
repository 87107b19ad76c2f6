import { expect, test } from 'vitest';
import { keysOfHost } from './known-hosts';

const text = [
  '# alpha ssh-ed25519 AAAA',
  'alpha,10.0.0.1 ssh-ed25519 AAAA a comment',
  '[alpha]:2222 ssh-ed25519 AAAA\r',
  '  *.test,!secret.test\tssh-rsa AAAA',
  'host? ssh-rsa AAAA',
  '@revoked beta ssh-rsa AAAA',
  '@cert-authority * ssh-rsa AAAA',
  'gamma ssh-rsa',
].join('\n');

test.each([
  ['ALPHA', 22, [2]],
  ['10.0.0.1', 22, [2]],
  ['10a0.0.1', 22, []],
  ['alpha', 2222, [3]],
  ['build.test', 22, [4]],
  ['secret.test', 22, []],
  ['host1', 22, [5]],
  ['host12', 22, []],
  ['beta', 22, [6]],
  ['gamma', 22, []],
])('the keys of %s on port %i are on the lines %j', (host, port, lines) => {
  expect(keysOfHost(text, host, port).map(({ line }) => line)).toEqual(lines);
});
