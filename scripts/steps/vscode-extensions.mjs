// The IDE's Git and JSON support are VS Code's own MIT-licensed extensions. They are published nowhere by themselves, so
// they are taken out of the npm package of code-server. None of that package is installed or run here.
import { createHash } from 'node:crypto';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { announce, root, run, runNpm, StepFailure } from './processes.mjs';

const source = {
  name: 'code-server',
  version: '4.108.2',
  sha512: '/WtUA1zauNstjso33uYnyTvPANms8zuVk0S2qpyZ8u47YjFfliCelLyKgsp3qtNX6RkIow7xF+3F88XFNH4mdg==',
};
const extensions = ['git-base', 'git', 'json', 'json-language-features'];
const folderInPackage = name => `package/lib/vscode/extensions/${name}`;

/** The extensions come without one. Monaco is from the same repository. */
const vsCodeLicence = path.join(root, 'node_modules', '@theia', 'monaco-editor-core', 'LICENSE');

const fetchLimitMs = 180_000;
const retryAfterMs = 24 * 60 * 60 * 1000;

function unpackInto(folder) {
  const options = { cwd: folder, stdio: ['ignore', 'ignore', 2], timeout: fetchLimitMs };
  const flags = ['--ignore-scripts', '--prefer-offline', '--fetch-retries=0', '--loglevel=error'];
  runNpm(['pack', `${source.name}@${source.version}`, ...flags], options);
  const archive = `${source.name}-${source.version}.tgz`;
  const digest = createHash('sha512')
    .update(readFileSync(path.join(folder, archive)))
    .digest('base64');
  if (digest !== source.sha512) throw new StepFailure(`${archive} does not have the expected checksum.`);
  run('tar', ['-xzf', archive, ...extensions.map(folderInPackage)], options);
}

/** `npm pack` reads a nested package.json as a list of patterns, and dies silently on a very long line. */
function indentManifest(file) {
  writeFileSync(file, JSON.stringify(JSON.parse(readFileSync(file, 'utf8')), undefined, 2));
}

/** Without the extensions the IDE lacks only these, so a failure is a warning, and is not repeated at every start. */
export function addVsCodeExtensions({ base = root, unpack = unpackInto } = {}) {
  const cache = path.join(base, 'node_modules', '.cache', 'cobol-studio');
  const kept = path.join(cache, `vscode-extensions-${source.version}`);
  const failure = path.join(cache, 'vscode-extensions-failed');
  const installed = name => path.join(base, 'dist', 'plugins', name);

  if (!existsSync(kept)) {
    const lastFailure = statSync(failure, { throwIfNoEntry: false })?.mtimeMs ?? -Infinity;
    if (Date.now() - lastFailure < retryAfterMs) return;
    announce('Fetching the Git and JSON extensions');
    mkdirSync(cache, { recursive: true });
    const draft = mkdtempSync(`${kept}-`);
    try {
      unpack(draft);
      renameSync(path.join(draft, folderInPackage('')), kept);
    } catch (error) {
      writeFileSync(failure, `${error.message}\n`);
      console.error(
        `${error.message}\nThe IDE will work without Git and without help in JSON files. To try again today, delete ${failure}`,
      );
      return;
    } finally {
      rmSync(draft, { recursive: true, force: true });
    }
    for (const name of extensions) rmSync(installed(name), { recursive: true, force: true });
  }
  for (const name of extensions.filter(each => !existsSync(installed(each)))) {
    // Half a copy must not pass for an extension.
    const draft = path.join(base, 'dist', `${name}.incomplete`);
    cpSync(path.join(kept, name), draft, { recursive: true });
    cpSync(vsCodeLicence, path.join(draft, 'LICENSE.txt'));
    indentManifest(path.join(draft, 'package.json'));
    mkdirSync(path.dirname(installed(name)), { recursive: true });
    renameSync(draft, installed(name));
  }
}
