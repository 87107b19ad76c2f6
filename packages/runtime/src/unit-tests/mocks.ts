/** The mocks of the running case, and how often each was reached. Their statements are paragraphs of the suite. */
import { frames } from '../control/dispatcher';
import { replaceProgram } from '../control/units';
import type { CobolFile } from '../files/cobol-file';
import { failAssertion } from './test-case';

export interface FileAnswer {
  readonly verb: string;
  readonly status: number;
  readonly paragraph: number;
}

const END_OF_FILE = 10;
const NOT_FOUND = 23;

const counts = new Map<string, number>();
const mockedProcedures = new Map<number, number>();

/** Gives how often it had been reached before. */
function reach(key: string): number {
  const count = counts.get(key) ?? 0;
  counts.set(key, count + 1);
  return count;
}

/** A mock may be reached from another program, so it keeps the dispatcher that is running when it is set up. */
function paragraphRunner(): (paragraph: number) => void {
  const { dispatcher } = frames[frames.length - 1];
  return paragraph => dispatcher.perform(paragraph, paragraph, -1, true);
}

/** `finish` sets the result, and gives the return code. */
export function mockCall(name: string, paragraph: number, finish: () => number): void {
  const run = paragraphRunner();
  replaceProgram(name, {
    call() {
      reach(`CALL ${name}`);
      run(paragraph);
      return finish();
    },
  });
}

export function mockProcedure(first: number, body: number): void {
  mockedProcedures.set(first, body);
}

/** The paragraph that runs in place of the procedure that begins at `first`, or 0. */
export function procedureMock(first: number, isEntered: boolean): number {
  if (isEntered) reach(`PERFORM ${first}`);
  return mockedProcedures.get(first) ?? 0;
}

/** The answers for a verb are used in turn. After them READ finds no record, and other verbs get the last again. */
export function mockFile(file: CobolFile, answers: readonly FileAnswer[]): void {
  const run = paragraphRunner();
  const { name, maximumLength } = file.description;
  const operation = (verb: string, whenExhausted?: number) => () => {
    const own = answers.filter(answer => answer.verb === verb);
    const answer = own.at(reach(`${verb} ${name}`)) ?? (whenExhausted === undefined ? own.at(-1) : undefined);
    if (answer) run(answer.paragraph);
    return (file.status = answer?.status ?? whenExhausted ?? 0);
  };
  const operations: Partial<CobolFile> = {
    open: mode => {
      file.mode = mode;
      return operation('OPEN')();
    },
    close: operation('CLOSE'),
    readNext: operation('READ', END_OF_FILE),
    readPrevious: operation('READ', END_OF_FILE),
    readByKey: operation('READ', NOT_FOUND),
    start: operation('START'),
    write: operation('WRITE'),
    writeAdvancing: operation('WRITE'),
    rewrite: operation('REWRITE'),
    delete: operation('DELETE'),
    deleteFile: operation('DELETE'),
    unlock: operation('UNLOCK'),
  };
  Object.assign(file, operations);
  Object.defineProperty(file, 'recordLength', { value: maximumLength, configurable: true });
}

/** `verb` is CALL, PERFORM or a file's verb, and `target` its program, first paragraph or file. */
export function verifyCount(text: string, verb: string, target: string | number, times: number): void {
  const count = counts.get(`${verb} ${target}`) ?? 0;
  const show = (number: number) => (number === 1 ? '1 time' : `${number} times`);
  if (count !== times) failAssertion(text, show(times), show(count));
}
