export { propertiesAt, propertiesOf, UNKNOWN } from './block-states.js';
export { type ClientLibrary, resolveSettings } from './client/client-options.js';
export { createProbeClient } from './client/probe-client.js';
export { attachLibrary } from './client/protocol-client.js';
export { type Fields, rewritePackets } from './client-internals.js';
export { type ServerBlock, ServerBlockStates } from './content/block-layout.js';
export { countStates, type PropertyValueLists } from './content/block-report.js';
export {
  type Collision,
  OWN_CONTENT_CHANNEL,
  OWN_CONTENT_CODEC,
  type OwnBlock,
  vanillaStateCount,
} from './content/own-content.js';
export type { ServerContent } from './content/server-content.js';
export { REAL_ITEM } from './item-stacks.js';
export { fromLibraryTag, type LibraryTag, toLibraryTag } from './library-tag.js';
export { libraryReadersOf } from './reading/guard-reading.js';
export { KINDS, type ValueKind } from './reading/mod-values.js';
export type { ConfiguringClient } from './server/server-endpoint.js';
export { styledComponent } from './text.js';
