// Servers and clients as the wizards make them, with the statements that a user would add.
import { once } from 'node:events';
import { createServer } from 'node:net';
import { applyPlan, planNew } from '@cobol-studio/project';
import { expect, onTestFinished, test } from 'vitest';
import { inAreaA, TestWorkspace } from '../../../packages/project/src/testing/workspace';
import { DebugSession } from '../../protocols/debug/debug-session';
import { cobstudio, runNode, startCobolServer } from './cobol-programs.mjs';

class Projects extends TestWorkspace {
  create(request) {
    applyPlan(planNew({ folder: this.root, ...request }));
  }

  /** Puts code before the first `mark` that follows `after`. */
  insert(file, mark, code, after = '') {
    const text = this.read(file);
    const at = text.lastIndexOf('\n', text.indexOf(mark, text.indexOf(after))) + 1;
    this.write({ [file]: text.slice(0, at) + inAreaA(code) + text.slice(at) });
  }

  fillMethod(file, name, statements, data = '') {
    this.insert(file, 'EXIT METHOD.', statements, `"${name}"`);
    const text = this.read(file);
    const at = text.indexOf('WORKING-STORAGE SECTION.\n', text.indexOf(`"${name}"`)) + 25;
    this.write({ [file]: text.slice(0, at) + inAreaA(data) + text.slice(at) });
  }

  fillClient(file, { data = '', declaratives, statements }) {
    this.insert(file, 'PROCEDURE DIVISION', data);
    this.insert(file, 'MAIN-LINE.', `DECLARATIVES.\n${declaratives}\nEND DECLARATIVES.\nMAIN SECTION.`);
    this.insert(file, 'STOP RUN', statements, 'MAIN-LINE.');
  }

  async built(name) {
    const { startup, problems } = await this.build(name);
    expect(problems).toEqual([]);
    return startup.file;
  }

  async serve(name) {
    const server = await startCobolServer(await this.built(name), {}, this.root);
    onTestFinished(server.stop);
    return server;
  }

  /** The breakpoint is set while the server waits for a request. */
  async debug(name, file, mark) {
    const session = new DebugSession({});
    await session.load({ program: this.path(name), env: { COBSTUDIO_NAMING_PORT: '0' } });
    await session.ask('configurationDone');
    await expect.poll(() => session.printed('stderr'), { timeout: 60_000 }).toContain('IOR:');
    const line =
      this.read(file)
        .split('\n')
        .findIndex(each => each.includes(mark)) + 1;
    await session.ask('setBreakpoints', { source: { path: this.path(file) }, breakpoints: [{ line }] });
    return { session, line, naming: /corbaloc\S+/.exec(session.printed('stderr'))[0] };
  }
}

const linesOf = async (client, naming, { input = '', ...env } = {}) =>
  (await runNode([client], { input, env: { COBSTUDIO_NAMING_SERVICE: naming, ...env } })).output.split('\n');

const SHOW_FAILURES = `FAILED SECTION. USE AFTER EXCEPTION CORBA-SYSTEMEXCEPTION.
  INVOKE IDL-ID OF EXCEPTION-OBJECT AS CORBA-EXCEPTION "GET-VALUE" RETURNING ERROR-TEXT
  DISPLAY FUNCTION TRIM (ERROR-TEXT).`;

const OPERATORS = { addop: '+', subop: '-', mltop: '*', divop: '/' };
const IMPLEMENTATION = 'CALCSV/SAMPLE-CALCSV-IMPL.cob';

