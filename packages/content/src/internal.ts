// What Twill's own packages share. It is no public API: it changes with them, in any release.
export { type BlockTick, blockTicksOf } from './blocks/block-ticks.js';
export { contentRevision } from './definitions.js';
export { rawIdOf } from './items/item.js';
export { checkContent } from './pack/check-content.js';
export { buildServerPack, type ServerPack } from './pack/server-pack.js';
