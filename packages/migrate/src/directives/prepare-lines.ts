/** The conversions of whole lines, which come before a file can be parsed. Every line keeps its number. */
import {
  apparentFormat,
  defaultOptions,
  readWrittenLines,
  type SourceFile,
  type SourceFormat,
  type Token,
  type WrittenLine,
} from '@cobol-studio/language';
import { commentedOut, LONGEST_LINE, tokensOf, widthOf } from '../text/line-layout';
import type { StoredText } from '../text/stored-text';
import type { Finding, Severity } from '../types';
import { contentOf, type Directive, readDirectives } from './directive-list';
import { describeMapping, formatSetBy } from './option-mapping';

/** What `$IF` can ask about. */
export interface Known {
  readonly directives: readonly Directive[];
  /** The values of level 78 entries. */
  readonly constants: Readonly<Record<string, string>>;
}

export interface PreparedFile extends SourceFile {
  readonly findings: readonly Finding[];
  /** Its own, from `$SET`. */
  readonly directives: readonly Directive[];
  /** The format that it was told to have, rather than found to have. */
  readonly givenFormat?: SourceFormat;
  readonly holdsProgram: boolean;
  /** By the first word of each COPY's name, in upper case. */
  readonly knownAtCopy: ReadonlyMap<string, Known>;
  /** The names that `$IF` found undefined, with its line. */
  readonly undefinedNames: ReadonlyMap<string, number>;
}

interface OpenIf {
  readonly line: WrittenLine;
  isTaken: boolean;
}

const FURTHER_CONDITION = /^\$\s*(ELIF|ELSE-IF)\b/i;
/** Such as `$END-REGION`, which ends no `$IF`. */
const OTHER_ENDING = /^\$\s*END-(?!IF)/i;

export function prepareLines(file: StoredText, known: Known, format?: SourceFormat): PreparedFile {
  return new LinePreparation(file, known, format).run();
}

/** Micro Focus skips a line that begins with an asterisk or a control character. */
function isMarkedAsComment(text: string): boolean {
  const isControl = text.charCodeAt(0) < 0x20 && !'\t\x1a'.includes(text[0]);
  return (text.startsWith('*') && !text.startsWith('*>')) || (isControl && text.trim() !== '');
}

class LinePreparation {
  private readonly findings: Finding[] = [];
  private readonly directives: Directive[] = [];
  private readonly constants: Record<string, string>;
  private readonly open: OpenIf[] = [];
  private readonly knownAtCopy = new Map<string, Known>();
  private readonly undefinedNames = new Map<string, number>();
  private readonly lines: WrittenLine[];
  private holdsProgram = false;

  constructor(
    private readonly file: StoredText,
    private readonly inherited: Known,
    private format: SourceFormat | undefined,
  ) {
    this.constants = { ...inherited.constants };
    const text = file.lines.map(line => (isMarkedAsComment(line) ? '' : line)).join('\n');
    const source = { path: file.path, text, encoding: file.encoding };
    const read = (as: SourceFormat) => readWrittenLines(source, as, defaultOptions);
    this.lines = read(format ?? apparentFormat(source, defaultOptions) ?? 'FIX');
    const firstCode = this.lines.findIndex(line => line.tokens.length > 0);
    const heading = this.lines.slice(0, Math.max(firstCode, 0));
    // A format that is set before any code is the whole file's. A copybook cannot choose another than its user's.
    if (heading.some(line => line.kind === 'format-directive' && line.text[line.start] === '$')) {
      this.format = this.lines[firstCode].format;
    }
  }

  run(): PreparedFile {
    const { file, findings, directives, knownAtCopy, undefinedNames } = this;
    const last = this.lines[this.lines.length - 1];
    const texts = file.lines.map((text, index) =>
      this.convert(text, this.lines[index] ?? { ...last, number: index + 1 }),
    );
    for (const { line } of this.open) this.report(line, 'm0101', 'E', 'This $IF has no $END.');
    const { path, encoding } = file;
    const { format: givenFormat, holdsProgram } = this;
    const text = texts.join('\n');
    return { path, encoding, text, findings, directives, givenFormat, holdsProgram, knownAtCopy, undefinedNames };
  }

  private get known(): Known {
    return { directives: [...this.inherited.directives, ...this.directives], constants: { ...this.constants } };
  }

  private get isSkipping(): boolean {
    return this.open.some(({ isTaken }) => !isTaken);
  }

  private convert(text: string, line: WrittenLine): string {
    const style = { format: this.format ?? line.format, rules: line.rules };
    if (isMarkedAsComment(text)) {
      if (style.format !== 'FREE' && text[6] === '*') return text;
      this.report(line, 'm0113', 'I', 'A line that column 1 marks as a comment is now a comment line.');
      return commentedOut(text, style);
    }
    if (line.kind === 'blank' || line.kind === 'comment') return text;
    const code = text.slice(line.start);
    if (FURTHER_CONDITION.test(code)) {
      this.report(line, 'm0101', 'E', 'Write this as $ELSE, with a further $IF and $END inside it.');
      return text;
    }
    if (line.kind.endsWith('directive') && code.startsWith('$') && !OTHER_ENDING.test(code)) {
      return this.carryOut(line) ? commentedOut(text, style) : text;
    }
    if (this.isSkipping) return commentedOut(text, line);
    if (line.format !== 'FIX' && widthOf(text.slice(0, line.codeEnd), line) > LONGEST_LINE) {
      this.report(line, 'm0118', 'E', `This line is longer than ${LONGEST_LINE} bytes. Break it.`);
    }
    this.noteDeclarations(line.tokens);
    return text;
  }

