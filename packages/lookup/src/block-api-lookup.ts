import { type BlockPos, type Identifier, messageOf, type Registration, TwillError } from '@twillmc/core';
import { BlockEntity, BlockEntityType, type BlockState, type World } from '@twillmc/game';
import { ApiLookupMap } from './api-lookup-map.js';
import type { ApiClass, ContextArgument } from './api-type.js';
import { checkProvider, ProviderTable } from './provider-table.js';
import { type IfSelf, selfProvider } from './self-provider.js';

/** Returns the API of a block, or nothing. */
export type BlockApiProvider<A, C> = (
  world: World,
  pos: BlockPos,
  state: BlockState,
  blockEntity: BlockEntity | undefined,
  context: C,
) => A | null | undefined;

/** Returns the API of a block entity, or nothing. */
export type BlockEntityApiProvider<A, C> = (blockEntity: BlockEntity, context: C) => A | null | undefined;

/** The providers of a block lookup. */
export type BlockProviderTable<A, C> = ProviderTable<Parameters<BlockApiProvider<A, C>>, A>;

/** The key under which a `BlockApiCache` reads its lookup's providers. */
export const TABLE: unique symbol = /* @__PURE__ */ Symbol('providers');

let lookups: ApiLookupMap<unknown> | undefined;

/** Asks the fallbacks in turn. */
export function findInFallbacks<A, C>(
  { fallbacks }: BlockProviderTable<A, C>,
  world: World,
  pos: BlockPos,
  state: BlockState,
  blockEntity: BlockEntity | undefined,
  context: C,
): A | undefined {
  for (const fallback of fallbacks) {
    const api = fallback(world, pos, state, blockEntity, context);
    if (api !== undefined && api !== null) return api;
  }
  return undefined;
}

/**
 * Finds an API `A` in blocks, whichever mod they are from. `C` is what else a query says, such as a side.
 *
 * @example
 * const HEAT = BlockApiLookup.get('heat:source', ApiType.of<number>('degrees'), ApiType.of<Direction>('Direction'));
 * HEAT.registerForBlocks(() => 600, 'minecraft:campfire');
 * const degrees = HEAT.find(world, pos, 'up');
 */
export class BlockApiLookup<A, C> {
  readonly id: Identifier;
  readonly apiClass: ApiClass<A>;
  readonly contextClass: ApiClass<C>;
  /** @internal */
  readonly [TABLE]: BlockProviderTable<A, C>;

  private constructor(id: Identifier, apiClass: ApiClass<A>, contextClass: ApiClass<C>) {
    this.id = id;
    this.apiClass = apiClass;
    this.contextClass = contextClass;
    this[TABLE] = new ProviderTable(id);
  }

  /**
   * The one block lookup with this id, which is made at the first call.
   *
   * @param apiClass - The type of what is found: a class, or an `ApiType` for an interface.
   * @param contextClass - The type of a query's last argument, or `ApiType.VOID` for none.
   * @throws `LOOKUP_TYPE_MISMATCH` if the lookup exists with other types.
   * @throws `INVALID_IDENTIFIER` if the id is malformed, and `INVALID_ARGUMENT` if a type is no class or `ApiType`.
   */
  static get<A, C>(id: Identifier, apiClass: ApiClass<A>, contextClass: ApiClass<C>): BlockApiLookup<A, C> {
    lookups ??= ApiLookupMap.create((key, api, context) => new BlockApiLookup(key, api, context));
    return lookups.getLookup(id, apiClass, contextClass) as BlockApiLookup<A, C>;
  }

  /** Asks the block's provider and then the fallbacks. Where no chunk is loaded, it finds nothing. */
  find(world: World, pos: BlockPos, ...context: ContextArgument<C>): A | undefined;
  find(world: World, pos: BlockPos, given?: unknown): A | undefined {
    const table = this[TABLE];
    const state = world.getBlockState(pos);
    const provider = table.byId.get(state.block);
    if (!provider && table.fallbacks.length === 0) return undefined;
    if (state.isAir && !world.isPosLoaded(pos)) return undefined;
    const context = (given ?? undefined) as C;
    const blockEntity = BlockEntityType.forBlock(state.block) && world.getBlockEntity(pos);
    return (
      provider?.(world, pos, state, blockEntity, context) ??
      findInFallbacks(table, world, pos, state, blockEntity, context)
    );
  }

