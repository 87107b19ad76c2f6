export type { FindServer, RemoteListener, RemoteProgram } from './attach/remote-start';
export type { CustomEvents, CustomRequests } from './dap/custom-messages';
export { serveDebugAdapter } from './dap/session';
export type { Bundles } from './launch/build-program';
export type { Launch, LaunchConfiguration } from './launch/configuration';
