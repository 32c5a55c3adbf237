import { Block, Item } from '@twillmc/content';

export { CABLE } from './cable.js';
export { CRUSHER, PROGRESS } from './crusher.js';
export { ENERGY } from './energy.js';
export { GENERATOR } from './generator.js';

/** Found in stone. A furnace makes one ingot of it, and a crusher two heaps of dust. */
export const TIN_ORE = Block.register('machines:tin_ore', {
  name: 'Tin Ore',
  hardness: 3,
  tool: 'pickaxe',
  requiresTool: 'stone',
  drops: 'self',
  fallback: 'minecraft:iron_ore',
});

/** What the machines are made of. */
export const TIN_INGOT = Item.register('machines:tin_ingot', { name: 'Tin Ingot', fallback: 'minecraft:iron_ingot' });

/** It smelts to an ingot. */
export const TIN_DUST = Item.register('machines:tin_dust', { name: 'Tin Dust', fallback: 'minecraft:sugar' });
