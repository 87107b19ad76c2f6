// Random layouts and records go through each format and back. The bytes are made here, without the product's codecs.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DataFolder } from '../testing/data-folder';

const digitsOf = count => fc.array(fc.integer({ min: 0, max: 9 }), { minLength: count, maxLength: count });
const textOf = (characters, count) =>
  fc.array(fc.constantFrom(...characters), { maxLength: count }).map(each => each.join(''));

const text = fc.tuple(fc.integer({ min: 1, max: 12 }), fc.boolean()).map(([size, isJustified]) => ({
  clauses: `PIC X(${size})${isJustified ? ' JUST' : ''}`,
  bytes: textOf('aZ09 ,;"\'<&>\\=-\t\n\r\0', size).map(value => Buffer.from(value.padEnd(size))),
}));

const national = fc.integer({ min: 1, max: 5 }).map(size => ({
  clauses: `PIC N(${size})`,
  bytes: textOf('山田ア漢，', size).map(value => Buffer.from(value.padEnd(size), 'utf16le')),
}));

const pictures = most =>
  fc.tuple(fc.integer({ min: 1, max: most }), fc.nat(4), fc.boolean()).map(([digits, decimals, isSigned]) => {
    const scale = Math.min(decimals, digits - 1);
    const picture = `PIC ${isSigned ? 'S' : ''}9(${digits - scale})${scale > 0 ? `V9(${scale})` : ''}`;
    return {
      digits,
      isSigned,
      picture,
      values: fc.tuple(digitsOf(digits), isSigned ? fc.boolean() : fc.constant(false)),
    };
  });

const zoned = fc
  .tuple(pictures(25), fc.boolean(), fc.boolean())
  .map(([{ picture, isSigned, values }, leads, isApart]) => ({
    clauses: picture + (isSigned ? ` SIGN ${leads ? 'LEADING' : 'TRAILING'}${isApart ? ' SEPARATE' : ''}` : ''),
    bytes: values.map(([digits, isNegative]) => {
      const bytes = digits.map(digit => 0x30 + digit);
      if (isSigned && isApart) bytes.splice(leads ? 0 : bytes.length, 0, isNegative ? 0x2d : 0x2b);
      else if (isSigned) bytes[leads ? 0 : bytes.length - 1] += isNegative ? 0x20 : 0x10;
      return Buffer.from(bytes);
    }),
  }));

const packed = pictures(31).map(({ picture, isSigned, values }) => ({
  clauses: `${picture} COMP-3`,
  bytes: values.map(([digits, isNegative]) =>
    Buffer.from(`${digits.length % 2 ? '' : '0'}${digits.join('')}${isNegative ? 'd' : isSigned ? 'c' : 'f'}`, 'hex'),
  ),
}));

const binary = fc.tuple(pictures(18), fc.boolean()).map(([{ picture, digits, values }, isNative]) => ({
  clauses: `${picture} ${isNative ? 'COMP-5' : 'COMP'}`,
  bytes: values.map(([figures, isNegative]) => {
    const whole = Buffer.alloc(8);
    whole.writeBigInt64BE(BigInt((isNegative ? '-' : '') + figures.join('')));
    const bytes = whole.subarray(digits <= 4 ? 6 : digits <= 9 ? 4 : 0);
    return isNative ? bytes.reverse() : bytes;
  }),
}));

const float = fc.constant({
  clauses: 'COMP-2',
  bytes: fc.double({ noNaN: true, noDefaultInfinity: true }).map(value => Buffer.from(Float64Array.of(value).buffer)),
});

const edited = fc.constant({
  clauses: 'PIC ZZ9.99-',
  bytes: fc.constantFrom('  1.50 ', '123.00-', '       ').map(value => Buffer.from(value)),
});

const repeated = (bytes, count) =>
  fc.array(bytes, { minLength: count, maxLength: count }).map(each => Buffer.concat(each));
const joined = items => fc.tuple(...items.map(item => item.bytes)).map(each => Buffer.concat(each));

