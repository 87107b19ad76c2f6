// The process that builds for the IDE, bundled as dist/build-worker.js. Compiling never holds up the backend.
import * as path from 'node:path';
import { BuildService, discoverProjects, editProject, type BuildControl } from '@cobol-studio/project';
import { messageOf } from '../../common/message-of';
import { FolderScanner } from './folder-scanner';
import type { FromWorker, ToWorker, WorkerCall } from './worker-messages';

const service = new BuildService(path.join(__dirname, 'runtime.js'));
const scanner = new FolderScanner();
const running = new Map<number, AbortController>();

function send(message: FromWorker): void {
  // The backend may hang up at any moment. Without a callback, that would be an uncaught error.
  process.send?.(message, () => {});
}

function perform({ method, args }: WorkerCall, control: BuildControl): unknown {
  switch (method) {
    case 'build':
      return service.build(args[0], control);
    case 'clean':
      return service.clean(...args);
    case 'projects':
      return discoverProjects(...args);
    case 'edit':
      return editProject(...args);
    case 'dependencies':
      return service.dependencies(args[0], { signal: control.signal }, args[1]);
    case 'scan':
      return scanner.scan(...args);
  }
}

process.on('message', async (message: ToWorker) => {
  const { id } = message;
  if (message.method === 'cancel') return running.get(id)?.abort();
  const controller = new AbortController();
  running.set(id, controller);
  try {
    const control: BuildControl = { signal: controller.signal, onEvent: event => send({ id, kind: 'event', event }) };
    send({ id, kind: 'result', result: await perform(message, control) });
  } catch (error) {
    send({ id, kind: 'failure', message: messageOf(error) });
  } finally {
    running.delete(id);
  }
});

process.on('disconnect', () => {
  // Aborting ends a precompiler or cobc that is still at work.
  for (const controller of running.values()) controller.abort();
  process.exit();
});
