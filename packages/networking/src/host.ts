export { ClientConnection, type ClientLink } from './client/client-connection.js';
export type { Link } from './connection/connection.js';
export { ServerConnection, type ServerLink } from './server/server-connection.js';
export { createMemoryTransports } from './transport/memory-transport.js';
export type { Transport, TransportListener } from './transport/transport.js';
export { createWebSocketTransport, type WebSocketLike } from './transport/web-socket-transport.js';
export { protocolOf, resolveVersion } from './wire/versions.js';