function calculator() {
  const projects = new Projects();
  const refuses = name => name === 'mltop' || name === 'divop';
  projects.create({
    kind: 'corba-server',
    name: 'CALCSV',
    constants: [{ name: 'MSG', type: 'string', value: '"an operand is zero"' }],
    structures: [{ name: 'S1', members: ['item1', 'item2', 'result'].map(name => ({ name, type: 'long' })) }],
    methods: Object.keys(OPERATORS).map(name => ({
      name,
      parameters: [{ name: 'param1', type: 'S1', direction: 'inout' }],
      raises: refuses(name) ? ['CDException'] : [],
    })),
  });
  const refusal = `IF ITEM1 OF PARAM1 = 0 OR ITEM2 OF PARAM1 = 0
      SET FAULT TO SAMPLE-CDEXCEPTION :: "NEW"
      SET CDEXCEPTIONMSG OF FAULT TO CORBA-STRING :: "NEW"
      INVOKE CDEXCEPTIONMSG OF FAULT "SET-VALUE" USING SAMPLE-MSG
      EXIT METHOD RAISING FAULT
    END-IF\n`;
  for (const [name, operator] of Object.entries(OPERATORS)) {
    const sum = `COMPUTE RESULT OF PARAM1 = ITEM1 OF PARAM1 ${operator} ITEM2 OF PARAM1`;
    const data = refuses(name) ? '01 FAULT OBJECT REFERENCE SAMPLE-CDEXCEPTION.' : '';
    projects.fillMethod(IMPLEMENTATION, name.toUpperCase(), (refuses(name) ? refusal : '') + sum, data);
  }
  projects.create({ kind: 'corba-client', name: 'CALCCL', idlFile: projects.path('CALCSV/USCALCSV.idl') });
  const calls = Object.keys(OPERATORS).map(name => `INVOKE THE-SERVER "${name}" USING SUMS DISPLAY RESULT OF SUMS`);
  projects.fillClient('CALCCL/CALCCL.cob', {
    data: '01 SUMS TYPE SAMPLE-S1.',
    declaratives: `REFUSED SECTION. USE AFTER EXCEPTION SAMPLE-CDEXCEPTION.
      INVOKE CDEXCEPTIONMSG OF EXCEPTION-OBJECT AS SAMPLE-CDEXCEPTION "GET-VALUE" RETURNING ERROR-TEXT
      DISPLAY FUNCTION TRIM (ERROR-TEXT) STOP RUN.`,
    statements: ['ACCEPT ITEM1 OF SUMS ACCEPT ITEM2 OF SUMS', ...calls].join('\n'),
  });
  return projects;
}

test('the calculator works, while its server is stopped at a breakpoint and goes on', async () => {
  const projects = calculator();
  const client = await projects.built('CALCCL');
  const { session, naming, line } = await projects.debug('CALCSV', IMPLEMENTATION, 'PARAM1 * ITEM2');
  const stopped = session.stillness();
  const results = linesOf(client, naming, { input: '12\n3\n' });
  expect((await stopped).body.reason).toBe('breakpoint');
  expect(await session.frames()).toMatchObject([{ name: 'SAMPLE-CALCSV-IMPL::MLTOP', line }, { name: 'CALCSV' }]);
  expect(await session.valueOf('ITEM1 OF PARAM1')).toBe('12');
  await session.ask('continue');
  expect((await results).slice(1).map(Number)).toEqual([15, 9, 36, 4]);
  expect((await linesOf(client, naming, { input: '12\n0\n' })).slice(1)).toEqual([
    '+000000012',
    '+000000012',
    'an operand is zero',
  ]);
  await session.ask('disconnect');
});

test('what the command makes runs at once, and says so when its server cannot be reached', async () => {
  const projects = new Projects();
  const create = (...words) => cobstudio(['new', ...words], { cwd: projects.root });
  await create('corba-server', 'pay-roll');
  await create('corba-client', 'asker', '--idl', 'pay-roll/USpay_roll.idl');
  projects.insert('asker/asker.cob', 'STOP RUN', 'DISPLAY THE-SERVER :: "calculate" (12 3)');
  const [server, client] = [await projects.serve('pay-roll'), await projects.built('asker')];
  expect(await linesOf(client, server.naming)).toEqual(['Found SAMPLE::pay_roll.', '+000000015']);

  await server.stop();
  expect(await linesOf(client, server.naming)).toEqual([expect.stringMatching(/^Cannot reach.*CORBA\/TRANSIENT/)]);
  const silent = createServer(socket => socket.on('error', () => {}).resume()).listen(0, '127.0.0.1');
  onTestFinished(() => void silent.close());
  await once(silent, 'listening');
  const address = `corbaloc::127.0.0.1:${silent.address().port}/NameService`;
  expect((await linesOf(client, address, { COBSTUDIO_CORBA_TIMEOUT: '0.2' }))[0]).toContain('CORBA/TIMEOUT');
  expect((await linesOf(client, address, { COBSTUDIO_CORBA_TIMEOUT: 'soon' }))[0]).toContain('must be a number');
});

