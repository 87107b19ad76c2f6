/**
 * GnuCOBOL as a toolchain. `cobc` hands the C compiler's command line to a shell, so it works in two steps here: one
 * that sees the user's names and only writes C, and one that compiles and links under names of our own.
 */
import { copyFileSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { type CompileOptions, defaultOptions, establishedOptions, type SourceFormat } from '@cobol-studio/language';
import { kindOfPath } from '../paths';
import { errorAt, hasErrors, startOf, warningAt } from '../problems';
import { writeDerived } from '../text-files';
import type { BuildMode, Problem, Project, ProjectDialect } from '../types';
import { buildFolderOf, digest } from './build-cache';
import type { BuildContext } from './build-context';
import { OriginalLines } from './original-lines';
import { generatedFileOf, precompilerOf } from './precompiler';
import type { CompiledSource, Source } from './source-compiler';
import { runCommand, type Steps } from './steps';
import { excerptOf, problemsInOutput } from './tool-messages';

const STANDARDS: Record<ProjectDialect, string> = {
  gnucobol: 'default',
  netcobol: 'default',
  ibm: 'ibm',
  microfocus: 'mf',
};
const FORMAT_FLAGS = { FIX: ['-fixed'], VAR: ['-fixed', '-ftext-column=251'], FREE: ['-free'] };
/** What `cobc` puts after the name in a COPY. */
const TRIED_ENDINGS = ['', '.cpy', '.cbl', '.cob', '.CPY', '.CBL', '.COB'];
const LINKABLE = /\.(c|o|a|obj|lib)$/i;

export interface NativeObject {
  /** In the work folder. Absent when there are errors. */
  readonly name?: string;
  readonly fingerprint: string;
  readonly problems: readonly Problem[];
}

export class GnuCobol {
  private readonly workFolder: string;
  private readonly optimisation: string[];

  constructor(
    private readonly project: Project,
    mode: BuildMode,
    private readonly context: BuildContext,
  ) {
    this.workFolder = path.join(buildFolderOf(project.folder), mode, 'native');
    this.optimisation = mode === 'release' ? ['-O2'] : [];
  }

  /** Our own analysis says what the source depends on. Whether it is right is for `cobc` to say. */
  *compile(source: Source, isMain: boolean): Steps<NativeObject> {
    const { compiler, settings } = this.context;
    const analysed = yield* compiler.compile(source, 'check');
    if (analysed.inputs.length === 0) return { fingerprint: '', problems: analysed.problems };
    const flags = [...(isMain ? ['-x'] : []), ...cobcFlags(source.folder.options, analysed.format)];
    const stem = `unit-${digest([source.file, isMain])}`;
    const entry = path.join(this.workFolder, `${stem}.json`);
    const fingerprint = digest([analysed.fingerprint, flags]);
    const known = settings.reuses ? settings.cache?.get<NativeObject>(entry, fingerprint) : undefined;
    if (known?.name && kindOfPath(path.join(this.workFolder, known.name))) return known;

    yield* compiler.begin(source.file);
    mkdirSync(this.workFolder, { recursive: true });
    // A cancelled compilation must not leave half an object that an older entry vouches for.
    settings.cache?.set(entry, '', {});
    const { project } = source.folder;
    const text = project && precompilerOf(source.file, project) ? generatedFileOf(source.file, project) : source.file;
    const origins = text === source.file ? undefined : new OriginalLines(source.file, text);
    const { folders, originals } = this.provideCopybooks(analysed, stem);
    const includes = folders.flatMap(folder => ['-I', folder]);
    const found = yield* this.cobc(['-C', ...flags, ...includes, '-o', `${stem}.c`, text], source.file, originals);
    if (!hasErrors(found)) {
      found.push(...(yield* this.cobc(['-c', ...this.optimisation, '-o', `${stem}.o`, `${stem}.c`], source.file)));
    }
    const problems = [...untranslatedOptions(source), ...found.map(each => origins?.problem(each) ?? each)];
    const result = { name: hasErrors(problems) ? undefined : `${stem}.o`, fingerprint, problems };
    settings.cache?.set(entry, fingerprint, result);
    return result;
  }

  *link(objects: readonly NativeObject[], linkingFiles: readonly string[], output: string): Steps<Problem[]> {
    const odd = linkingFiles.find(file => !LINKABLE.test(file));
    if (odd)
      return [
        errorAt(startOf(this.project.file), 'gnucobol', `${odd} is not an object, a static library or a C source.`),
      ];
    const copies = linkingFiles.map((file, index) => {
      if (/\.c$/i.test(file)) {
        // It is included, not copied, so that it still finds the headers beside it.
        writeDerived(path.join(this.workFolder, `linked-${index}.c`), `#include "${file}"\n`);
        return `linked-${index}.c`;
      }
      const name = `linked-${index}${path.extname(file).toLowerCase()}`;
      copyFileSync(file, path.join(this.workFolder, name));
      return name;
    });
    const draft = `linked-${process.pid}.exe`;
    const names = objects.flatMap(({ name }) => name ?? []);
    const problems = yield* this.cobc(['-x', '-o', draft, ...names, ...copies], this.project.file);
    if (!hasErrors(problems)) writeDerived(output, readFileSync(path.join(this.workFolder, draft)), 0o755);
    rmSync(path.join(this.workFolder, draft), { force: true });
    return problems;
  }

  /** `cobc` minds letter case and knows few extensions, so a copybook that it would miss is copied under its COPY's name. */
  private provideCopybooks({ inputs }: CompiledSource, stem: string) {
    const staging = path.join(this.workFolder, stem);
    rmSync(staging, { recursive: true, force: true });
    const folders = new Set([staging]);
    const originals = new Map<string, string>();
    for (const { name, library, found } of inputs[0].copybooks) {
      if (found === undefined) continue;
      const written = library === undefined ? name : `${library}/${name}`;
      const copy = path.join(staging, written);
      const isFoundAsItIs =
        library === undefined && TRIED_ENDINGS.some(ending => path.basename(found) === name + ending);
      if (isFoundAsItIs || !copy.startsWith(staging + path.sep)) {
        folders.add(path.dirname(found));
      } else {
        writeDerived(copy, readFileSync(found));
        originals.set(copy, found);
      }
    }
    return { folders: [...folders], originals };
  }

  private *cobc(
    commandArguments: readonly string[],
    subject: string,
    originals = new Map<string, string>(),
  ): Steps<Problem[]> {
    const { failure, output } = yield* runCommand('cobc', commandArguments, this.workFolder);
    const problems = problemsInOutput(output, this.workFolder, 'gnucobol', 'info')
      .map(problem => ({ ...problem, file: originals.get(problem.file) ?? problem.file }))
      .filter(problem => !problem.file.startsWith(this.workFolder));
    if (failure === undefined || hasErrors(problems)) return problems;
    const message = `GnuCOBOL's cobc ${failure}. ${excerptOf(output)}`.trim();
    return [...problems, errorAt(startOf(subject), 'gnucobol', message)];
  }
}

export function cobcFlags(options: CompileOptions, format: SourceFormat = 'FIX'): string[] {
  const { dialect, tabWidth, truncateBinary, checkBounds, definitions = {} } = options;
  return [
    `-std=${STANDARDS[dialect.name]}`,
    ...FORMAT_FLAGS[format],
    `-ftab-width=${tabWidth}`,
    ...(truncateBinary === undefined ? [] : [truncateBinary ? '-fbinary-truncate' : '-fno-binary-truncate']),
    ...(checkBounds ? ['-debug'] : []),
    ...Object.entries(definitions).flatMap(([name, value]) => ['-D', `${name}=${value}`]),
  ];
}

/** Those that cobc is told of, and those that change nothing in what a program computes. */
const TRANSLATED = /^(NO)?(SRF|TAB|TRUNC|CHECK|TRACE|COUNT|PROFILE|COVERAGE|MAIN|DLOAD|FLAG)\b/;

export function untranslatedOptions({ file, folder: { options, project } }: Source): Problem[] {
  const usual = establishedOptions({ ...defaultOptions, dialect: options.dialect });
  const lacking = [
    ...(options.dialect.name === 'netcobol' ? ['NetCOBOL dialect'] : []),
    ...establishedOptions(options)
      .filter(spelling => !usual.includes(spelling) && !TRANSLATED.test(spelling))
      .map(spelling => `option ${spelling}`),
  ];
  const place = startOf(project?.file ?? file);
  return lacking.map(each =>
    warningAt(place, 'unsupported-option', `GnuCOBOL has no ${each}, and follows its own rules.`),
  );
}
