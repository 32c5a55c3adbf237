import { Nbt, type NbtCompound, type NbtElement } from '@twillmc/codec';
import { BlockPos, ChunkPos, Identifier } from '@twillmc/core';
import {
  type BlockEntity,
  BlockEntityType,
  type BlockState,
  type Chunk,
  ItemStack,
  type ServerEntity,
} from '@twillmc/game';
import { WorldHost } from '@twillmc/game/host';
import type { SaveRecord, Snapshot } from '../commits/save-record.js';
import {
  type Placement,
  readItems,
  readPlacement,
  readUuid,
  stacksOf,
  writeItems,
  writePlacement,
  writeUuid,
} from './game-nbt.js';
import { LoadedTag, refuse, type Tags } from './loaded-tag.js';
import { captureExtensions, readExtensions } from './record-extension.js';

/** The key of a chunk file's format version. */
export const FORMAT_KEY = 'twill:format';

/** The version of the chunk files that this release writes. */
export const CHUNK_FORMAT = 1;

/** An entity as it was saved, for the host to make again. */
export interface SavedEntity extends Placement {
  readonly type: Identifier;
  readonly uuid: string;
  readonly stack: ItemStack | undefined;
  /** All that was saved of it, such as a painting's facing. */
  readonly savedTags?: NbtCompound;
}

/** What a host adds to a chunk's saved data. */
export interface ChunkContents {
  /** The block at a position in the chunk, which is not in its world yet. */
  getBlockState(pos: BlockPos): BlockState;
  /** Makes an entity without adding it to its world. `undefined` drops it: one with its uuid is already there. */
  createEntity(saved: SavedEntity): ServerEntity | undefined;
  /** The entities to save with the chunk now. Players are not among them. */
  entities(): Iterable<ServerEntity>;
  /** Tags of the host's own, such as its blocks. */
  hostTags?(): Record<string, NbtElement | undefined>;
  /** @internal Like `hostTags`, for tags that are slow to make: it takes the state now, and its result is called later. */
  captureHostTags?(): () => Tags;
}

// An entity takes its unknown tags along to whichever chunk saves it next.
const loadedTags = new WeakMap<object, LoadedTag>();

/** The snapshot of an object: what it was loaded with, under its `tags` and those of the extensions. */
function snapshotOf(holder: object, tags: () => Tags): Snapshot {
  const loaded = loadedTags.get(holder);
  const addExtensions = captureExtensions(holder);
  return () => addExtensions((loaded ?? new LoadedTag(undefined, '')).with(tags()));
}

function captureBlockEntity(blockEntity: BlockEntity): Snapshot {
  const { type, pos, inventory } = blockEntity;
  const stacks = inventory && stacksOf(inventory);
  return snapshotOf(blockEntity, () => ({
    id: Nbt.string(type.id),
    x: Nbt.int(pos.x),
    y: Nbt.int(pos.y),
    z: Nbt.int(pos.z),
    ...(stacks && { Items: writeItems(stacks) }),
  }));
}

function captureEntity(entity: ServerEntity): Snapshot {
  const { type, uuid, stack, thrower, yaw, pitch } = entity;
  const pos = { x: entity.pos.x, y: entity.pos.y, z: entity.pos.z };
  return snapshotOf(entity, () => ({
    id: Nbt.string(type),
    UUID: writeUuid(uuid),
    ...writePlacement({ pos, yaw, pitch }),
    ...(stack && { Item: stack.toNbt() }),
    Thrower: thrower === undefined ? undefined : writeUuid(thrower),
  }));
}

/** A chunk's saved data, while the chunk is loaded: its modules' tags, block entities and entities. */
export class ChunkSave {
  readonly #chunk: Chunk;
  readonly #record: SaveRecord;
  readonly #loaded: LoadedTag;
  /** @internal The saved block entities that have no `BlockEntityType`, by `BlockPos.key`: signs, say, or those of absent mods. */
  readonly unclaimed: Map<string, NbtCompound> = new Map();

  /** @internal `ServerSaves` makes these. */
  constructor(chunk: Chunk, record: SaveRecord, data: NbtCompound | undefined) {
    this.#chunk = chunk;
    this.#record = record;
    this.#loaded = new LoadedTag(data, `chunk ${chunk.pos.x}, ${chunk.pos.z} of ${chunk.world.id}`);
  }

