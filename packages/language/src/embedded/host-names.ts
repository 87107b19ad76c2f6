/** The COBOL names in an EXEC block. The rest of SQL, CICS and DL/I is not checked. */
import { cobol85Words } from '../reserved-words/cobol-85';
import { words } from '../reserved-words/word-list';
import { isAttached, type Token } from '../source/token';
import { nameOf } from '../syntax/names';
import type { ExecBlock, QualifiedName } from '../syntax/tree';

export interface HostName {
  readonly name: QualifiedName;
  readonly role: 'read' | 'write' | 'procedure';
}

const KEYWORDS = new Set([...cobol85Words, 'ADDRESS', 'NULL', 'NULLS', 'FUNCTION']);
const ENDS_OF_INTO = new Set(words('FROM VALUES SELECT USING WHERE'));
const RECEIVING_OPTIONS = new Set(words('INTO SET RESP RESP2 NUMITEMS KEYFEEDBACK'));
/** Commands whose every option receives a value. */
const ASKING_COMMANDS = new Set(words('ASSIGN ADDRESS ASKTIME'));

export function hostNames({ language, tokens }: ExecBlock): HostName[] {
  if (language.name === 'SQL' || language.name === 'SQLIMS') return sqlNames(tokens);
  return language.name === 'CICS' || language.name === 'DLI' ? commandNames(tokens, language.name === 'DLI') : [];
}

function qualifiedName(parts: readonly Token[], first: Token, last: Token): QualifiedName {
  const [name, ...qualifiers] = parts.map(nameOf);
  return { name, qualifiers, span: { first, last } };
}

function sqlNames(tokens: readonly Token[]): HostName[] {
  const last = tokens.at(-1);
  if (last && tokens[0].text === 'WHENEVER') {
    const jumps = tokens.slice(0, -1).some(({ text }) => text === 'TO' || text === 'GOTO' || text === 'PERFORM');
    return jumps ? [{ name: qualifiedName([last], last, last), role: 'procedure' }] : [];
  }
  const names: HostName[] = [];
  let isReceiving = false;
  for (let index = 0; index < tokens.length; index++) {
    const { text } = tokens[index];
    if (text === 'INTO' || ENDS_OF_INTO.has(text)) isReceiving = text === 'INTO';
    if (!startsHostVariable(tokens, index)) continue;
    const isAssigned = index === 1 && tokens[0].text === 'SET';
    const first = tokens[++index];
    const parts = [first];
    // SQL qualifies from the outside in: `:CUSTOMER.NAME`.
    while (tokens[index + 1]?.kind === 'period' && tokens[index + 2]?.kind === 'word') {
      parts.unshift(tokens[(index += 2)]);
    }
    names.push({ name: qualifiedName(parts, first, parts[0]), role: isReceiving || isAssigned ? 'write' : 'read' });
  }
  return names;
}

/** Neither the cast in `A::TEXT` nor the label in `AGAIN: LOOP`. */
function startsHostVariable(tokens: readonly Token[], index: number): boolean {
  const [colon, name] = [tokens[index], tokens[index + 1]];
  if (colon.text !== ':' || name?.kind !== 'word' || tokens[index - 1]?.text === ':') return false;
  return !isAttached(colon) || tokens[index - 1]?.kind !== 'word' || isAttached(name);
}

/** A command is a list of options, each with perhaps an operand in parentheses. */
function commandNames(tokens: readonly Token[], isDli: boolean): HostName[] {
  const names: HostName[] = [];
  let option = '';
  let depth = 0;
  for (let index = 0; index < tokens.length; index++) {
    const first = tokens[index];
    if (first.text === '(') depth++;
    else if (first.text === ')') depth--;
    else if (depth === 0) option = first.text;
    else if (first.kind === 'word' && !KEYWORDS.has(first.text) && tokens[index - 1].text !== 'FUNCTION') {
      if (isDli && depth === 1 && isDatabaseName(option, tokens, index)) continue;
      const isOperand = depth === 1 && tokens[index - 2]?.text !== 'LENGTH';
      const parts = [first];
      while (/^(OF|IN)$/.test(tokens[index + 1]?.text) && tokens[index + 2]?.kind === 'word') {
        parts.push(tokens[(index += 2)]);
      }
      const role = isOperand || tokens[0].text === 'HANDLE' ? roleOf(tokens, option) : 'read';
      names.push({ name: qualifiedName(parts, first, tokens[index]), role });
    }
  }
  return names;
}

function roleOf([command, subject]: readonly Token[], option: string): HostName['role'] {
  if (RECEIVING_OPTIONS.has(option) || ASKING_COMMANDS.has(command.text)) return 'write';
  if (command.text === 'HANDLE') return subject.text !== 'ABEND' || option === 'LABEL' ? 'procedure' : 'read';
  return command.text === 'FORMATTIME' && !/^(ABSTIME|DATESEP|TIMESEP)$/.test(option) ? 'write' : 'read';
}

/** A segment or a PSB is a data item only in double parentheses, and WHERE compares a field of the database. */
function isDatabaseName(option: string, tokens: readonly Token[], index: number): boolean {
  if (option !== 'WHERE') return option === 'SEGMENT' || option === 'PSB';
  const isOperator = /^(EQ|NE|GT|GE|LT|LE)$/.test(tokens[index].text);
  return isOperator || /^(\(|AND|OR)$/.test(tokens[index - 1].text);
}
