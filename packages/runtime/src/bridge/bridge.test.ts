import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { Bridge, registerService } from './bridge';

function bridgeTo(code: string) {
  const contents = `import { serve } from './serve'; ${code}`;
  const options = { stdin: { contents, resolveDir: import.meta.dirname }, bundle: true, write: false };
  registerService('sample', buildSync({ ...options, platform: 'node' }).outputFiles![0].text);
  return new Bridge('sample');
}

test('waits for asynchronous work, and keeps the state of the service', () => {
  const bridge = bridgeTo(`let total = 0;
    serve(amount => new Promise(done => setTimeout(() => done((total += amount)), amount % 2)));`);
  expect([1, 2, 3, 4].map(amount => bridge.request(amount))).toEqual([1, 3, 6, 10]);
});

test('an exception is a run-time error, and the service goes on', () => {
  const bridge = bridgeTo(`serve(async text => JSON.parse(text).name.length);`);
  expect(() => bridge.request('{}')).toThrow('Cannot read properties of undefined');
  expect(bridge.request('{"name": "abc"}')).toBe(3);
});

test.each([
  ['fails as it loads', `throw new Error('no start');`, 'no start'],
  ['fails in a callback', `serve(() => new Promise(() => setTimeout(() => { throw new Error('late'); })));`, 'late'],
  ['exits', `serve(() => process.exit(3));`, 'it ended'],
])('does not wait for a service that %s', (_what, code, cause) => {
  const bridge = bridgeTo(code);
  expect(() => bridge.request(1)).toThrow(`the sample service has stopped (${cause})`);
  expect(() => bridge.request(2)).toThrow('has stopped');
  expect(bridge.isAlive).toBe(false);
});
