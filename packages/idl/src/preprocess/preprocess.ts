/** Carries out the directives. Pragmas are kept aside with their places, since their meaning depends on scopes. */
import { Fault, fault, reporting } from '../fault';
import { CHARACTERS, NESTING, TOKENS } from '../limits';
import type { Report, Span } from '../model';
import { evaluateCondition } from './condition';
import { Macros, spelling } from './macros';
import { scan, type Token } from './scanner';

export interface SourceFile {
  readonly file: string;
  readonly text: string;
}

export interface IdlOptions {
  /** Finds what `from` includes. `isQuoted` is false for `<name>`. */
  readonly include?: (name: string, from: string, isQuoted: boolean) => SourceFile | undefined;
  readonly defines?: Readonly<Record<string, string>>;
}

export interface Pragma {
  readonly kind: 'prefix' | 'ID' | 'version' | 'enter-file' | 'leave-file';
  readonly operands: readonly Token[];
  readonly span: Span;
  /** The index of the token that follows it. */
  readonly before: number;
}

interface Conditional {
  readonly span: Span;
  isActive: boolean;
  /** No later branch may be taken. */
  isDecided: boolean;
  hasElse: boolean;
}

/** Not a `Fault`, since it ends the whole pass. */
class Exhausted {
  constructor(readonly span: Span) {}
}

export class Preprocessor {
  readonly tokens: Token[] = [];
  readonly pragmas: Pragma[] = [];
  readonly includes: { span: Span; file: string }[] = [];
  readonly texts = new Map<string, string>();
  private readonly macros = new Macros(token => this.spend(token.span, token.text.length));
  private readonly readOnce = new Set<string>();
  private spentTokens = 0;
  private spentCharacters = 0;

  constructor(
    private readonly options: IdlOptions,
    private readonly report: Report,
  ) {
    for (const [name, text] of Object.entries(options.defines ?? {}))
      this.macros.set(name, { body: [...scan('', text)] });
  }

  run(source: SourceFile): void {
    try {
      this.read(source, { file: source.file, start: 0, end: 0 }, 0);
    } catch (error) {
      if (!(error instanceof Exhausted)) throw error;
      this.report(error.span, 'limit', `The expanded text passes ${TOKENS} tokens or ${CHARACTERS} characters.`);
      this.tokens.length = 0;
    }
  }

  private spend(span: Span, characters: number): void {
    this.spentCharacters += characters;
    if (++this.spentTokens > TOKENS || this.spentCharacters > CHARACTERS) throw new Exhausted(span);
  }

  private read({ file, text }: SourceFile, from: Span, depth: number): void {
    this.spend(from, text.length);
    this.texts.set(file, text);
    const conditionals: Conditional[] = [];
    let run: Token[] = [];
    let isDirective = false;
    const flush = () => {
      reporting(this.report, () => {
        if (isDirective) this.obey(run, conditionals, depth);
        else if (conditionals.at(-1)?.isActive !== false) this.macros.expand(run, this.tokens);
      });
      run = [];
    };
    for (const token of scan(file, text)) {
      this.spend(token.span, 0);
      if (token.startsLine && (isDirective || token.text === '#')) {
        flush();
        isDirective = token.text === '#';
      }
      if (token.text.startsWith('/*')) this.report(token.span, 'unclosed', 'The comment has no end.');
      else run.push(token);
    }
    flush();
    for (const { span } of conditionals) this.report(span, 'bad-directive', 'This conditional has no #endif.');
  }

  private obey([, name, ...operands]: Token[], conditionals: Conditional[], depth: number): void {
    if (!name) return;
    const span = { ...name.span, end: (operands.at(-1) ?? name).span.end };
    if (/^(if|ifdef|ifndef|elif|else|endif)$/.test(name.text))
      return this.branch(name.text, operands, span, conditionals);
    if (conditionals.at(-1)?.isActive === false) return;
    switch (name.text) {
      case 'define':
        macroName(operands, span);
        return this.macros.define(operands);
      case 'undef':
        return void this.macros.delete(macroName(operands, span));
      case 'include':
        return this.include(operands, span, depth);
      case 'pragma': {
        const kind = operands[0]?.text;
        if (kind === 'once') this.readOnce.add(span.file);
        // The standard has a compiler pass over the pragmas of others.
        if (kind === 'prefix' || kind === 'ID' || kind === 'version') this.note(kind, span, operands.slice(1));
        return;
      }
      case 'error':
      case 'warning':
        return this.report(span, 'directive', `#${name.text} ${spelling(operands)}`, name.text);
      default:
        if (name.text !== 'line' && name.kind !== 'number')
          fault(span, 'bad-directive', `#${name.text} is not a directive.`);
    }
  }

  private branch(directive: string, operands: Token[], span: Span, conditionals: Conditional[]): void {
    if (directive.startsWith('if')) {
      conditionals.push({ span, isActive: false, isDecided: conditionals.at(-1)?.isActive === false, hasElse: false });
    }
    const open = conditionals.at(-1) ?? fault(span, 'bad-directive', `This #${directive} has no #if.`);
    if (directive === 'endif') return void conditionals.pop();
    if (open.hasElse) fault(span, 'bad-directive', `#${directive} cannot follow #else.`);
    open.hasElse = directive === 'else';
    open.isActive = false;
    if (!open.isDecided) open.isActive = open.isDecided = open.hasElse || this.holds(directive, operands, span);
  }

  private holds(directive: string, operands: Token[], span: Span): boolean {
    if (directive.endsWith('def')) return this.macros.has(macroName(operands, span)) === (directive === 'ifdef');
    const tokens: Token[] = [];
    for (let at = 0; at < operands.length; at++) {
      if (operands[at].text !== 'defined') {
        tokens.push(operands[at]);
        continue;
      }
      const isEnclosed = operands[at + 1]?.text === '(' && operands[at + 3]?.text === ')';
      const name = macroName([operands[at + (isEnclosed ? 2 : 1)]], span);
      tokens.push({ ...operands[at], kind: 'number', text: this.macros.has(name) ? '1' : '0' });
      at += isEnclosed ? 3 : 1;
    }
    return evaluateCondition(this.macros.expand(tokens), span);
  }

  private include(operands: Token[], span: Span, depth: number): void {
    const written = spelling(operands[0]?.kind === 'word' ? this.macros.expand(operands) : operands);
    if (!/^(".+"|<.+>)$/.test(written)) fault(span, 'bad-directive', '#include needs "a file" or <a file>.');
    if (depth >= NESTING) fault(span, 'limit', `Files are included more than ${NESTING} deep. Does one lack a guard?`);
    const name = written.slice(1, -1);
    const source = this.options.include?.(name, span.file, written[0] === '"');
    if (!source) throw new Fault(span, 'missing-include', `${name} was not found.`);
    this.includes.push({ span, file: source.file });
    if (this.readOnce.has(source.file)) return;
    this.note('enter-file', span);
    this.read(source, span, depth + 1);
    this.note('leave-file', span);
  }

  private note(kind: Pragma['kind'], span: Span, operands: Token[] = []): void {
    this.pragmas.push({ kind, span, operands, before: this.tokens.length });
  }
}

function macroName([name]: (Token | undefined)[], span: Span): string {
  return name?.kind === 'word' ? name.text : fault(span, 'bad-directive', "A macro's name is missing.");
}
