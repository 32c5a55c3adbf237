import { type BlockPos, guard, Identifier, Registry, TwillError } from '@twillmc/core';
import { BlockEntityType, type BlockState, type ServerWorld } from '@twillmc/game';
import {
  checkChoice,
  checkInteger,
  checkOwnId,
  checkSettingNames,
  nameFromId,
  throwInvalid,
  trackDefinition,
  translationKeyOf,
} from '../definitions.js';
import { Item } from '../items/item.js';
import { type PropertyLists, type PropertyValues, StateManager } from './block-properties.js';
import type { BlockSettings, PlacementContext } from './block-settings.js';
import { PlacedBlock } from './placed-block.js';
import { factsOf, type StateFacts } from './state-facts.js';

const SETTINGS = `name properties shape hardness tool requiresTool drops luminance fallback item blockEntity
  getPlacementState onUse onBlockAdded neighborUpdate scheduledTick`;
const MAX_SLOTS = 256;

const registry = /* @__PURE__ */ new Registry<Block>('minecraft:block');

// At the top level, because a closure would keep the first ticker of each world, and so its chunk, in memory.
const call = (tick: () => void): void => tick();

function checkSettings(id: Identifier, settings: BlockSettings): void {
  const { hardness = 0, tool, requiresTool, drops = 'self', blockEntity } = settings;
  checkSettingNames(id, settings, SETTINGS);
  if (typeof hardness !== 'number' || !(hardness >= 0))
    throwInvalid(id, `hardness is a number from 0, or Infinity for a block that never breaks, not ${hardness}`);
  checkChoice(id, 'tool', tool, ['pickaxe', 'axe', 'shovel', 'hoe']);
  checkChoice(id, 'requiresTool', requiresTool, ['wooden', 'stone', 'iron', 'diamond', 'netherite']);
  if (requiresTool && !tool) throwInvalid(id, 'requiresTool needs a tool, such as pickaxe');
  if (drops !== 'self' && drops !== 'nothing' && Identifier.tryParse(drops) !== drops)
    throwInvalid(id, `drops is self, nothing or an item with its namespace, not ${drops}`);
  if (!blockEntity) return;
  checkSettingNames(id, blockEntity, 'inventorySize isValid getTicker formerBlocks');
  checkInteger(id, 'inventorySize', blockEntity.inventorySize ?? 0, 0, MAX_SLOTS);
  if (BlockEntityType.get(id) ?? BlockEntityType.forBlock(id))
    throw new TwillError('DUPLICATE_ID', `${id} has a block entity type already`);
}

/** The settings with hooks that never throw, and that run in the scope of the mod that is registering them. */
function guarded(id: Identifier, settings: BlockSettings, states: StateManager): BlockSettings {
  const { getPlacementState, onUse, onBlockAdded, neighborUpdate, scheduledTick, blockEntity } = settings;
  const role = (hook: string): { role: string; id: Identifier } => ({ role: `The ${hook} of ${id}`, id });
  // A value that the block lacks is the mod's fault, as a throw is.
  const checkedPlacement = (context: PlacementContext): PropertyValues<PropertyLists> | undefined => {
    const properties = getPlacementState?.(context);
    return properties && states.valuesOf(states.stateWith(properties));
  };
  const getTicker = blockEntity?.getTicker;
  // One guard for each world, so that a fault which a thousand machines share is reported once.
  const runners = new WeakMap<ServerWorld, (tick: () => void) => void>();
  const guardedTicker = (block: PlacedBlock): (() => void) | undefined => {
    const run = runners.get(block.world) ?? guard(call, role('ticker'));
    runners.set(block.world, run);
    const tick = getTicker?.(block);
    return tick && (() => run(tick));
  };
  return {
    ...settings,
    getPlacementState: getPlacementState && guard(checkedPlacement, role('getPlacementState')),
    onUse: onUse && guard(onUse, { ...role('onUse'), fallback: 'fail' as const }),
    onBlockAdded: onBlockAdded && guard(onBlockAdded, role('onBlockAdded')),
    neighborUpdate: neighborUpdate && guard(neighborUpdate, role('neighborUpdate')),
    scheduledTick: scheduledTick && guard(scheduledTick, role('scheduledTick')),
    blockEntity: blockEntity && { ...blockEntity, getTicker: getTicker && guard(guardedTicker, role('getTicker')) },
  };
}

/**
 * One of a mod's own blocks. The world, saves, commands and lookups know it by its id.
 *
 * @example
 * export const LAMP = Block.register('demo:lamp', {
 *   name: 'Lamp',
 *   properties: { lit: [false, true] },
 *   luminance: ({ lit }) => (lit ? 15 : 0),
 *   onUse(lamp) {
 *     lamp.set({ lit: !lamp.properties.lit });
 *     return 'success';
 *   },
 * });
 */