test('a failure fails one request; a server calls its client back', async () => {
  const projects = new Projects({
    'desk.idl': `interface Listener { long hear(in long amount); };
      interface Desk { long enter(in long position); long tell(in Listener whom); void stray(); };`,
  });
  const idlFile = projects.path('desk.idl');
  projects.create({ kind: 'corba-server', name: 'server', idlFile, interfaceName: 'Desk', programId: 'DESK-MAIN' });
  const file = 'server/DESK-IMPL.cob';
  projects.fillMethod(
    file,
    'ENTER',
    'OPEN OUTPUT JOURNAL PERFORM 1 TIMES MOVE 5 TO CELL (IDL-POSITION) END-PERFORM MOVE IDL-POSITION TO RETURN-VALUE',
    '01 CELLS. 02 CELL PIC 9 OCCURS 3.',
  );
  const journal = 'ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL. SELECT JOURNAL ASSIGN "journal".';
  projects.insert(file, 'DATA DIVISION', journal, '"ENTER"');
  projects.insert(file, 'WORKING-STORAGE', 'FILE SECTION. FD JOURNAL. 01 ENTRY-LINE PIC X.', '"ENTER"');
  projects.fillMethod(file, 'TELL', 'COMPUTE RETURN-VALUE = WHOM :: "hear" (20) + 1');
  projects.fillMethod(file, 'STRAY', 'EXIT METHOD RAISING SELF.');

  projects.create({ kind: 'corba-client', name: 'client', idlFile, interfaceName: 'Desk' });
  projects.insert('client/client.cob', 'COPY CORBA--REP', 'CLASS EAR');
  projects.fillClient('client/client.cob', {
    declaratives: SHOW_FAILURES,
    statements: `INVOKE THE-SERVER "enter" USING 4 RETURNING CALL-STATUS
      DISPLAY THE-SERVER :: "enter" (3)
      INVOKE THE-SERVER "stray"
      INVOKE THE-SERVER "tell" USING NULL RETURNING CALL-STATUS
      DISPLAY THE-SERVER :: "tell" (EAR :: "NEW")`,
  });
  const ear = `CLASS-ID. EAR INHERITS LISTENER. ENVIRONMENT DIVISION. CONFIGURATION SECTION. REPOSITORY. CLASS LISTENER.
    OBJECT. PROCEDURE DIVISION. METHOD-ID. HEAR OVERRIDE. DATA DIVISION. LINKAGE SECTION.
    01 AMOUNT PIC S9(9) COMP-5. 01 DOUBLED PIC S9(9) COMP-5. PROCEDURE DIVISION USING AMOUNT RETURNING DOUBLED.
    COMPUTE DOUBLED = AMOUNT * 2. END METHOD. END OBJECT. END CLASS EAR.`;
  projects.write({ 'client/client.cob': projects.read('client/client.cob') + inAreaA(ear) });

  const server = await projects.serve('server');
  const unknown = 'IDL:omg.org/CORBA/UNKNOWN:1.0';
  const client = await projects.built('client');
  const lines = await linesOf(client, server.naming);
  expect(lines.slice(1)).toEqual([unknown, '+000000003', unknown, unknown, '+000000041']);
  await expect.poll(() => server.output).toMatch(/request enter of Desk failed: DESK-IMPL.cob:\d+: run-time error/);
  await expect.poll(() => server.output).toContain('the method HEAR is invoked on NULL');

  // The debugger's stack holds nothing of the requests that failed.
  const { session, naming } = await projects.debug('server', file, 'RAISING SELF');
  const [stopped, again] = [session.stillness(), linesOf(client, naming)];
  await stopped;
  expect(await session.frames()).toMatchObject([{ name: 'DESK-IMPL::STRAY' }, { name: 'DESK-MAIN' }]);
  await session.ask('continue');
  expect(await again).toEqual(lines);
  await session.ask('disconnect');
});

