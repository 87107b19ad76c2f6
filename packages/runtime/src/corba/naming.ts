/** The naming service that a program uses: the one that a setting names, or else the built-in one. */
import { type Ior, NAMING_CONTEXT, type Outcome, raise, type Value } from '@cobol-studio/orb';
import { ask, perform, Remote } from './orb';
import { builtInNamingPort, externalNaming } from './settings';

/** Set once this program runs the service itself. */
let ownPort: number | undefined;

export function namingAddress(): string {
  return externalNaming() ?? `corbaloc::127.0.0.1:${ownPort ?? builtInNamingPort()}/NameService`;
}

export function stringToIor(text: string): Ior | null {
  const located = text.replace(/^corbaloc:rir:(\/NameService)?$/i, namingAddress);
  return perform({ do: 'resolve', text: located }) as Ior | null;
}

export function initialReference(name: string): Ior {
  if (name !== 'NameService') raise('BAD_PARAM', `there is no initial reference ${name}`);
  return stringToIor(namingAddress()) ?? raise('BAD_PARAM', 'COBSTUDIO_NAMING_SERVICE is a nil reference');
}

/** The whole of a name such as `Bank::Account` is one component, with no kind. */
export function callWithName(context: Remote, operation: string, name: string, ...others: Value[]): Outcome {
  return context.call(NAMING_CONTEXT, operation, [[[name, '']], ...others]);
}

/** The first server to start runs the built-in service. For the others its port is taken, and they use that one. */
export function publish(name: string, ior: Ior): void {
  if (!externalNaming() && ownPort === undefined) {
    const reply = ask({ do: 'serve-naming', port: builtInNamingPort() });
    if (reply.status === 'returned') ownPort = reply.result as number;
  }
  const context = new Remote(initialReference('NameService'));
  const outcome = callWithName(context, 'rebind', name, ior);
  context.release();
  if (outcome.status === 'returned') return;
  const [exception, cause] =
    outcome.status === 'user-exception' ? ['OBJ_ADAPTER', outcome.id] : [outcome.name, outcome.detail ?? outcome.name];
  raise(exception, `${name} cannot be entered in the naming service at ${namingAddress()}: ${cause}`);
}
