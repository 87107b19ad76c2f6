// The VS Code extension: the IDE's own, with the command and its libraries inside.
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { announce, runFetchedTool } from '../steps/processes.mjs';
import { readManifest } from './tarball.mjs';

const vsce = '@vscode/vsce@3.6.2';

/** The first VS Code whose Node is new enough for the command. */
const oldestVsCode = '^1.101.0';

const readme = `# COBOL Studio

COBOL highlighting, a language server, a debugger that also runs backwards, unit tests and coverage. It has its own
compiler, so it needs nothing else. Open a COBOL source and press F5.
`;

export function packVsix({ product, release }) {
  announce('Packing the VS Code extension');
  const extension = path.join(path.dirname(product), 'extension');
  cpSync(path.join(product, 'dist', 'plugins', 'cobol'), extension, { recursive: true });
  rmSync(path.join(product, 'dist', 'plugins'), { recursive: true });
  cpSync(path.join(product, 'dist'), path.join(extension, 'dist'), { recursive: true });
  // vsce leaves out a node_modules at the top, and from here the bundles find their libraries just as well.
  cpSync(path.join(product, 'node_modules'), path.join(extension, 'dist', 'node_modules'), { recursive: true });
  for (const file of ['LICENSE', 'NOTICE.md']) cpSync(path.join(product, file), path.join(extension, file));
  writeFileSync(path.join(extension, 'README.md'), readme);
  writeFileSync(path.join(extension, '.vscodeignore'), '**/*.map\n**/*.d.ts\n');

  const { scripts, dependencies, devDependencies, ...manifest } = readManifest(extension);
  const packaged = { ...manifest, engines: { vscode: oldestVsCode } };
  writeFileSync(path.join(extension, 'package.json'), JSON.stringify(packaged, undefined, 2));

  const target = `${process.platform}-${process.arch}`;
  const file = path.join(release, `cobol-studio-${manifest.version}-${target}.vsix`);
  const flags = ['--no-dependencies', '--allow-missing-repository', '--target', target, '--out', file];
  runFetchedTool(vsce, 'vsce', ['package', ...flags], { cwd: extension });
}
