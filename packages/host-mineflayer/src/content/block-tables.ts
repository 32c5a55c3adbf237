import { Identifier } from '@twillmc/core';
import {
  type Collision,
  countStates,
  type OwnBlock,
  type PropertyValueLists,
  propertiesAt,
  propertiesOf,
  type ServerBlock,
  type ServerContent,
  UNKNOWN,
} from '@twillmc/host-protocol/internal';

type GameData = ServerContent['data'];
type BlockData = GameData['blocksArray'][number];

/** The shape of each of a block's states, or the one of all, as numbers in the table of shapes. */
type ShapeIds = number | readonly number[];

interface CollisionShapes {
  readonly blocks: Readonly<Record<string, ShapeIds>>;
  readonly shapes: Readonly<Record<number, number[][]>>;
}

const NO_STATE = -1;
const vanillaStateTables = new WeakMap<GameData, BlockData[]>();

/** What mineflayer calls an entry: one of the game's goes without its namespace. */
export function libraryName(id: Identifier): string {
  return Identifier.namespace(id) === 'minecraft' ? Identifier.path(id) : id;
}

function collisionsOf(data: GameData): CollisionShapes {
  return data.blockCollisionShapes as unknown as CollisionShapes;
}

/** A block of which only the name is known. Nothing says how hard it is, so a bot does not try to dig it. */
function solidBlock(data: GameData, id: number, name: string, stateId: number): BlockData {
  const { blocks, shapes } = collisionsOf(data);
  const states = { states: [], minStateId: stateId, maxStateId: stateId, defaultState: stateId };
  const solidity = { boundingBox: 'block', shapes: shapes[blocks.stone as number], hardness: -1, diggable: false };
  const light = { transparent: false, emitLight: 0, filterLight: 15 };
  return { id, name, displayName: name, stackSize: 64, drops: [], ...states, ...solidity, ...light } as BlockData;
}

/** The blocks by state id. Any other state id gives `unknown`, where prismarine-block would make it air. */
function stateTable(blocks: readonly BlockData[], unknown: BlockData): BlockData[] {
  const table: BlockData[] = [];
  for (const block of blocks) {
    if (block.minStateId !== NO_STATE) for (let id = block.minStateId; id <= block.maxStateId; id++) table[id] = block;
  }
  // As the prototype, it costs nothing for the ids that are in the table.
  const fallback = new Proxy(Array.prototype, {
    get: (target, key, self) =>
      typeof key === 'string' && /^-?\d+$/.test(key) ? unknown : Reflect.get(target, key, self),
  });
  return Object.setPrototypeOf(table, fallback);
}

function unknownBlock(data: GameData, blocks: readonly BlockData[]): BlockData {
  const after = (key: 'id' | 'maxStateId'): number => blocks.reduce((most, block) => Math.max(most, block[key]), 0) + 1;
  return solidBlock(data, after('id'), UNKNOWN, after('maxStateId'));
}

/** The number of the state with these values, counted from the block's first. A missing value counts as the first. */
function stateIndex(properties: PropertyValueLists, state: Readonly<Record<string, string>>): number {
  return properties.reduce(
    (index, [name, values]) => index * values.length + Math.max(0, values.indexOf(state[name] as string)),
    0,
  );
}

function libraryStates(properties: PropertyValueLists): BlockData['states'] {
  return properties.map(([name, values]) => {
    if (values.join() === 'true,false') return { name, type: 'bool', num_values: 2 };
    const type = values.every((value) => /^\d+$/.test(value)) ? 'int' : 'enum';
    return { name, type, num_values: values.length, values: [...values] };
  });
}

function classOf({ reported }: ServerBlock): string {
  return `${reported?.type} ${JSON.stringify(reported?.properties)}`;
}

/** For each class of block in the report, one of the game's own, if all of those have the same shapes. */
function shapeModels(data: GameData, blocks: readonly ServerBlock[]): Map<string, BlockData | undefined> {
  const models = new Map<string, BlockData | undefined>();
  const shapesOf = (block: BlockData | undefined): string => `${block && collisionsOf(data).blocks[block.name]}`;
  for (const block of blocks) {
    if (!block.vanilla || !block.reported?.type) continue;
    const key = classOf(block);
    const agrees = !models.has(key) || shapesOf(models.get(key)) === shapesOf(block.vanilla);
    models.set(key, agrees ? block.vanilla : undefined);
  }
  return models;
}

