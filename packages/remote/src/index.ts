export { type Plan, planBuild, type RemoteOrder } from './building/plan';
export { type BuildControl, buildOnServer, type RemoteReport } from './building/remote-build';
export { RemoteError, type RemoteFault } from './remote-error';
export { programCommand } from './running/program-command';
export { findDebugServer } from './running/remote-debug';
export { type Finding, testConnection } from './servers/connection-test';
export {
  addressOf,
  checkSettings,
  LINE_ENDS,
  type Server,
  type ServerSettings,
  SIGN_INS,
  TOOLCHAINS,
  withDefaults,
} from './servers/server';
export { changeServer, findServer, readServers, removeServer, saveServer, serversFile } from './servers/server-list';
export { type Command, startCommand } from './ssh/commands';
export { Connection } from './ssh/connection';
export type { AskSecret } from './ssh/credentials';
