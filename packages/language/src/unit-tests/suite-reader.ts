/** Turns the tokens of a test file into those of a program, with a paragraph for each case and each mock. */
import type { Diagnostics } from '../diagnostics';
import { wordOrContent } from '../source/literal-text';
import { tokenSpan } from '../source/span';
import type { Token } from '../source/token';
import { verbList } from '../syntax/boundaries';
import { rewriteExpect, rewriteVerify, targetStatement } from './assertions';
import {
  FILE_VERBS,
  fileVerbOf,
  standIn,
  standIns,
  type WrittenAssertion,
  type WrittenCase,
  type WrittenMock,
  type WrittenSuite,
  writtenText,
} from './stand-ins';

const SET_UP = 'BEFORE-EACH';
const BOUNDARIES = new Set([...verbList, 'TESTCASE', 'EXPECT', 'VERIFY', 'MOCK', 'ELSE', 'WHEN', 'ON']);
const TERMINATORS = new Set([...verbList, 'MOCK'].map(verb => `END-${verb}`));
/** The NOT before one of these begins a phrase of an enclosing statement. */
const PHRASE_OPENINGS = new Set(['ON', 'AT', 'END', 'INVALID', 'SIZE', 'OVERFLOW', 'EXCEPTION']);

export class SuiteReader {
  private position = 0;
  private readonly assertions = new Map<Token, WrittenAssertion>();
  private readonly mockParagraphs: Token[][] = [];

  constructor(
    private readonly tokens: readonly Token[],
    private readonly diagnostics: Diagnostics,
  ) {}

  /** `start` places the error of a file that has no tokens. */
  read(start: Token): { suite: WrittenSuite; tokens: Token[] } {
    const keyword = this.peek() ?? start;
    if (!this.accept('TESTSUITE')) this.error('A test file begins with TESTSUITE "name" FOR program.', keyword);
    const name = keyword.text === 'TESTSUITE' ? this.title(keyword) : '';
    const subject = this.accept('FOR') ? this.subject() : undefined;
    this.accept('.');
    const data = this.dataEntries();
    const mocks: WrittenMock[] = [];
    const shared = this.statements(mocks);
    const hasSetUp = shared.some((token, index) => token.text === SET_UP && shared[index + 1]?.kind === 'period');
    const cases: WrittenCase[] = [];
    const bodies: Token[][] = [];
    for (let opening = this.accept('TESTCASE'); opening; opening = this.accept('TESTCASE')) {
      const title = this.title(opening);
      if (cases.some(other => other.name === title)) this.error(`There is already a test case "${title}".`, opening);
      const written = { name: title, header: standIn(opening, `TESTCASE "${title}"`), mocks: [] };
      cases.push(written);
      this.accept('.');
      const setUp = hasSetUp ? standIns(opening, `PERFORM ${SET_UP} .`) : [];
      bodies.push(paragraph(written.header, [...setUp, ...this.statements(written.mocks)]));
    }
    const tokens = [
      ...standIns(keyword, 'IDENTIFICATION DIVISION . PROGRAM-ID . TESTSUITE . DATA DIVISION .'),
      ...data,
      ...standIns(keyword, 'PROCEDURE DIVISION . TESTSUITE SECTION .'),
      ...sentences(shared),
      ...this.mockParagraphs.flat(),
      ...bodies.flat(),
    ];
    return { suite: { name, keyword, subject, mocks, cases, assertions: this.assertions }, tokens };
  }

  private peek(distance = 0): Token | undefined {
    return this.tokens[this.position + distance];
  }

  private accept(text: string): Token | undefined {
    return this.peek()?.text === text ? this.tokens[this.position++] : undefined;
  }

  private error(message: string, token: Token): void {
    this.diagnostics.error('invalid-test', message, tokenSpan(token));
  }

  private title(keyword: Token): string {
    if (this.peek()?.kind === 'string') return wordOrContent(this.tokens[this.position++]);
    this.error(`Expected a name in quotation marks after ${keyword.text}.`, keyword);
    return '';
  }

  private subject(): Token | undefined {
    const name = this.peek();
    if (name?.kind === 'string' || (name?.kind === 'word' && name.text !== 'TESTCASE'))
      return this.tokens[this.position++];
    this.error('Expected the name of the program under test after FOR.', this.tokens[this.position - 1]);
    return undefined;
  }

  /** Section headers and entries, each up to its period. */
  private dataEntries(): Token[] {
    const start = this.position;
    const atHeader = () => /^(WORKING-STORAGE|LINKAGE)$/.test(this.peek()?.text ?? '');
    while (atHeader() || this.peek()?.kind === 'number' || this.peek()?.kind === 'gap') {
      while (this.peek() && this.peek()?.text !== 'TESTCASE' && !this.accept('.')) this.position++;
    }
    return this.tokens.slice(start, this.position);
  }

