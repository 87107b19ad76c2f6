/** A server's life: it makes its servant, enters it in the naming service, and takes requests. */
import { type Answer, iorToString, raise } from '@cobol-studio/orb';
import * as host from '../extensions/host';
import { namingAddress, publish } from './naming';
import { ask } from './orb';
import { activateServant, deactivateServant } from './references';
import { serveRequest } from './requests';

/** How often a server that is being debugged listens to the debugger while it waits. */
const DEBUGGER_MILLISECONDS = 50;

let isServing = false;

/** A repository id may begin with a prefix, which is no part of the name. */
export function registrationProgramOf(repositoryId: string): string {
  const path = (/^IDL:(.*):[^:]*$/.exec(repositoryId)?.[1] ?? repositoryId).toUpperCase().split('/');
  const names = path.map((_, skipped) => `${path.slice(skipped).join('-')}--INIT`);
  const found = names.find(name => host.findProgram(name));
  return (
    found ?? raise('NO_IMPLEMENT', `no program makes the servant of ${repositoryId}: ${names[0]} is not in the build`)
  );
}

function makeServant(program: string): host.Instance {
  host.beginArguments(0);
  host.findProgram(program)?.call();
  return host.findInstance(host.numericResult(0).toNumber()) ?? raise('NO_IMPLEMENT', `${program} returns no object`);
}

export function serveUntilStopped(program: string): void {
  if (isServing) raise('BAD_INV_ORDER', 'this program is serving already');
  // A fixed key keeps references good after a restart on the same port.
  const { instance, type, ior } = activateServant(makeServant(program), program.replace(/--INIT$/, ''));
  publish(type.scopedName, ior);
  host.writeError(`${type.scopedName} is ready. Its naming service is ${namingAddress()}\n${iorToString(ior)}\n`);
  const debugging = host.attachedDebugger();
  let answer: Answer | undefined;
  for (isServing = true; isServing;) {
    const reply = ask({ do: 'wait', answer, timeout: debugging && DEBUGGER_MILLISECONDS });
    debugging?.attend();
    answer = reply.status === 'request' ? serveRequest(reply) : undefined;
  }
  if (answer) ask({ do: 'answer', answer });
  deactivateServant(instance);
}

/** The request that is under way is still answered. */
export function stopServing(): void {
  isServing = false;
}
