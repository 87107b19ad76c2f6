/** Has `language` analyse a copybook or a program, and picks out the record descriptions. */
import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { programsOf } from '@cobol-studio/compiler';
import {
  analyse,
  type Analysis,
  applyOptionText,
  type CobolFile,
  type CompileOptions,
  copybookEndings,
  copyChain,
  type CopybookResolver,
  type DataItem,
  decodeSource,
  fileLimits,
  oversizedSource,
  defaultOptions,
  type Diagnostic,
  dialects,
  locate,
  type Program,
  type SourceEncoding,
  type SourceFile,
} from '@cobol-studio/language';
import { DataError, listNames } from '../data-error';
import type { LayoutSource } from '../types/settings';

export interface RecordDescriptions {
  /** The scope in which conditions are analysed. */
  readonly program: Program;
  readonly records: readonly DataItem[];
  readonly file?: CobolFile;
}

const WRAPPER_PATH = '(layout)';
const AFTER_FILE_SECTION = new Set(['WORKING-STORAGE', 'LOCAL-STORAGE', 'LINKAGE', 'PROCEDURE']);

/** `encoding` is that in which literals are to be compared with the data. A program's own is the default. */
export function readDescriptions(source: LayoutSource, encoding: SourceEncoding | undefined): RecordDescriptions {
  if (source.copybook !== undefined && source.program === undefined) {
    return readCopybook(readSource(source.copybook), source, encoding);
  }
  if (source.program !== undefined && source.copybook === undefined) {
    const file = readSource(source.program);
    return readProgram({ ...file, encoding: encoding ?? file.encoding }, source);
  }
  throw new DataError('usage', 'A layout comes from either --copybook or --program.');
}

/** For a file with no layout: one item of text. */
export function plainDescription(length: number, encoding: SourceEncoding | undefined): RecordDescriptions {
  return readCopybook({ path: 'record', text: `01 DATA-RECORD PIC X(${length}).` }, {}, encoding);
}

function readCopybook(copybook: SourceFile, source: LayoutSource, encoding?: SourceEncoding): RecordDescriptions {
  const others = copybookResolver(source);
  const copybooks: CopybookResolver = {
    resolve: request => (request.from === WRAPPER_PATH ? copybook : others.resolve(request)),
  };
  const wrap = (recordEntry: string, options: CompileOptions) => {
    const lines = ['IDENTIFICATION DIVISION.', 'PROGRAM-ID. LAYOUT.', 'DATA DIVISION.', 'WORKING-STORAGE SECTION.'];
    const text = [...lines, recordEntry, 'COPY LAYOUT.'].map(line => `       ${line}\n`).join('');
    return analyse({ path: WRAPPER_PATH, text, encoding }, options, { copybooks });
  };
  const read = (options: CompileOptions) => {
    const alone = wrap('', options);
    // Many copybooks are written to follow a level 01 entry of the program's own.
    const firstLevel = Number(alone.syntax.tokens.find(token => token.copy)?.text);
    return firstLevel > 1 && firstLevel < 50 ? wrap('01 DATA-RECORD.', options) : alone;
  };
  const isSound = ({ diagnostics }: Analysis) => diagnostics.every(({ severity }) => severity !== 'error');
  const options = optionsOf(source);
  let analysis = read(options);
  // A copybook whose format is in doubt takes its program's, and here there is no program.
  if (!isSound(analysis) && !options.sourceFormat && !options.copybookFormat) {
    analysis = [read({ ...options, copybookFormat: 'FREE' })].find(isSound) ?? analysis;
  }
  refuseErrors(analysis.diagnostics, copybook.path);
  const [program] = analysis.programs;
  const records = program.areas.flatMap(area => area.records).filter(item => item.level === 1 && item.span);
  if (records.length === 0) throw new DataError('invalid', `${copybook.path} describes no record.`);
  return { program, records };
}

/** Without those of SORT and MERGE, which exist only while it runs. */
export function filesOfProgram(source: LayoutSource & { readonly program: string }): CobolFile[] {
  return analyseProgram(readSource(source.program), source).files.flatMap(({ file }) => (file.isSortFile ? [] : file));
}

