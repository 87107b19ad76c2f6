// Remote development against OpenSSH. Every folder, and many a file, has blanks, quotes and shell syntax in its name.
import { execFileSync, fork, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import * as remote from '@cobol-studio/remote';
import iconv from 'iconv-lite';
import ssh2 from 'ssh2';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { freePort } from '../../free-port';
import { DebugSession } from '../../protocols/debug/debug-session';
import { PASSPHRASE, SshServer } from './ssh-server';

const bin = path.resolve(import.meta.dirname, '../../../bin/cobstudio.js');
const ODD = `it's a "test" $(echo x); !#1`;

const source = (...lines: string[]) => lines.map(line => `       ${line}\r\n`).join('');
const program = (name: string, data: string[], ...statements: string[]) =>
  source(
    'IDENTIFICATION DIVISION.',
    `PROGRAM-ID. ${name}.`,
    'DATA DIVISION.',
    'WORKING-STORAGE SECTION.',
    ...data,
    'PROCEDURE DIVISION.',
    ...statements,
  );

describe.skipIf(process.platform === 'win32')('on an OpenSSH server', () => {
  let sshd: SshServer;
  const onServer = (...names: string[]) => sshd.path('home', ODD, ...names);
  const settingsWith = (changes: object = {}) => ({
    ...{ host: '127.0.0.1', port: sshd.port, user: sshd.user, hostKey: sshd.hostKey, keyFile: sshd.path('key') },
    ...{ folder: onServer(), command: sshd.path(`${ODD}.sh`), ...changes },
  });
  const serverWith = (changes?: object) => remote.withDefaults('test', settingsWith(changes));

  function write(folder: string, files: Record<string, string | Buffer>) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(path.dirname(sshd.path(folder, name)), { recursive: true });
      writeFileSync(sshd.path(folder, name), content);
    }
    return sshd.path(folder);
  }

  async function build(place: string, changes?: object, control?: object) {
    const server = serverWith(changes);
    const connection = await remote.Connection.open(server);
    return remote
      .buildOnServer(connection, remote.planBuild({ path: place }, server), control)
      .finally(() => connection.close());
  }

  function start(...words: string[]) {
    return spawn(process.execPath, [bin, 'remote', ...words], { cwd: sshd.folder });
  }

  async function cobstudio(words: string[], input = '') {
    const child = start(...words);
    child.stdin.end(input);
    const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'exit')]);
    return { stdout, stderr, status };
  }

  beforeAll(async () => {
    sshd = new SshServer();
    await sshd.start();
    vi.stubEnv('HOME', sshd.path('local-home'));
    vi.stubEnv('COBSTUDIO_CONFIG', sshd.path('config'));
    vi.stubEnv('COBSTUDIO_CACHE', sshd.path('local-cache'));
    vi.stubEnv('COBSTUDIO_REMOTE_PASSWORD', '');
    vi.stubEnv('SSH_AUTH_SOCK', await sshd.startAgent());
    writeFileSync(sshd.path(`${ODD}.sh`), `#!/bin/sh\nexec node "${bin}" "$@"\n`, { mode: 0o755 });
    writeFileSync(sshd.path('cobol'), `#!/bin/sh\nexec node "${bin}" cobol "$@"\n`, { mode: 0o755 });
  });
  afterAll(async () => {
    vi.unstubAllEnvs();
    await sshd.remove();
  });

  test('a new server is used only once its host key is confirmed, and then passes the connection test', async () => {
    write('home', { 'set up.sh': 'echo Welcome; export PATH' });
    const flags = [
      '--key-file',
      'key',
      '--folder',
      onServer(),
      '--toolchain',
      'gnucobol',
      '--setup',
      sshd.path('home/set up.sh'),
    ];
    expect(await cobstudio(['add', 'new', `${sshd.user}@127.0.0.1:${sshd.port}`, ...flags])).toMatchObject({
      status: 0,
    });
    await expect(remote.Connection.open(remote.findServer('new'))).rejects.toThrow(
      `cobstudio remote trust new ${sshd.hostKey}`,
    );
    await cobstudio(['trust', 'new', sshd.hostKey]);
    const { stdout, status } = await cobstudio(['test', 'new']);
    expect(stdout).toContain(`ok     Folder: ${onServer()}\n`);
    expect(stdout).toMatch(/ok {5}Compiler: \S+cobc, cobc \(GnuCOBOL\)/);
    expect(status).toBe(0);

    const connection = await remote.Connection.open(serverWith({ command: 'no-such-compiler' }));
    const findings = await remote.testConnection(connection).finally(() => connection.close());
    expect(findings.filter(each => !each.isGood).map(each => each.text)).toEqual([
      expect.stringContaining('no-such-compiler was not found'),
    ]);
  });

  test('each way of signing in works, and each failure has its own message', async () => {
    const signIn = async (changes: object, secret?: string) =>
      (await remote.Connection.open(serverWith(changes), async () => secret)).close();
    const locked = { keyFile: sshd.path('locked-key') };
    const otherKey = sshd.makeKey('other');
    await signIn({ signIn: 'agent' });
    await signIn(locked, PASSPHRASE);
    await expect(signIn(locked, 'wrong')).rejects.toThrow(/^The passphrase of .*locked-key is wrong\.$/);
    await expect(signIn(locked)).rejects.toMatchObject({ fault: 'needs-secret' });
    await expect(signIn({ keyFile: sshd.path('other') })).rejects.toThrow('does not accept the key');
    await expect(signIn({ keyFile: sshd.path('key.pub') })).rejects.toThrow('is not a private key');
    await expect(signIn({ signIn: 'password', user: 'cobol-test-clerk' }, 'wrong')).rejects.toThrow(
      `The password of cobol-test-clerk@127.0.0.1:${sshd.port} is wrong, or there is no such user.`,
    );
    await expect(signIn({ port: await freePort() })).rejects.toThrow('nothing listens on that port');

    const ask = vi.fn();
    await expect(remote.Connection.open(serverWith({ hostKey: otherKey, signIn: 'password' }), ask)).rejects.toThrow(
      `has changed, so nothing was sent to it. It was ${otherKey}, and is now the ssh-ed25519 key ${sshd.hostKey}.`,
    );
    expect(ask).not.toHaveBeenCalled();
  });

  test('known_hosts vouches for a key, and tells of a changed or a revoked one', async () => {
    const file = sshd.path('local-home/.ssh/known_hosts');
    onTestFinished(() => rmSync(file));
    const list = (key: string, marker = '') =>
      write('local-home/.ssh', {
        known_hosts: `${marker}[127.0.0.1]:${sshd.port} ${readFileSync(sshd.path(`${key}.pub`))}`,
      });
    const signIn = async (hostKey?: string) => (await remote.Connection.open(serverWith({ hostKey }))).close();
    list('host');
    await signIn();
    execFileSync('ssh-keygen', ['-H', '-f', file], { stdio: 'ignore' });
    expect(readFileSync(file, 'utf8')).toMatch(/^\|1\|/);
    await signIn();
    list('key');
    await expect(signIn()).rejects.toThrow(/has changed.* It was SHA256:\S+ in \S+known_hosts:1, and is now/);
    await signIn(sshd.hostKey);
    list('host', '@revoked ');
    await expect(signIn(sshd.hostKey)).rejects.toThrow('known_hosts:1 revokes');
  });

  /** A compiler that never ends. `cancel` is called once it runs, and must end it. */
  async function expectCancelled(name: string, begin: (command: string) => () => Promise<unknown>) {
    const [command, idFile] = [sshd.path(name), sshd.path(`${name}.id`)];
    writeFileSync(command, `#!/bin/sh\necho $$ > "${idFile}"\nexec sleep 600\n`, { mode: 0o755 });
    const cancel = begin(command);
    await expect.poll(() => readFileSync(idFile, 'utf8'), { timeout: 60_000 }).toMatch(/\d\n/);
    const id = readFileSync(idFile, 'utf8').trim();
    await cancel();
    const state = () => spawnSync('ps', ['-o', 'stat=', '-p', id], { encoding: 'utf8' }).stdout;
    await expect.poll(state, { timeout: 60_000 }).toMatch(/^$|Z/);
  }

  function callWorker(name: string, settings: object, ...values: object[]) {
    const worker = fork(path.resolve(bin, '../../dist/remote-worker.js'), { execArgv: [] });
    worker.send({ name, values: [{ name: 'test', settings: settingsWith(settings) }, ...values] });
    return () => {
      worker.disconnect();
      return once(worker, 'exit');
    };
  }

  test.each(['build', 'test'])("the IDE's worker ends its %s on the server when its channel closes", async name => {
    const folder = write('stuck-source', { 'main.cob': program('MAIN', [], 'STOP RUN.') });
    await expectCancelled(`stuck-${name}`, command => callWorker(name, { command }, { path: folder }, {}));
  });

  test('the worker ends even where a set-up script does not', async () => {
    const setup = sshd.path('stuck-setup');
    // It waits for input, so it ends with the connection.
    writeFileSync(setup, `touch "${setup}.begun"\nread answer\n`);
    const cancel = callWorker('test', { setup });
    await expect.poll(() => existsSync(`${setup}.begun`), { timeout: 60_000 }).toBe(true);
    expect(await cancel()).toEqual([0, null]);
  });

  test('stopping a debug launch ends its build on the server', async () => {
    await expectCancelled('stuck-launch', command => {
      remote.saveServer('stuck', settingsWith({ command }));
      const session = new DebugSession({ 'main.cob': program('MAIN', [], 'STOP RUN.') });
      const refusal = session.load({ server: 'stuck' }).catch(error => error.message);
      return async () => {
        await session.ask('terminate');
        expect(await refusal).toBe('The launch was stopped.');
      };
    });
  });

  // OpenSSH takes passwords only from the machine's own accounts, so this server is the library's.
  test.each(['password', 'keyboard-interactive'] as const)(
    'the right password is accepted by the method %s',
    async method => {
      const accepted: string[] = [];
      const server = new ssh2.Server({ hostKeys: [readFileSync(sshd.path('host'))] }, client => {
        client
          .on('error', () => {})
          .on('authentication', context => {
            const accept = (password: string) => void (accepted.push(password), context.accept());
            if (context.method !== method) context.reject([method]);
            else if (context.method === 'password') accept(context.password);
            else context.prompt('Password:', ([password]) => accept(password));
          });
      });
      await once(server.listen(0, '127.0.0.1'), 'listening');
      onTestFinished(() => void server.close());
      const { port } = server.address() as AddressInfo;
      (await remote.Connection.open(serverWith({ port, signIn: 'password' }), async () => 'pä$$')).close();
      expect(accepted).toEqual(['pä$$']);
    },
  );

  test('sends only what changed, converted, and keeps what was written on the server', async () => {
    const main = program('MAIN', ['COPY NAMES.'], 'DISPLAY "給与".');
    const folder = write('sending', {
      'main.cob': iconv.encode(main, 'shift_jis'),
      'lib/names.cpy': source('01 A PIC X.'),
      'notes.txt': '',
    });
    const send = (changes = {}, control = {}) =>
      build(folder, { encoding: 'utf8', ...changes }, { action: 'send', ...control });
    expect((await send()).sent.toSorted()).toEqual(['Makefile', 'cobol-project.json', 'lib/names.cpy', 'main.cob']);
    expect(readFileSync(onServer('sending/main.cob'), 'utf8')).toBe(main.replaceAll('\r', ''));
    expect((await send()).sent).toEqual([]);

    writeFileSync(onServer('sending/lib/names.cpy'), 'mended on the server');
    await expect(send()).rejects.toThrow(/would replace what was written on the server, in .*: lib\/names\.cpy\./);
    expect(readFileSync(onServer('sending/lib/names.cpy'), 'utf8')).toBe('mended on the server');
    expect((await send({}, { overwrites: true })).sent).toEqual(['lib/names.cpy']);

    write('sending', { 'main.cob': program('MAIN', [], 'DISPLAY "5 €".') });
    expect(await send({ encoding: 'shift_jis' })).toMatchObject({
      sent: [],
      problems: [
        {
          file: path.join(folder, 'main.cob'),
          line: 6,
          column: 19,
          message: "The server's encoding, shift_jis, has no € (U+20AC).",
        },
      ],
    });
    expect((await send()).removed).toEqual(['lib/names.cpy']);
    expect(existsSync(onServer('sending/lib/names.cpy'))).toBe(false);
  });

  test('a cut transfer leaves the old file whole, and the next one completes', async () => {
    const version = (mark: string) => program('MAIN', [], 'STOP RUN.') + `      * ${mark.repeat(60)}\n`.repeat(6000);
    const folder = write('cut', { 'main.cob': version('a') });
    const send = (changes = {}) => build(folder, { lineEnds: 'keep', ...changes }, { action: 'send' });
    await send();
    write('cut', { 'main.cob': version('b') });
    await expect(send({ port: await sshd.cutAfter(200_000) })).rejects.toThrow('The connection to test was lost.');
    expect(readFileSync(onServer('cut/main.cob'), 'utf8')).toBe(version('a'));
    expect(readdirSync(onServer('cut/.cobstudio/drafts'))).toHaveLength(1);
    expect((await send()).sent).toEqual(['main.cob']);
    expect(readFileSync(onServer('cut/main.cob'), 'utf8')).toBe(version('b'));
    expect(readdirSync(onServer('cut/.cobstudio/drafts'))).toEqual([]);
  });

  test.each([
    ['builtin', undefined, 'undefined-name'],
    ['gnucobol', 'cobc', 'gnucobol'],
    // Our own `cobol` command stands in for NetCOBOL's, whose flags and messages it has.
    ['netcobol', 'cobol', 'JMN2503I'],
  ])('builds with %s, puts errors on the local lines, and runs', async (toolchain, command, code) => {
    const name = `${toolchain} ${ODD}`;
    const [main, callee, copybook] = [
      `-${ODD}.cob`,
      "sub folder/o'clock 給与.cob",
      `../${toolchain} "books"/greeting.CPY`,
    ];
    const folder = write(name, {
      'cobol-project.json': JSON.stringify({
        ...{
          version: 1,
          kind: 'executable',
          target: ODD.replaceAll('"', ''),
          dialect: 'gnucobol',
          sources: [main, callee],
          main,
        },
        copybookFolders: [path.dirname(copybook)],
        runConfigurations: [{ name: 'usual', workingFolder: '.', environment: { WHO: ODD } }],
      }),
      [main]: program(
        'MAIN',
        ['01 T PIC X(40).'],
        'CALL "GREET"',
        'ACCEPT T FROM ARGUMENT-VALUE DISPLAY FUNCTION TRIM(T)',
        'ACCEPT T FROM ENVIRONMENT "WHO" DISPLAY FUNCTION TRIM(T)',
        'ACCEPT T DISPLAY FUNCTION TRIM(T)',
        'MOVE LACKING TO RETURN-CODE',
        'STOP RUN.',
      ),
      [callee]: program('GREET', [], 'COPY GREETING.', 'GOBACK.'),
      [copybook]: source('CONTINUE.', 'DISPLAY MISSING.'),
    });
    const changes = { toolchain, ...(command && { command: command === 'cobol' ? sshd.path(command) : command }) };
    const { problems } = await build(folder, changes);
    expect(problems.filter(each => each.severity === 'error')).toMatchObject([
      { file: path.join(folder, main), line: 11, code, message: expect.stringContaining('LACKING') },
      { file: path.join(folder, copybook), line: 2, code, message: expect.stringContaining('MISSING') },
    ]);

    write(name, {
      [main]: readFileSync(path.join(folder, main), 'utf8').replace('LACKING', '7'),
      [copybook]: source('DISPLAY "hello".'),
    });
    remote.saveServer(toolchain, settingsWith(changes));
    const { stdout, stderr, status } = await cobstudio(
      ['run', folder, '--server', toolchain, '--', `-${ODD}`],
      'typed\n',
    );
    expect({ stdout, status }, stderr).toEqual({ stdout: `hello\n-${ODD}\n${ODD}\ntyped\n`, status: 7 });
  });

  test('a project takes along the libraries and resources that it refers to, and its precompiler runs only with trust', async () => {
    const project = (settings: object) => JSON.stringify({ version: 1, dialect: 'gnucobol', ...settings });
    const folder = write('solution', {
      'app/cobol-project.json': project({
        ...{ kind: 'executable', sources: ["app's.pco"], references: ['../util', '../texts'] },
        copybookLibraries: { BOOKS: 'books' },
        precompiler: { command: 'cp', arguments: ['%INFILE%', '%OUTFILE%'], extension: 'pco' },
      }),
      "app/app's.pco": program('APP', [], 'COPY ONE OF BOOKS.', 'COPY TWO.', 'CALL "UTIL".'),
      'app/books/one.cpy': source('DISPLAY "one".'),
      'texts/cobol-project.json': project({ kind: 'resource' }),
      'texts/TWO.cpy': source('DISPLAY "two".'),
      'util/cobol-project.json': project({ kind: 'library', sources: ['util.cob'] }),
      'util/util.cob': program('UTIL', [], 'DISPLAY "three" GOBACK.'),
    });
    const app = path.join(folder, 'app');
    expect(await build(app)).toMatchObject({ sent: [], problems: [{ code: 'untrusted' }] });
    for (const server of [serverWith(), serverWith({ toolchain: 'gnucobol', command: 'cobc' })]) {
      const plan = remote.planBuild({ path: app, trusted: true }, server);
      const connection = await remote.Connection.open(server);
      onTestFinished(() => connection.close());
      expect((await remote.buildOnServer(connection, plan)).problems).toEqual([]);
      const running = await remote.startCommand(connection, await remote.programCommand(connection, plan, {}));
      expect(await text(running.stdout)).toBe('one\ntwo\nthree\n');
    }
  });

  test('compiles only the source that changed, and a signal ends the program there', async () => {
    const folder = write('again', {
      'main one.cob': program('MAIN', ['01 T PIC X.'], 'CALL "SUB"', 'ACCEPT T.'),
      "sub's.cob": program('SUB', [], 'GOBACK.'),
    });
    const changes = { toolchain: 'gnucobol', command: 'cobc' };
    await build(folder, changes);
    write('again', { "sub's.cob": program('SUB', [], 'DISPLAY "waiting" GOBACK.') });
    const { log } = await build(folder, changes);
    expect(log.split('\n').filter(line => line.startsWith('cobc -C'))).toEqual([expect.stringContaining('sub')]);

    remote.saveServer('again', settingsWith(changes));
    const running = start('run', folder, '--server', 'again');
    await once(running.stdout, 'data');
    running.kill('SIGTERM');
    const [status] = await once(running, 'exit');
    // GnuCOBOL's runtime catches the signal, and gives its number in one of these ways.
    expect([15, 143]).toContain(status);
  });

  test('debugs there, at breakpoints in the local Shift_JIS source', async () => {
    remote.saveServer('debug', settingsWith({ encoding: 'utf8' }));
    const file = `${ODD}.cob`;
    const main = program(
      'MAIN',
      ['01 T PIC X(6) VALUE "給与".', '01 N PIC 99.'],
      'ACCEPT N FROM CONSOLE',
      'ADD 1 TO N',
      'DISPLAY T N',
      'STOP RUN.',
    );
    const session = new DebugSession({ [file]: iconv.encode(main, 'shift_jis') });
    await session.load({ program: session.path(file), server: 'debug' });
    await session.setBreakpoints({ at: 'DISPLAY', file });
    const stop = session.begin();
    await expect.poll(() => session.printed('console'), { timeout: 60_000 }).toContain('waiting for input');
    await session.command('41');
    expect(await stop).toMatchObject({ reason: 'breakpoint', file });
    expect(await session.valueOf('N')).toMatch(/^42/);
    await session.go('stepBack');
    expect(await session.valueOf('N')).toMatch(/^41/);
    await session.go('next');
    expect(await session.go('continue')).toEqual({ reason: 'terminated', exitCode: 0 });
    expect(session.printed()).toBe('給与42\n');
    expect(session.printed('stderr')).toBe('');
    expect(existsSync(onServer(path.basename(session.folder), `${ODD}.js`))).toBe(true);
  });

  test('the list of servers holds no secret, and a later format is left alone', () => {
    expect(() => remote.saveServer('x', settingsWith({ password: 'secret' }))).toThrow('"password" is never stored');
    expect(() => remote.saveServer('x', settingsWith({ port: 0 }))).toThrow('"port" must be a number from 1 to 65535');
    write('config', { 'servers.json': '{"version": 2}' });
    onTestFinished(() => rmSync(remote.serversFile()));
    expect(() => remote.saveServer('x', settingsWith())).toThrow('written by a later release');
    expect(readFileSync(remote.serversFile(), 'utf8')).toBe('{"version": 2}');
  });
});
