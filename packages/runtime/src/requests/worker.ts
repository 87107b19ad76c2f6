/** Stands in for the main program in a worker of `cobstudio serve`: the start hook, each request, then the end hook. */
import { beginArguments, numericResult, passArgument, textResult } from '../control/arguments';
import { observeFirstCalls, type Program } from '../control/program';
import { runObservers } from '../control/run-observers';
import { requireProgram } from '../control/units';
import { openEnvironment } from '../environment/run-environment';
import { flushAllFiles } from '../files/cobol-file';
import { fail } from '../run-error';
import { endSqlTransactions } from '../sql/statements';
import { allocateOnStack, memory, releaseStack, stackMark } from '../storage';
import { receiveOrder, sendReport } from './channel';
import type { WorkerOrder, WorkerPlan, WorkerReport } from './messages';

const CONNECTION_FAILURE = '08';

type Caller = (program: string) => number;

/** Undefined in an ordinary run. The programs that this one starts are no workers. */
export function takeWorkerPlan(): WorkerPlan | undefined {
  const text = process.env.COBSTUDIO_WORKER;
  if (text === undefined) return undefined;
  delete process.env.COBSTUDIO_WORKER;
  return JSON.parse(text) as WorkerPlan;
}

/** Returns when the server has no more requests. Any failure ends the process, whose state cannot then be trusted. */
export function serveRequests(plan: WorkerPlan): number {
  // A service manager signals every process at once, and it is for the server to say when its workers end.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => {});
  runObservers.push({
    stopping: () => sendReport({ kind: 'ending', cause: 'stop-run' }),
    ended: failure => failure && sendReport({ kind: 'ending', cause: 'run-time-error' }),
  });
  openEnvironment(plan.mainProgram);
  const call = limitedCaller(plan.abandonedMilliseconds);
  runHook('start', plan.startHook, call);
  const started = new Set<Program>();
  if (!plan.keepsStorage) observeFirstCalls(program => program.container ?? started.add(program));
  sendReport({ kind: 'ready' });
  for (let order = receiveOrder(); order; order = receiveOrder()) {
    sendReport(order.kind === 'call' ? callProgram(order, call) : finishRequest(order.ending, started));
  }
  // The server may have died between a call and its finish.
  endSqlTransactions('rollback');
  runHook('end', plan.endHook, call);
  return 0;
}

function limitedCaller(timeout: number): Caller {
  const vm = process.getBuiltinModule('node:vm');
  const script = new vm.Script('work()');
  const context = vm.createContext();
  return program => {
    context.work = () => requireProgram(program).call();
    try {
      return script.runInContext(context, { timeout, displayErrors: false }) as number;
    } catch (error) {
      const isAbandoned = (error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
      // It may have been stopped in the middle of a WRITE, so it must not go on to close its files.
      if (isAbandoned) process.kill(process.pid, 'SIGKILL');
      throw error;
    }
  };
}

function runHook(occasion: string, program: string | undefined, call: Caller): void {
  if (program === undefined) return;
  beginArguments(0);
  const returnCode = call(program);
  flushAllFiles();
  const failure = endSqlTransactions(returnCode === 0 ? 'commit' : 'rollback');
  if (returnCode !== 0) fail(`the ${occasion} hook ${program} gave return code ${returnCode}`);
  if (failure) fail(`the COMMIT after ${program} gave SQLSTATE ${failure.state}: ${failure.message}`);
}

function callProgram({ program, parameters }: WorkerOrder & { kind: 'call' }, call: Caller): WorkerReport {
  const mark = stackMark();
  beginArguments(parameters.length);
  const areas = parameters.map((text, position) => {
    const bytes = Buffer.from(text, 'base64');
    const address = allocateOnStack(bytes.length);
    memory.set(bytes, address);
    passArgument(position, address, bytes.length);
    return memory.subarray(address, address + bytes.length);
  });
  const returnCode = call(program);
  releaseStack(mark);
  const result =
    textResult().length > 0 ? { bytes: base64(textResult()) } : { number: String(numericResult(returnCode)) };
  return { kind: 'returned', returnCode, parameters: areas.map(base64), result };
}

/** Files come first, so that SQL is not committed for a request whose records could not be written. */
function finishRequest(ending: 'commit' | 'rollback', started: Set<Program>): WorkerReport {
  for (const program of started) program.cancel();
  started.clear();
  flushAllFiles();
  if (ending === 'rollback') endSqlTransactions('rollback');
  // After a rollback this commits nothing, but it tells of a lost connection, as the rollback does not.
  const failure = endSqlTransactions('commit');
  return {
    kind: 'finished',
    commitFailure: ending === 'commit' ? failure : undefined,
    hasLostConnection: failure?.state.startsWith(CONNECTION_FAILURE) ?? false,
  };
}

function base64(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('base64');
}
