export type { Generation } from './game/generation.js';
export type { FlyingSquid, FlyingSquidPlugin } from './squid/types.js';
export { type FlyingSquidOptions, type FlyingSquidServer, startFlyingSquid } from './start.js';
