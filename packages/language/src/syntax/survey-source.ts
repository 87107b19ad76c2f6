// What a project needs to know about each of its files, found without copybooks and without parsing.
import { Diagnostics } from '../diagnostics';
import type { CompileOptions, SourceFormat } from '../options';
import { detectFormat } from '../source/detect-format';
import { LineStore, type SourceFile } from '../source/lines';
import { wordOrContent } from '../source/literal-text';
import { SourceReader } from '../source/source-reader';
import type { Token } from '../source/token';

export interface SurveyedUnit {
  readonly kind: 'program' | 'function' | 'class' | 'interface' | 'entry';
  /** As written. */
  readonly name: string;
  /** `AS "name"`. */
  readonly externalName?: string;
  /** Inside another program. For an entry: inside a nested one. */
  readonly isNested: boolean;
}

export interface SourceSurvey {
  /** Empty for a copybook. */
  readonly units: readonly SurveyedUnit[];
  /** The literals after CALL, as written, each once. */
  readonly calls: readonly string[];
}

const unitKinds: Readonly<Record<string, SurveyedUnit['kind'] | undefined>> = {
  'PROGRAM-ID': 'program',
  'FUNCTION-ID': 'function',
  'CLASS-ID': 'class',
  'INTERFACE-ID': 'interface',
};

export function surveySource(file: SourceFile, options: CompileOptions): SourceSurvey {
  const tokens = readWords(file, options);
  const units: SurveyedUnit[] = [];
  const calls = new Set<string>();
  let depth = 0;
  tokens.forEach(({ kind, text }, index) => {
    if (kind !== 'word') return;
    const next = tokens.at(index + 1);
    const unitKind = unitKinds[text];
    if (unitKind) {
      const nameIndex = next?.kind === 'period' ? index + 2 : index + 1;
      const [name, as, external] = tokens.slice(nameIndex, nameIndex + 3);
      const externalName = as?.text === 'AS' && external ? wordOrContent(external) : undefined;
      if (name) units.push({ kind: unitKind, name: wordOrContent(name), externalName, isNested: depth++ > 0 });
    } else if (text === 'END' && unitKinds[`${next?.text}-ID`]) {
      depth = Math.max(0, depth - 1);
    } else if (text === 'ENTRY' && next?.kind === 'string' && tokens[index - 1]?.text !== 'TO') {
      units.push({ kind: 'entry', name: wordOrContent(next), isNested: depth > 1 });
    } else if (text === 'CALL') {
      // A calling convention may come first, as in CALL STATIC "X".
      const literal = next?.kind === 'word' && next.text !== 'FUNCTION' ? tokens.at(index + 2) : next;
      if (literal?.kind === 'string') calls.add(wordOrContent(literal));
    }
  });
  return { units, calls: [...calls] };
}

function readWords(file: SourceFile, options: CompileOptions): Token[] {
  const lines = new LineStore().linesOf(file);
  const encoding = file.encoding ?? 'utf8';
  const { tabWidth, columnUnit, sourceFormat } = options;
  const readAs = (format: SourceFormat) => {
    const state = {
      diagnostics: new Diagnostics(),
      variables: new Map(),
      optionsDirectives: [],
      tabWidth,
      copybookFormat: undefined,
    };
    const reader = new SourceReader({ lines, encoding, format }, options, state);
    const tokens: Token[] = [];
    for (let token = reader.next(); token; token = reader.next()) tokens.push(token);
    return tokens;
  };
  if (sourceFormat) return readAs(sourceFormat);

  const { format, doubt } = detectFormat(lines, { tabWidth, columnUnit, encoding });
  const tokens = readAs(format);
  if (!doubt) return tokens;
  // Without a parse, the sign that the margin cuts through code is a literal that it leaves open.
  const uncut = readAs('VAR');
  return countGaps(uncut) < countGaps(tokens) ? uncut : tokens;
}

function countGaps(tokens: readonly Token[]): number {
  return tokens.filter(token => token.kind === 'gap').length;
}
