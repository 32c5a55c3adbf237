import type { BlockPos, Identifier, Vec3 } from '@twillmc/core';
import {
  BlockState,
  type Chunk,
  ClientPlayerEntity,
  ClientWorld,
  Entity,
  type ItemStack,
  type MinecraftClient,
  PlayerInventory,
} from '@twillmc/game';

/** What can change about an entity. */
export interface EntityState {
  readonly pos: Vec3;
  readonly yaw: number;
  readonly pitch: number;
  readonly name?: string;
  readonly stack?: ItemStack;
}

/** What a client library such as mineflayer knows of the world. minecraft-protocol alone keeps none of it. */
export interface WorldSource {
  /** The lowest y and the height of the current world. */
  readonly bounds: { readonly bottomY: number; readonly height: number };
  /** The player's own inventory. */
  readonly inventory: PlayerInventory;
  getBlockState(pos: BlockPos): BlockState;
  /** Gives a chunk that has just arrived its block entities. */
  createBlockEntities(chunk: Chunk): void;
  /** The state of an entity now, if it is known. */
  getEntity(id: number): EntityState | undefined;
}

/** The source of a client that keeps no world. */
export function emptySource(): WorldSource {
  return {
    bounds: { bottomY: -64, height: 384 },
    inventory: new PlayerInventory(),
    getBlockState: () => BlockState.AIR,
    createBlockEntities: () => {},
    getEntity: () => undefined,
  };
}

/** The world of a client on a real server. */
export class ProtocolWorld extends ClientWorld {
  readonly id: Identifier;
  readonly client: MinecraftClient;
  readonly source: WorldSource;
  readonly bottomY: number;
  readonly height: number;

  constructor(client: MinecraftClient, id: Identifier, source: WorldSource) {
    super();
    this.client = client;
    this.id = id;
    this.source = source;
    this.bottomY = source.bounds.bottomY;
    this.height = source.bounds.height;
  }

  getBlockState(pos: BlockPos): BlockState {
    return this.isPosLoaded(pos) ? this.source.getBlockState(pos) : BlockState.AIR;
  }
}

/** An entity that a real server sent. */
export class ProtocolEntity extends Entity {
  readonly id: number;
  readonly uuid: string;
  readonly type: Identifier;
  readonly world: ProtocolWorld;
  #last: EntityState;

  constructor(world: ProtocolWorld, identity: Pick<Entity, 'id' | 'uuid' | 'type'>, spawned: EntityState) {
    super();
    this.world = world;
    this.id = identity.id;
    this.uuid = identity.uuid;
    this.type = identity.type;
    this.#last = spawned;
  }

  get pos(): Vec3 {
    return this.#state().pos;
  }

  get yaw(): number {
    return this.#state().yaw;
  }

  get pitch(): number {
    return this.#state().pitch;
  }

  get name(): string | undefined {
    return this.#state().name;
  }

  get stack(): ItemStack | undefined {
    return this.#state().stack;
  }

  #state(): EntityState {
    // Once it is removed, its id may be another's.
    if (!this.removed) this.#last = this.world.source.getEntity(this.id) ?? this.#last;
    return this.#last;
  }
}

const NOWHERE: EntityState = { pos: { x: 0, y: 0, z: 0 }, yaw: 0, pitch: 0 };

/** The client's own player on a real server. */
export class ProtocolPlayer extends ClientPlayerEntity {
  readonly id: number;
  readonly uuid: string;
  readonly name: string;
  readonly world: ProtocolWorld;
  readonly inventory: PlayerInventory;

  constructor(world: ProtocolWorld, id: number, uuid: string, name: string) {
    super();
    this.world = world;
    this.id = id;
    this.uuid = uuid;
    this.name = name;
    this.inventory = world.source.inventory;
  }

  get pos(): Vec3 {
    return this.#state().pos;
  }

  get yaw(): number {
    return this.#state().yaw;
  }

  get pitch(): number {
    return this.#state().pitch;
  }

  #state(): EntityState {
    return this.world.source.getEntity(this.id) ?? NOWHERE;
  }
}
