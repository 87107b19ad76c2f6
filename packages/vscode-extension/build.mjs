// Builds the extension into dist/plugins/cobol, where the IDE deploys it from.
import { copyFile, mkdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { build } from 'esbuild';
import { asAscii } from '../../scripts/steps/ascii.mjs';
import { bundledPackages, writeNotices } from '../../scripts/steps/notices.mjs';

const here = import.meta.dirname;
const output = path.resolve(here, '../../dist/plugins/cobol');
const common = { absWorkingDir: here, bundle: true, platform: 'node', target: 'node20', logLevel: 'warning' };

const { metafile } = await build({
  ...common,
  entryPoints: ['src/extension.ts'],
  outfile: path.join(output, 'extension.js'),
  external: ['vscode', 'lmdb'],
  mainFields: ['module', 'main'],
  metafile: true,
});
writeNotices(output, bundledPackages(metafile, here));

const code = await readFile(path.join(output, 'extension.js'), 'utf8');
await writeFile(path.join(output, 'extension.js'), asAscii(code));

// What a translator starts from: a copy named bundle.l10n.LANGUAGE.json is used for that language.
const texts = [...code.matchAll(/\.l10n\.t\(\s*("(?:[^"\\]|\\.)*")/g)].map(([, literal]) => JSON.parse(literal));
const bundle = Object.fromEntries(texts.map(text => [text, text]));
await mkdir(path.join(output, 'l10n'), { recursive: true });
await writeFile(path.join(output, 'l10n', 'bundle.l10n.json'), JSON.stringify(bundle, undefined, 2));

async function load(source) {
  const { outputFiles } = await build({ ...common, entryPoints: [source], format: 'esm', write: false });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

const { grammar } = await load('src/grammar/grammar.ts');
await writeFile(path.join(output, 'cobol.tmLanguage.json'), JSON.stringify(grammar));
const { idlGrammar } = await load('src/grammar/idl-grammar.ts');
await writeFile(path.join(output, 'idl.tmLanguage.json'), JSON.stringify(idlGrammar));

for (const file of ['package.json', 'package.nls.json', 'language-configuration.json', 'idl-configuration.json']) {
  await copyFile(path.join(here, file), path.join(output, file));
}
const schema = 'cobol-project.schema.json';
await copyFile(path.join(here, '../project', schema), path.join(output, schema));
