/** What the grammar is built on: places, the limit on nesting, and recovery at the next semicolon or closing brace. */
import {
  EmbeddedActionsParser,
  EOF,
  type IParserErrorMessageProvider,
  type IToken,
  isRecognitionException,
  type ParserMethod,
  tokenLabel,
} from 'chevrotain';
import { Fault, fault } from '../fault';
import { NESTING } from '../limits';
import type { Report, Span } from '../model';
import type { Token } from '../preprocess/scanner';
import type { Content, Node } from './tree';
import { classify, t, VOCABULARY } from './vocabulary';

const found = ({ tokenType, image }: IToken) => (tokenType === EOF ? 'the end of the file' : `"${image.slice(0, 40)}"`);
const noChoice = ({ actual, customUserDescription }: { actual: IToken[]; customUserDescription?: string }) =>
  `Expected ${customUserDescription ?? 'a name'}, but found ${found(actual[0])}.`;
const MESSAGES: IParserErrorMessageProvider = {
  buildMismatchTokenMessage: ({ expected, actual }) => `Expected ${tokenLabel(expected)}, but found ${found(actual)}.`,
  buildNotAllInputParsedMessage: ({ firstRedundant }) => `${found(firstRedundant)} is out of place.`,
  buildNoViableAltMessage: noChoice,
  buildEarlyExitMessage: noChoice,
};

export class RecoveringParser extends EmbeddedActionsParser {
  private tokens: readonly Token[] = [];
  private depth = 0;
  protected report: Report = () => {};

  constructor() {
    super(VOCABULARY, { maxLookahead: 1, errorMessageProvider: MESSAGES });
  }

  protected begin(tokens: readonly Token[], report: Report): void {
    this.tokens = tokens;
    this.report = report;
    this.input = classify(tokens, report);
  }

  /** The index of the next token. */
  protected get here(): number {
    return this.RECORDING_PHASE || this.LA(1).tokenType === EOF ? this.tokens.length : this.LA(1).startOffset;
  }

  protected original(token: IToken): Token {
    return this.tokens[token.startOffset];
  }

  protected spanFrom(index: number): Span {
    const spanAt = (at: number) => (this.tokens[at] ?? this.tokens.at(-1))?.span ?? { file: '', start: 0, end: 0 };
    const [first, last] = [spanAt(index), spanAt(this.here - 1)];
    return first.file === last.file && last.end > first.end ? { ...first, end: last.end } : first;
  }

  /** One of these keywords or symbols. `slot` numbers it within its rule. */
  protected oneOf<Text extends string>(slot: number, ...texts: Text[]): Text {
    const choices = texts.map(text => ({ ALT: () => this.consume(slot, t(text)).image as Text }));
    return this.or(slot, { DEF: choices, ERR_MSG: texts.map(text => `"${text}"`).join(' or ') });
  }

  protected nested<Result>(parse: () => Result): Result {
    try {
      if (++this.depth > NESTING) fault(this.spanFrom(this.here), 'limit', `This is nested more than ${NESTING} deep.`);
      return parse();
    } finally {
      this.depth--;
    }
  }

  /** Items that each end in a semicolon, up to a closing brace or the end. */
  protected items(rule: ParserMethod<[], Content>): Node[] {
    const nodes: Node[] = [];
    while (!this.isAt('}') && this.LA(1).tokenType !== EOF) {
      const start = this.here;
      try {
        nodes.push({ ...this.nested(() => this.subrule(0, rule)), extent: this.spanFrom(start) });
        if (this.isAt(';')) this.SKIP_TOKEN();
        else
          this.report(
            this.spanFrom(this.here - 1),
            'syntax',
            `Expected ";" after this, but found ${found(this.LA(1))}.`,
          );
      } catch (error) {
        if (error instanceof Fault) this.report(error.span, error.code, error.message);
        else if (isRecognitionException(error as Error))
          this.report(this.spanFrom(this.here), 'syntax', (error as Error).message);
        else throw error;
        // Chevrotain copies its list at each error.
        this.errors = [];
        this.skipItem();
      }
    }
    return nodes;
  }

  protected isAt(text: string): boolean {
    return this.LA(1).tokenType === t(text);
  }

  private skipItem(): void {
    for (let depth = 0; this.LA(1).tokenType !== EOF && !(depth === 0 && this.isAt('}'));) {
      const isLast = depth === 0 && this.isAt(';');
      depth += Number(this.isAt('{')) - Number(this.isAt('}'));
      this.SKIP_TOKEN();
      if (isLast) return;
    }
  }
}
