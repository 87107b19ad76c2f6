import * as path from 'node:path';
import { BackendApplicationPath } from '@theia/core/lib/node/backend-application';

/** Both applications lie beside `dist`, in a checkout and in an installed package. */
const dist = path.resolve(BackendApplicationPath, '..', 'dist');

export const cobstudioScript = path.join(dist, 'cobstudio.js');
export const buildWorkerScript = path.join(dist, 'build-worker.js');
export const dataWorkerScript = path.join(dist, 'data-worker.js');
export const bundledPluginsFolder = path.join(dist, 'plugins');
export const examplesFolder = path.resolve(dist, '..', 'examples');
