// What npm cannot install. As root on Debian it is installed here; anyone else is told the command.
import { mkdirSync, writeFileSync } from 'node:fs';
import { findChromium } from './find-chromium.mjs';
import { findPostgres } from './find-postgres.mjs';
import { findSshd } from './find-sshd.mjs';
import { announce, run, StepFailure, succeeds } from './processes.mjs';

const isWindows = process.platform === 'win32';

export const compiler = {
  purpose: 'a C++ compiler, make and Python',
  // On Windows only node-gyp knows how to find Visual Studio, and it explains what it misses.
  isPresent: () => isWindows || ['c++', 'make', 'python3'].every(tool => succeeds(tool, ['--version'])),
  apt: ['g++', 'make', 'python3'],
  dnf: ['gcc-c++', 'make', 'python3'],
  darwin: 'xcode-select --install',
};

export const processList = {
  purpose: 'ps, with which the IDE finds the processes to end when it stops',
  isPresent: () => process.platform !== 'linux' || succeeds('ps', ['--version']),
  apt: ['procps'],
  dnf: ['procps-ng'],
};

export const keyboardHeaders = {
  purpose: "X11's keyboard headers, for the desktop app",
  isPresent: () => process.platform !== 'linux' || succeeds('pkg-config', ['--exists', 'x11', 'xkbfile']),
  apt: ['pkg-config', 'libx11-dev', 'libxkbfile-dev'],
  dnf: ['pkgconf-pkg-config', 'libX11-devel', 'libxkbfile-devel'],
};

export const chromium = {
  purpose: 'Chromium, Chrome or Edge, for the browser tests (CHROMIUM may name its executable)',
  isPresent: () => findChromium() !== undefined,
  apt: ['chromium'],
  dnf: ['chromium'],
  darwin: 'brew install --cask google-chrome',
  win32: 'winget install Google.Chrome',
};

export const gnuCobol = {
  purpose: 'GnuCOBOL (cobc), which the tests compare results with',
  isPresent: () => succeeds('cobc', ['--version']),
  apt: ['gnucobol3'],
  dnf: ['gnucobol'],
  darwin: 'brew install gnucobol',
  win32: 'pacman -S mingw-w64-ucrt-x86_64-gnucobol',
};

export const poppler = {
  purpose: 'Poppler (pdftotext) with its Japanese character maps, which reads the PDFs that tests print',
  isPresent: () => succeeds('pdftotext', ['-v']),
  apt: ['poppler-utils', 'poppler-data'],
  dnf: ['poppler-utils', 'poppler-data'],
  darwin: 'brew install poppler',
  win32: 'pacman -S mingw-w64-ucrt-x86_64-poppler mingw-w64-ucrt-x86_64-poppler-data',
};

export const postgres = {
  purpose: 'a PostgreSQL server, for the tests of embedded SQL (POSTGRES_BIN may name the folder of its programs)',
  isPresent: () => findPostgres() !== undefined,
  apt: ['postgresql'],
  dnf: ['postgresql-server'],
  darwin: 'brew install postgresql',
  win32: 'pacman -S mingw-w64-ucrt-x86_64-postgresql',
};

export const omniOrb = {
  purpose: 'omniORB with its IDL compiler, naming service and headers, which the CORBA tests talk to',
  isPresent: () =>
    process.platform !== 'linux' ||
    succeeds('sh', [
      '-c',
      'command -v omniidl && command -v omniNames && command -v nameclt && test -d /usr/include/omniORB4',
    ]),
  apt: ['g++', 'omniidl', 'omniorb', 'omniorb-idl', 'omniorb-nameserver', 'libomniorb4-dev'],
  dnf: ['gcc-c++', 'omniORB-devel', 'omniORB-servers', 'omniORB-utils'],
};

const SSHD_STOP_FILE = '/etc/ssh/sshd_not_to_be_run';

export const openSsh = {
  purpose: "OpenSSH's server and key tools, for the tests of remote development (its system service need not run)",
  isPresent: () => isWindows || (findSshd() !== undefined && succeeds('sh', ['-c', 'command -v ssh-keygen'])),
  apt: ['openssh-server', 'openssh-client'],
  dnf: ['openssh-server', 'openssh-clients'],
  darwin: 'brew install openssh',
  /** Debian would start a server for the whole network. The tests start their own, on loopback. */
  beforeApt() {
    if (findSshd() !== undefined) return;
    announce(`Writing ${SSHD_STOP_FILE}, so that no SSH service starts. Remove it if you want one`);
    mkdirSync('/etc/ssh', { recursive: true });
    writeFileSync(SSHD_STOP_FILE, '');
  },
};

export const openSsl = {
  purpose: "openssl, which makes a certificate for the test of the team gateway's TLS",
  isPresent: () => succeeds('openssl', ['version']),
  apt: ['openssl'],
  dnf: ['openssl'],
  darwin: 'brew install openssl',
  win32: 'winget install ShiningLight.OpenSSL.Light',
};

function installCommand(missing) {
  if (process.platform !== 'linux') return missing.map(requirement => requirement[process.platform]).join(' && ');
  return succeeds('dnf', ['--version'])
    ? `sudo dnf install ${missing.flatMap(requirement => requirement.dnf).join(' ')}`
    : `sudo apt-get install ${missing.flatMap(requirement => requirement.apt).join(' ')}`;
}

export function requireSystemPackages(requirements) {
  const findMissing = () => requirements.filter(requirement => !requirement.isPresent());
  let missing = findMissing();
  if (missing.length > 0 && process.getuid?.() === 0 && succeeds('apt-get', ['--version'])) {
    const packages = missing.flatMap(requirement => requirement.apt);
    announce(`Installing ${packages.join(', ')}`);
    const options = { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
    for (const requirement of missing) requirement.beforeApt?.();
    run('apt-get', ['update', '-qq'], options);
    run('apt-get', ['install', '-y', '-qq', '-o=Dpkg::Use-Pty=0', '--no-install-recommends', ...packages], options);
    missing = findMissing();
  }
  if (missing.length > 0) {
    const purposes = missing.map(requirement => `  - ${requirement.purpose}`).join('\n');
    throw new StepFailure(`This machine lacks:\n${purposes}\nRun this, then try again:\n  ${installCommand(missing)}`);
  }
}
