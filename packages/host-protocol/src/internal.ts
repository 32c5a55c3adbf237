export { propertiesAt, propertiesOf, UNKNOWN } from './block-states.js';
export { type ClientLibrary, resolveSettings } from './client/client-options.js';
export { attachLibrary } from './client/protocol-client.js';
export { type Fields, rewritePackets } from './client-internals.js';
export { type ServerBlock, ServerBlockStates } from './content/block-layout.js';
export { type BlockProperties, countStates } from './content/block-report.js';
export type { ServerContent } from './content/server-content.js';
export { libraryReadersOf } from './reading/guard-reading.js';
