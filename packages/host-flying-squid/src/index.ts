export type { ResourcePackOptions } from './content/pack-options.js';
export type { Generation } from './game/generation.js';
export type { VelocityOptions } from './proxy/velocity.js';
export type { EntityHandle, FlyingSquid, FlyingSquidPlugin, PlayerHandle, SquidCommand } from './squid/types.js';
export { type FlyingSquidOptions, type FlyingSquidServer, startFlyingSquid } from './start.js';
