import { encodePacket } from '@twillmc/codec';
import { Block, type BlockShape, Item } from '@twillmc/content';
import { BlockState } from '@twillmc/game';
import {
  type Collision,
  OWN_CONTENT_CODEC,
  type OwnBlock,
  type PropertyValueLists,
  propertiesAt,
  vanillaStateCount,
} from '@twillmc/host-protocol/internal';
import type { GameData } from '@twillmc/server/internal';
import { library } from '../squid/library.js';
import { ClientView } from './client-view.js';
import { ownRawIdOf } from './stand-in-slots.js';

/** The view of Twill's own clients, in which mods' blocks and items have raw ids, and the payload that lists those. */
export interface OwnView {
  readonly view: ClientView;
  readonly payload: Uint8Array;
}

const COLLISIONS: Readonly<Record<BlockShape, Collision>> = {
  cube: 'full',
  cutout: 'full',
  passable: 'none',
  bottom_slab: 'bottom',
  top_slab: 'top',
};

/** The game lists `true` first, and mineflayer knows a boolean by that. */
function propertiesOf({ stateManager }: Block): PropertyValueLists {
  return Object.entries(stateManager.lists).map(([name, values]) => [
    name,
    values.join() === 'false,true' ? ['true', 'false'] : values.map(String),
  ]);
}

function harvestToolsOf({ settings, defaultState }: Block, data: GameData): number[] | undefined {
  if (!settings.requiresTool) return undefined;
  const vanilla = library().registry.itemsArray.filter(({ name }) =>
    data.canHarvest(defaultState, `minecraft:${name}`),
  );
  const own = Item.getAll().filter(({ id }) => data.canHarvest(defaultState, id));
  return [...vanilla.map(({ id }) => id), ...own.map(ownRawIdOf)];
}

/** The view for the blocks and items that are registered now. */
export function createOwnView(data: GameData): OwnView {
  const { registry } = library();
  const firstState = vanillaStateCount(registry);
  const stateIds = new Map<BlockState, number>();
  const blocks = Block.getAll().map((block): OwnBlock => {
    const { id, name, hardness, settings } = block;
    const properties = propertiesOf(block);
    const states = block.states.map((_, index) => BlockState.of(id, propertiesAt(properties, index)));
    for (const state of states) stateIds.set(state, firstState + stateIds.size);
    const collisions = states.map((state) => COLLISIONS[block.factsOf(state).shape]);
    const digging = { hardness, tool: settings.tool, harvestTools: harvestToolsOf(block, data) };
    return { id, name, properties, defaultState: states.indexOf(block.defaultState), collisions, ...digging };
  });
  const items = Item.getAll().map((item) => {
    const { id, name, maxCount, settings } = item;
    return { rawId: ownRawIdOf(item), id, name, maxCount, durability: settings.durability ?? 0 };
  });
  const stateCount = firstState + stateIds.size;
  const itemCount = items.reduce((count, { rawId }) => Math.max(count, rawId + 1), registry.itemsArray.length);
  return {
    view: new ClientView({ stateIds, stateCount, items: new Map(items.map(({ id, rawId }) => [id, rawId])) }),
    payload: encodePacket(OWN_CONTENT_CODEC, { stateCount, itemCount, blocks, items }),
  };
}
