// Shapes the IDE's bundles so that V8 reads as little of them as it can, and nothing twice.
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parse } from 'acorn';
import { asAscii } from './ascii.mjs';
import { runNode } from './processes.mjs';

/** V8 skips a string far faster than an object literal, and most of these tables are never asked for. */
export const jsonAsText = {
  name: 'json-as-text',
  setup(build) {
    build.onLoad({ filter: /\.json$/ }, ({ path: file }) => {
      const compact = JSON.stringify(JSON.parse(readFileSync(file, 'utf8')));
      return { contents: `module.exports = JSON.parse(${JSON.stringify(compact)});` };
    });
  },
};

/** Only the page translates by default text, yet each of the backend's processes would load and index all such texts. */
export const withoutTranslationKeys = {
  name: 'without-translation-keys',
  setup(build) {
    build.onLoad({ filter: /nls\.metadata\.json$/ }, () => ({
      contents: JSON.stringify({ keys: {}, messages: {} }),
      loader: 'json',
    }));
  },
};

/**
 * A bundle is one function. V8 parses it all again to place it in a stack trace, which any `console` call or `Error`
 * may ask for. So the application starts only when that function has returned.
 */
export const startAfterLoading = {
  name: 'start-after-loading',
  setup(build) {
    const namespace = 'start-after-loading';
    const page = build.initialOptions.entryPoints.bundle;
    build.onResolve({ filter: /index\.js$/ }, ({ kind, path: file }) =>
      kind === 'entry-point' && file === page ? { path: file, namespace } : undefined,
    );
    build.onLoad({ filter: /^/, namespace }, () => ({
      contents: `queueMicrotask(() => require(${JSON.stringify(page)}));`,
      resolveDir: process.cwd(),
    }));
  },
};

/**
 * esbuild makes each module a function, which V8 would skim as the bundle arrives and parse again on the page's own
 * thread. One that is in parentheses is compiled at once, in the background.
 */
export function compileModulesOnArrival(bundleFile) {
  const text = readFileSync(bundleFile, 'utf8');
  const wrapper = parse(text, { ecmaVersion: 'latest' }).body.find(statement => statement.expression?.callee);
  const modules = wrapper.expression.callee.body.body
    .flatMap(statement => statement.declarations ?? [])
    .flatMap(({ init }) => (init?.type === 'CallExpression' ? init.arguments : []))
    .filter(argument => argument.type === 'ArrowFunctionExpression');
  const pieces = [];
  let copied = 0;
  for (const { start, end } of modules) {
    pieces.push(text.slice(copied, start), '(', text.slice(start, end), ')');
    copied = end;
  }
  writeFileSync(bundleFile, pieces.join('') + text.slice(copied));
}

/** Moves the backend's bundle aside, for a script of its name that runs it from V8's code cache. */
export function cacheBackend(mainFile) {
  const text = readFileSync(mainFile, 'utf8');
  const digest = createHash('sha256').update(text).digest('hex');
  writeFileSync(path.join(path.dirname(mainFile), 'server.js'), `${asAscii(text)}\n// ${digest}`);
  const load = options => `require('../../../bin/load-bundle').loadBundle(require.resolve('./server.js')${options});\n`;
  // By the time that it prints its help, the backend has loaded all its modules.
  writeFileSync(mainFile, load(', { savesCache: true }'));
  runNode(mainFile, ['--help'], { stdio: ['ignore', 'ignore', 'inherit'] });
  writeFileSync(mainFile, load(''));
}
