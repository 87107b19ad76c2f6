// Bundles the command and the runtime into dist/. Usage: node scripts/bundle.mjs [cli|runtime|data|migrate|remote|serve|team|ide]
import { createHash } from 'node:crypto';
import { mkdir, rename, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { build } from 'esbuild';
import { asAscii } from './steps/ascii.mjs';
import { bundledPackages, writeNotices } from './steps/notices.mjs';

const root = path.resolve(import.meta.dirname, '..');

const entryPointsByTarget = {
  runtime: {
    runtime: 'packages/runtime/src/index.ts',
    'debug-runtime': 'packages/runtime/src/debug/index.ts',
    'debug-worker': 'packages/runtime/src/debug/worker.ts',
    attach: 'packages/runtime/src/debug/attach/waiting.ts',
    'attach-worker': 'packages/runtime/src/debug/attach/worker.ts',
    'corba-service': 'packages/runtime/src/corba/index.ts',
    'deadlock-service': 'packages/runtime/src/deadlock/index.ts',
    'file-utility-service': 'packages/runtime/src/file-utility/index.ts',
    'language-environment-service': 'packages/runtime/src/language-environment/index.ts',
    'orb-service': 'packages/runtime/src/corba/service.ts',
    'printer-service': 'packages/runtime/src/printing/service/index.ts',
    'screen-service': 'packages/runtime/src/screen/service/index.ts',
    'sql-service': 'packages/runtime/src/sql/service/index.ts',
  },
  cli: { cobstudio: 'packages/cli/src/main.ts' },
  data: {
    'data-command': 'packages/cli/src/data/main.ts',
    'index-checker': 'packages/data-tools/src/utilities/index-checker.ts',
  },
  migrate: { 'migrate-command': 'packages/cli/src/migrate/main.ts' },
  remote: { 'remote-command': 'packages/cli/src/remote/main.ts' },
  team: {
    'team-command': 'packages/cli/src/team/main.ts',
    'team-backend': 'packages/team-server/src/backends/become-user.ts',
  },
  serve: { 'serve-command': 'packages/cli/src/serve/main.ts' },
  ide: {
    'build-worker': 'packages/workbench/src/node/building/build-worker.ts',
    'remote-worker': 'packages/workbench/src/node/remote/remote-worker.ts',
    'data-worker': 'packages/workbench/src/node/data/data-worker.ts',
  },
};

/** An extension is given the program's own runtime when it is loaded, so it must not bundle another. */
const extensionHost = {
  name: 'extension-host',
  setup: ({ onResolve }) =>
    onResolve({ filter: /\.\.\/extensions\/host$/ }, () => ({ path: 'runtime', external: true })),
};

/** Gives the npm packages that went in. */
async function bundle(entryPoints) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints,
    outdir: 'dist',
    bundle: true,
    platform: 'node',
    format: 'cjs',
    target: 'node20',
    // ES module builds shake better, and the runtime's text is part of every built program.
    mainFields: ['module', 'main'],
    // ssh2 works without the last two, which are its optional native parts.
    external: ['lmdb', 'cpu-features', '*/sshcrypto.node'],
    plugins: [extensionHost],
    logLevel: 'warning',
    write: false,
    metafile: true,
  });
  for (const file of outputFiles) {
    // The digest ties a code cache to its bundle.
    await replaceFile(file.path, `${asAscii(file.text)}// ${createHash('sha256').update(file.contents).digest('hex')}`);
  }
  return bundledPackages(metafile, root);
}

/** A running IDE may start the command at any moment, and must never load half of it. */
async function replaceFile(file, contents) {
  const draft = `${file}.${process.pid}.tmp`;
  await mkdir(path.dirname(file), { recursive: true });
  await writeFile(draft, contents);
  await rename(draft, file);
}

const targets = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(entryPointsByTarget);
if (!targets.every(target => Object.hasOwn(entryPointsByTarget, target))) {
  console.error(`Usage: node scripts/bundle.mjs [${Object.keys(entryPointsByTarget).join('|')}]`);
  process.exit(2);
}
const packages = [];
for (const target of targets) {
  try {
    packages.push(...(await bundle(entryPointsByTarget[target])));
  } catch (error) {
    // esbuild has already printed its own errors.
    if (!error.errors) throw error;
    process.exitCode = 1;
  }
}
// Only a whole build knows all that dist/ holds.
if (process.argv.length === 2 && !process.exitCode) writeNotices(path.join(root, 'dist'), packages);
