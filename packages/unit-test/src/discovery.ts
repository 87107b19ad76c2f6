/** Finds test files and reads the names in them. It builds nothing, and runs nothing. */
import { readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { isTestFile, outlineSuite } from '@cobol-studio/language';
import { type Overrides, ProjectError, SourceFolders } from '@cobol-studio/project';

export interface Suite {
  readonly file: string;
  /** Outside projects: how far to look for the program under test, its copybooks and its callees. */
  readonly root: string;
  readonly name: string;
  readonly line: number;
  readonly cases: readonly { readonly name: string; readonly line: number }[];
}

export function findSuites(paths: readonly string[], overrides: Overrides): Suite[] {
  const folders = new SourceFolders(overrides);
  const suites = new Map<string, Suite>();
  for (const place of paths.map(each => path.resolve(each))) {
    const isFolder = statSync(place).isDirectory();
    if (!isFolder && !isTestFile(place)) throw new ProjectError(`${place} is not a test file: those end in .cobtest.`);
    const root = path.resolve(overrides.root ?? (isFolder ? place : rootAround(place)));
    for (const file of isFolder ? testFilesUnder(place) : [place]) {
      const folder = folders.ofFile(file, root);
      const source = folder.read(file);
      if (!source) throw new ProjectError(`Cannot read ${file}: there is no such file.`);
      const outline = outlineSuite(source, folder.options, folder);
      suites.set(file, { file, root, ...outline, name: outline.name || path.parse(file).name });
    }
  }
  return [...suites.values()];
}

/** Tests often lie in a folder of their own, beside the sources. */
function rootAround(file: string): string {
  const folder = path.dirname(file);
  return /^tests?$/i.test(path.basename(folder)) ? path.dirname(folder) : folder;
}

function testFilesUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .sort((one, other) => (one.name < other.name ? -1 : 1))
    .flatMap(entry => {
      const child = path.join(folder, entry.name);
      if (entry.isDirectory()) return testFilesUnder(child);
      return isTestFile(child) ? [child] : [];
    });
}
