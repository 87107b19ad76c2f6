/** The changes that the rules ask for in one source and its copybooks, and what they report. */
import type { Span, Token } from '@cobol-studio/language';
import type { TokenEdit } from './text/rewrite';
import type { Finding, Severity } from './types';

export type Change = Omit<TokenEdit, 'token'>;
export type Step = readonly [Token, Change];

export function placeOf({ line, start }: Token): string {
  return `${line.path}:${line.number}:${start}`;
}

/** Tells apart the several times that a file is copied. Empty for the source itself. */
export function inclusionOf(token: Token): string {
  return token.copy ? inclusionAt(token.copy.span.first) : '';
}

export function inclusionAt(copyKeyword: Token): string {
  return `${inclusionOf(copyKeyword)}>${placeOf(copyKeyword)}`;
}

export class Edits {
  readonly findings: Finding[] = [];
  /** New spellings of words, wherever they are written. */
  readonly renamed = new Map<string, string>();
  private readonly byInclusion = new Map<string, Map<string, TokenEdit>>();
  private readonly positions: ReadonlyMap<Token, number>;

  constructor(readonly tokens: readonly Token[]) {
    this.positions = new Map(tokens.map((token, index) => [token, index]));
  }

  report(at: Token, code: string, severity: Severity, message: string): void {
    const { line } = at.replaces?.first ?? at;
    this.findings.push({ file: line.path, line: line.number, code, severity, message });
  }

  /** Takes all the steps, or none if one of them would change text that is not written as it is read. */
  convert(at: Token, code: string, message: string, steps: readonly Step[], severity: Severity = 'I'): boolean {
    if (steps.some(([token]) => token.replaces)) {
      this.report(at, code, 'E', `This text comes from REPLACING or REPLACE, so convert it by hand: ${message}`);
      return false;
    }
    for (const step of steps) this.apply(...step);
    this.report(at, code, severity, message);
    return true;
  }

  apply(token: Token, change: Change, inclusion = inclusionOf(token)): void {
    const edits = this.in(inclusion);
    const edit = edits.get(placeOf(token)) ?? { token };
    edits.set(placeOf(token), edit);
    edit.text = change.text ?? edit.text;
    edit.copiedLines ??= change.copiedLines;
    if (change.before) edit.before = change.before + (edit.before ?? '');
    if (change.after) edit.after = (edit.after ?? '') + change.after;
    // Headers are added from the inside out: a group's, then a section's, then a division's.
    if (change.linesBefore) edit.linesBefore = [...change.linesBefore, ...(edit.linesBefore ?? [])];
    for (const lines of ['linesAfter', 'statementsBefore'] as const) {
      if (change[lines]) edit[lines] = [...(edit[lines] ?? []), ...change[lines]];
    }
  }

  /** By the place of each token. */
  in(inclusion: string): Map<string, TokenEdit> {
    const edits = this.byInclusion.get(inclusion) ?? new Map<string, TokenEdit>();
    this.byInclusion.set(inclusion, edits);
    return edits;
  }

  tokensIn({ first, last }: Span): readonly Token[] {
    const [from, to] = [this.positions.get(first), this.positions.get(last)];
    return from === undefined || to === undefined ? [first] : this.tokens.slice(from, to + 1);
  }

  neighbour(token: Token, distance: number): Token | undefined {
    return this.tokens[(this.positions.get(token) ?? NaN) + distance];
  }

  replacing(span: Span, text: string): Step[] {
    return this.tokensIn(span).map((token, index) => [token, { text: index === 0 ? text : '' }]);
  }

  /** A span's text on one line, as it has been converted so far. */
  textOf(span: Span): string {
    const words = this.tokensIn(span).map((token, index) => {
      const { before = '', text, after = '' } = this.in(inclusionOf(token)).get(placeOf(token)) ?? {};
      const gap = index === 0 || token.separator === 'none' ? '' : ' ';
      return gap + before + (text ?? this.renamed.get(token.text) ?? token.image) + after;
    });
    return words.join('');
  }
}

export function calling(name: string, { first, last }: Span): Step[] {
  return [
    [first, { before: `FUNCTION ${name}(` }],
    [last, { after: ')' }],
  ];
}
