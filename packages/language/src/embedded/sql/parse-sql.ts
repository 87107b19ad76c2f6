/** Tells the statements of embedded SQL apart. One that is not known here is the database's to judge. */
import type { FetchOrientation } from '../../model';
import type { ExecBlock, Name } from '../../syntax/tree';
import { SqlMistake, SqlReader } from './sql-reader';
import type { HostReference, Operands, Piece, SqlBlock, SqlForm, Whenever } from './tree';

const parsed = new WeakMap<ExecBlock, SqlBlock>();

export function parseSql(block: ExecBlock): SqlBlock {
  const sql = parsed.get(block) ?? parseAfresh(block);
  parsed.set(block, sql);
  return sql;
}

function parseAfresh(block: ExecBlock): SqlBlock {
  const construct = unsupportedConstruct(block.tokens.map(({ text }) => text).join(' '));
  if (construct) return { kind: 'unsupported', construct };
  try {
    const $ = new SqlReader(block);
    const operands: Operands = {};
    if ($.accept('AT')) operands.connection = $.operand('the name of a connection');
    if ($.accept('FOR')) operands.rowCount = $.integerOperand();
    const form = readForm($, operands);
    if (!$.atEnd) $.fail('END-EXEC');
    return { ...form, operands };
  } catch (error) {
    if (error instanceof SqlMistake) return { kind: 'invalid', message: error.message, span: error.span };
    throw error;
  }
}

function unsupportedConstruct(words: string): string | undefined {
  if (
    /^(DESCRIBE|(ALLOCATE|DEALLOCATE|GET|SET) DESCRIPTOR) |^(OPEN|FETCH|EXECUTE) .* DESCRIPTOR |^PREPARE \S+ INTO /.test(
      words,
    )
  ) {
    return 'an SQL descriptor area';
  }
  const [other] = /^(GET DIAGNOSTICS|ASSOCIATE|ALLOCATE)\b/.exec(words) ?? [];
  return other && `EXEC SQL ${other}`;
}

function readForm($: SqlReader, operands: Operands): SqlForm {
  if ($.accept('BEGIN DECLARE SECTION', 'END DECLARE SECTION')) return { kind: 'note' };
  if ($.accept('DECLARE')) return readDeclaration($);
  if ($.accept('WHENEVER')) return readWhenever($);
  if ($.accept('CONNECT RESET')) return { kind: 'disconnect', which: 'current' };
  if ($.accept('CONNECT')) return readConnect($, operands);
  if ($.accept('SET CONNECTION')) {
    $.accept('TO', '=');
    if (!$.accept('DEFAULT')) operands.connection = $.operand('DEFAULT or the name of a connection');
    return { kind: 'set-connection' };
  }
  if ($.accept('DISCONNECT')) return readDisconnect($, operands);
  if ($.at('COMMIT') || ($.at('ROLLBACK') && !$.at('TO', 1) && !$.at('TO', 2))) {
    const kind = $.expect('COMMIT', 'ROLLBACK') === 'COMMIT' ? 'commit' : 'rollback';
    $.accept('WORK', 'TRANSACTION');
    return { kind, disconnects: $.accept('RELEASE') !== undefined };
  }
  if ($.accept('PREPARE')) {
    const statement = $.name('the name of a statement');
    $.expect('FROM');
    operands.text = readStatementText($);
    return { kind: 'prepare', statement };
  }
  if ($.accept('EXECUTE IMMEDIATE')) {
    operands.text = readStatementText($);
    return { kind: 'execute-immediate' };
  }
  if ($.accept('EXECUTE')) {
    const statement = $.name('the name of a statement');
    const into = listAfter($, 'INTO');
    return {
      kind: 'execute-prepared',
      statement,
      using: listAfter($, 'USING'),
      into: [...into, ...listAfter($, 'INTO')],
    };
  }
  if ($.accept('OPEN')) return { kind: 'open', cursor: cursorName($), using: listAfter($, 'USING') };
  if ($.accept('FETCH')) return readFetch($, operands);
  if ($.accept('CLOSE')) return { kind: 'close', cursor: cursorName($) };
  if ($.accept('CALL')) return readCall($);
  if ($.at('SET :')) return readAssignment($);
  return readOther($);
}

function cursorName($: SqlReader): Name {
  return $.name('the name of a cursor');
}

function listAfter($: SqlReader, word: string): HostReference[] {
  return $.accept(word) ? $.hostList() : [];
}

function readStatementText($: SqlReader) {
  const wanted = 'a host variable or a literal that holds the statement';
  return $.peek()?.kind === 'word' ? $.fail(wanted) : $.operand(wanted);
}