export class Block<P extends PropertyLists = PropertyLists> {
  readonly id: Identifier;
  /** Its name in English. */
  readonly name: string;
  /** The key of its name in language files, such as `block.demo.lamp`. */
  readonly translationKey: string;
  /** How long it takes to dig. */
  readonly hardness: number;
  /** @internal Its settings, with hooks that are safe to call. */
  readonly settings: BlockSettings;
  /** @internal */
  readonly stateManager: StateManager;
  readonly #facts: ReadonlyMap<BlockState, StateFacts>;

  private constructor(id: Identifier, settings: BlockSettings) {
    const stateManager = new StateManager(id, settings.properties ?? {});
    this.id = id;
    this.name = settings.name ?? nameFromId(id);
    this.translationKey = translationKeyOf('block', id);
    this.settings = guarded(id, settings, stateManager);
    this.stateManager = stateManager;
    this.#facts = new Map(this.states.map((state) => [state, factsOf(id, settings, stateManager.valuesOf(state))]));
    const isPassable = this.factsOf(this.defaultState).shape === 'passable';
    this.hardness = settings.hardness ?? (isPassable ? 0 : 1);
  }

  /**
   * Adds a block, with its item and its block entity type, which have the same id. Call it at the top level of the mod's
   * `main` entrypoint, so that clients which have the mod know the block too.
   *
   * @param id - An id in the mod's own namespace.
   * @throws `DUPLICATE_ID` if a block, item or block entity type has this id, `INVALID_IDENTIFIER` for a malformed id or
   * one in `minecraft`, `LIMIT_EXCEEDED` above 4,096 states, and `INVALID_ARGUMENT` for a setting that is not valid.
   * @example
   * export const ORE = Block.register('demo:ore', { name: 'Ore', hardness: 3, tool: 'pickaxe', drops: 'self' });
   */
  static register<const P extends PropertyLists = Record<never, never>>(
    id: Identifier,
    settings: BlockSettings<P> = {},
  ): Block<P> {
    checkOwnId(id);
    const plain = settings as unknown as BlockSettings;
    // Registering a taken id makes the registry throw `DUPLICATE_ID`, before the item or anything else is added.
    if (registry.containsId(id)) registry.register(id, registry.getOrThrow(id));
    checkSettings(id, plain);
    const block = new Block(id, plain);
    if (plain.item !== false) Item.registerFor(block, plain.item ?? {});
    if (plain.blockEntity) {
      const { inventorySize, isValid } = plain.blockEntity;
      BlockEntityType.register(id, { blocks: [id], inventorySize, isValid });
    }
    registry.register(id, block);
    trackDefinition(id);
    return block as unknown as Block<P>;
  }

  /** The block that a mod has registered under this id. */
  static get(id: Identifier): Block | undefined {
    return registry.get(id);
  }

  /** Every block that mods have registered, sorted by id. */
  static getAll(): Block[] {
    return [...registry].sort((a, b) => (a.id < b.id ? -1 : 1));
  }

  /** All its states, the default first. */
  get states(): readonly BlockState[] {
    return this.stateManager.states;
  }

  /** The state with the first value of each property. */
  get defaultState(): BlockState {
    return this.states[0] as BlockState;
  }

  /**
   * The type of its block entity, for lookups.
   *
   * @throws `INVALID_STATE` if the block has no block entity.
   */
  get blockEntityType(): BlockEntityType {
    const type = BlockEntityType.forBlock(this.id);
    if (type) return type;
    throw new TwillError('INVALID_STATE', `${this.id} has no block entity. The setting blockEntity gives it one`);
  }

  /**
   * The state with these values, and the defaults for the rest.
   *
   * @throws `INVALID_BLOCK_STATE` for a property or value that it lacks.
   * @example
   * const LAMP = Block.register('demo:lamp', { properties: { lit: [false, true] } });
   * world.setBlockState(pos, LAMP.getState({ lit: true }));
   */
  getState(properties: Partial<PropertyValues<P>>): BlockState {
    return this.stateManager.stateWith(properties);
  }

  /**
   * The typed values of a state. A property that the state lacks, or whose value the block lacks, has its default.
   *
   * @example
   * const LAMP = Block.register('demo:lamp', { properties: { lit: [false, true] } });
   * const { lit } = LAMP.propertiesOf(world.getBlockState(pos));
   */
  propertiesOf(state: BlockState): PropertyValues<P> {
    return this.stateManager.valuesOf(state) as PropertyValues<P>;
  }

  /**
   * The block at `pos`, or `undefined` if another block is there.
   *
   * @example
   * const LAMP = Block.register('demo:lamp', { properties: { lit: [false, true] } });
   * LAMP.at(world, pos)?.set({ lit: false });
   */
  at(world: ServerWorld, pos: BlockPos): PlacedBlock<P> | undefined {
    return world.getBlockState(pos).isOf(this.id) ? new PlacedBlock(this, world, pos) : undefined;
  }

  /** @internal The shape, light and fallback of a state. */
  factsOf(state: BlockState): StateFacts {
    return this.#facts.get(this.stateManager.nearest(state)) as StateFacts;
  }
}