const items = depth => {
  const leaf = fc.oneof(text, national, zoned, packed, binary, float, edited);
  const group = () => items(depth - 1).map(children => ({ clauses: '', children, bytes: joined(children) }));
  const item = fc.tuple(depth > 0 ? fc.oneof(leaf, leaf, group()) : leaf, fc.constantFrom(1, 1, 1, 2, 3));
  const table = ([each, count]) =>
    count === 1 ? each : { ...each, clauses: `${each.clauses} OCCURS ${count}`, bytes: repeated(each.bytes, count) };
  return fc.array(item.map(table), { minLength: 1, maxLength: 4 });
};

/** Names repeat from group to group, so they need qualifying. */
const entriesOf = (list, level) =>
  list.flatMap((item, index) => [
    `${level} ITEM-${level}-${index} ${item.clauses}.`,
    ...entriesOf(item.children ?? [], level + 1),
  ]);

/** Each record has a serial number for a key, and ends in a table of varying length. */
const files = fc.tuple(items(2), fc.oneof(zoned, packed, text)).chain(([list, element]) => {
  const tail = fc.array(element.bytes, { maxLength: 3 });
  const records = fc.array(fc.tuple(joined(list), tail), { maxLength: 6 });
  const copybook = ['01 SAMPLE.', '10 SERIAL PIC 99.', ...entriesOf(list, 10), '10 TOTAL PIC 9.'];
  copybook.push(`10 ELEMENT ${element.clauses} OCCURS 0 TO 3 DEPENDING ON TOTAL.`);
  return records.map(all => ({
    copybook: copybook.join('\n'),
    file: Buffer.concat(
      all.flatMap(([body, elements], serial) => {
        const record = Buffer.concat([
          Buffer.from(`0${serial}`),
          body,
          Buffer.from(String(elements.length)),
          ...elements,
        ]);
        const length = Buffer.from(Uint32Array.of(record.length).buffer);
        return [length, record, length];
      }),
    ),
  }));
});

const variable = { format: 'variable' };

test.each([
  [{ format: 'csv' }],
  [{ format: 'csv', encoding: 'shift_jis', decimal: 'comma', spreadsheet: true }],
  [{ format: 'csv', encoding: 'utf16be', header: false, delimiter: '|', decimal: 'point' }],
  [{ format: 'json' }],
  [{ format: 'xml' }],
  [{ format: 'fixed', encoding: 'cp037', byteOrder: 'big' }],
  [{ format: 'fixed', encoding: 'shift_jis', signs: 'overpunch' }],
  [{ format: 'variable', encoding: 'cp930', byteOrder: 'big' }],
  [{ format: 'variable', signs: 'microfocus', framing: 'gnucobol' }],
  [{ format: 'relative', encoding: 'cp1047', byteOrder: 'little' }],
  [{ format: 'indexed', encoding: 'utf16be' }],
])('any record comes back from %j byte for byte', settings =>
  fc.assert(
    fc.asyncProperty(files, async ({ copybook, file }) => {
      const folder = new DataFolder(copybook);
      const there = await folder.convert(file, variable, settings);
      expect(there.messages).toEqual([]);
      const back = await folder.convert(there, settings, variable);
      expect(back.messages).toEqual([]);
      expect(back.hex).toBe(file.toString('hex').toUpperCase());
    }),
    { numRuns: Number(process.env.PROPERTY_RUNS ?? 20) },
  ),
);

test('any record comes back from a line sequential file, unless it holds a line end, which is reported', () =>
  fc.assert(
    fc.asyncProperty(files, async ({ copybook, file }) => {
      const folder = new DataFolder(copybook);
      const there = await folder.convert(file, variable, { format: 'line' }, { onError: 'skip' });
      for (const { message } of there.problems) expect(message).toMatch(/would be taken for the end of the line/);
      const where = ['SERIAL < 99', ...there.problems.map(({ record }) => `SERIAL NOT = ${record - 1}`)].join(' AND ');
      const kept = await folder.convert(file, variable, variable, { where });
      expect((await folder.convert(there, { format: 'line' }, variable)).hex).toBe(kept.hex);
    }),
    { numRuns: Number(process.env.PROPERTY_RUNS ?? 20) },
  ));