function analyseProgram(main: SourceFile, source: LayoutSource) {
  const analysis = analyse(main, optionsOf(source), { copybooks: copybookResolver(source) });
  const files = analysis.programs
    .flatMap(programsOf)
    .flatMap(program => program.files.map(file => ({ program, file })));
  return { analysis, files };
}

function readProgram(main: SourceFile, source: LayoutSource): RecordDescriptions {
  const { analysis, files } = analyseProgram(main, source);
  const named = files.filter(({ file }) => (source.file ? file.name === source.file.toUpperCase() : !file.isSortFile));
  if (named.length !== 1) {
    if (files.length === 0) refuseErrors(analysis.diagnostics, main.path);
    const names = listNames(files.map(({ file }) => file.name));
    const remedy = names ? `Name one of its files with --file: ${names}.` : 'It has no SELECT.';
    throw new DataError('usage', `It is not clear which file of ${main.path} is meant. ${remedy}`);
  }
  const [{ program, file }] = named;
  refuseErrors(beforeEndOfFileSection(analysis, file), main.path);
  if (file.records.length === 0) throw new DataError('invalid', `${file.name} has no record description.`);
  return { program, file, records: file.records };
}

/** What is wrong further on, such as a copybook that is missing, cannot change the file's layout. */
function beforeEndOfFileSection({ syntax: { tokens }, diagnostics }: Analysis, file: CobolFile): Diagnostic[] {
  const lineInMain = (span: Diagnostic['span']) => (copyChain(span).at(-1) ?? locate(span)).line;
  const end = tokens.slice(tokens.indexOf(file.span.first)).find(token => AFTER_FILE_SECTION.has(token.text));
  const endLine = end ? lineInMain({ first: end, last: end }) : Infinity;
  return diagnostics.filter(({ span }) => lineInMain(span) < endLine);
}

function refuseErrors(diagnostics: readonly Diagnostic[], sourcePath: string): void {
  const lines = diagnostics
    .filter(({ severity }) => severity === 'error')
    .map(({ span, code, message }) => {
      const { file, line, column } = locate(span);
      return `${file === WRAPPER_PATH ? sourcePath : `${file}:${line}:${column}`}: error ${code}: ${message}`;
    });
  if (lines.length > 0) throw new DataError('invalid', ['The layout has errors.', ...lines.slice(0, 20)].join('\n'));
}

function optionsOf({ dialect = 'netcobol', options = '' }: LayoutSource): CompileOptions {
  const applied = applyOptionText({ ...defaultOptions, dialect: dialects[dialect] }, options);
  if (applied.problems.length > 0) throw new DataError('usage', applied.problems.join(' '));
  return applied.options;
}

function readSource(file: string): SourceFile {
  if (!isFile(file)) throw new DataError('usage', `There is no file ${file}.`);
  if (statSync(file).size > fileLimits.bytes) return oversizedSource(file);
  return { path: file, ...decodeSource(readFileSync(file)) };
}

function isFile(file: string): boolean {
  return statSync(file, { throwIfNoEntry: false })?.isFile() ?? false;
}

/** Whatever their case. */
function entriesNamed(name: string, folder: string): string[] {
  const entries = statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? readdirSync(folder) : [];
  return entries.filter(entry => entry.toLowerCase() === name.toLowerCase()).map(entry => path.join(folder, entry));
}

function copybookResolver({ includeFolders = [] }: LayoutSource): CopybookResolver {
  return {
    resolve({ name, library, from }) {
      const bases = [...includeFolders, path.dirname(from)];
      const libraries =
        library === undefined
          ? []
          : bases.flatMap(base => entriesNamed(path.basename(library), path.resolve(base, path.dirname(library))));
      const extensions = copybookEndings(name);
      for (const base of [...libraries, ...bases]) {
        const folder = path.resolve(base, path.dirname(name));
        for (const extension of extensions) {
          const found = entriesNamed(path.basename(name + extension), folder);
          const file = found.find(each => isFile(each) && each !== path.resolve(from));
          if (file) return readSource(file);
        }
      }
      return undefined;
    },
  };
}
