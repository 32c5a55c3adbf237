import { AttachmentRegistry, AttachmentTarget } from '@twillmc/attachments';
import { Block } from '@twillmc/content';
import { Direction } from '@twillmc/core';
import { Ingredient, RecipeManager, RecipeResult, RecipeType } from '@twillmc/data-packs';
import { type BlockEntity, DataComponentTypes, type Inventory, ItemStack, type ServerWorld } from '@twillmc/game';
import { Menu } from '@twillmc/menus';
import { z } from 'zod';
import { energyStorages, setEnergy } from './energy.js';

/** The slot for what is to be crushed. */
export const INPUT = 0;
/** The slot for what it has crushed. */
export const OUTPUT = 1;
const ENERGY_PER_TICK = 10;

const Crushing = z.object({ ingredient: Ingredient.CODEC, result: RecipeResult.CODEC, ticks: z.int().min(1) });
const CRUSHING = RecipeType.register('machines:crushing', Crushing);

/** For how many ticks a crusher has worked on its input. */
export const PROGRESS = AttachmentRegistry.createPersistent('machines:progress', z.int32().min(0));

/** A crusher's storage. It only takes. */
export const crusherEnergy = energyStorages({ capacity: 1000, maxExtract: 0 });

/** The recipe for a crusher's input, if its result has room. */
function recipeOf({ server }: ServerWorld, slots: Inventory): z.infer<typeof Crushing> | undefined {
  const recipe = RecipeManager.of(server).getFirstMatch(CRUSHING, slots.getStack(INPUT))?.value;
  const made = slots.getStack(OUTPUT);
  if (!recipe || made.isEmpty) return recipe;
  return made.canStackWith(recipe.result) && made.count + recipe.result.count <= made.maxCount ? recipe : undefined;
}

/** Does one tick's work. Returns whether there was any to do, and energy for it. */
function crush(crusher: BlockEntity<ServerWorld>, slots: Inventory): boolean {
  const recipe = recipeOf(crusher.world, slots);
  const energy = crusherEnergy(crusher);
  const data = AttachmentTarget.of(crusher);
  if (!recipe) data.removeAttached(PROGRESS);
  if (!recipe || energy.amount < ENERGY_PER_TICK) return false;
  setEnergy(crusher, energy, energy.amount - ENERGY_PER_TICK);
  const progress = data.getAttachedOrElse(PROGRESS, 0) + 1;
  if (progress < recipe.ticks) {
    data.setAttached(PROGRESS, progress);
    return true;
  }
  data.removeAttached(PROGRESS);
  const input = slots.getStack(INPUT);
  slots.setStack(INPUT, input.withCount(input.count - 1));
  slots.setStack(OUTPUT, recipe.result.withCount(slots.getStack(OUTPUT).count + recipe.result.count));
  return true;
}

/** A furnace's screen, whose flame shows the energy. */
function menuOf(crusher: BlockEntity<ServerWorld>, slots: Inventory): Menu {
  const energy = crusherEnergy(crusher);
  return new Menu({ type: 'furnace', title: 'Crusher' })
    .setSlot(0, slots, INPUT)
    .setButton(1, () => ItemStack.of('minecraft:redstone').with(DataComponentTypes.CUSTOM_NAME, `${energy.amount} E`))
    .setSlot(2, slots, OUTPUT)
    .setProperty(0, () => energy.amount)
    .setProperty(1, energy.capacity)
    .setProperty(2, () => AttachmentTarget.of(crusher).getAttachedOrElse(PROGRESS, 0))
    .setProperty(3, () => recipeOf(crusher.world, slots)?.ticks ?? 1);
}

/** Crushes what the recipes of the type `machines:crushing` name. */
export const CRUSHER = Block.register('machines:crusher', {
  name: 'Crusher',
  properties: { facing: Direction.HORIZONTAL, lit: [false, true] },
  hardness: 3.5,
  tool: 'pickaxe',
  drops: 'self',
  fallback: 'minecraft:smooth_stone',
  onUse({ blockEntity }, player) {
    if (!blockEntity?.inventory) return 'fail';
    const opened = menuOf(blockEntity, blockEntity.inventory).open(player);
    return opened ? 'success' : 'fail';
  },
  blockEntity: {
    inventorySize: 2,
    isValid: (slot) => slot === INPUT,
    getTicker(crusher) {
      const { blockEntity } = crusher;
      const slots = blockEntity?.inventory;
      if (!slots) return undefined;
      return () => {
        const isWorking = crush(blockEntity, slots);
        crusher.set({ lit: isWorking });
      };
    },
  },
});
