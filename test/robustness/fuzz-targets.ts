// Each parser of the product, with texts that it accepts. `read` may throw only the refusals that its target names.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { Script } from 'node:vm';
import { compile, compileFragment } from '@cobol-studio/compiler';
import { parsePicture } from '@cobol-studio/data-types';
import { analyseIdl, generateCobol } from '@cobol-studio/idl';
import {
  analyse,
  analyseExpression,
  applyOptionText,
  defaultOptions,
  dialects,
  establishedOptions,
  lint,
  reservedWords,
} from '@cobol-studio/language';
import { migrate } from '@cobol-studio/migrate';
import { discoverProjects, editRuntimeText, parseRuntimeFile, ProjectError } from '@cobol-studio/project';
import { convert } from '../../packages/data-tools/src/convert/conversion';
import { readJobFile } from '../../packages/data-tools/src/convert/job-file';
import { DataError } from '../../packages/data-tools/src/data-error';
import { readCodeTable } from '../../packages/data-tools/src/records/code-table';
import { fragmentFor } from '../../packages/debug-adapter/src/data/expressions';

export interface FuzzTarget {
  samples: string[];
  vocabulary?: string[];
  refusal?: new (...parts: never[]) => Error;
  /** Says whether the text was accepted. `folder` is for scratch files. */
  read(text: string, folder: string): boolean | Promise<boolean>;
}

const ROOT = path.resolve(import.meta.dirname, '../..');
const COBOL_WORDS = [...reservedWords('netcobol')];

function filesIn(folder: string, pattern: RegExp): Map<string, string> {
  const names = readdirSync(path.join(ROOT, folder), { recursive: true, encoding: 'utf8' }).sort();
  const read = (name: string) => readFileSync(path.join(ROOT, folder, name), 'utf8');
  return new Map(names.filter(name => pattern.test(name)).map(name => [path.basename(name).toUpperCase(), read(name)]));
}

const textsIn = (folder: string, pattern: RegExp) => [...filesIn(folder, pattern).values()];
const others = new Map([...filesIn('examples', /\.(cob|cpy)$/), ...filesIn('test/interop/migration', /\.cpy$/)]);
const fileNamed = (name: string) =>
  [name, `${name}.CPY`].map(each => each.toUpperCase()).find(each => others.has(each));
const sourceNamed = (name = '') => (others.has(name) ? { path: name, text: others.get(name) } : undefined);

const environment = {
  copybooks: { resolve: ({ name }) => sourceNamed(fileNamed(name)) },
  findSource: (name: string) => sourceNamed(`${name.toUpperCase()}.COB`),
};

const isSound = ({ diagnostics }) => diagnostics.every(({ severity }) => severity !== 'error');
const requireJavaScript = (code: string) => new Script(`(function () {"use strict";\n${code}\n})`);

/** What has no error must compile, and into JavaScript. */
function compiles(name: string, text: string, options = defaultOptions): boolean {
  const file = { path: name, text };
  const analysis = analyse(file, options, environment);
  const fault = analysis.diagnostics.find(({ code }) => code === 'internal-error');
  if (fault) throw new Error(fault.message);
  lint(analysis, file, options);
  if (!isSound(analysis) || analysis.unsupported.length > 0) return false;
  const builds = [{ release: true }, { release: false, recordsWrites: true }];
  for (const build of builds) for (const each of analysis.programs) requireJavaScript(compile(each, build).unit.code);
  return true;
}

function inAnyDialect(text: string) {
  const all = Object.values(dialects);
  return {
    ...defaultOptions,
    dialect: text.length % 2 === 0 ? dialects.netcobol : all[(text.length >> 1) % all.length],
  };
}

const RECORD = `01 ROW. 05 WHO PIC X(8). 05 KANA PIC N(2). 05 PAY PIC S9(5)V99 COMP-3. 88 RICH VALUE 100 THRU 999.
05 COUNTED PIC 9. 05 CELL PIC 99 OCCURS 3.`;
const withData = (data: string, code = '') =>
  `>>SOURCE FREE\nPROGRAM-ID. P. DATA DIVISION. WORKING-STORAGE SECTION.\n${data}\nPROCEDURE DIVISION.\n${code}`;
const CONDITIONS = [
  'PAY > 10 AND < 20 OR NOT RICH',
  'WHO (2:COUNTED) = "A" OR SPACES OR KANA = N"あ"',
  'CELL OF ROW (COUNTED + 1) * 2 / PAY ** 2 >= FUNCTION MAX(PAY, 3) AND WHO IS ALPHABETIC',
  'FUNCTION TRIM(WHO) NOT = ALL "X" AND LENGTH OF ROW IS POSITIVE',
];
const [conditionScope] = analyse({ path: 'p.cob', text: withData(RECORD) }, defaultOptions, environment).programs;
const { debugInformation } = compile(conditionScope, { release: false });

