export type { AttachClientOptions } from './client/client-options.js';
export type { OwoChannel, OwoHandshake } from './client/owo-handshake.js';
export { attachClient, type ProtocolClient } from './client/protocol-client.js';
export { ModCodecs, type ModComponent } from './content/mod-codecs.js';
export { type AttachServerOptions, attachServer } from './server/protocol-server.js';
