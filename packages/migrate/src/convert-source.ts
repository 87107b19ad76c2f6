/** Converts one source, and each copybook as that source uses it. */
import {
  type Analysis,
  analyse,
  applyOptionText,
  type CompileOptions,
  type CopyReference,
  type DataItem,
  defaultOptions,
  dialects,
  readWrittenLines,
  type SourceFormat,
  type Token,
  withNestedPrograms,
  type WrittenLine,
} from '@cobol-studio/language';
import type { Directive } from './directives/directive-list';
import { optionsFor } from './directives/option-mapping';
import type { PreparedFile } from './directives/prepare-lines';
import { Edits, inclusionAt, inclusionOf } from './edits';
import { applyRules } from './rules/apply-rules';
import { nodesOf } from './rules/context';
import { convertWrittenWords } from './rules/written-words';
import type { Sources } from './sources';
import { areaAIndent, marginOf } from './text/line-layout';
import { rewrite } from './text/rewrite';
import type { OutputLine } from './text/stored-text';
import type { Finding } from './types';

export interface ConvertedSource {
  readonly lines: readonly OutputLine[];
  /** One for each COPY that stays. */
  readonly copybooks: readonly { readonly path: string; readonly lines: readonly OutputLine[] }[];
  readonly expandedCopybooks: readonly string[];
  readonly findings: readonly Finding[];
  readonly options?: string;
  /** The size of each record before the conversion, by its program and name. */
  readonly recordSizes: ReadonlyMap<string, number>;
}

export function convertSource(source: PreparedFile, sources: Sources): ConvertedSource {
  return new SourceConversion(source, sources).run();
}

export function recordsOf({ programs }: Analysis): Map<string, DataItem> {
  const named = withNestedPrograms(programs).flatMap(program =>
    program.areas
      .flatMap(area => area.records)
      .filter(record => record.name && record.span && !record.occurs)
      .map(record => [`${program.name.toUpperCase()} ${record.name}`, record] as const),
  );
  return new Map(named);
}

function itemsByToken({ programs }: Analysis): Map<Token, DataItem> {
  const items = new Map<Token, DataItem>();
  const add = (item: DataItem): void => {
    if (item.span) items.set(item.span.first, item);
    [...item.children, ...item.renamingItems].forEach(add);
  };
  for (const { areas } of withNestedPrograms(programs)) for (const { records } of areas) records.forEach(add);
  return items;
}

class SourceConversion {
  private readonly files: Map<string, PreparedFile>;
  private readonly options: CompileOptions;
  private readonly analysis: Analysis;
  private readonly edits: Edits;
  private readonly directives: readonly Directive[];
  private readonly copybooks: ConvertedSource['copybooks'][number][] = [];
  private readonly expandedCopybooks: string[] = [];

  constructor(
    private readonly source: PreparedFile,
    private readonly sources: Sources,
  ) {
    this.files = new Map([[source.path, source]]);
    const given = { ...defaultOptions, dialect: dialects.microfocus, sourceFormat: source.givenFormat };
    const layout = optionsFor([...sources.directives, ...source.directives]).filter(option =>
      /^(BINARY|CURRENCY)/.test(option),
    );
    this.options = applyOptionText(given, layout.join()).options;
    this.analysis = analyse(source, this.options, { copybooks: sources.resolverFor(source, this.files) });
    this.edits = new Edits(this.analysis.syntax.tokens);
    this.directives = [...sources.directives, ...[...this.files.values()].flatMap(file => file.directives)];
  }

  run(): ConvertedSource {
    const { source, analysis, edits, directives, copybooks, expandedCopybooks } = this;
    const files = [...this.files.values()];
    const isMigrated = analysis.syntax.optionsDirectives.some(({ kind }) => kind === '@OPTIONS');
    const words = new Set(edits.tokens.map(token => token.text));
    applyRules({
      analysis,
      edits,
      directives,
      isMigrated,
      isShiftJis: this.isShiftJis(),
      targets: new Map(analysis.uses.map(({ span, target }) => [span.first, target])),
      items: itemsByToken(analysis),
      nameFor: operand => this.sources.generatedName(operand, words),
    });
    const options = isMigrated ? undefined : this.compileOptions();
    const converted = this.convertFile(source, '');
    const lines = options ? this.withOptions(converted, options) : converted;
    const findings = [...files.flatMap(file => [...file.findings, ...this.unseenConstants(file)]), ...edits.findings];
    const recordSizes = new Map([...recordsOf(analysis)].map(([name, { size }]) => [name, size]));
    return { lines, copybooks, expandedCopybooks, findings, options: options?.join(), recordSizes };
  }

  private isShiftJis(): boolean {
    const encoding = optionsFor(this.directives).find(option => option.startsWith('ENCODE'));
    return encoding?.includes('SJIS') ?? [...this.files.values()].some(file => file.encoding === 'shift_jis');
  }

