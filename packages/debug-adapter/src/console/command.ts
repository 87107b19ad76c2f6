/** What a command of the debug console is, and reading its operands. */
import type { Viewpoint } from '../data/variable';
import type { Debugger } from '../debugger';
import { refuse } from '../refusal';

export interface CommandContext {
  readonly session: Debugger;
  /** The selected frame, or the program that SCOPE named. */
  view(): Viewpoint;
  setScope(programName: string | undefined): void;
  dataChanged(): void;
  runFile(file: string): void;
}

export interface Command {
  /** Its operands, for HELP. */
  readonly operands: string;
  readonly summary: string;
  /** Gives the text to print. */
  run(operands: string, context: CommandContext): string | Promise<string>;
}

export type Commands = Readonly<Record<string, Command>>;

/** Blanks out literals and parentheses, so that a search of the result finds only the command's own words. */
function outerText(text: string): string {
  let depth = 0;
  return text
    .replace(/"[^"]*"|'[^']*'/g, literal => '_'.repeat(literal.length))
    .replace(/[^]/g, character => {
      if (character === '(') depth++;
      const isNested = depth > 0;
      if (character === ')') depth--;
      return isNested ? '_' : character;
    });
}

/** The text before the first match of the separator, and that after it if there is one. */
export function splitAt(text: string, separator: RegExp): [string, string?] {
  const match = separator.exec(outerText(text));
  return match ? [text.slice(0, match.index).trim(), text.slice(match.index + match[0].length).trim()] : [text.trim()];
}

/** Identifiers that follow one another, with or without commas. Each may stand in parentheses, as in NetCOBOL. */
export function splitIdentifiers(text: string): string[] {
  const words: string[] = [];
  for (let rest: string | undefined = text.trim(); rest;) {
    const [word, after]: [string, string?] = splitAt(rest, /[\s,]+/);
    words.push(word);
    rest = after;
  }
  const identifiers: string[] = [];
  const isQualifier = (word: string | undefined) => /^(OF|IN)$/i.test(word ?? '');
  words.forEach((word, index) => {
    const isSubscript = word.startsWith('(') && index > 0 && !words[index - 1].startsWith('(');
    const continues = index > 0 && (isSubscript || isQualifier(word) || isQualifier(words[index - 1]));
    identifiers.push(continues ? `${identifiers.pop()} ${word}` : word);
  });
  return identifiers.map(withoutParentheses);
}

export function withoutParentheses(text: string): string {
  return /^\([^()]*(\([^()]*\)[^()]*)*\)$/.test(text) ? text.slice(1, -1).trim() : text;
}

export function required(operand: string | undefined, usage: string): string {
  return operand || refuse(`Write ${usage}.`);
}
