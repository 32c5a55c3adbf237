import { type Event, EventFactory, Identifier, Scope, TwillError } from '@twillmc/core';
import type { ContainerItemContext } from '../item/container-item-context.js';
import { CombinedStorage } from '../storage/combined-storage.js';
import type { Storage } from '../storage/storage.js';
import {
  type ItemStorageLookup,
  itemStorageLookup,
  type SidedStorageLookup,
  sidedStorageLookup,
} from '../storage/storage-lookups.js';
import type { FluidVariant } from './fluid-variant.js';
import { emptyBottle, emptyBucket, fullBucket, waterBottle } from './vanilla-containers.js';

/** Offers a fluid storage for the item in `context`, beside those of other mods. */
export type CombinedItemApiProvider = (context: ContainerItemContext) => Storage<FluidVariant> | null | undefined;

/** An event that combines what its listeners offer, and then what the listeners of `after` do. */
function combiningEvent(name: string, after?: Event<CombinedItemApiProvider>): Event<CombinedItemApiProvider> {
  return EventFactory.createArrayBacked<CombinedItemApiProvider>(
    (listeners) => (context) => {
      const offers = [...listeners.map((listener) => listener(context)), after?.invoker()(context)];
      const parts = offers.filter((storage) => storage !== undefined && storage !== null);
      return parts.length > 1 ? new CombinedStorage(parts) : parts[0];
    },
    { name, fallback: undefined },
  );
}

/** The item lookup with its events and the game's own containers. Make it outside any scope. */
class ItemFluids {
  readonly lookup = itemStorageLookup<FluidVariant>('fabric:fluid_storage', 'FluidVariant');
  readonly general = combiningEvent('FluidStorage.GENERAL_COMBINED_PROVIDER');
  readonly #events = new Map<Identifier, Event<CombinedItemApiProvider>>();

  constructor() {
    this.lookup.registerFallback((_stack, context) => this.general.invoker()(context));
    this.general.register(fullBucket);
    this.eventOf('minecraft:bucket').register(emptyBucket);
    this.eventOf('minecraft:glass_bottle').register(emptyBottle);
    this.eventOf('minecraft:potion').register(waterBottle);
  }

  eventOf(item: Identifier): Event<CombinedItemApiProvider> {
    const known = this.#events.get(item);
    if (known) return known;
    if (this.lookup.getProvider(item)) {
      const message = `${item} has a provider of its own in FluidStorage.ITEM, so it cannot have combined ones`;
      throw new TwillError('INCOMPATIBLE_PROVIDER', message);
    }
    const event = combiningEvent(`FluidStorage.combinedItemApiProvider(${item})`, this.general);
    // The event is shared, so it must not leave with the mod that asked first.
    Scope.detached(() => this.lookup.registerForItems((_stack, context) => event.invoker()(context), item));
    this.#events.set(item, event);
    return event;
  }
}

let sided: SidedStorageLookup<FluidVariant> | undefined;
let installed: ItemFluids | undefined;

function itemFluids(): ItemFluids {
  installed ??= Scope.detached(() => new ItemFluids());
  return installed;
}

/**
 * Finds storages of fluids. Amounts are in droplets.
 *
 * @example
 * const tank = FluidStorage.SIDED.find(world, pos, 'up');
 * const bucket = ContainerItemContext.ofPlayerHand(player, 'main_hand').find(FluidStorage.ITEM);
 */
export const FluidStorage = {
  /** The fluid storages of blocks. On a client their contents are not to be trusted or changed. */
  get SIDED(): SidedStorageLookup<FluidVariant> {
    sided ??= sidedStorageLookup('fabric:sided_fluid_storage', 'FluidVariant');
    return sided;
  },

  /** The fluid storages of items. Buckets and water bottles are built in. Query it with `ContainerItemContext.find`. */
  get ITEM(): ItemStorageLookup<FluidVariant> {
    return itemFluids().lookup;
  },

  /**
   * Combined providers for every item. They are asked unless a provider registered on `ITEM` itself finds a storage.
   *
   * @example
   * FluidStorage.GENERAL_COMBINED_PROVIDER.register((context) => {
   *   if (!context.itemVariant.isOf('minecraft:milk_bucket')) return undefined;
   *   return new FullItemFluidStorage(context, 'minecraft:bucket', 'dairy:milk', FluidConstants.BUCKET);
   * });
   */
  get GENERAL_COMBINED_PROVIDER(): Event<CombinedItemApiProvider> {
    return itemFluids().general;
  },

  /**
   * The event through which several mods give one item a fluid storage. Their storages come before the general ones.
   *
   * @throws `INCOMPATIBLE_PROVIDER` if the item has a provider on `ITEM` itself.
   * @throws `INVALID_IDENTIFIER` if `item` is malformed.
   * @example
   * FluidStorage.combinedItemApiProvider('minecraft:bucket').register(
   *   (context) => new EmptyItemFluidStorage(context, 'minecraft:milk_bucket', 'dairy:milk', FluidConstants.BUCKET),
   * );
   */
  combinedItemApiProvider(item: Identifier): Event<CombinedItemApiProvider> {
    return itemFluids().eventOf(Identifier.parse(item));
  },
};