  private noteDeclarations(tokens: readonly Token[]): void {
    for (const [index, { text }] of tokens.entries()) {
      const name = tokens.at(index + 1);
      if (['PROGRAM-ID', 'FUNCTION-ID', 'CLASS-ID'].includes(text)) this.holdsProgram = true;
      else if (text === 'COPY' && name) this.knownAtCopy.set(copyKey(contentOf(name)), this.known);
      else if (text === '78' && index === 0 && name) {
        const [value, ending] = tokens.slice(2).filter(token => token.text !== 'VALUE' && token.text !== 'IS');
        if (ending?.kind === 'period' && value.kind !== 'word') this.constants[name.text] = contentOf(value);
      }
    }
  }

  /** False if the line has to stay. */
  private carryOut(line: WrittenLine): boolean {
    const code = line.text.slice(line.start + 1, line.margin);
    const [verb] = tokensOf(code);
    const operands = code.slice(verb.end).trim();
    if (verb.text === 'IF') {
      const isReached = !this.isSkipping;
      const isTaken = isReached && this.holds(operands, line);
      this.open.push({ line, isTaken });
      if (isReached)
        this.report(line, 'm0101', 'I', `$IF ${operands} is ${isTaken}; the other lines are now comments.`);
    } else if (verb.text === 'ELSE' || verb.text.startsWith('END')) {
      const innermost = verb.text === 'ELSE' ? this.open.at(-1) : this.open.pop();
      if (innermost) innermost.isTaken = !innermost.isTaken;
      else this.report(line, 'm0101', 'E', `This $${verb.text} has no $IF.`);
      return innermost !== undefined;
    } else if (!this.isSkipping) {
      if (verb.text === 'SET') return this.set(readDirectives(operands), line);
      this.report(line, 'm0102', 'I', `$DISPLAY is now a comment. It says: ${operands}`);
    }
    return true;
  }

  private set(directives: readonly Directive[], line: WrittenLine): boolean {
    this.directives.push(...directives);
    const format = directives.map(formatSetBy).findLast(Boolean);
    if (format && format !== (this.format ?? line.format)) {
      this.report(line, 'm0105', 'E', 'The format changes within the file, which NetCOBOL does not allow. Use one.');
      return false;
    }
    for (const directive of directives) this.report(line, 'm0105', 'W', describeMapping(directive));
    return true;
  }

  private holds(condition: string, line: WrittenLine): boolean {
    const { directives, constants } = this.known;
    const tokens = tokensOf(condition).filter(token => token.kind !== 'period');
    const terms = tokens.filter(({ text }) => text !== 'NOT' && text !== 'IS');
    const last = terms.at(-1);
    if (terms.length > 1 && last?.text === 'SET') {
      const [{ name, value }] = readDirectives(condition.slice(0, terms[terms.length - 2].end));
      const latest = directives.findLast(each => each.name === name || each.name === `NO${name}`);
      const isSet =
        latest?.name === name && (value === undefined || latest.value?.toUpperCase() === value.toUpperCase());
      return isSet !== tokens.some(({ text }) => text === 'NOT');
    }
    const definitions: Record<string, string | undefined> = { ...constants };
    for (const { constant, value } of directives) if (constant) definitions[constant.name] = value;
    const isTrue = (text: string) => {
      const probe = { path: '', text: `>>IF ${text}\nCONTINUE\n>>END-IF` };
      return !readWrittenLines(probe, 'FREE', { ...defaultOptions, definitions })[1].isSkipped;
    };
    const result = isTrue(condition);
    // A condition that cannot be read is false, and so is its opposite.
    const opposite = tokens.some(({ text }) => text === 'NOT')
      ? terms.map(term => term.image).join(' ')
      : `NOT ${condition}`;
    if (result === isTrue(opposite)) {
      this.report(line, 'm0101', 'E', 'This condition cannot be read, and is taken to be false.');
    } else if (terms[0].kind === 'word' && definitions[terms[0].text] === undefined) {
      this.undefinedNames.set(terms[0].text, line.number);
      const message = `${terms[0].image} has no value here. If the build gave it one, add --constant ${terms[0].image}=VALUE.`;
      if (last?.text !== 'DEFINED') this.report(line, 'm0101', 'W', message);
    }
    return result;
  }

  private report({ number }: WrittenLine, code: string, severity: Severity, message: string): void {
    this.findings.push({ file: this.file.path, line: number, code, severity, message });
  }
}

export function copyKey(name: string): string {
  return name.split('.')[0].toUpperCase();
}
