import path from 'node:path';
import { serveDebugAdapter } from '@cobol-studio/debug-adapter';
import type * as RemoteBundle from '../remote/main';

export function dapCommand(): void {
  // The bundles lie side by side.
  const bundles = {
    debugRuntime: path.join(__dirname, 'debug-runtime.js'),
    debugWorker: path.join(__dirname, 'debug-worker.js'),
  };
  serveDebugAdapter(bundles, name => {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- A bundle of its own, beside this one.
    const { findDebugServer } = require(`${__dirname}/remote-command.js`) as typeof RemoteBundle;
    return findDebugServer(name);
  });
}