  /** Up to the next case. Without `mocks` they are those of a mock, and end with it or with its clause. */
  private statements(mocks?: WrittenMock[]): Token[] {
    const output: Token[] = [];
    for (let token = this.peek(); token && token.text !== 'TESTCASE'; token = this.peek()) {
      if (!mocks && (token.text === 'END-MOCK' || token.text === 'MOCK' || this.atAnswer())) break;
      if (token.text === 'EXPECT' || token.text === 'VERIFY') {
        output.push(...this.assertion(token));
      } else if (mocks && token.text === 'MOCK') {
        mocks.push(...this.mock(token));
        if (output.length === 0 || output.at(-1)?.kind === 'period') this.accept('.');
      } else {
        output.push(token);
        this.position++;
      }
    }
    return output;
  }

  private atAnswer(): boolean {
    return this.peek()?.text === 'ON' && fileVerbOf(this.peek(1)) !== undefined;
  }

  /** The next `count` tokens, and all others up to where a statement could begin or end. */
  private phrase(count: number): Token[] {
    const start = this.position;
    for (let token = this.peek(); token && token.kind !== 'period'; token = this.peek()) {
      const isNegatedPhrase = token.text === 'NOT' && PHRASE_OPENINGS.has(this.peek(1)?.text ?? '');
      const isBoundary = BOUNDARIES.has(token.text) || TERMINATORS.has(token.text) || isNegatedPhrase;
      if (token.text === 'TESTCASE' || (isBoundary && this.position >= start + count)) break;
      this.position++;
    }
    return this.tokens.slice(start, this.position);
  }

  private assertion(keyword: Token): readonly Token[] {
    const isStopRun = this.peek(1)?.text === 'STOP' && this.peek(2)?.text === 'RUN';
    const written = this.phrase(keyword.text === 'VERIFY' || isStopRun ? 2 : 1);
    if (isStopRun && written.length > 3) this.error('Nothing follows EXPECT STOP RUN.', written[3]);
    const rewritten = (keyword.text === 'VERIFY' ? rewriteVerify : rewriteExpect)(written, this.diagnostics);
    if (!rewritten) return [standIn(keyword, 'CONTINUE')];
    this.assertions.set(rewritten.tokens[0], rewritten.assertion);
    return rewritten.tokens;
  }

  private mock(keyword: Token): WrittenMock[] {
    const [, kind = keyword, ...operands] = this.phrase(2);
    const target = targetStatement(keyword, kind.text, operands);
    if (!target) this.error('After MOCK, write CALL "name", PARAGRAPH name, SECTION name or FILE name.', keyword);
    this.accept('.');
    const body = this.statements();
    if (kind.text === 'FILE' && body.length > 0)
      this.error(`Expected ON and one of ${FILE_VERBS.join(', ')}, or END-MOCK.`, body[0]);
    const header = this.addMockParagraph(keyword, `${kind.text} ${writtenText(operands.slice(0, 1))}`, [
      ...sentences(target ?? []),
      ...body,
    ]);
    const answers: WrittenMock['answers'][number][] = [];
    for (let verb = fileVerbOf(this.peek(1)); verb && this.atAnswer(); verb = fileVerbOf(this.peek(1))) {
      const on = this.tokens[this.position];
      if (kind.text !== 'FILE') this.error(`ON ${verb} belongs in a MOCK FILE.`, on);
      this.position += 2;
      const status = this.status();
      answers.push({ verb, status, header: this.addMockParagraph(on, `ON ${verb}`, this.statements()) });
    }
    if (!this.accept('END-MOCK')) this.error('This MOCK has no END-MOCK.', keyword);
    return target ? [{ header, answers }] : [];
  }

  private status(): number {
    const keyword = this.accept('STATUS');
    if (!keyword) return 0;
    const value = this.peek();
    const isLiteral = value?.kind === 'string' || value?.kind === 'number';
    if (isLiteral) this.position++;
    if (isLiteral && /^\d\d$/.test(wordOrContent(value))) return Number(wordOrContent(value));
    this.error('Expected a file status of two digits, such as "35".', keyword);
    return 0;
  }

  private addMockParagraph(place: Token, title: string, body: readonly Token[]): Token {
    const header = standIn(place, `MOCK ${this.mockParagraphs.length + 1}: ${title}`);
    this.mockParagraphs.push(paragraph(header, body));
    return header;
  }
}

/** The last period is optional in a test file. */
function sentences(tokens: readonly Token[]): readonly Token[] {
  const last = tokens.at(-1);
  return !last || last.kind === 'period' ? tokens : [...tokens, standIn(last, '.')];
}

function paragraph(header: Token, body: readonly Token[]): Token[] {
  return [header, standIn(header, '.'), ...sentences(body)];
}
