import { decodePacket, type PacketCodec, PacketCodecs } from '@twillmc/codec';
import { type Identifier, TwillError } from '@twillmc/core';
import type minecraftData from 'minecraft-data';
import { type BlockReport, countStates, type PropertyValueLists } from './block-report.js';

/**
 * In configuration, a Twill server offers its mods' blocks and items on this channel. A client that answers, with an
 * empty payload, is sent them under numbers of their own, which follow the game's, in place of stand-ins.
 */
export const OWN_CONTENT_CHANNEL: Identifier = 'twill:content_v1';

/** How a state collides. */
export type Collision = 'none' | 'full' | 'bottom' | 'top';

/** A block of a Twill server's mods. Its states are numbered as the game's are, on from the block before it. */
export interface OwnBlock {
  readonly id: Identifier;
  readonly name: string;
  readonly properties: PropertyValueLists;
  /** Counted from its first state. */
  readonly defaultState: number;
  /** One for each state. */
  readonly collisions: readonly Collision[];
  readonly hardness: number;
  /** Such as `pickaxe`. */
  readonly tool: string | undefined;
  /** The raw ids of the items that make it drop, unless all do. */
  readonly harvestTools: readonly number[] | undefined;
}

/** An item of a Twill server's mods. */
export interface OwnItem {
  readonly rawId: number;
  readonly id: Identifier;
  readonly name: string;
  readonly maxCount: number;
  readonly durability: number;
}

/** The payload of `OWN_CONTENT_CHANNEL`. */
export interface OwnContent {
  /** How many states there are, the game's included. */
  readonly stateCount: number;
  /** One more than the highest raw id of an item. */
  readonly itemCount: number;
  readonly blocks: readonly OwnBlock[];
  readonly items: readonly OwnItem[];
}

const PROPERTY_TEXT = /^[a-z0-9_]+$/;

function createCodec(): PacketCodec<OwnContent> {
  const { DOUBLE, IDENTIFIER, STRING, VAR_INT, enumOf, list, object, optional, tuple } = PacketCodecs;
  const block = object({
    id: IDENTIFIER,
    name: STRING,
    properties: list(tuple(STRING, list(STRING))),
    defaultState: VAR_INT,
    collisions: list(enumOf(['none', 'full', 'bottom', 'top'])),
    hardness: DOUBLE,
    tool: optional(STRING),
    harvestTools: optional(list(VAR_INT)),
  });
  const item = object({ rawId: VAR_INT, id: IDENTIFIER, name: STRING, maxCount: VAR_INT, durability: VAR_INT });
  const content = object({ stateCount: VAR_INT, itemCount: VAR_INT, blocks: list(block), items: list(item) });
  return content as unknown as PacketCodec<OwnContent>;
}

/** Reads and writes the payload. */
export const OWN_CONTENT_CODEC: PacketCodec<OwnContent> = /* @__PURE__ */ createCodec();

/** How many states the game's own blocks have. */
export function vanillaStateCount(data: minecraftData.IndexedData): number {
  return (data.blocksArray.at(-1)?.maxStateId ?? 0) + 1;
}

/** Reads the payload. Throws unless the content fits together, and on top of the game's. */
export function readOwnContent(data: minecraftData.IndexedData, payload: Uint8Array): OwnContent {
  const content = decodePacket(OWN_CONTENT_CODEC, payload);
  const { stateCount, blocks, items } = content;
  const isConsistent = ({ id, properties, collisions, defaultState }: OwnBlock): boolean =>
    !id.startsWith('minecraft:') &&
    countStates(properties) === collisions.length &&
    collisions[defaultState] !== undefined &&
    properties.flat(2).every((text) => PROPERTY_TEXT.test(text));
  const states = blocks.reduce((count, { collisions }) => count + collisions.length, vanillaStateCount(data));
  if (
    states === stateCount &&
    blocks.every(isConsistent) &&
    items.every(({ rawId }) => rawId >= data.itemsArray.length)
  )
    return content;
  throw new TwillError('MALFORMED_PACKET', "The server's blocks and items do not fit those of the game");
}

/** The content as a Fabric server's registry sync and block report would tell of it. */
export function asSynced(
  data: minecraftData.IndexedData,
  { blocks, items }: OwnContent,
): { ids: ReadonlyMap<Identifier, ReadonlyMap<number, Identifier>>; report: BlockReport } {
  const vanilla = (entries: readonly { id: number; name: string }[]): [number, Identifier][] =>
    entries.map(({ id, name }) => [id, `minecraft:${name}`]);
  const blockIds = blocks.map(({ id }, index): [number, Identifier] => [data.blocksArray.length + index, id]);
  const itemIds = items.map(({ rawId, id }): [number, Identifier] => [rawId, id]);
  return {
    ids: new Map([
      ['minecraft:block', new Map([...vanilla(data.blocksArray), ...blockIds])],
      ['minecraft:item', new Map([...vanilla(data.itemsArray), ...itemIds])],
    ]),
    report: new Map(blocks.map((own) => [own.id, { properties: own.properties, defaults: {}, type: undefined, own }])),
  };
}
