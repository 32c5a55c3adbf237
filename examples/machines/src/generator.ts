import { Block } from '@twillmc/content';
import { Direction } from '@twillmc/core';
import { FuelRegistry, RecipeRemainders } from '@twillmc/data-packs';
import { Menu } from '@twillmc/menus';
import { createPush, energyStorages, setEnergy } from './energy.js';

/** So that one coal gives 4,000. */
const ENERGY_PER_FUEL_TICK = 2.5;

/** A generator's storage. It only gives. */
export const generatorEnergy = energyStorages({ capacity: 1_000_000, maxInsert: 0 });

/** Burns a fuel whenever it has given all its energy away. */
export const GENERATOR = Block.register('machines:generator', {
  name: 'Generator',
  properties: { facing: Direction.HORIZONTAL, lit: [false, true] },
  hardness: 3.5,
  tool: 'pickaxe',
  drops: 'self',
  luminance: ({ lit }) => (lit ? 13 : 0),
  fallback: 'minecraft:polished_andesite',
  onUse({ blockEntity, world }, player) {
    if (!blockEntity?.inventory) return 'pass';
    new Menu({ type: 'hopper', title: 'Generator' })
      .setSlot(2, blockEntity.inventory, 0, { canInsert: (stack) => FuelRegistry.of(world.server).isFuel(stack) })
      .open(player);
    return 'success';
  },
  blockEntity: {
    inventorySize: 1,
    getTicker(generator) {
      const { blockEntity, world } = generator;
      if (!blockEntity?.inventory) return undefined;
      const { inventory } = blockEntity;
      const energy = generatorEnergy(blockEntity);
      const push = createPush(blockEntity, energy);
      return () => {
        const fuel = inventory.getStack(0);
        const ticks = energy.amount === 0 && !fuel.isEmpty ? FuelRegistry.of(world.server).getFuelTicks(fuel) : 0;
        if (ticks > 0) {
          inventory.setStack(0, fuel.count > 1 ? fuel.withCount(fuel.count - 1) : RecipeRemainders.get(fuel));
          setEnergy(blockEntity, energy, Math.min(energy.capacity, Math.floor(ticks * ENERGY_PER_FUEL_TICK)));
        }
        generator.set({ lit: energy.amount > 0 });
        push();
      };
    },
  },
});