function written(folder: string, name: string, text: string): string {
  mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
  writeFileSync(path.join(folder, name), text);
  return path.join(folder, name);
}

async function converts(folder: string, format: string, text: string, where?: string): Promise<boolean> {
  const { problems } = await convert({
    from: { path: written(folder, 'in', text), format },
    to: { path: path.join(folder, 'out'), format: 'fixed' },
    layout: { copybook: written(folder, 'ROW.cpy', RECORD) },
    existing: 'replace',
    where,
  });
  return problems.length === 0;
}

const CSV = 'WHO,KANA,PAY,COUNTED,CELL(1),CELL(2),CELL(3)\n"A, B",あい,12.50,2,1,2,3\nC,,-7,1,0,0,99\n';
const rows = (format: string, sample: string): FuzzTarget => ({
  samples: [sample],
  refusal: DataError,
  read: (text, folder) => converts(folder, format, text),
});

const STUDIO_FILES = {
  'pay.cob': withData(''),
  '.CobolOptions': `[TargetOptions]\nTargetName=Pay\nTargetType=EXE\nBuildMode=Debug\n[CobolCompilerOptions]\nSRF=SRF(VAR,VAR)
LIB=LIB(..\\copy;C:\\x)\nD-CHECK=CHECK(ALL)\n[DependencyViewSourceFiles]\nCobolSourceFileCount=1\nCobolSourceFile1=pay.cob
MainFile=Pay/pay.cob\n`,
  '.project': `<?xml version="1.0" encoding="UTF-8"?>\n<projectDescription>\n<name>Pay</name>\n<projects>\n</projects>
<natures><nature>com.fujitsu.platform.ui.InterstageApworksCOBOLNature</nature></natures>\n</projectDescription>\n`,
  '.settings/org.eclipse.core.resources.prefs': 'encoding/<project>=UTF-8\nencoding/pay\\u002ecob=MS932\n',
};
const PROJECT = `{\n"version": 1, // A comment.\n"kind": "executable",\n"sources": ["pay.cob"],\n"main": "pay.cob",
"options": ["SRF(VAR)", "TRUNC"],\n"references": [],\n"copybookLibraries": { "LIB": "." },\n"encoding": "shift_jis",
"runConfigurations": [{ "name": "March", "arguments": ["03"], "environment": { "CARDS": "march.txt" } }]\n}\n`;

const projectFile = (name: string, files: Record<string, string>): FuzzTarget => ({
  samples: [files[name]],
  refusal: ProjectError,
  read(text, folder) {
    for (const [each, content] of Object.entries({ ...files, [name]: text })) written(folder, each, content);
    return discoverProjects(folder).every(({ problems }) => isSound({ diagnostics: problems }));
  },
});

