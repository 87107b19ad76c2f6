/** The life of a service: its port, its workers, and its end. */
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import type { BuiltService } from './build-service';
import { Listener } from './http/listener';
import { Routes } from './http/routes';
import { Pool, type PoolSettings } from './pool/pool';
import type { WorkerCommand } from './pool/worker-process';

const MOST_DEFAULT_WORKERS = 4;
/** Beyond those that a worker or the queue holds: connections that are idle, or still sending. */
const SPARE_CONNECTIONS = 256;
/** How long after the server would have killed a worker that worker ends itself. */
const ABANDONED_MARGIN_SECONDS = 2;

export interface ServiceSettings extends Omit<PoolSettings, 'workers'> {
  readonly host: string;
  readonly port: number;
  readonly workers?: number;
  readonly maxBodyBytes: number;
  readonly allowedHosts: readonly string[];
  readonly keepsStorage: boolean;
  readonly onReady: (url: string, workers: number) => void;
  /** Finishes the requests that have begun, and runs the end hooks. */
  readonly stop: AbortSignal;
  /** Does neither. */
  readonly kill: AbortSignal;
}

/** Serves until it is stopped. Tells whether every worker ended well. */
export async function runService(service: BuiltService, given: ServiceSettings): Promise<boolean> {
  const settings = { ...given, workers: given.workers ?? defaultWorkers(service) };
  const { workers, queue, stop, kill, log } = settings;
  if (service.mayUsePGlite && workers > 1) {
    log('warning: PGlite serves one process. Unless the programs connect to a PostgreSQL server, use --workers 1.');
  }
  const listener = new Listener({ ...settings, connections: workers + queue + SPARE_CONNECTIONS });
  const { url, isPrivate } = await listener.listen();
  if (!isPrivate) log(`warning: there is no sign-in and no TLS. Whoever can reach ${url} can call the programs.`);
  const pool = new Pool(workerCommand(service, settings), settings);
  kill.addEventListener('abort', () => {
    listener.abort();
    pool.kill();
  });
  try {
    await pool.start();
  } catch (error) {
    listener.abort();
    throw error;
  }
  const hostNames = isPrivate ? ['localhost', settings.host, ...settings.allowedHosts] : undefined;
  const routes = new Routes(service.operations, pool, { ...settings, hostNames });
  listener.answerWith((request, abandoned) => routes.reply(request, abandoned));
  if (!stop.aborted) {
    settings.onReady(url, workers);
    await once(stop, 'abort');
  }
  await listener.close();
  return (await pool.stop()) && !kill.aborted;
}

/** Programs that were not written to share their files or their database would lock each other out. */
function defaultWorkers({ hasFiles, mayUsePGlite }: BuiltService): number {
  return hasFiles || mayUsePGlite ? 1 : Math.min(availableParallelism(), MOST_DEFAULT_WORKERS);
}

function workerCommand(service: BuiltService, { keepsStorage, seconds, hookSeconds }: ServiceSettings): WorkerCommand {
  const { file, run, operations, startHook, endHook } = service;
  const plan = {
    mainProgram: operations[0].name,
    startHook,
    endHook,
    keepsStorage,
    abandonedMilliseconds: Math.ceil((Math.max(seconds, hookSeconds) + ABANDONED_MARGIN_SECONDS) * 1000),
  };
  return { ...run, file, plan };
}
