import { ItemStack, SimpleInventory } from '@twillmc/game';
import {
  ContainerItemContext,
  FluidVariant,
  InventoryStorage,
  ItemVariant,
  SingleVariantStorage,
  Transaction,
} from '@twillmc/transfer';

export const WATER = FluidVariant.of('minecraft:water');
export const LAVA = FluidVariant.of('minecraft:lava');
export const APPLE = ItemVariant.of('minecraft:apple');
export const ALL = Number.MAX_SAFE_INTEGER;

/** Runs `action` in a transaction, and commits it. */
export function committed<Result>(action: (tx: Transaction) => Result): Result {
  return Transaction.run((tx) => {
    const result = action(tx);
    tx.commit();
    return result;
  });
}

export function tankOf(capacity: number, amount = 0, variant = WATER) {
  const tank = new SingleVariantStorage({ blank: FluidVariant.blank(), capacity });
  return amount > 0 ? Object.assign(tank, { variant, amount }) : tank;
}

/** The context of a lone slot that holds `stack`. */
export function slotHolding(stack: ItemStack) {
  const inventory = new SimpleInventory(1);
  inventory.setStack(0, stack);
  return { inventory, context: ContainerItemContext.ofSingleSlot(InventoryStorage.of(inventory).getSlot(0)) };
}

/** The stacks that are not empty, as text, by slot. */
export function contentsOf(stacks: Iterable<ItemStack>) {
  const entries = [...stacks].map((stack, slot) => [slot, `${stack}`.replaceAll('minecraft:', '')] as const);
  return Object.fromEntries(entries.filter(([, text]) => !text.startsWith('0 ')));
}

export const stack = (name: string, count = 1) => ItemStack.of(`minecraft:${name}`, count);
