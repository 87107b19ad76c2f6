export { Administration } from './accounts/administration';
export type { GatewaySettings } from './gateway/gateway';
export { serveTeam } from './serve-team';
