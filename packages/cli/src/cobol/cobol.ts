/** `cobstudio cobol`: NetCOBOL's compiler command, for makefiles. */
import { existsSync } from 'node:fs';
import path from 'node:path';
import { highestSeverityCode, messageText } from '@cobol-studio/compiler';
import type { CompileOptions } from '@cobol-studio/language';
import { hasErrors, type ObjectProgram, type Problem, ProjectError, readOptions } from '@cobol-studio/project';
import { type SeparateCompilation, SeparateCompiler } from '@cobol-studio/project';
import { shortPath } from '../commands/target';
import { UsageError } from '../usage-error';
import { type CobolFlags, readFlags, wordsOf } from './flags';

/** By the highest severity: I or W, then E, S and U. */
const Status = { success: 0, linkFailed: 1, sourceIsWrong: 2, cannotCompile: 3 } as const;
const LINK_INPUT = /\.(o|obj|a|lib|so(\.\d+)*|dll)$/i;
/** NetCOBOL's runtime and the system's libraries, whose work the built-in runtime does. */
const SUPPLIED_LIBRARIES = /^(r?cobol|rcobflm|c|m|dl|pthread|rt)$/;

export function cobolCommand(words: readonly string[]): number {
  const flags = readFlags([...wordsOf(process.env.COB_OPTIONS), ...wordsOf(process.env.COBOLOPTS), ...words]);
  const sources = flags.files.filter(file => !LINK_INPUT.test(file));
  if (flags.files.length === 0) throw new UsageError('Name a source or an object: cobstudio cobol -M -o pay pay.cob');
  if (flags.compilesOnly && sources.length === 0) throw new UsageError('-c needs a source.');
  if (flags.compilesOnly && flags.output !== undefined && sources.length > 1) {
    throw new UsageError('With -c, -o names the object of one source.');
  }
  const options = optionsOf(flags);
  const compiler = new SeparateCompiler(path.join(__dirname, 'runtime.js'));
  const links = !flags.compilesOnly && (asksForLink(flags) || sources.length < flags.files.length);

  let failure: number = Status.cannotCompile;
  try {
    const compilations = sources.map((source, index) => {
      const own = index === 0 && flags.isMain ? { ...options, isMain: true } : options;
      const compilation = compiler.compile(source, own, flags.options.join(), flags.includeFolders);
      report(compilation, flags);
      if (!links) writeObjects(compiler, source, compilation, flags);
      return compilation;
    });
    writeListings(compiler, sources, compilations, flags);
    if (compilations.some(({ problems }) => hasErrors(problems))) return Status.sourceIsWrong;
    if (!links || options.omitsObject) return Status.success;
    failure = Status.linkFailed;
    return link(
      compiler,
      compilations.flatMap(({ programs }) => programs),
      flags,
    );
  } catch (error) {
    if (!(error instanceof ProjectError)) throw error;
    console.error(`cobstudio: ${error.message}`);
    return failure;
  }
}

function asksForLink({ output, makesLibrary, isMain, objectFolder }: CobolFlags): boolean {
  return output !== undefined || makesLibrary === true || (isMain === true && objectFolder === undefined);
}

function optionsOf({ dialect, options: texts, listingFile }: CobolFlags): CompileOptions {
  try {
    const options = readOptions(dialect, texts.join());
    // MESSAGE without -P has its lists printed.
    return listingFile !== undefined || options.listsOptions ? { listingFolder: '', ...options } : options;
  } catch (error) {
    throw error instanceof ProjectError ? new UsageError(error.message) : error;
  }
}

function report({ problems, names, listing }: SeparateCompilation, { listingFile }: CobolFlags): void {
  if (listing !== undefined && (listingFile === undefined || listingFile === '-')) process.stdout.write(listing);
  else if (problems.length > 0) {
    console.log(`** DIAGNOSTIC MESSAGE ** (${names.join(', ')})`);
    printMessages(problems);
  }
  console.log(`STATISTICS: HIGHEST SEVERITY CODE=${highestSeverityCode(problems)}, PROGRAM UNIT=${names.length}`);
}

function printMessages(problems: readonly Problem[]): void {
  for (const problem of problems) console.log(`${shortPath(problem.file)} ${problem.line}: ${messageText(problem)}`);
}

function writeObjects(compiler: SeparateCompiler, source: string, compilation: SeparateCompilation, flags: CobolFlags) {
  const { programs, splitsObjects } = compilation;
  const { dir, name } = path.parse(source);
  const fileFor = (stem: string) => path.join(flags.objectFolder ?? dir, `${stem.replace(/[\\/]/g, '_')}.o`);
  if (splitsObjects) for (const program of programs) compiler.writeObject(fileFor(program.name), [program]);
  else if (programs.length > 0) compiler.writeObject(flags.output ?? fileFor(name), programs);
}

function writeListings(
  compiler: SeparateCompiler,
  sources: readonly string[],
  compilations: readonly SeparateCompilation[],
  { listingFile, listingFolder }: CobolFlags,
): void {
  if (listingFile === undefined || listingFile === '-') return;
  const texts = new Map<string, string[]>();
  sources.forEach((source, index) => {
    const { dir, name } = path.parse(source);
    const file = path.resolve(listingFolder ?? (listingFile ? '.' : dir), listingFile || `${name}.lst`);
    texts.set(file, [...(texts.get(file) ?? []), compilations[index].listing ?? '']);
  });
  for (const [file, parts] of texts) compiler.writeListing(file, parts.join('\f'));
}

function link(compiler: SeparateCompiler, programs: readonly ObjectProgram[], flags: CobolFlags): number {
  const libraries = flags.libraries.filter(name => !SUPPLIED_LIBRARIES.test(name));
  const problems = compiler.link({
    output: flags.output ?? 'a.out',
    isLibrary: flags.makesLibrary === true,
    programs,
    files: [...flags.files.filter(file => LINK_INPUT.test(file)), ...libraries.map(name => findLibrary(name, flags))],
  });
  printMessages(problems);
  return problems.length > 0 ? Status.linkFailed : Status.success;
}

function findLibrary(name: string, { libraryFolders }: CobolFlags): string {
  const folders = [...libraryFolders, ...(process.env.LD_LIBRARY_PATH?.split(path.delimiter) ?? []), '.'];
  const files = folders.flatMap(folder => ['so', 'a'].map(extension => path.join(folder, `lib${name}.${extension}`)));
  const found = files.find(existsSync);
  if (found === undefined)
    throw new ProjectError(`-l${name}: there is no lib${name}.so or lib${name}.a in the -L folders.`);
  return found;
}