export const targets: Record<string, FuzzTarget> = {
  sources: {
    samples: [...textsIn('examples', /\.cob$/), ...textsIn('test/benchmarks/workloads', /\.cob$/)],
    vocabulary: COBOL_WORDS,
    read: text => compiles('main.cob', text, inAnyDialect(text)),
  },
  'test files': {
    samples: textsIn('examples', /\.cobtest$/),
    vocabulary: COBOL_WORDS,
    read: text => compiles('main.cobtest', text),
  },
  pictures: {
    samples: [
      'S9(5)V99',
      '$$,$$9.99CR',
      '-(4)9.9(2)',
      'X(3)B0/A',
      'N(4)',
      'PPP99',
      '1(8)',
      '+9.9(5)E+99',
      '**,**9.00DB',
    ],
    vocabulary: [...'9ZXANPSVB0/,.+-*$E', 'CR', '(2)', '(0)', '(99999)'],
    read(text) {
      const picture = text.replaceAll(' ', '');
      parsePicture(picture);
      return compiles('p.cob', withData(`01 A PIC ${picture}.`, 'INITIALIZE A MOVE ZERO TO A DISPLAY A.'));
    },
  },
  options: {
    samples: [
      'SRF(FREE,FIX),TRUNC,CHECK(3,BOUND),BINARY(WORD,MLBON),CURRENCY($)',
      'ENCODE(UTF8,UTF32,LE) TAB(4) INITVALUE(20) COUNT TRACE(9) FLAG(W) SSIN(IN)',
    ],
    read(text) {
      const { options, problems } = applyOptionText(defaultOptions, text);
      establishedOptions(options);
      return (
        compiles('p.cob', withData(RECORD, 'MOVE PAY TO CELL(COUNTED) DISPLAY KANA.'), options) && problems.length === 0
      );
    },
  },
  SQL: {
    samples: [
      "SELECT A, B INTO :WHO :I, :PAY FROM T WHERE C = 'it''s :no' -- why\n AND D = :ROW.PAY",
      'DECLARE C CURSOR WITH HOLD FOR SELECT A FROM T WHERE B = :PAY END-EXEC EXEC SQL OPEN C END-EXEC EXEC SQL FETCH NEXT FROM C INTO :WHO',
      'CONNECT TO "db" AS C1 USER :WHO END-EXEC EXEC SQL WHENEVER NOT FOUND GO TO LAST-PART END-EXEC EXEC SQL COMMIT WORK',
      'PREPARE S FROM :WHO END-EXEC EXEC SQL EXECUTE S USING :PAY END-EXEC EXEC SQL FOR :I INSERT INTO T VALUES (:CELL)',
    ],
    vocabulary: 'INDICATOR CURRENT OF CALL IMMEDIATE DISCONNECT ALL SET CONNECTION DEFAULT INCLUDE SQLCA CLOSE'.split(
      ' ',
    ),
    read: text =>
      compiles(
        'p.cob',
        withData(`${RECORD} 01 I PIC S9(4) COMP-5. 01 SQLSTATE PIC X(5).`, `EXEC SQL ${text}\nEND-EXEC.\nLAST-PART.`),
      ),
  },
  'watch expressions': {
    samples: [...CONDITIONS, 'CELL(2) + 1', 'WHO(1:3)'],
    vocabulary: COBOL_WORDS,
    read(text) {
      const analysis = analyseExpression(text, conditionScope);
      if (analysis.kind === 'invalid') return false;
      requireJavaScript(compileFragment(fragmentFor(analysis), conditionScope, debugInformation) ?? '');
      return true;
    },
  },
  'conditions on records': {
    samples: CONDITIONS,
    vocabulary: COBOL_WORDS,
    refusal: DataError,
    read: (text, folder) => converts(folder, 'csv', CSV, text),
  },
  CSV: rows('csv', CSV),
  JSON: rows('json', '{"WHO":"A\\u0042","KANA":"あ","PAY":1.5,"COUNTED":1,"CELL":[1,2,3]}\n'.repeat(2)),
  XML: rows(
    'xml',
    `<?xml version="1.0"?>\n<records>\n<ROW PAY="1"><WHO>A&amp;</WHO><KANA/><COUNTED>1</COUNTED>
${[1, 2, 3].map(index => `<CELL index="${index}">7</CELL>`).join('\n')}</ROW>\n</records>`,
  ),
  'job files': {
    samples: [
      `{ "format": "cobol-studio-data-job", "version": 1,\n"from": { "path": "a", "format": "fixed", "encoding": "cp037" },
"to": { "path": "b", "format": "csv" },\n"layout": { "copybook": "R", "rules": [{ "use": ["A"], "when": "K = 1" }] } }`,
    ],
    refusal: DataError,
    read: async (text, folder) => Boolean(await readJobFile(written(folder, 'job.json', text))),
  },
  'code tables': {
    samples: ['code-table 1\n9F = U+20AC # the euro sign\n6941 = 髙\n'],
    refusal: DataError,
    read: (text, folder) => Boolean(readCodeTable(written(folder, 'table', text))),
  },
  IDL: {
    samples: [
      '#define N(a) a * 2\n#if N(1) > 1 && !defined(X)\nconst long C = N(3) << 2 | 1;\n#endif\n#pragma prefix "a.b"\nunion U switch (long) { case C: string<C> s; default: fixed<5,2> f[2]; };',
      ...textsIn('test/interop/corba', /\.idl$/),
    ],
    vocabulary:
      'interface struct union enum typedef sequence any Object wstring oneway raises in out long double const'.split(
        ' ',
      ),
    read: text => isSound(generateCobol(analyseIdl({ file: 'a.idl', text }))),
  },
  'run-time files': {
    samples: ['; A comment\n@GOPT=s01\nIN=..\\data\\a.dat,,MOD\n[PAY]\nOUT="a b"\n[PAY.ENTRY]\nTAX=TAX.DLL\n'],
    refusal: ProjectError,
    read(text) {
      editRuntimeText(text, { kind: 'set', section: 'PAY', name: 'OUT', value: 'c' });
      return parseRuntimeFile(text, 'COBOL85.CBR').problems.length === 0;
    },
  },
  'project files': projectFile('cobol-project.json', { 'pay.cob': withData(''), 'cobol-project.json': PROJECT }),
  '.CobolOptions': projectFile('.CobolOptions', STUDIO_FILES),
  '.project': projectFile('.project', STUDIO_FILES),
  "Eclipse's preferences": projectFile('.settings/org.eclipse.core.resources.prefs', STUDIO_FILES),
  migration: {
    samples: textsIn('test/interop/migration', /\.cob$/),
    vocabulary: COBOL_WORDS,
    read(text) {
      const read = (name: string) => Buffer.from(others.get(name) ?? text);
      const { findings } = migrate({
        files: ['main'],
        settings: {},
        read,
        locateCopybook: ({ name }) => fileNamed(name),
      });
      return findings.every(({ severity }) => severity !== 'E');
    },
  },
};
