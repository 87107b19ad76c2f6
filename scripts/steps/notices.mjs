// Writes the licences of other people's code beside the bundles that hold it. esbuild says what went into those.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const NOTICES_FILE = 'THIRD-PARTY-NOTICES.txt';

const LICENCE_FILE = /^(licen[sc]e|copying|notice|third-?party-?notices)/i;
/** A plug-in may put its namespace before the path. The last `node_modules` is the one that counts. */
const PACKAGE_FOLDER = /^(?:[\w-]{2,}:)?(.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+)/;
const RULE = '='.repeat(100);
const INTRODUCTION = `The files in this folder hold code of the packages below, each under its own licence. The source of each is in the
npm package of that name and version, and at the address given. NOTICE.md of COBOL Studio says more.`;

/** The folders of the npm packages that a build read. `workingFolder` is the one that esbuild ran in. */
export function bundledPackages({ inputs }, workingFolder) {
  const folders = Object.keys(inputs).flatMap(input => PACKAGE_FOLDER.exec(input)?.[1] ?? []);
  return [...new Set(folders)].map(folder => path.resolve(workingFolder, folder));
}

/** Packages with the very same text share one copy of it. */
export function writeNotices(outputFolder, packageFolders) {
  const headingsByText = new Map();
  for (const { heading, text } of packageFolders.map(noticeOf)) {
    headingsByText.set(text, new Set(headingsByText.get(text)).add(heading));
  }
  const sections = [...headingsByText].map(([text, headings]) => `${[...headings].sort().join('\n')}\n\n${text}`);
  writeFileSync(path.join(outputFolder, NOTICES_FILE), `${[INTRODUCTION, ...sections.sort()].join(`\n\n${RULE}\n`)}\n`);
}

function noticeOf(folder) {
  const manifest = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));
  const { name, version, repository, homepage, author } = manifest;
  const licence = manifest.license?.type ?? manifest.license ?? manifest.licenses?.map(({ type }) => type).join(' OR ');
  const address = (repository?.url ?? repository ?? homepage ?? '')
    .replace(/^git\+/, '')
    .replace(/^(?:github:)?(?=[\w.-]+\/[\w.-]+$)/, 'https://github.com/');
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter(entry => entry.isFile() && LICENCE_FILE.test(entry.name))
    .map(entry => readFileSync(path.join(folder, entry.name), 'utf8').trim());
  return {
    heading: `* ${name} ${version} [${licence ?? 'no licence stated'}] ${address}`.trim(),
    text: texts.join('\n\n') || licenceInReadme(folder) || pointerTo(licence, author?.name ?? author),
  };
}

function licenceInReadme(folder) {
  const readme = ['README.md', 'Readme.md'].map(name => path.join(folder, name)).find(existsSync);
  const section = readme && /^#+ Licen[sc]e\s*$([^]*?)(?=^#|$(?![^]))/im.exec(readFileSync(readme, 'utf8'))?.[1];
  return section?.includes('Permission is hereby granted') ? section.trim() : undefined;
}

function pointerTo(licence = '', author = 'its authors') {
  const identifiers = licence.match(/[\w.+-]+/g)?.filter(word => !['AND', 'OR', 'WITH'].includes(word)) ?? [];
  const addresses = identifiers.map(identifier => `https://spdx.org/licenses/${identifier}.html`);
  return [`Copyright ${author}. The package has no licence file; the terms are at:`, ...addresses].join('\n');
}
