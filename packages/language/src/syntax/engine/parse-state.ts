import { Diagnostics } from '../../diagnostics';

/** Beyond these the parser refuses, so that neither it nor a later pass can overflow the stack. */
export const syntaxLimits = {
  /** Statements and parentheses within one another, counted together; and programs within programs. */
  nesting: 200,
  /** What a list of subscripts or arguments counts for, since reading one takes more of the stack. */
  argumentListWeight: 4,
  /** The same for a condition in parentheses. */
  conditionWeight: 2,
  /** Arithmetic and logical operators in one statement. */
  operatorChain: 1000,
};

/** What rules know beyond the tokens. None of it outlives one sentence or entry, which is what lets those be cached. */
export class ParseState {
  readonly diagnostics = new Diagnostics();
  /** For each list of statements that is open, the patterns of the words that may end it. */
  readonly closers: (readonly string[])[] = [];
  /** Some text of this sentence was skipped, so a scope terminator may have lost its statement. */
  isDamaged = false;
  /** The statement being read began in area A, so that area says nothing about what a word is. */
  statementInAreaA = false;
  inArguments = false;
  depth = 0;
  /** The operators read so far in this statement. */
  operators = 0;
}