/** The shapes that a block with these properties has if it is formed like `model`. */
function shapeIdsLike(data: GameData, model: BlockData, properties: PropertyValueLists): ShapeIds {
  const ids = collisionsOf(data).blocks[model.name] as ShapeIds;
  if (typeof ids === 'number') return ids;
  const modelProperties = propertiesOf(model);
  return Array.from(
    { length: countStates(properties) },
    (_, index) => ids[stateIndex(modelProperties, propertiesAt(properties, index))] as number,
  );
}

/** A block that a Twill server has described. */
function describeOwnBlock(
  data: GameData,
  { rawId, firstState = NO_STATE }: ServerBlock,
  own: OwnBlock,
): [BlockData, ShapeIds] {
  const { blocks, shapes } = collisionsOf(data);
  // A slab's states are top, bottom and double, each wet and dry.
  const [top, , bottom] = blocks.stone_slab as readonly number[];
  const byCollision = { none: blocks.air, full: blocks.stone, bottom, top } as Record<Collision, number>;
  const shapeIds = own.collisions.map((collision) => byCollision[collision]);
  const diggable = Number.isFinite(own.hardness);
  const entry = {
    ...solidBlock(data, rawId, own.id, firstState),
    displayName: own.name,
    states: libraryStates(own.properties),
    maxStateId: firstState + own.collisions.length - 1,
    defaultState: firstState + own.defaultState,
    boundingBox: own.collisions[own.defaultState] === 'none' ? 'empty' : 'block',
    shapes: shapes[shapeIds[0] as number],
    stateShapes: shapeIds.map((shape) => shapes[shape]),
    diggable,
    hardness: diggable ? own.hardness : -1,
    material: own.tool ? `mineable/${own.tool}` : 'default',
    harvestTools: own.harvestTools && Object.fromEntries(own.harvestTools.map((item) => [item, true])),
  };
  return [entry as BlockData, shapeIds];
}

function describeBlock(data: GameData, block: ServerBlock, model: BlockData | undefined): [BlockData, ShapeIds] {
  const { id, rawId, vanilla, reported, properties = [], firstState = NO_STATE } = block;
  if (reported?.own) return describeOwnBlock(data, block, reported.own);
  const { blocks, shapes } = collisionsOf(data);
  const hasOwnProperties = vanilla && `${propertiesOf(vanilla)}` === `${properties}`;
  if (hasOwnProperties && vanilla.id === rawId && vanilla.minStateId === firstState)
    return [vanilla, blocks[vanilla.name] as ShapeIds];

  const shapeIds = model ? shapeIdsLike(data, model, properties) : (blocks.stone as number);
  const stateShapes = typeof shapeIds === 'number' ? undefined : shapeIds.map((shape) => shapes[shape]);
  const stateAt = (index: number): number => (firstState === NO_STATE ? NO_STATE : firstState + index);
  const defaultIndex = hasOwnProperties
    ? vanilla.defaultState - vanilla.minStateId
    : stateIndex(properties, reported?.defaults ?? {});
  const entry = {
    ...(vanilla ?? solidBlock(data, rawId, libraryName(id), firstState)),
    id: rawId,
    states: libraryStates(properties),
    minStateId: firstState,
    maxStateId: stateAt(countStates(properties) - 1),
    defaultState: stateAt(defaultIndex),
    boundingBox: model?.boundingBox ?? 'block',
    shapes: stateShapes?.[0] ?? shapes[shapeIds as number],
    stateShapes,
  };
  return [entry, shapeIds];
}

/** The block tables of a bot's registry for a server. The library's own are shared by all bots, and stay as they are. */
export function blockTables({ data, blocks }: ServerContent): Partial<GameData> {
  if (!blocks) {
    const table = vanillaStateTables.get(data) ?? stateTable(data.blocksArray, unknownBlock(data, data.blocksArray));
    vanillaStateTables.set(data, table);
    return { blocksByStateId: table };
  }
  const models = shapeModels(data, blocks);
  const described = blocks.map((block) => describeBlock(data, block, block.vanilla ?? models.get(classOf(block))));
  const known = described.map(([entry]) => entry);
  const unknown = unknownBlock(data, known);
  const all = [...known, unknown];
  const collisions = collisionsOf(data);
  // prismarine-block sets every block's shapes from this whenever it is loaded, as the pathfinder does.
  const shapeIds = Object.fromEntries(described.map(([{ name }, ids]) => [name, ids]));
  return {
    blocksArray: all,
    blocks: Object.fromEntries(all.map((entry) => [entry.id, entry])),
    blocksByName: Object.fromEntries(all.map((entry) => [entry.name, entry])),
    blocksByStateId: stateTable(known, unknown),
    blockCollisionShapes: { ...collisions, blocks: { ...shapeIds, [UNKNOWN]: collisions.blocks.stone } } as never,
  };
}
