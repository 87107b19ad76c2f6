import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { analyseIdl, describeInterface } from '@cobol-studio/idl';
import { Client, Driver, returned, Server, stringToObject } from '@cobol-studio/orb';
import { expect, onTestFinished, test } from 'vitest';
import { offerOf } from '../../../packages/orb/src/cdr/code-sets';
import { writeInputs } from '../../../packages/orb/src/giop/bodies';
import { encodeMessage, writeRequestHeader } from '../../../packages/orb/src/giop/messages';
import { Random } from '../random';
import { activateEcho, echoType, operation, samples } from './echo';
import { everyTypeIdl } from './omniorb.mjs';

const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 500);
const MESSAGE_ERROR = 6;

async function start(settings = {}, clientSettings = {}) {
  const problems = [];
  const server = await Server.listen(settings, problem => problems.push(problem));
  const client = new Client(clientSettings);
  onTestFinished(() => (client.close(), server.close()));
  const echo = activateEcho(server, 'echo');
  const call = (name, ...inputs) => client.call(echo, operation(name), inputs);
  async function send(bytes, ends = true) {
    const socket = connect(server.port, '127.0.0.1');
    socket[ends ? 'end' : 'write'](bytes);
    return Buffer.concat(await socket.toArray());
  }
  return { server, client, call, send, problems };
}

function request(name, inputs, minorVersion = 2, littleEndian = true) {
  return encodeMessage({ minorVersion, littleEndian }, 0, writer => {
    writer.codeSets = { narrow: offerOf().narrow[0], wide: offerOf().wide[0] };
    writeRequestHeader(writer, {
      id: 2,
      expectsReply: true,
      key: Buffer.from('echo'),
      operation: name,
      codeSets: writer.codeSets,
    });
    writeInputs(writer, operation(name), inputs);
  });
}

test.each([
  ['not GIOP', Buffer.from('GET / HTTP/1.1\r\n\r\n'), false, 'does not begin with GIOP'],
  ['oversized', Buffer.from('47494f5001020000ffffffff', 'hex'), false, 'longer than'],
  ['a lone fragment', Buffer.from('47494f50010200070000000400000002', 'hex'), false, 'continues no message'],
  ['cut off', request('deny', []).subarray(0, 20), true, 'cut off'],
  ['stalled', request('deny', []).subarray(0, 20), false, 'cut off'],
])('a message that is %s gets a protocol error, and the server goes on', async (_, bytes, ends, reason) => {
  const { call, send, problems } = await start({ stallTimeout: 20 });
  expect((await send(bytes, ends))[7]).toBe(MESSAGE_ERROR);
  expect(problems).toEqual([expect.stringContaining(reason)]);
  expect(await call('_get_counter')).toEqual(returned(0));
});

test('values that do not fit fail before they are sent, and Shift_JIS is negotiated', async () => {
  const { call } = await start({}, { codeSet: 'shift_jis' });
  expect(await call('echo_short', 32768, 0)).toMatchObject({
    name: 'BAD_PARAM',
    completed: 'no',
    detail: 'given: 32768 does not fit short',
  });
  expect(await call('echo_string', '€', '')).toMatchObject({
    name: 'DATA_CONVERSION',
    detail: expect.stringContaining('Shift_JIS'),
  });
  expect(await call('echo_string', '給与', 'ｱ')).toEqual(returned('給与', ['給与', 'ｱ']));
});

test.each([
  ['is silent', socket => socket.resume(), 'TIMEOUT', 50],
  ['hangs up', socket => socket.resume().end(), 'COMM_FAILURE', 0],
  ['talks nonsense', socket => socket.resume().write('220 not an ORB at all\r\n'), 'COMM_FAILURE', 0],
  ['keeps closing', socket => socket.resume().end(Buffer.from('47494f500100000500000000', 'hex')), 'TRANSIENT', 0],
])('a server that %s', async (_, behave, name, callTimeout) => {
  const mock = createServer(socket => behave(socket.on('error', () => {}))).listen(0, '127.0.0.1');
  await once(mock, 'listening');
  const client = new Client({ callTimeout });
  const { result: target } = await stringToObject(client, `corbaloc::127.0.0.1:${mock.address().port}/x`);
  expect(await client.call(target, operation('deny'), [])).toMatchObject({ name });
  client.close();
  await once(mock.close(), 'close');
  expect(await client.call(target, operation('deny'), [])).toMatchObject({ name: 'TRANSIENT', completed: 'no' });
});

test('a driven program serves a request while it waits for its own call', async () => {
  const driver = new Driver();
  const ask = command => driver.handle(command);
  onTestFinished(() => ask({ do: 'close' }));
  await ask({ do: 'define', type: echoType });
  await ask({ do: 'listen' });
  const { result: object } = await ask({ do: 'activate', type: echoType.id, key: 'self' });
  const { result: target } = await ask({ do: 'bind', object, type: echoType.id });
  const call = { do: 'call', target, operation: '_get_counter', inputs: [], serving: true };
  expect(await ask(call)).toEqual({ status: 'request', key: 'self', operation: '_get_counter', inputs: [] });
  expect(await ask(call)).toMatchObject({ status: 'request' });
  expect(await ask({ do: 'wait', answer: returned(2) })).toEqual(returned(2));
  expect(await ask({ do: 'wait', answer: returned(1) })).toEqual(returned(1));
  expect(await ask({ do: 'wait', timeout: 0 })).toEqual({ status: 'idle' });
});

test('damaged requests never crash or hang the server', async () => {
  const { call, send, problems } = await start();
  const random = new Random(9);
  const small = Object.entries(samples).filter(([name]) => name !== 'lines' && name !== 'bytes');
  for (let round = 0; round < ROUNDS; round++) {
    const [name, values] = random.pick(small);
    const held = { type: operation(`echo_${name}`).result, value: values[0] };
    const format = [random.between(1, 2), random.oneIn(2)];
    const bytes = random.oneIn(2)
      ? request('echo_any', [held, held], ...format)
      : request(`echo_${name}`, values, ...format);
    for (let left = random.between(1, 4); left > 0; left--) {
      bytes[random.between(4, bytes.length - 1)] = random.pick([0, 1, 2, 0xff, random.between(0, 255)]);
    }
    await send(bytes);
  }
  // UNKNOWN is what a fault of our own would become.
  expect(problems.filter(problem => problem.includes('UNKNOWN'))).toEqual([]);
  expect(problems.length).toBeGreaterThan(ROUNDS / 4);
  expect(await call('echo_long', 1, 2)).toEqual(returned(1, [1, 2]));
});

test('damaged IDL never crashes the front end, and what it accepts can be described', () => {
  const random = new Random(9);
  const pieces = readFileSync(everyTypeIdl, 'utf8').match(/\w+|\s+|./g);
  const more = [
    ...pieces,
    '\n#if ',
    '\n#endif\n',
    '\n#pragma ID ',
    'const long',
    'valuetype',
    '=',
    '<<',
    '"',
    "'",
    '/*',
    '::',
    '1e',
    '~',
  ];
  for (let round = 0; round < ROUNDS; round++) {
    const damaged = [...pieces];
    for (let left = random.between(1, 6); left > 0; left--) {
      damaged.splice(random.between(0, damaged.length), random.between(0, 3), random.pick(more));
    }
    const text = damaged.join('');
    const { diagnostics, definitions } = analyseIdl({ file: 'a.idl', text });
    expect(diagnostics.filter(({ span }) => span.start > span.end || span.end > text.length)).toEqual([]);
    if (diagnostics.length === 0) definitions.flatMap(({ contents }) => contents).forEach(describeInterface);
  }
});
