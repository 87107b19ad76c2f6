import path from 'node:path';
import { serveDebugAdapter } from '@cobol-studio/debug-adapter';

export function dapCommand(): void {
  // The bundles lie side by side.
  serveDebugAdapter({
    debugRuntime: path.join(__dirname, 'debug-runtime.js'),
    debugWorker: path.join(__dirname, 'debug-worker.js'),
  });
}
