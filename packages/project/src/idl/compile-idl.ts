/** One IDL file, with all that it includes, to COBOL in memory. */
import path from 'node:path';
import {
  analyseIdl,
  COS_NAMING,
  type Diagnostic,
  generateCobol,
  type GeneratedFile,
  type Mapping,
  type Span,
  type Specification,
} from '@cobol-studio/idl';
import type { SourceFile } from '@cobol-studio/language';
import { misreadings } from '../misreadings';
import { placeFinder } from '../projects/description';
import type { Place, Problem } from '../types';

const LITERALS = /^[^/"']*["'].*["']/;

export interface CompiledIdl {
  readonly specification: Specification;
  readonly files: readonly GeneratedFile[];
  readonly problems: readonly Problem[];
  /** Every file that was looked for, with its text if it was there. */
  readonly readings: ReadonlyMap<string, string | undefined>;
}

export interface IdlSettings {
  readonly read: (file: string) => string | undefined;
  /** Asked only about files that are read, to say where they may have been misread. */
  readonly decoded?: (file: string) => Pick<SourceFile, 'text' | 'doubt'> | undefined;
  readonly includeFolders?: readonly string[];
  readonly defines?: Readonly<Record<string, string>>;
  readonly mappings?: readonly Mapping[];
}

export function isIdlFile(file: string): boolean {
  return /\.idl$/i.test(file);
}

export function compileIdl(file: string, settings: IdlSettings): CompiledIdl {
  const { read, decoded, includeFolders = [], defines, mappings } = settings;
  const readings = new Map<string, string | undefined>();
  const open = (each: string) => {
    const text = each === COS_NAMING.file ? COS_NAMING.text : readings.set(each, read(each)).get(each);
    return text === undefined ? undefined : { file: each, text };
  };
  const include = (written: string, from: string) => {
    const name = written.replaceAll('\\', '/');
    // Another text of it would give classes of the same names as the built-in ones.
    if (path.basename(name).toUpperCase() === COS_NAMING.file.toUpperCase()) return COS_NAMING;
    for (const folder of [path.dirname(from), ...includeFolders]) {
      const found = open(path.resolve(folder, name));
      if (found) return found;
    }
    return undefined;
  };
  const specification = analyseIdl(open(file) ?? { file, text: '' }, { include, defines });
  const { files, diagnostics } = generateCobol(specification, mappings);
  const problems = [
    ...[...readings.keys()].flatMap(each => misreadings(each, decoded?.(each), LITERALS)),
    ...diagnostics.map(each => problemOf(each, specification, file)),
  ];
  return { specification, files, readings, problems };
}

export function startOfSpan({ file, start }: Span, { texts }: Specification): Place {
  return placeFinder(file, texts.get(file) ?? '')(start);
}

function problemOf({ span, severity, code, message }: Diagnostic, specification: Specification, main: string): Problem {
  return { ...startOfSpan(span, specification), file: span.file || main, severity, code, message };
}
