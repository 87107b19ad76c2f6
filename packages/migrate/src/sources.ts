/** The files of one migration, and what all its sources share. */
import type { CopybookRequest, CopybookResolver, SourceFormat, Token } from '@cobol-studio/language';
import { type Directive, readDirectives } from './directives/directive-list';
import { describeMapping, formatSetBy } from './directives/option-mapping';
import { copyKey, type Known, type PreparedFile, prepareLines } from './directives/prepare-lines';
import { placeOf } from './edits';
import { StoredText } from './text/stored-text';
import { type Finding, MigrationError, type MigrationSettings } from './types';

export interface MigrationInput {
  /** Sources and copybooks. A copybook that a source uses need not be among them. */
  readonly files: readonly string[];
  readonly directiveFiles?: readonly string[];
  readonly settings: MigrationSettings;
  read(path: string): Uint8Array;
  locateCopybook(request: CopybookRequest): string | undefined;
}

export class Sources {
  readonly settings: MigrationSettings;
  /** Those that hold for every source. */
  readonly directives: Directive[] = [];
  readonly findings: Finding[] = [];
  private readonly texts = new Map<string, StoredText>();
  private readonly generatedNames = new Map<string, string>();
  private lastNumber = 0;

  constructor(readonly input: MigrationInput) {
    this.settings = input.settings;
    for (const file of input.directiveFiles ?? []) this.readDirectivesFile(file);
    this.directives.push(...readDirectives(this.settings.directives ?? ''));
  }

  stored(path: string): StoredText {
    const text = this.texts.get(path) ?? new StoredText(path, this.input.read(path), this.settings.encoding);
    if (text.doubt?.kind === 'unreadable') throw new MigrationError(`${path}: ${text.doubt.message}`);
    this.texts.set(path, text);
    return text;
  }

  /** As a file is by itself, copied by nothing. */
  prepare(path: string): PreparedFile {
    return prepareLines(this.stored(path), this.known, this.format);
  }

  /** Prepares each copybook with what is known where it is first copied, and adds it to `files`. */
  resolverFor(source: PreparedFile, files: Map<string, PreparedFile>): CopybookResolver {
    return {
      resolve: request => {
        const path = this.input.locateCopybook(request);
        if (path === undefined) return undefined;
        const known = files.get(request.from)?.knownAtCopy.get(copyKey(request.name)) ?? this.known;
        const copybook = files.get(path) ?? prepareLines(this.stored(path), known, source.givenFormat);
        files.set(path, copybook);
        return copybook;
      },
    };
  }

  generatedName(operand: Token, taken: ReadonlySet<string>): string {
    let name = this.generatedNames.get(placeOf(operand));
    while (name === undefined || taken.has(name)) name = `GEN--DATA--${String(++this.lastNumber).padStart(4, '0')}`;
    this.generatedNames.set(placeOf(operand), name);
    return name;
  }

  private get known(): Known {
    return { directives: this.directives, constants: {} };
  }

  private get format(): SourceFormat | undefined {
    return this.settings.format ?? this.directives.map(formatSetBy).findLast(Boolean);
  }

  private readDirectivesFile(file: string): void {
    for (const [index, text] of this.stored(file).lines.entries()) {
      if (/^\s*[&*]/.test(text)) continue;
      for (const directive of readDirectives(text)) {
        this.directives.push(directive);
        this.findings.push({
          file,
          line: index + 1,
          code: 'm0105',
          severity: 'W',
          message: describeMapping(directive),
        });
      }
    }
  }
}
