import { expect, test } from 'vitest';
import { stoppedAt } from './debug-session';
import { program } from './programs';

const source = program(
  `01 社員.
   05 番号 PIC X(4) VALUE "甲".
   05 氏名 PIC N(3) VALUE NC"山田".
      88 山田さん VALUE NC"山田".
01 部署一覧. 05 部署 PIC N OCCURS 2 VALUE NC"総".`,
  'DISPLAY 社員.',
);

test.each([
  ['ENCODE(SJIS)', 'shift_jis', '甲  ', '8E5293638140'],
  ['ENCODE(UTF8,UTF32,BE),NSP', 'utf-32be', '甲 ', '00005C710000753000003000'],
])('shows and changes Japanese data under %s', async (options, encoding, number, hex) => {
  const session = await stoppedAt(`       @OPTIONS ${options}\n${source}`, 'DISPLAY');
  const set = async (expression, value) => (await session.ask('setExpression', { expression, value })).value;
  expect(await session.values('Working-Storage')).toEqual({ 社員: `"${number}山田　"`, 部署一覧: '"総総"' });
  expect(await session.row('Working-Storage', '社員', '氏名')).toMatchObject({ type: `PIC N(3) in ${encoding}` });
  expect(await session.valueOf('氏名 OF 社員', { format: { hex: true } })).toBe(`X"${hex}"`);
  expect(await session.valueOf('氏名 (2:1)')).toBe('"田"');
  expect(await session.valueOf('山田さん　AND　部署 (2) = NC"総"')).toBe('TRUE');
  expect(await session.valueOf('FUNCTION REVERSE (氏名)')).toBe('"　田山"');

  expect(await set('氏名', 'NC"佐々木"')).toBe('"佐々木"');
  expect(await set('氏名', '林')).toBe('"林　　"');
  expect(await set('部署 (1)', '"経"')).toBe('"経"');
  expect(await set('番号', '乙')).toBe(`"${number.replace('甲', '乙')}"`);
  await expect(set('氏名', '勅使河原')).rejects.toThrow('it has 4 characters, and there is room for 3');
  if (encoding === 'shift_jis') await expect(set('氏名', '𠮷')).rejects.toThrow('𠮷 does not exist in shift_jis');
  else expect(await set('部署 (2)', '𠮷')).toBe('"𠮷"');
});