  /** Reads one of the host's own tags. If `read` throws, the tag is set aside and this gives `undefined`. */
  readHostTag<T>(key: string, read: (tag: NbtElement) => T): T | undefined {
    const tag = Nbt.get(this.#loaded.tag, key);
    try {
      return tag && read(tag);
    } catch (error) {
      this.#loaded.setAside(key, tag as NbtElement, error);
      return undefined;
    }
  }

  /** Gives the chunk its attachments and block entities, and saves it from now on. Returns the entities to add. */
  restore(contents: ChunkContents): ServerEntity[] {
    const entities: ServerEntity[] = [];
    readExtensions(this.#chunk, this.#loaded.tag);
    this.#loaded.readList('block_entities', (tag) => this.#readBlockEntity(tag, contents));
    this.#loaded.readList('Entities', (tag) => {
      const entity = this.#readEntity(tag, contents);
      if (entity) entities.push(entity);
    });
    this.#record.bind(() => this.#capture(contents));
    return entities;
  }

  /** The chunk has unloaded. Its state is taken now, and whoever opens it next waits until that is written. */
  close(): void {
    this.#record.close();
  }

  /** @internal Keeps the unclaimed block entity of a block that is gone, apart from the others. */
  setAside(pos: BlockPos): void {
    const tag = this.unclaimed.get(BlockPos.key(pos));
    if (tag) this.#loaded.setAside('block_entities', tag, `The block at ${BlockPos.key(pos)} was replaced`);
  }

  #holds(pos: BlockPos): boolean {
    return ChunkPos.key(ChunkPos.containing(pos)) === ChunkPos.key(this.#chunk.pos);
  }

  #readBlockEntity(tag: NbtCompound, contents: ChunkContents): void {
    const [x, y, z] = ['x', 'y', 'z'].map((axis) => Nbt.get(tag, axis, 'int')?.value ?? refuse(`It has no "${axis}"`));
    const pos = { x, y, z } as BlockPos;
    if (!this.#holds(pos)) refuse(`${BlockPos.key(pos)} is outside the chunk`);
    const id = Identifier.parse(Nbt.get(tag, 'id', 'string')?.value ?? refuse('It has no "id"'));
    if (!BlockEntityType.get(id)) {
      this.unclaimed.set(BlockPos.key(pos), tag);
      return;
    }
    const state = contents.getBlockState(pos);
    const blockEntity = WorldHost.createBlockEntity(this.#chunk, pos, state);
    if (blockEntity?.type.id !== id || loadedTags.has(blockEntity))
      refuse(`The ${state} at ${BlockPos.key(pos)} has no room for a ${id}`);
    const loaded = new LoadedTag(tag, `the ${id} at ${BlockPos.key(pos)}`);
    loadedTags.set(blockEntity, loaded);
    if (blockEntity.inventory) readItems(loaded, 'Items', blockEntity.inventory);
    readExtensions(blockEntity, tag);
  }

  #readEntity(tag: NbtCompound, contents: ChunkContents): ServerEntity | undefined {
    const type = Identifier.parse(Nbt.get(tag, 'id', 'string')?.value ?? refuse('It has no "id"'));
    const placement = readPlacement(tag);
    if (!placement || !this.#holds(placement.pos)) refuse('It has no "Pos" in the chunk');
    // An item frame or an arrow has an `Item` too, which is nobody's to pick up.
    const item = type === 'minecraft:item' ? Nbt.get(tag, 'Item', 'compound') : undefined;
    const uuid = readUuid(tag, 'UUID') ?? refuse('It has no "UUID"');
    const entity = contents.createEntity({
      type,
      uuid,
      ...placement,
      stack: item && ItemStack.fromNbt(item),
      savedTags: tag,
    });
    if (!entity) {
      this.#record.markDirty();
      return undefined;
    }
    entity.thrower = readUuid(tag, 'Thrower');
    loadedTags.set(entity, new LoadedTag(tag, `the ${type} ${uuid}`));
    readExtensions(entity, tag);
    return entity;
  }

  #capture(contents: ChunkContents): Snapshot {
    const { pos, blockEntities } = this.#chunk;
    for (const [place, tag] of this.unclaimed) {
      if (!blockEntities.has(place)) continue;
      this.#loaded.setAside('block_entities', tag, `Its mod is absent, and another block entity is at ${place} now`);
      this.unclaimed.delete(place);
    }
    const claimed = [...blockEntities.values()].map(captureBlockEntity);
    const unclaimed = [...this.unclaimed.values()];
    const entities = [...contents.entities()].map(captureEntity);
    const hostTags = contents.hostTags?.();
    const slowHostTags = contents.captureHostTags?.();
    const addExtensions = captureExtensions(this.#chunk);
    return () =>
      addExtensions(
        this.#loaded.with({
          [FORMAT_KEY]: Nbt.int(CHUNK_FORMAT),
          xPos: Nbt.int(pos.x),
          zPos: Nbt.int(pos.z),
          block_entities: Nbt.list([...claimed.map((snapshot) => snapshot()), ...unclaimed]),
          Entities: Nbt.list(entities.map((snapshot) => snapshot())),
          ...hostTags,
          ...slowHostTags?.(),
        }),
      );
  }
}
