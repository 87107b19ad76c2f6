/** Names and constant expressions. */
import type { Token } from '../preprocess/scanner';
import { RecoveringParser } from './recovering-parser';
import type { Expression, Identifier, ScopedName, Step } from './tree';
import { checkDeclaredName, Numeral, Quoted, t, Word } from './vocabulary';

/** From the loosest binding. */
const LEVELS = [['|'], ['^'], ['&'], ['<<', '>>'], ['+', '-'], ['*', '/', '%']];

export class ExpressionGrammar extends RecoveringParser {
  private steps: Step[] = [];

  private word = this.RULE('word', (): Identifier => {
    const word = this.CONSUME(Word);
    return this.ACTION(() => ({
      text: word.image.replace(/^_/, ''),
      span: this.original(word).span,
      index: word.startOffset,
    }));
  });

  /** A name that is being declared. */
  protected identifier = this.RULE('identifier', (): Identifier => {
    const next = this.LA(1);
    const name = this.SUBRULE(this.word);
    this.ACTION(() => checkDeclaredName(this.original(next), this.report));
    return name;
  });

  protected scopedName = this.RULE('scopedName', (): ScopedName => {
    const isAbsolute = Boolean(this.OPTION(() => this.CONSUME(t('::'))));
    const parts: Identifier[] = [];
    this.AT_LEAST_ONE_SEP({ SEP: t('::'), DEF: () => parts.push(this.SUBRULE(this.word)) });
    return { isAbsolute, parts };
  });

  protected expression = this.RULE('expression', (): Expression => {
    const start = this.here;
    this.steps = [];
    this.SUBRULE(this.levels[0]);
    return { steps: this.steps, span: this.spanFrom(start) };
  });

  private levels: (() => void)[] = LEVELS.map((operators, level) =>
    this.RULE(`level${level}`, () => {
      const operand = this.levels[level + 1] ?? this.unary;
      this.SUBRULE(operand);
      this.MANY(() => {
        const operator = this.oneOf(0, ...operators);
        this.SUBRULE1(operand);
        this.steps.push({ kind: 'binary', operator });
      });
    }),
  );

  private unary = this.RULE('unary', (): void => {
    const operator = this.OPTION(() => this.oneOf(1, '-', '+', '~'));
    const tokens: Token[] = [];
    this.OR({
      ERR_MSG: 'a value',
      DEF: [
        { ALT: () => void this.steps.push({ kind: 'name', name: this.SUBRULE(this.scopedName) }) },
        { ALT: () => void tokens.push(this.original(this.CONSUME(Numeral))) },
        { ALT: () => void tokens.push(this.original(this.CONSUME(t('TRUE')))) },
        { ALT: () => void tokens.push(this.original(this.CONSUME(t('FALSE')))) },
        { ALT: () => this.AT_LEAST_ONE(() => tokens.push(this.original(this.CONSUME(Quoted)))) },
        {
          ALT: () => {
            this.CONSUME(t('('));
            this.nested(() => this.SUBRULE(this.levels[0]));
            this.CONSUME(t(')'));
          },
        },
      ],
    });
    if (tokens.length > 0) this.steps.push({ kind: 'literal', tokens });
    if (operator) this.steps.push({ kind: 'unary', operator });
  });
}
