/** From the files of Micro Focus to NetCOBOL's. Nothing is written here. */
import path from 'node:path';
import { doubtedCharacters } from '@cobol-studio/language';
import { checkResult } from './check-result';
import { convertSource, type ConvertedSource } from './convert-source';
import { type MigrationInput, Sources } from './sources';
import type { OutputLine, StoredText } from './text/stored-text';
import type { Finding, ReportedFile } from './types';

export type { MigrationInput };

export interface MigratedFile extends Omit<ReportedFile, 'target'> {
  readonly text: string;
  readonly bytes: Uint8Array;
}

export interface Migration {
  readonly files: readonly MigratedFile[];
  /** By file and line. */
  readonly findings: readonly Finding[];
}

export function migrate(input: MigrationInput): Migration {
  return new MigrationRun(input).run();
}

class MigrationRun {
  private readonly sources: Sources;
  private readonly findings: Finding[];
  private readonly outputs = new Map<string, readonly OutputLine[]>();
  private readonly converted = new Map<string, ConvertedSource>();
  /** The source in whose context each copybook was converted. */
  private readonly firstUsers = new Map<string, string>();

  constructor(private readonly input: MigrationInput) {
    this.sources = new Sources(input);
    this.findings = [...this.sources.findings];
  }

  run(): Migration {
    const prepared = this.input.files.map(file => this.sources.prepare(file));
    for (const source of prepared.filter(file => file.holdsProgram)) {
      const converted = convertSource(source, this.sources);
      this.converted.set(source.path, converted);
      this.outputs.set(source.path, converted.lines);
      for (const finding of converted.findings) this.findings.push(finding);
      for (const copybook of converted.copybooks) this.addCopybook(copybook.path, copybook.lines, source.path);
    }
    const expanded = new Set([...this.converted.values()].flatMap(source => source.expandedCopybooks));
    for (const { path: file, text, findings } of prepared) {
      if (this.outputs.has(file) || expanded.has(file)) continue;
      this.outputs.set(
        file,
        text.split('\n').map((line, index) => ({ text: line, origin: index + 1 })),
      );
      const message =
        'This file holds no program and none copies it, so only its directives and comments are converted.';
      this.findings.push(...findings, { file, line: 1, code: 'unused-copybook', severity: 'W', message });
    }
    const files = [...this.outputs.keys()].sort().map(file => this.encode(file));
    for (const [file, { recordSizes }] of this.converted)
      this.addProblems(checkResult(file, recordSizes, this.outputs, this.sources));
    return { files, findings: this.orderedFindings() };
  }

  private addCopybook(file: string, lines: readonly OutputLine[], user: string): void {
    const earlier = this.outputs.get(file);
    if (!earlier) {
      this.outputs.set(file, lines);
      this.firstUsers.set(file, user);
      return;
    }
    const difference = lines.find((line, index) => line.text !== earlier[index]?.text) ?? earlier.at(lines.length);
    if (!difference) return;
    const [first, other] = [this.firstUsers.get(file) ?? file, user].map(each => path.basename(each));
    const message =
      `It is converted as ${first} needs it, but ${first === other ? 'another COPY there' : other} needs other text here. ` +
      'Give each its own copy, or use --expand-copy.';
    this.findings.push({ file, line: difference.origin, code: 'copybook-conflict', severity: 'E', message });
  }

  /** A line that is already left for a person needs no second word from the compiler. */
  private addProblems(problems: readonly Finding[]): void {
    const placeOf = ({ file, line }: Finding) => `${file}:${line}`;
    const left = new Set(this.findings.filter(({ severity }) => severity === 'E').map(placeOf));
    for (const problem of problems) if (!left.has(placeOf(problem))) this.findings.push(problem);
  }

  private encode(file: string): MigratedFile {
    const stored = this.sources.stored(file);
    const original = stored.lines.map((text, index) => ({ text, origin: index + 1 }));
    this.reportDoubt(stored);
    let bytes = stored.encode(this.outputs.get(file) ?? original);
    if (!(bytes instanceof Uint8Array)) {
      const message =
        `The converted line cannot be written in ${stored.encoding}, so the file is left as it was. ` +
        'If that is not its encoding, give --encoding.';
      this.findings.push({ file, line: bytes.origin, code: 'wrong-encoding', severity: 'E', message });
      this.outputs.set(file, original);
      bytes = stored.bytes;
    }
    const source = this.converted.get(file);
    return {
      path: file,
      kind: source ? 'source' : 'copybook',
      isChanged: Buffer.compare(bytes, stored.bytes) !== 0,
      options: source?.options,
      text: stored.textOf(this.outputs.get(file) ?? original),
      bytes,
    };
  }

  private reportDoubt({ path: file, encoding, doubt, lines }: StoredText): void {
    if (!doubt) return;
    const isDamaged = doubt.kind === 'invalid-bytes';
    const line = lines.findIndex(text => doubtedCharacters(doubt).test(text)) + 1;
    const message = isDamaged
      ? `The file is read as ${encoding}, but some bytes here are no character of that. They are kept as they are.`
      : `The file is taken to be in ${encoding}. If it is not, give --encoding, or first convert it to UTF-8.`;
    this.findings.push({ file, line, code: doubt.kind, severity: 'W', message });
  }

  private orderedFindings(): Finding[] {
    const outputLines = new Map(
      [...this.outputs].map(([file, lines]) => [file, new Map(lines.map(({ origin }, index) => [origin, index + 1]))]),
    );
    // Each user of a copybook finds the same in it.
    const distinct = new Map(
      this.findings.map(each => [[each.file, each.line, each.code, each.message].join('\0'), each]),
    );
    return [...distinct.values()]
      .map(each => ({ ...each, outputLine: each.outputLine ?? outputLines.get(each.file)?.get(each.line) }))
      .sort((one, other) => (one.file === other.file ? one.line - other.line : one.file < other.file ? -1 : 1));
  }
}