test("a second server joins the first one's naming service, is found by its classes, and stops itself", async () => {
  const projects = new Projects();
  projects.create({ kind: 'corba-server', name: 'first' });
  projects.create({ kind: 'corba-server', name: 'second', methods: [{ name: 'quit' }] });
  projects.fillMethod(
    'second/SAMPLE-SECOND-IMPL.cob',
    'QUIT',
    'INVOKE CORBA :: "ORB_INIT" (" " " ") :: "BOA_INIT" (" " " ") "DEACTIVATE_IMPL" USING NULL',
  );
  projects.create({ kind: 'corba-client', name: 'client', idlFile: projects.path('second/USsecond.idl') });
  projects.insert('client/client.cob', 'COPY CORBA--REP', 'COPY CosNaming--REP.');
  projects.fillClient('client/client.cob', {
    data: `01 ROOT OBJECT REFERENCE COSNAMING-NAMINGCONTEXT. 01 OTHERS OBJECT REFERENCE COSNAMING-BINDINGITERATOR.
      01 BINDINGS OBJECT REFERENCE SEQUENCE-COSNAMING-BINDING. 01 BOUND OBJECT REFERENCE COSNAMING-BINDING.
      01 STEP OBJECT REFERENCE COSNAMING-NAMECOMPONENT.`,
    declaratives: `FAILED SECTION. USE AFTER EXCEPTION CORBA-USEREXCEPTION.
      ${SHOW_FAILURES.replace(/.*\n/, '')}`,
    statements: `INVOKE CDCORBA "GET-COSNAMINGR" RETURNING ROOT
      INVOKE ROOT "list" USING 9 BINDINGS OTHERS
      INVOKE BINDINGS "GET-VALUE" USING 1 RETURNING BOUND
      INVOKE BINDING_NAME OF BOUND "GET-VALUE" USING 1 RETURNING STEP
      INVOKE IDL-ID OF STEP "GET-VALUE" RETURNING ERROR-TEXT
      DISPLAY SEQ-LENGTH OF BINDINGS " " FUNCTION TRIM (ERROR-TEXT)
      INVOKE ROOT "resolve" USING BY CONTENT BINDING_NAME OF BOUND RETURNING FOUND-OBJECT
      IF SAMPLE-SECOND :: "NARROW" (FOUND-OBJECT) = NULL DISPLAY "another interface" END-IF
      INVOKE ROOT "unbind" USING BY CONTENT BINDING_NAME OF BOUND
      INVOKE ROOT "unbind" USING BY CONTENT BINDING_NAME OF BOUND
      INVOKE THE-SERVER "quit"`,
  });
  const { naming } = await projects.serve('first');
  const [, port] = /:(\d+)\//.exec(naming);
  const second = await startCobolServer(await projects.built('second'), { COBSTUDIO_NAMING_PORT: port });
  onTestFinished(second.stop);
  expect((await linesOf(await projects.built('client'), '', { COBSTUDIO_NAMING_PORT: port })).slice(1)).toEqual([
    '000000002 SAMPLE::first',
    'another interface',
    'IDL:omg.org/CosNaming/NamingContext/NotFound:1.0',
  ]);
  expect(await second.ended).toBe(0);
});

test('the command compiles IDL with its macros, and reports an error at its line', async () => {
  const projects = new Projects({ 'a.idl': '// The size comes from outside.\nconst long CELLS = SIZE;' });
  const compile = (...flags) => cobstudio(['corba', 'idl', 'a.idl', '-o', 'out', ...flags], { cwd: projects.root });
  expect(await compile()).toEqual({ status: 1, output: expect.stringMatching(/^a.idl:2:20: error undefined-name/) });
  expect((await compile('-D', 'SIZE=3*4')).status).toBe(0);
  expect(projects.read('out/a--CONST.cbl')).toContain('CELLS IS 12');
});
