/** GnuCOBOL and NetCOBOL: an object for each source, and a link. */
import path, { posix } from 'node:path';
import {
  type InventoryPart,
  type InventorySource,
  type Precompiler,
  precompilerArguments,
} from '@cobol-studio/project';
import { RemoteError } from '../remote-error';
import type { Server } from '../servers/server';
import { OWN_FOLDER } from '../ssh/remote-folder';
import { asPath } from '../ssh/shell';
import { BUILD_FOLDER, type Layout, shortDigest } from './layout';
import { LINKED, type Rule } from './makefile';
import type { Recipe } from './recipe';

/** Both compilers try these after the name in a COPY. */
const TRIED_EXTENSIONS = { gnucobol: ['.cpy', '.cbl', '.cob'], netcobol: ['.cbl', '.cob', '.cobol'] };
/** `cobc` writes a source's name into C strings and `#line` directives without escaping it. */
const UNSAFE_FOR_COBC = /["\\]|\*\/|\?\?/;

interface Unit {
  readonly source: InventorySource;
  readonly part: InventoryPart;
  readonly stem: string;
  readonly text: string;
  readonly isMain: boolean;
  readonly includes: readonly string[];
  /** The folder for each name in `COPY ... OF name`. */
  readonly libraries: ReadonlyMap<string, string>;
}

export function nativeRecipe(layout: Layout, server: Server, toolchain: 'gnucobol' | 'netcobol'): Recipe {
  const { parts, kind, target, main, mode, files } = layout.inventory;
  const aliases = new Map<string, string>();
  const precompiled = new Map<string, string>();
  const stemCounts = new Map<string, number>();
  for (const file of files.keys()) stemCounts.set(foldedStem(file), (stemCounts.get(foldedStem(file)) ?? 0) + 1);
  const isUsable = (name: string) => toolchain !== 'gnucobol' || !UNSAFE_FOR_COBC.test(name);

  /** The copybooks of one library share a folder, which one variable can name. */
  function aliasOf(file: string, name: string, group = layout.nameOf(file)): { folder: string; name: string } {
    const folder = `${OWN_FOLDER}/copies/${shortDigest(group)}`;
    aliases.set(`${folder}/${name}`, file);
    return { folder, name: `${folder}/${name}` };
  }

  /** These compilers mind letter case, so a copybook that they would miss or mistake is also sent as its COPY spells it. */
  function placeCopybook({ name, library, file }: InventorySource['copybooks'][number], source: string) {
    const own = layout.nameOf(file);
    const spellings = path.extname(name) === '' ? TRIED_EXTENSIONS[toolchain].map(each => name + each) : [name];
    const isFound = spellings.includes(posix.basename(own)) && stemCounts.get(foldedStem(file)) === 1;
    if (isFound && library === undefined && isUsable(own)) return { folder: posix.dirname(own), name: own };
    const written = posix.join(library ?? '', spellings[0]);
    const isContained = !posix.isAbsolute(written) && !written.startsWith('..');
    return isContained ? aliasOf(file, written, library && source) : { folder: posix.dirname(own), name: own };
  }

  function ruleOf(source: InventorySource, part: InventoryPart): Rule {
    const { file, precompiler } = source;
    if (/\.idl$/i.test(file))
      throw new RemoteError('failed', `${file} is IDL, which only the built-in toolchain compiles.`);
    const own = layout.nameOf(file);
    const stem = `${BUILD_FOLDER}/unit-${shortDigest(own)}`;
    const sent = isUsable(own) ? own : aliasOf(file, `source${path.extname(file).replace(/\W/g, '.')}`).name;
    const text = precompiler ? `${stem}.cob` : sent;
    if (precompiler) precompiled.set(text, file);
    const places = source.copybooks.map(each => ({ ...placeCopybook(each, own), library: each.library }));
    const includes = [...new Set(places.map(({ folder }) => folder))].flatMap(folder => ['-I', asPath(folder)]);
    const libraries = new Map(
      places.flatMap(({ library, folder }) => (library ? [[library, `${folder}/${library}`]] : [])),
    );
    const unit = { source, part, stem, text: asPath(text), isMain: file === main?.file, includes, libraries };
    const compile = toolchain === 'gnucobol' ? cobcCommands(unit, server, mode) : [cobolCommand(unit, server, mode)];
    return {
      target: `${stem}.o`,
      inputs: [sent, ...places.map(({ name }) => name)],
      commands: [...(precompiler ? [precompilerCommand(precompiler, sent, text)] : []), ...compile],
    };
  }

  const units = parts.flatMap(part => part.sources.map(source => ruleOf(source, part)));
  const objects = units.map(unit => unit.target);
  const linkFlags = {
    gnucobol: { executable: ['-x'], library: ['-b'] },
    netcobol: { executable: [], library: ['-dy', '-shared'] },
  };
  // cobc adds an extension to a library's name that has none.
  const linked = kind === 'library' ? `${LINKED}.so` : LINKED;
  const link = [server.command, ...linkFlags[toolchain][kind], '-o', linked, ...objects, ...server.linkFlags];
  const libraryName = toolchain === 'netcobol' ? `lib${target}.so` : `${target}.so`;
  return {
    rules: [
      ...units,
      { target: LINKED, inputs: objects, commands: [link, ...(linked === LINKED ? [] : [['mv', linked, LINKED]])] },
    ],
    output: kind === 'library' ? libraryName : target,
    written: [],
    aliases,
    precompiled,
    problems: toolchain === 'gnucobol' ? parts.flatMap(part => part.sources.flatMap(each => each.cobcWarnings)) : [],
  };
}

function foldedStem(file: string): string {
  return path.parse(file).name.toUpperCase();
}

/** `cobc` hands the C compiler's command line to a shell, so the step that sees the user's names only writes C. */
function cobcCommands({ source, stem, text, isMain, includes }: Unit, { command }: Server, mode: string): string[][] {
  return [
    [command, '-C', ...(isMain ? ['-x'] : []), ...source.cobcFlags, ...includes, '-o', `${stem}.c`, text],
    [command, '-c', ...(mode === 'release' ? ['-O2'] : []), '-o', `${stem}.o`, `${stem}.c`],
  ];
}

function cobolCommand(unit: Unit, { command }: Server, mode: string): string[] {
  const { source, part, stem, text, isMain, includes, libraries } = unit;
  const hasFormat = part.options.some(option => /^SRF\b/i.test(option));
  const options = [...(hasFormat || !source.format ? [] : [`SRF(${source.format},${source.format})`]), ...part.options];
  // On UNIX, a library's folder is in the variable of the library's name.
  const variables = [...libraries].map(([library, folder]) => `${library}=${folder}`);
  return [
    ...(variables.length > 0 ? ['env', ...variables] : []),
    ...[command, '-c', ...(isMain ? ['-M'] : []), ...(mode === 'debug' ? ['-Dt'] : [])],
    ...(options.length > 0 ? [`-WC,${options.join()}`] : []),
    ...[...includes, '-o', `${stem}.o`, text],
  ];
}

function precompilerCommand(precompiler: Precompiler, input: string, output: string): string[] {
  return [path.basename(precompiler.command), ...precompilerArguments(precompiler, asPath(input), output)];
}
