export type { CustomEvents, CustomRequests } from './dap/custom-messages';
export { serveDebugAdapter } from './dap/session';
export type { Bundles } from './launch/build-program';
export type { LaunchConfiguration } from './launch/configuration';
