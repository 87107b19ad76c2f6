/** All that the analysis of a source depended on, so that a later build can tell whether it still holds. */
import type { CopybookRequest } from '@cobol-studio/language';
import type { SourceFolder } from '../source-folder';
import { digest } from './build-cache';

/** One for the source, and one for each other source whose functions or classes it uses. */
export interface SourceInputs {
  readonly source: string;
  readonly settings: string;
  readonly contents: readonly (readonly [file: string, digest: string])[];
  /** A new file may come to hide the one that was found, or to supply one that was not. */
  readonly copybooks: readonly (CopybookRequest & { readonly found?: string })[];
  readonly functions: readonly { readonly name: string; readonly found?: string }[];
}

export type ContentDigest = (file: string) => string;

const settingsDigests = new WeakMap<SourceFolder, string>();

export function settingsDigest(folder: SourceFolder): string {
  const { encoding, fileEncodings } = folder.project?.effective ?? {};
  const known = settingsDigests.get(folder) ?? digest([folder.options, encoding, fileEncodings]);
  settingsDigests.set(folder, known);
  return known;
}

/** `analysed` is the source itself, or what a precompiler made of it. */
export function inputsOf(
  source: string,
  analysed: string,
  home: SourceFolder,
  contentOf: ContentDigest,
): SourceInputs[] {
  const sources = new Map([[analysed, home]]);
  const classSources = new Set<string>();
  const inputs: SourceInputs[] = [];
  const asWritten = (file: string) => (file === analysed ? source : file);
  for (const [file, folder] of sources) {
    const { syntax } = classSources.has(file) ? folder.analyses.declarationsOf(file) : folder.analyses.of(file);
    const copybooks = syntax.copies.map(({ name, library, span, path: found }) => ({
      ...{ name, library, found },
      from: asWritten(span.first.line.path),
    }));
    // The declarations of a class depend on no other source.
    const classes = classSources.has(file) ? [] : [...folder.analyses.classesSoughtBy(file)];
    const sought = classSources.has(file) ? [] : [...folder.analyses.functionsSoughtBy(file), ...classes];
    const functions = sought.map(([name, found]) => ({ name, found }));
    for (const { found } of functions) {
      if (!found || sources.has(found)) continue;
      sources.set(found, home.folderOf(found));
      if (![...folder.analyses.functionsSoughtBy(file).values()].includes(found)) classSources.add(found);
    }
    const files = new Set([asWritten(file), ...copybooks.flatMap(({ found }) => found ?? [])]);
    const contents = [...files].map(each => [each, contentOf(each)] as const);
    inputs.push({ source: asWritten(file), settings: settingsDigest(folder), contents, copybooks, functions });
  }
  return inputs;
}

/** `files` are all that were looked for, whether or not they are there. */
export function inputsOfIdl(
  source: string,
  files: string[],
  home: SourceFolder,
  contentOf: ContentDigest,
): SourceInputs {
  const contents = files.map(file => [file, contentOf(file)] as const);
  return { source, settings: settingsDigest(home), contents, copybooks: [], functions: [] };
}

export function stillHold(inputs: readonly SourceInputs[], home: SourceFolder, contentOf: ContentDigest): boolean {
  return inputs.every(({ source, settings, contents, copybooks, functions }, index) => {
    const folder = index === 0 ? home : home.folderOf(source);
    return (
      settings === settingsDigest(folder) &&
      contents.every(([file, known]) => contentOf(file) === known) &&
      copybooks.every(request => folder.copybooks.locate(request) === request.found) &&
      functions.every(({ name, found }) => folder.programs.findSource(name, source) === found)
    );
  });
}
