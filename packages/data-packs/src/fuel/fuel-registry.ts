import { type Event, EventFactory, Identifier, TwillError } from '@twillmc/core';
import type { ItemStack, MinecraftServer } from '@twillmc/game';
import { dataOf } from '../loading/server-data.js';
import type { TagKey } from '../tags/tag-key.js';
import type { Tags } from '../tags/tags.js';

/** What the listeners of {@link FuelRegistryEvents} change. */
export interface FuelRegistryBuilder {
  /**
   * Makes an item, or the items of a tag, a fuel.
   *
   * @param ticks - How long one item burns. Smelting one item takes 200.
   * @throws `INVALID_ARGUMENT` unless `ticks` is a whole number from 1, and `INVALID_IDENTIFIER` for a malformed id.
   */
  add(fuel: Identifier | TagKey<'item'>, ticks: number): FuelRegistryBuilder;
  /** Makes an item, or those of a tag, no fuel. */
  remove(fuel: Identifier | TagKey<'item'>): FuelRegistryBuilder;
}

/** What the listeners of {@link FuelRegistryEvents} are told. */
export interface FuelRegistryContext {
  /** How many ticks smelting one item takes: 200. */
  readonly baseSmeltTime: number;
  /** The tags of this load. */
  readonly tags: Tags;
}

/**
 * Where mods add and remove fuels. Both fire at each load of the data packs.
 *
 * @example
 * FuelRegistryEvents.BUILD.register((builder, { baseSmeltTime }) => builder.add('bog:peat', 4 * baseSmeltTime));
 */
export const FuelRegistryEvents: {
  /**
   * Add fuels here. The builder has the game's own already.
   *
   * @example
   * FuelRegistryEvents.BUILD.register((builder) => builder.add(TagKey.of('item', 'bog:peat'), 800));
   */
  readonly BUILD: Event<(builder: FuelRegistryBuilder, context: FuelRegistryContext) => void>;
  /**
   * Remove fuels here, after every mod has added its own.
   *
   * @example
   * FuelRegistryEvents.EXCLUSIONS.register((builder) => builder.remove(TagKey.of('item', 'minecraft:wool')));
   */
  readonly EXCLUSIONS: Event<(builder: FuelRegistryBuilder, context: FuelRegistryContext) => void>;
} = {
  BUILD: /* @__PURE__ */ EventFactory.create({ name: 'FuelRegistryEvents.BUILD' }),
  EXCLUSIONS: /* @__PURE__ */ EventFactory.create({ name: 'FuelRegistryEvents.EXCLUSIONS' }),
};

/** Runs the events after `addGameFuels`, and gives the ticks of each fuel. */
export function buildFuels(
  tags: Tags,
  addGameFuels: (builder: FuelRegistryBuilder, context: FuelRegistryContext) => void,
): Map<Identifier, number> {
  const fuels = new Map<Identifier, number>();
  const itemsOf = (fuel: Identifier | TagKey<'item'>): Iterable<Identifier> =>
    typeof fuel === 'string' ? [Identifier.parse(fuel)] : tags.getEntries(fuel);
  const builder: FuelRegistryBuilder = {
    add(fuel, ticks) {
      if ((ticks | 0) !== ticks || ticks < 1)
        throw new TwillError('INVALID_ARGUMENT', `A fuel burns for a whole number of ticks from 1, not ${ticks}`);
      for (const item of itemsOf(fuel)) fuels.set(item, ticks);
      return builder;
    },
    remove(fuel) {
      for (const item of itemsOf(fuel)) fuels.delete(item);
      return builder;
    },
  };
  const context = { baseSmeltTime: 200, tags };
  addGameFuels(builder, context);
  FuelRegistryEvents.BUILD.invoker()(builder, context);
  builder.remove({ registry: 'item', id: 'minecraft:non_flammable_wood' });
  FuelRegistryEvents.EXCLUSIONS.invoker()(builder, context);
  return fuels;
}

/**
 * The fuels of one load of the data packs.
 *
 * @example
 * const ticks = FuelRegistry.of(server).getFuelTicks(stack);
 */
export class FuelRegistry {
  readonly #load: () => ReadonlyMap<Identifier, number>;
  #fuels: ReadonlyMap<Identifier, number> | undefined;

  /** @internal */
  constructor(load: () => ReadonlyMap<Identifier, number>) {
    this.#load = load;
  }

  /**
   * A server's fuels.
   *
   * @throws `NO_DATA_PACKS` before `SERVER_STARTING`, or if the server's host loads no data packs.
   */
  static of(server: MinecraftServer): FuelRegistry {
    return dataOf(server).fuels;
  }

  /** Every item that burns. */
  get fuelItems(): Identifier[] {
    return [...this.#all().keys()];
  }

  /** Whether the item of a stack burns. */
  isFuel({ item }: ItemStack): boolean {
    return this.#all().has(item);
  }

  /** For how many ticks one item of a stack burns, or 0. */
  getFuelTicks({ item }: ItemStack): number {
    return this.#all().get(item) ?? 0;
  }

  #all(): ReadonlyMap<Identifier, number> {
    this.#fuels ??= this.#load();
    return this.#fuels;
  }
}
