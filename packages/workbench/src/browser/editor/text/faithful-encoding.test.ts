import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { encodeFaithfully } from './faithful-encoding';

const codecOf = (encoding: string) => ({
  decode: bytes => iconv.decode(Buffer.from(bytes), encoding),
  encode: text => iconv.encode(text, encoding),
});

/** Each character of the file and of the result is one byte. */
function save(file: string, edit: (text: string) => string, encoding = 'shift_jis') {
  const codec = codecOf(encoding);
  const bytes = Buffer.from(file, 'latin1');
  return Buffer.from(encodeFaithfully(edit(codec.decode(bytes)), bytes, codec)).toString('latin1');
}

const [necOne, ibmOne, necKanji, ibmKanji] = ['\x87\x54', '\xfa\x4a', '\xed\x40', '\xfa\x5c'];

test.each(['shift_jis', 'euc-jp', 'windows-1252'])(
  'every pair of bytes in %s survives an edit of its line',
  encoding => {
    const lines = Array.from({ length: 128 }, (_, lead) =>
      Array.from({ length: 224 }, (_, trail) => `${String.fromCharCode(128 + lead, 32 + trail)} `).join(''),
    );
    const saved = save(lines.join('\r\n'), text => text.replace(/^(?=.)/gm, '*'), encoding);
    expect(saved.split('\r\n')).toEqual(lines.map(line => `*${line}`));
  },
);

test('lines that read alike keep their own bytes when one is edited or they move', () => {
  const file = `${necOne}\n${ibmOne}\nA\n`;
  expect(save(file, text => `X${text}`)).toBe(`X${file}`);
  expect(save(file, () => 'A\nⅠ\nⅠ\n')).toBe(`A\n${necOne}\n${ibmOne}\n`);
});

test('a typed character is spelt as the file spells it', () => {
  expect(save(`${necKanji}\n`, text => `${text}纊`)).toBe(`${necKanji}\n${necKanji}`);
  expect(save('', () => '纊')).toBe(ibmKanji);
});

test('a character that the encoding lacks is refused, with its line', () => {
  expect(() => save('A\n', text => `${text}?한`)).toThrow('Line 2 holds 한');
});
