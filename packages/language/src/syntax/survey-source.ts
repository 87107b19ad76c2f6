// What a project needs to know about each of its files, found without copybooks and without parsing.
import { Diagnostics } from '../diagnostics';
import { accessorName, qualifiedMethodName } from '../method-names';
import type { CompileOptions, SourceFormat } from '../options';
import { preprocessLimits } from '../preprocess/limits';
import { detectFormat } from '../source/detect-format';
import { LineStore, type PhysicalLine, type SourceFile } from '../source/lines';
import { wordOrContent } from '../source/literal-text';
import { refusalOf } from '../source/refusal';
import { SourceReader } from '../source/source-reader';
import type { Token } from '../source/token';

export interface SurveyedUnit {
  readonly kind: 'program' | 'function' | 'class' | 'method' | 'interface' | 'entry';
  /** As written. A method is listed only where it stands apart from its class, as `CLASS::METHOD`. */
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
  /** It may hold anything, and its analysis says why that is not known. */
  readonly isRefused?: boolean;
}

const unitKinds: Readonly<Record<string, SurveyedUnit['kind'] | undefined>> = {
  'PROGRAM-ID': 'program',
  'FUNCTION-ID': 'function',
  'CLASS-ID': 'class',
  'INTERFACE-ID': 'interface',
};

export function surveySource(file: SourceFile, options: CompileOptions): SourceSurvey {
  const lines = new LineStore().linesOf(file);
  if (refusalOf(file, lines)) return { units: [], calls: [], isRefused: true };
  const tokens = readWords(file, lines, options);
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
    } else if (text === 'METHOD-ID' && depth === 0) {
      units.push({ kind: 'method', name: separateMethodName(tokens, index), isNested: false });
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

function separateMethodName(tokens: readonly Token[], start: number): string {
  const end = tokens.findIndex(({ kind }, index) => index > start + 1 && kind === 'period');
  const heading = tokens.slice(start + 1, end < 0 ? undefined : end).filter(({ kind }) => kind !== 'period');
  const [first, second] = heading.map(({ text }) => text);
  const accessor = second === 'PROPERTY' && (first === 'GET' || first === 'SET') ? first : undefined;
  const name = heading.at(accessor ? 2 : 0);
  const owner = heading.at(heading.findLastIndex(({ text }) => text === 'OF') + 1);
  if (!name || !owner) return '';
  const alias = tokens.findIndex(
    ({ text }, index) => text === 'AS' && tokens[index - 1]?.text === owner.text && tokens[index - 2]?.text === 'CLASS',
  );
  const className = wordOrContent((alias < 0 ? undefined : tokens.at(alias + 1)) ?? owner);
  const side = heading.some(({ text }) => text === 'FACTORY') ? 'factory' : 'object';
  return qualifiedMethodName(className, side, accessorName(accessor, wordOrContent(name)));
}

function readWords(file: SourceFile, lines: readonly PhysicalLine[], options: CompileOptions): Token[] {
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
    for (let token = reader.next(); token && tokens.length < preprocessLimits.words; token = reader.next())
      tokens.push(token);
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