function readDeclaration($: SqlReader): SqlForm {
  const name = cursorName($);
  const describesTable = $.at('TABLE') || ($.at('.') && $.at('TABLE', 2));
  if (describesTable || $.at('STATEMENT') || $.at('DATABASE')) {
    $.skipRest();
    return { kind: 'note' };
  }
  $.accept('INSENSITIVE', 'ASENSITIVE');
  const scroll = $.accept('SCROLL', 'NO SCROLL');
  $.expect('CURSOR');
  const holds = $.accept('WITH HOLD', 'WITHOUT HOLD') === 'WITH HOLD';
  $.accept('WITH ROWSET POSITIONING');
  $.expect('FOR');
  const query = $.peek(1) ? $.pieces() : $.name('a query or the name of a statement');
  return { kind: 'declare-cursor', name, holds, scrolls: scroll && scroll === 'SCROLL', query };
}

const CONDITIONS = { 'NOT FOUND': 'not-found', SQLERROR: 'error', SQLWARNING: 'warning' } as const;

function readWhenever($: SqlReader): Whenever {
  const condition = CONDITIONS[$.expect('NOT FOUND', 'SQLERROR', 'SQLWARNING')];
  const action = $.accept('GOTO', 'DO PERFORM') ?? $.expect('CONTINUE', 'GO TO', 'PERFORM', 'STOP');
  if (action === 'CONTINUE' || action === 'STOP') {
    return { kind: 'whenever', condition, action: { kind: action === 'STOP' ? 'stop' : 'continue' } };
  }
  const kind = action.startsWith('GO') ? 'go-to' : 'perform';
  return { kind: 'whenever', condition, action: { kind, target: $.procedureName() } };
}

function readConnect($: SqlReader, operands: Operands): SqlForm {
  const hasServer = $.accept('TO');
  if (hasServer && !$.accept('DEFAULT')) operands.server = $.operand('DEFAULT or the name of a server');
  if ($.accept('AS')) operands.connection = $.operand('the name of the connection');
  if ($.accept('USER') || (!hasServer && !$.atEnd)) operands.user = $.operand('a user');
  if ($.accept('IDENTIFIED BY') || (hasServer && $.accept('USING'))) operands.password = $.operand('a password');
  if ($.accept('AT')) operands.connection = $.operand('the name of the connection');
  if (!hasServer && $.accept('USING')) operands.server = $.operand('the name of a database');
  return { kind: 'connect' };
}

function readDisconnect($: SqlReader, operands: Operands): SqlForm {
  if ($.accept('ALL')) return { kind: 'disconnect', which: 'all' };
  if ($.atEnd || $.accept('CURRENT')) return { kind: 'disconnect', which: operands.connection ? 'named' : 'current' };
  if (!$.accept('DEFAULT')) operands.connection = $.operand('ALL, CURRENT, DEFAULT or the name of a connection');
  return { kind: 'disconnect', which: 'named' };
}

function readFetch($: SqlReader, operands: Operands): SqlForm {
  // A cursor may itself be named LAST.
  const written = $.at('INTO', 1)
    ? undefined
    : $.accept('NEXT', 'PRIOR', 'FIRST', 'LAST', 'CURRENT', 'ABSOLUTE', 'RELATIVE');
  const orientation = (written ?? 'NEXT').toLowerCase() as FetchOrientation;
  if (written === 'ABSOLUTE' || written === 'RELATIVE') operands.position = $.integerOperand();
  $.accept('ROWSET');
  $.accept('FROM', 'IN');
  const cursor = cursorName($);
  if ($.accept('FOR')) {
    operands.rowCount = $.integerOperand();
    $.expect('ROWS');
  }
  $.expect('INTO');
  return { kind: 'fetch', cursor, orientation, into: $.hostList() };
}

function readCall($: SqlReader): SqlForm {
  if ($.atEnd || $.at(':')) $.fail('the name of a procedure');
  const procedure = $.pieces(() => $.at('(') || $.at(':')).join('');
  const written: Piece[][] = [];
  if ($.accept('(') && !$.accept(')')) {
    do written.push($.pieces(() => $.at(',') || $.at(')')));
    while ($.expect(',', ')') === ',');
  }
  return { kind: 'call', procedure: procedure.trim(), arguments: written };
}

/** `SET :TODAY = CURRENT_DATE` */
function readAssignment($: SqlReader): SqlForm {
  $.expect('SET');
  const into = $.hostList();
  $.expect('=');
  return { kind: 'execute', text: ['SELECT ', ...$.pieces()], into };
}

function readOther($: SqlReader): SqlForm {
  if ($.peek()?.kind !== 'word' && !$.at('(')) $.fail('an SQL statement');
  const isSelect = $.at('SELECT');
  // PostgreSQL would take SELECT INTO with a name that lacks its colon as an order to make a table.
  const atInto = () => $.at('INTO :') || (isSelect && $.at('INTO'));
  const stops = () => atInto() || $.at('WHERE CURRENT OF');
  const text = $.pieces(stops);
  if (isSelect && !atInto()) $.fail('INTO (a SELECT without it needs a cursor)');
  const into = listAfter($, 'INTO');
  text.push(' ', ...$.pieces(() => $.at('WHERE CURRENT OF')));
  if (!$.accept('WHERE CURRENT OF')) return { kind: 'execute', text, into };
  const cursor = cursorName($);
  return { kind: 'execute', text: [...text, ` WHERE CURRENT OF ${cursor.name}`], into, cursor };
}
