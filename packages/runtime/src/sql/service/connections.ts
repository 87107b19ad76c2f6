/** The connections of a run, and which of them is current. */
import type { Environment } from '../messages';
import { Connection } from './connection';
import { type ConnectOperands, findDestination } from './destination';
import type { HostStorage } from './host-storage';
import { readOperand } from './inputs';
import { LocalDatabase } from './local-database';
import { Session } from './session';
import { type Outcome, SqlError, SUCCESS } from './status';

/** No connection can be given this name. */
const DEFAULT = '';

export class Connections {
  environment: Environment = {};
  /** For standard error, with the next reply. */
  readonly notices: string[] = [];
  private readonly byName = new Map<string, Connection>();
  private currentName: string | undefined;
  private hasTriedToConnect = false;

  async run(storage: HostStorage): Promise<Outcome> {
    const { command, conventions } = storage.statement;
    const name = readOperand(storage, 'connection');
    if (command.kind === 'connect') {
      const [server, user, password] = (['server', 'user', 'password'] as const).map(each =>
        readOperand(storage, each),
      );
      await this.connect(name ?? server ?? DEFAULT, { server, user, password });
    } else if (command.kind === 'set-connection') {
      this.find(name ?? DEFAULT);
      this.currentName = name ?? DEFAULT;
    } else if (command.kind === 'disconnect') {
      const names = { all: [...this.byName.keys()], current: [this.currentName], named: [name ?? DEFAULT] };
      for (const each of names[command.which]) await this.disconnect(each, 'DISCONNECT');
    } else {
      // As the standard says, and as programs written for DB2 rely on.
      if (conventions === 'standard' && !this.hasTriedToConnect) await this.connect(DEFAULT, {});
      const outcome = await this.find(name ?? this.currentName).run(command, storage);
      if ('disconnects' in command && command.disconnects) await this.disconnect(name ?? this.currentName, 'RELEASE');
      return outcome;
    }
    return { status: SUCCESS };
  }

  /** There is no two-phase commit, so all that can be known to fail is tried first. */
  async commitAll(): Promise<void> {
    try {
      for (const { session } of this.byName.values()) await session.checkCommit();
      for (const { session } of this.byName.values()) await session.commit();
    } catch (error) {
      await this.rollBackAll();
      throw error;
    }
  }

  async rollBackAll(): Promise<void> {
    // A rollback fails only where the connection is lost, and then the server has done it.
    for (const { session } of this.byName.values()) await session.rollback().catch(() => {});
  }

  async cancel(program: string): Promise<void> {
    for (const connection of this.byName.values()) await connection.cancel(program);
  }

  async endRun(): Promise<void> {
    for (const name of [...this.byName.keys()]) await this.disconnect(name, 'the end of the run');
    await LocalDatabase.shutDownAll();
  }

  private async connect(name: string, operands: ConnectOperands): Promise<void> {
    this.hasTriedToConnect = true;
    if (this.byName.get(name)?.session.loss) await this.disconnect(name, 'CONNECT');
    if (this.byName.has(name)) throw SqlError.own('connection-exists', `There is already ${describe(name)}`);
    this.byName.set(name, new Connection(await Session.open(findDestination(operands, this.environment))));
    this.currentName = name;
  }

  private async disconnect(name: string | undefined, occasion: string): Promise<void> {
    const { session } = this.find(name);
    this.byName.delete(name ?? DEFAULT);
    if (name === this.currentName) this.currentName = undefined;
    if (await session.close())
      this.notices.push(`changes to the database were rolled back at ${occasion}, without a COMMIT`);
  }

  private find(name: string | undefined): Connection {
    const connection = name === undefined ? undefined : this.byName.get(name);
    if (connection) return connection;
    throw SqlError.own(
      'no-connection',
      name === undefined ? 'There is no current connection' : `There is not ${describe(name)}`,
    );
  }
}

function describe(name: string): string {
  if (name === DEFAULT) return 'a default connection';
  // A connection without AS is named by its address, which may hold a password.
  return name.includes('://') ? 'a connection to that address' : `a connection named ${name}`;
}