  /**
   * Adds the provider of these blocks. If one has a provider already, `DUPLICATE_PROVIDER` is reported.
   *
   * @throws `INVALID_ARGUMENT` if `provider` is not a function, or no block is named.
   * @throws `INVALID_IDENTIFIER` if a block's id is malformed.
   * @example
   * EnergyStorage.SIDED.registerForBlocks(() => InfiniteEnergyStorage.INSTANCE, 'power:creative_battery');
   */
  registerForBlocks(provider: BlockApiProvider<A, C>, ...blocks: Identifier[]): Registration {
    return this[TABLE].register(provider, blocks);
  }

  /**
   * Adds the provider of one type of block entity.
   *
   * @throws `INVALID_ARGUMENT` if `provider` is not a function, or `type` is not a `BlockEntityType`.
   * @example
   * declare const TANK: BlockEntityType;
   * declare function storageOf(tank: BlockEntity): Storage<FluidVariant>;
   * FluidStorage.SIDED.registerForBlockEntity((tank, side) => (side === 'down' ? undefined : storageOf(tank)), TANK);
   */
  registerForBlockEntity(provider: BlockEntityApiProvider<A, C>, type: BlockEntityType): Registration {
    return this.registerForBlockEntities(provider, type);
  }

  /**
   * Adds the provider of these types of block entity. It counts as the provider of their blocks.
   *
   * @throws `INVALID_ARGUMENT` if `provider` is not a function, or `types` are not one or more `BlockEntityType`s.
   */
  registerForBlockEntities(provider: BlockEntityApiProvider<A, C>, ...types: BlockEntityType[]): Registration {
    checkProvider(provider, this.id);
    const blocks = types.flatMap((type) => {
      if (Array.isArray(type?.blocks)) return type.blocks;
      throw new TwillError('INVALID_ARGUMENT', `${messageOf(type)} is not a BlockEntityType`);
    });
    // A block entity outlasts the mod that made it, and another may have given its block a new type since.
    // One that is loaded again makes new types under the same ids.
    const ids = new Set(types.map(({ id }) => id));
    return this.registerForBlocks(
      (_world, _pos, _state, blockEntity, context) =>
        blockEntity && ids.has(blockEntity.type.id) ? provider(blockEntity, context) : undefined,
      ...blocks,
    );
  }

  /**
   * Makes block entities of these types their own API.
   *
   * @throws `INVALID_ARGUMENT` if no type is named, or the API is a class that a block entity cannot be.
   * @example
   * declare const BELL: BlockEntityType;
   * BlockApiLookup.get('bells:bell', BlockEntity, ApiType.VOID).registerSelf(BELL);
   */
  registerSelf(...types: IfSelf<BlockEntity, A, BlockEntityType>[]): Registration {
    return this.registerForBlockEntities(selfProvider<BlockEntity, A>(this, BlockEntity), ...types);
  }

  /**
   * Adds a provider for every block. It is asked when the block's own, and earlier fallbacks, found nothing.
   *
   * @throws `INVALID_ARGUMENT` if `provider` is not a function.
   * @example
   * declare const HEAT: BlockApiLookup<number, Direction>;
   * HEAT.registerFallback((world, pos, state) => (state.get('lit') === 'true' ? 200 : undefined));
   */
  registerFallback(provider: BlockApiProvider<A, C>): Registration {
    return this[TABLE].registerFallback(provider);
  }

  /** The provider that answers for a block, not counting fallbacks. */
  getProvider(block: Identifier): BlockApiProvider<A, C> | undefined {
    return this[TABLE].byId.get(block);
  }
}
