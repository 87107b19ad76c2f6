// The steps from a fresh clone to a built product. They import no package, as the first one installs those.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { addVsCodeExtensions } from './vscode-extensions.mjs';
import { root, runNode, runNpm, runTool, StepFailure } from './processes.mjs';
import { compiler, keyboardHeaders, processList, requireSystemPackages } from './system-packages.mjs';
import { whenStale } from './when-stale.mjs';

const lockFile = 'package-lock.json';
const bundlingSteps = ['ascii', 'notices'].map(name => `scripts/steps/${name}.mjs`);
const exists = file => existsSync(path.join(root, file));

export const packageFolders = readdirSync(path.join(root, 'packages'))
  .map(name => `packages/${name}`)
  .filter(folder => exists(`${folder}/package.json`));

function requireNode() {
  const oldest = JSON.parse(readFileSync(path.join(root, 'package.json'), 'utf8')).engines.node.replace('>=', '');
  if (process.versions.node.localeCompare(oldest, 'en', { numeric: true }) < 0) {
    throw new StepFailure(`COBOL Studio needs Node.js ${oldest} or later, and this is ${process.versions.node}.`);
  }
}

function installPackages() {
  const manifests = ['.', 'browser-app', 'electron-app', ...packageFolders].map(folder => `${folder}/package.json`);
  const step = {
    name: 'install',
    title: 'Installing packages',
    inputs: [lockFile, ...manifests],
    outputs: ['node_modules/.package-lock.json'],
  };
  whenStale(step, () => {
    // `ci` would start again from nothing; `install` changes only what differs.
    const command = exists('node_modules/.package-lock.json') ? ['install', '--no-save'] : ['ci'];
    runNpm([...command, '--include=dev', '--no-audit', '--no-fund', '--loglevel=error']);
    runTool('patch-package', ['--patch-dir', 'node_modules/@theia/cli/patches', '--error-on-fail']);
  });
}

/** A module that asks node-addon-api for its absolute path cannot compile under a folder with a space in its name. */
function allowSpacesInPath(name) {
  const recipe = path.join(root, 'node_modules', name, 'binding.gyp');
  const absoluteInclude = /<!@(\(.*node-addon-api'\)\.include)\b/;
  writeFileSync(recipe, readFileSync(recipe, 'utf8').replace(absoluteInclude, '<!$1_dir'));
}

/**
 * .npmrc turns install scripts off, as some want downloads or system libraries that we have no use for.
 * The few modules that must be compiled are compiled here.
 */
function compileNativeModule(name, binary, requirements = []) {
  const step = {
    name: `native-${path.basename(name)}`,
    title: `Compiling ${name}`,
    inputs: [`node_modules/${name}/package.json`],
    outputs: [`node_modules/${name}/build/Release/${binary}`],
  };
  whenStale(step, () => {
    requireSystemPackages(requirements);
    allowSpacesInPath(name);
    const env = { ...process.env, npm_config_build_from_source: 'true' };
    runNpm(['rebuild', name, '--ignore-scripts=false', '--loglevel=error'], { env });
  });
}

function buildWorkspace(packageName) {
  runTool('lerna', ['run', 'build', '--scope', packageName, '--stream', '--no-prefix', '--loglevel=error']);
}

function bundleCommand() {
  const step = {
    name: 'command',
    title: 'Bundling the compiler and the runtime',
    inputs: [lockFile, 'tsconfig.base.json', 'scripts/bundle.mjs', ...bundlingSteps, ...packageFolders],
    outputs: [
      'cobstudio',
      'runtime',
      'debug-runtime',
      'debug-worker',
      'corba-service',
      'deadlock-service',
      'file-utility-service',
      'language-environment-service',
      'orb-service',
      'printer-service',
      'screen-service',
      'sql-service',
      'build-worker',
      'data-worker',
      'data-command',
      'index-checker',
      'migrate-command',
      'remote-command',
      'remote-worker',
      'attach',
      'attach-worker',
      'serve-command',
      'team-command',
      'team-backend',
    ].map(name => `dist/${name}.js`),
  };
  whenStale(step, () => {
    runNode('scripts/bundle.mjs');
    runNode('scripts/save-code-cache.mjs');
  });
}

function bundleExtension() {
  const step = {
    name: 'extension',
    title: 'Bundling the COBOL extension',
    inputs: [lockFile, 'tsconfig.base.json', ...bundlingSteps, ...packageFolders],
    outputs: ['dist/plugins/cobol/extension.js', 'dist/plugins/cobol/package.json'],
  };
  whenStale(step, () => buildWorkspace('cobol-studio-language'));
}

function bundleApp(app) {
  const step = {
    name: app,
    title: `Bundling ${app}`,
    inputs: [
      lockFile,
      'tsconfig.base.json',
      'scripts/bundle-app.mjs',
      'scripts/steps/quick-loading.mjs',
      ...bundlingSteps,
      `${app}/package.json`,
      ...packageFolders,
    ],
    outputs: [`${app}/lib/backend/main.js`, `${app}/lib/frontend/bundle.js`],
  };
  whenStale(step, () => buildWorkspace(`@cobol-studio/${app}`));
}

/** Makes `cobstudio` work, the IDE included. */
export function setUp() {
  requireNode();
  requireSystemPackages([compiler, processList]);
  installPackages();
  compileNativeModule('drivelist', 'drivelist.node');
  if (process.platform === 'win32') compileNativeModule('@vscode/windows-ca-certs', 'crypt32.node');
  bundleCommand();
  bundleExtension();
  addVsCodeExtensions();
  bundleApp('browser-app');
}

export function bundleDesktopApp() {
  compileNativeModule('native-keymap', 'keymapping.node', [keyboardHeaders]);
  bundleApp('electron-app');
}
