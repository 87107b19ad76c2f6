/** Our side of every-type.idl: its description, sample values, and a servant that behaves as peer.cc does. */
import { readFileSync } from 'node:fs';
import { analyseIdl, describeInterface, findDefinition } from '@cobol-studio/idl';
import { returned } from '@cobol-studio/orb';
import { everyTypeIdl } from './omniorb.mjs';

const specification = analyseIdl({ file: everyTypeIdl, text: readFileSync(everyTypeIdl, 'utf8') });
export const echoType = describeInterface(findDefinition(specification, 'Types::Echo'));
export const operation = name => echoType.operations.find(each => each.name === name);

const manyLines = Array.from({ length: 3000 }, (_, at) => [at % 256, at + 0.5, 'abcdefgh'.slice(at % 8), at % 3]);

/** Two values for each `echo_` operation. */
export const samples = {
  short: [-32768, 32767],
  ushort: [65535, 0],
  long: [-(2 ** 31), 7],
  ulong: [2 ** 32 - 1, 0],
  longlong: [-(2n ** 63n), 1n],
  ulonglong: [2n ** 64n - 1n, 0n],
  float: [1.5, -Infinity],
  double: [0.1, -1e300],
  boolean: [true, false],
  char: ['a', '~'],
  wchar: ['給', 'a'],
  octet: [255, 0],
  string: ['café', ''],
  wstring: ['給与', ''],
  enum: [2, 0],
  money: [1n - 10n ** 31n, 5n],
  price: [999999n, 0n],
  bytes: [Uint8Array.from({ length: 20_000 }, (_, at) => at), new Uint8Array()],
  grid: [
    [
      [1, 2, 3],
      [4, 5, -6],
    ],
    [
      [0, 0, 0],
      [9, 9, 9],
    ],
  ],
  lines: [manyLines, []],
  tree: [
    [1, [[2, [[3, []]]]]],
    [0, []],
  ],
  choice: [
    { discriminator: 0, value: -5n },
    { discriminator: 2, value: 'other' },
  ],
  any: [
    { type: { kind: 'TypeCode' }, value: { kind: 'wstring', bound: 3 } },
    { type: { kind: 'null' }, value: null },
  ],
  object: [null, null],
};

export function echoServant() {
  let counter = 0;
  return (name, [given, swapped]) => {
    if (name === 'refuse')
      return { status: 'user-exception', id: 'IDL:example.org/Types/Refused:1.0', members: [given, 'refused'] };
    if (name === 'deny') return { status: 'system-exception', name: 'NO_PERMISSION', minor: 7, completed: 'yes' };
    if (name.startsWith('echo_')) return returned(given, [given, swapped]);
    if (name === '_set_counter') counter = given;
    if (name === 'add') counter += given;
    return returned(counter);
  };
}

export function activateEcho(server, key?) {
  const servant = echoServant();
  return server.activate(echoType, request => servant(request.operation.name, request.inputs), key);
}
