import * as path from 'node:path';
import { BackendApplicationPath } from '@theia/core/lib/node/backend-application';

/** Both applications lie beside `dist`, in a checkout and in an installed package. */
const dist = path.resolve(BackendApplicationPath, '..', 'dist');

/** The launcher, which runs the command from its code cache. */
export const cobstudioScript = path.resolve(dist, '..', 'bin', 'cobstudio.js');
export const buildWorkerScript = path.join(dist, 'build-worker.js');
export const dataWorkerScript = path.join(dist, 'data-worker.js');
export const remoteWorkerScript = path.join(dist, 'remote-worker.js');
export const bundledPluginsFolder = path.join(dist, 'plugins');
export const examplesFolder = path.resolve(dist, '..', 'examples');
