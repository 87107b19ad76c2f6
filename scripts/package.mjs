// Makes installable packages in release/. Usage: npm run package -- [npm] [vsix] [desktop] [-- BUILDER-FLAG...]
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { packDesktopApp } from './packages/desktop.mjs';
import { packTarball, unpackTarball } from './packages/tarball.mjs';
import { packVsix } from './packages/vsix.mjs';
import { setUp } from './steps/build.mjs';
import { announce, main, root, StepFailure } from './steps/processes.mjs';

const kinds = ['npm', 'vsix', 'desktop'];

await main(() => {
  const args = process.argv.slice(2);
  const named = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  const builderFlags = args.slice(named.length + 1);
  const unknown = named.find(kind => !kinds.includes(kind));
  if (unknown) throw new StepFailure(`There is no package "${unknown}". Choose from: ${kinds.join(', ')}.`);
  const wanted = named.length > 0 ? named : ['npm', 'vsix'];

  setUp();
  const release = path.join(root, 'release');
  mkdirSync(release, { recursive: true });
  const scratch = mkdtempSync(path.join(tmpdir(), 'cobol-studio-package-'));
  try {
    announce('Packing the product');
    const tarball = packTarball(wanted.includes('npm') ? release : scratch);
    // The other packages start from the tarball, so one list says what the product consists of.
    const place = kind => ({ product: unpackTarball(tarball, path.join(scratch, kind)), release });
    if (wanted.includes('vsix')) packVsix(place('vsix'));
    if (wanted.includes('desktop')) packDesktopApp(place('desktop'), builderFlags);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  announce(`The packages are in ${release}`);
});