  private formatOf(path: string): SourceFormat {
    return this.analysis.syntax.formats.get(path) ?? 'FIX';
  }

  private convertFile(file: PreparedFile, inclusion: string): OutputLine[] {
    const written = readWrittenLines(file, this.formatOf(file.path), this.options);
    for (const copy of this.analysis.syntax.copies) {
      const copybook = copy.path === undefined ? undefined : this.files.get(copy.path);
      // A copybook that copies itself is not read again.
      if (
        !copybook ||
        inclusionOf(copy.span.first) !== inclusion ||
        `${inclusion}>${file.path}:`.includes(`>${copy.path}:`)
      )
        continue;
      const lines = this.convertFile(copybook, inclusionAt(copy.span.first));
      if (this.expand(copy, written, lines, inclusion)) this.expandedCopybooks.push(copybook.path);
      else this.copybooks.push({ path: copybook.path, lines });
    }
    convertWrittenWords(
      this.edits,
      written.flatMap(line => line.tokens),
      inclusion,
    );
    return rewrite(written, this.edits.in(inclusion).values());
  }

  private expand(
    { span, name, path = '' }: CopyReference,
    written: readonly WrittenLine[],
    lines: readonly OutputLine[],
    inclusion: string,
  ): boolean {
    if (!this.sources.settings.expandsCopybooks || span.first.text !== 'COPY') return false;
    const tokens = written.slice(span.first.line.number - 1, span.last.endLine.number).flatMap(line => line.tokens);
    const indexOf = ({ line, start }: Token) =>
      tokens.findIndex(each => each.line.number === line.number && each.start === start);
    const statement = tokens.slice(indexOf(span.first), indexOf(span.last) + 1);
    const changesText = statement.some(({ text }) =>
      ['REPLACING', 'JOINING', 'DISJOINING', 'PREFIXING', 'SUFFIXING'].includes(text),
    );
    if (changesText || span.first.onDebuggingLine || this.formatOf(path) !== this.formatOf(span.first.line.path))
      return false;
    for (const token of statement) this.edits.apply(token, { text: '' }, inclusion);
    this.edits.apply(statement[statement.length - 1], { copiedLines: lines.map(line => line.text) }, inclusion);
    this.edits.report(span.first, 'm0601', 'I', `The text of ${name} is written out here.`);
    return true;
  }

  /** A file is converted before its copybooks are, so `$IF` cannot see their constants. */
  private unseenConstants({ path, undefinedNames }: PreparedFile): Finding[] {
    if (undefinedNames.size === 0) return [];
    return nodesOf(this.analysis.syntax.tree, 'constant-entry').flatMap(({ name, span }): Finding[] => {
      const line = undefinedNames.get(name.name);
      if (line === undefined || span.first.line.path === path) return [];
      const message = `${name.spelling} was taken to be undefined, but another file declares it. Give its value with --constant.`;
      return [{ file: path, line, code: 'm0101', severity: 'E', message }];
    });
  }

  private compileOptions(): string[] {
    const options = optionsFor(this.directives);
    const own = this.formatOf(this.source.path);
    const others = new Set([...this.files.keys()].slice(1).map(path => this.formatOf(path)));
    // Where copybooks differ among themselves, each one's format is left to be detected.
    const [copybooks = own] = others;
    if (others.size < 2) options.push(copybooks === own ? `SRF(${own})` : `SRF(${own},${copybooks})`);
    if (this.sources.settings.encoding === 'shift_jis' && !options.includes('SCS(SJIS)')) options.push('SCS(SJIS)');
    return options;
  }

  /** `@OPTIONS` holds for one outermost program. The first goes above any comment, since it gives the format. */
  private withOptions(lines: readonly OutputLine[], options: readonly string[]): OutputLine[] {
    const format = this.formatOf(this.source.path);
    const keyword = `${' '.repeat(areaAIndent({ format }))}@OPTIONS `;
    const texts: string[] = [];
    for (const option of options.toSorted(
      (one, other) => Number(other.startsWith('SRF')) - Number(one.startsWith('SRF')),
    )) {
      const last = texts.at(-1);
      // The line is read before its own SRF takes effect.
      if (last && last.length + option.length < marginOf({ format: 'FIX' })) texts[texts.length - 1] += `,${option}`;
      else texts.push(keyword + option);
    }
    const later = this.analysis.syntax.tree.units
      .slice(1)
      .flatMap(({ span }) => (span.first.copy ? [] : span.first.line.number));
    const starts = new Set([1, ...later]);
    return lines.flatMap(line =>
      starts.delete(line.origin) ? [...texts.map(text => ({ ...line, text })), line] : line,
    );
  }
}
