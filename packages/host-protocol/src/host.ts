export { type BlockColumn, BlockStates } from './block-states.js';
export type { EntityState, WorldSource } from './client/client-game.js';
export { ItemStacks, type WireComponent, type WireItem, windowSlotOf } from './item-stacks.js';
export { bindServer, type ServerBinding } from './server/server-endpoint.js';
export { literalComponent, plainText, textComponent } from './text.js';
