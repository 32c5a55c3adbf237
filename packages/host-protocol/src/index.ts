export { type AttachClientOptions, attachClient, type ProtocolClient } from './client/protocol-client.js';
export { type AttachServerOptions, attachServer } from './server/protocol-server.js';
