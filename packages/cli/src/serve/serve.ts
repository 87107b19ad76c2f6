import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { buildService, openApiText, pathOf, runService } from '@cobol-studio/services';
import { countErrors, reportProblems } from '../commands/build';
import { orderOf, requireExisting, type TargetFlags } from '../commands/target';

export interface ServeFlags extends TargetFlags {
  readonly program?: string[];
  readonly start?: string;
  readonly end?: string;
  readonly openapi?: boolean;
  readonly port: number;
  readonly host: string;
  readonly allowHost?: string[];
  readonly workers?: number;
  readonly queue: number;
  readonly timeout: number;
  readonly hookTimeout: number;
  readonly maxBody: number;
  readonly keepStorage?: boolean;
  readonly numbersAsStrings?: boolean;
  readonly configuration?: string;
  readonly cwd?: string;
}

export async function serve(paths: string[], flags: ServeFlags): Promise<number> {
  requireExisting([flags.cwd]);
  // A file of its own, so that a worker that starts later runs the same code whatever has been built since.
  const folder = mkdtempSync(path.join(tmpdir(), 'cobstudio-serve-'));
  try {
    return await buildAndServe(paths, flags, path.join(folder, 'service.js'));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function buildAndServe(paths: string[], flags: ServeFlags, output: string): Promise<number> {
  const { problems, service } = buildService({
    ...orderOf('build', paths, flags),
    output,
    release: flags.release ?? false,
    runtimePath: path.join(__dirname, 'runtime.js'),
    programs: flags.program,
    startHook: flags.start,
    endHook: flags.end,
    numbersAsStrings: flags.numbersAsStrings,
    run: { configuration: flags.configuration, workingFolder: flags.cwd },
  });
  reportProblems(problems);
  if (!service) {
    console.error(`Nothing is served: ${countErrors(problems)}.`);
    return 1;
  }
  if (flags.openapi) {
    process.stdout.write(openApiText(service.operations));
    return 0;
  }
  const hasEndedWell = await runService(service, {
    ...flags,
    ...stopSignals(),
    seconds: flags.timeout,
    hookSeconds: flags.hookTimeout,
    maxBodyBytes: flags.maxBody,
    allowedHosts: flags.allowHost ?? [],
    keepsStorage: flags.keepStorage ?? false,
    log: line => console.error(line),
    onReady(url, workers) {
      for (const operation of service.operations) console.error(`POST ${url}${pathOf(operation)}`);
      console.error(`GET  ${url}/openapi.json\nWorkers: ${workers}. Ctrl+C stops the server.`);
      console.log(url);
    },
  });
  return hasEndedWell ? 0 : 1;
}

/** The first signal stops the service in good order, and a second kills it. */
function stopSignals(): { stop: AbortSignal; kill: AbortSignal } {
  const [stop, kill] = [new AbortController(), new AbortController()];
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(signal, () => (stop.signal.aborted ? kill : stop).abort());
  }
  // A log that nobody reads any more is no reason to stop serving.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
  return { stop: stop.signal, kill: kill.signal };
}
