// A user's names and literals stay text. SQL, the grid, graphs and SSH have such cases among their own tests.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { build, formatProblem, readOptions } from '@cobol-studio/project';
import markdownIt from '@theia/core/shared/markdown-it';
import { expect, test } from 'vitest';
import { hover } from '../../packages/language-server/src/features/hover';
import { asCodeBlock } from '../../packages/language-server/src/features/markdown';
import { check, program } from '../../packages/language-server/src/testing/check';
import { LINKED, makefileText } from '../../packages/remote/src/building/makefile';
import { shellWord } from '../../packages/remote/src/ssh/shell';
import { runtimePath, scratchFolder } from '../programs/run-cobol';

const ODD_TEXTS = [
  `it's "so"`,
  '`a` ${b} $& $1',
  '</script><!-- */ // \\',
  '**[a](b)** # _c_ ```',
  'a\u2028b\u2029c',
  '$(touch made) `touch made`; !x',
  '100% #1 @a ~b *?:=|',
];
const ODD_WORDS = ['toString', 'this', 'runtime', 'statics', 't0', 'undefined'];
const literal = text => `"${text.replaceAll('"', '""')}"`;

test.each([false, true])('in generated JavaScript (release: %s)', release => {
  const folderName = `${ODD_TEXTS[1]}\n${ODD_TEXTS[4]} (x86) '"\\`;
  const main = `PROGRAM-ID. constructor. ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
    SELECT valueOf ASSIGN ${literal(ODD_TEXTS[1])} ORGANIZATION LINE SEQUENTIAL.
    DATA DIVISION. FILE SECTION. FD valueOf. 01 ROW PIC X(4). WORKING-STORAGE SECTION.
    ${ODD_WORDS.map((word, index) => `01 ${word} PIC 9 VALUE ${index}.`).join('\n')}
    ${ODD_TEXTS.map((text, index) => `01 T-${index} PIC X(40) VALUE ${literal(text)}.`).join('\n')}
    01 CELLS. 05 hasOwnProperty PIC 9 OCCURS 2.
    PROCEDURE DIVISION. prototype.
    ${ODD_TEXTS.map((text, index) => `IF T-${index} = ${literal(text)} CALL ${literal(text)}.`).join('\n')}
    CALL "__proto__" DISPLAY ${ODD_WORDS.join(' ')}
    OPEN OUTPUT valueOf WRITE ROW FROM "done" CLOSE valueOf
    DISPLAY hasOwnProperty (undefined).
    END PROGRAM constructor.`;
  const callees = [...ODD_TEXTS, '__proto__'].map(
    (text, index) =>
      `PROGRAM-ID. P${index} AS ${literal(text)}. PROCEDURE DIVISION. DISPLAY ${literal(text)}. END PROGRAM P${index}.`,
  );
  const name = `${ODD_TEXTS[4]} \${a}\`.cob`;
  const folder = path.join(scratchFolder({ [`${folderName}/${name}`]: [main, ...callees].join('\n') }), folderName);
  const { output, problems } = build({
    paths: [path.join(folder, name)],
    options: readOptions('netcobol', 'SRF(FREE),NOALPHAL,CHECK(BOUND),MAIN'),
    release,
    output: path.join(folder, 'built.js'),
    runtimePath,
  });
  expect(problems.filter(({ severity }) => severity === 'error').map(formatProblem)).toEqual([]);

  const failingLine = main.split('\n').length - 1;
  expect(() => execFileSync(process.execPath, [output], { cwd: folder, encoding: 'utf8', stdio: 'pipe' })).toThrow(
    expect.objectContaining({
      stdout: [...ODD_TEXTS, '__proto__', '012345', ''].join('\n'),
      stderr: expect.stringContaining(`${name}:${failingLine}: `),
    }),
  );
  expect(readFileSync(path.join(folder, ODD_TEXTS[1]), 'utf8')).toBe('done\n');
});

test.each(ODD_TEXTS)('in a hover: %s', async text => {
  const { workspace, cursor, task } = await check({
    'a.cob': program(`*> a ${text}\n01 ‸A PIC X(40) VALUE ${literal(text)}.`, ''),
  });
  const blocks = markdownIt({ html: true, linkify: true }).parse((await hover(workspace, cursor, task)).markdown, {});
  expect(blocks[0].content.replace(/\s+/g, ' ')).toContain(literal(text).replace(/\s+/g, ' '));
  const parts = blocks.flatMap(block => block.children ?? []);
  expect(parts.map(({ type, content }) => `${type} ${content}`)).toEqual(['text 40 bytes', `text a ${text}`]);
});

test('in a block of code that holds a fence', () => {
  const code = '// IDL:a\n```\n[b](c)';
  expect(markdownIt().parse(asCodeBlock('idl', code), {})).toMatchObject([{ type: 'fence', content: `${code}\n` }]);
});

test('in a command for a shell', () => {
  const texts = [...ODD_TEXTS, '', 'two\nlines', '-n', '~', 'a=b'];
  const folder = scratchFolder();
  const printed = execFileSync('sh', ['-c', `printf '%s\\0' ${texts.map(shellWord).join(' ')}`], { cwd: folder });
  expect(printed.toString().split('\0')).toEqual([...texts, '']);
  expect(existsSync(path.join(folder, 'made'))).toBe(false);
});

test('in a Makefile', () => {
  const names = [...ODD_TEXTS.map(text => text.replaceAll('/', '')), "o'brien 給与.cob", 'a(b)', 'ends\\'];
  const commands = [['sh', '-c', 'cat "$@" > "$0"', LINKED, ...names]];
  const folder = scratchFolder({
    ...Object.fromEntries(names.map(name => [name, `${name}\n`])),
    Makefile: makefileText([{ target: LINKED, inputs: names, commands }], ODD_TEXTS[5]),
  });
  execFileSync('make', ['-s'], { cwd: folder });
  expect(readFileSync(path.join(folder, ODD_TEXTS[5]), 'utf8')).toBe(`${names.join('\n')}\n`);
  expect(existsSync(path.join(folder, 'made'))).toBe(false);
  expect(() => makefileText([], 'two\nlines')).toThrow('control character');
});
