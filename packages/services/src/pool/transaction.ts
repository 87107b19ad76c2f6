/** One call of a program in a worker, and the commit or the rollback that ends it. */
import type { Operation } from '../contract/operation';
import { writeResponse } from '../contract/response-writer';
import { RequestError } from '../request-error';
import type { Pool, PoolSettings } from './pool';
import { WorkerEnd, type WorkerProcess } from './worker-process';

const COMMIT_IN_DOUBT = '08007';

export interface Answer {
  readonly returnCode: number;
  readonly data: Record<string, unknown>;
}

export interface Call {
  readonly operation: Operation;
  readonly parameters: readonly Buffer[];
  readonly abandoned: AbortSignal;
}

export async function transact(call: Call, pool: Pool, { seconds, log }: PoolSettings): Promise<Answer> {
  const { name } = call.operation;
  const worker = await pool.acquire(call.abandoned);
  let ending: 'commit' | 'rollback' = 'rollback';
  try {
    const answer = await callProgram(call, worker, seconds);
    if (!(answer instanceof Error) && answer.returnCode === 0) ending = 'commit';
    const { commitFailure, hasLostConnection } = await worker.finish(ending, seconds);
    if (hasLostConnection) {
      log('A worker has lost its connection to the database, and is replaced.');
      pool.retire(worker);
    }
    if (answer instanceof Error) throw answer;
    if (!commitFailure) return answer;
    // The database's own words may quote other clients' data, so only the log has them.
    const { state, message } = commitFailure;
    log(`The COMMIT after ${name} gave SQLSTATE ${state}: ${message}`);
    const code = state === COMMIT_IN_DOUBT ? 'commit-unknown' : 'commit-failed';
    throw new RequestError(code, `The COMMIT gave SQLSTATE ${state}.`);
  } catch (error) {
    if (!(error instanceof WorkerEnd)) throw error;
    if (ending === 'rollback') throw new RequestError(error.reason, `${name} failed: ${error.message}.`);
    throw new RequestError('commit-unknown', `${name} returned, and its SQL may be committed, but ${error.message}.`);
  } finally {
    pool.release(worker);
  }
}

/** Gives, rather than throws, an error that leaves the worker waiting for its rollback. */
async function callProgram(call: Call, worker: WorkerProcess, seconds: number): Promise<Answer | Error> {
  const { operation } = call;
  const sent = call.parameters.map(bytes => bytes.toString('base64'));
  const report = await worker.call({ kind: 'call', program: operation.name, parameters: sent }, seconds);
  try {
    const parameters = report.parameters.map(text => Buffer.from(text, 'base64'));
    const result = 'bytes' in report.result ? Buffer.from(report.result.bytes, 'base64') : report.result.number;
    return { returnCode: report.returnCode, data: writeResponse(operation, { parameters, result }) };
  } catch (error) {
    return error instanceof Error ? error : new Error(String(error));
  }
}
