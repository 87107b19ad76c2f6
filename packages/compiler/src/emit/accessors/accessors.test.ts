import { type FixedPointType, numericSize, toExact, validRange, writeFixedPoint } from '@cobol-studio/data-types';
import * as runtime from '@cobol-studio/runtime';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Accessors } from './index';

const signZones = { plus: 0x40, minus: 0x50 };
const flags = [false, true];
const types = Array.from({ length: 38 }, (_, index) => index + 1).flatMap(digits =>
  flags.flatMap(signed =>
    flags.flatMap((flag): FixedPointType[] => [
      ...flags.map(signSeparate => ({
        kind: 'zoned' as const,
        digits,
        scale: 0,
        signed,
        signLeading: flag,
        signSeparate,
        signZones,
      })),
      { kind: 'packed', digits, scale: 0, signed, hasSignNibble: signed || flag },
      { kind: 'binary', digits, scale: 0, signed, size: (digits % 8) + 1, littleEndian: flag, range: 'storage' },
    ]),
  ),
);

test('the accessors of every type agree with the general codecs, and touch no other byte', () => {
  const at = runtime.allocateStatic(64) + 8;
  for (const type of types) {
    const accessors = new Accessors(name => `runtime.${name}`);
    const names = [accessors.reader(type), accessors.writer(type)];
    const [read, write] = new Function('runtime', `${accessors.lines().join('\n')} return [${names}];`)(runtime);
    const { minimum, maximum } = validRange(type);
    const limits = [minimum, maximum, 2n ** 53n - 1n, 2n ** 53n, 1n - 2n ** 53n, -(2n ** 53n) - 1n, 10n ** 15n - 1n];
    const samples = fc.sample(fc.bigInt(minimum, maximum), { seed: type.digits, numRuns: 20 });
    const values = [...limits, ...samples, ...samples.map(value => value % 10n ** 15n)]
      .filter(value => value >= minimum && value <= maximum)
      .map(toExact);
    for (const value of type.signed && type.kind !== 'binary' ? [-0, ...values] : values) {
      const expected = new Uint8Array(numericSize(type) + 16).fill(0xee);
      writeFixedPoint(expected, 8, type, value);
      runtime.memory.fill(0xee, at - 8, at + 56);
      write(at, value);
      const actual = runtime.memory.subarray(at - 8, at - 8 + expected.length);
      expect([type, Buffer.from(actual).toString('hex'), read(at)]).toEqual([
        type,
        Buffer.from(expected).toString('hex'),
        value,
      ]);
    }
  }
});
