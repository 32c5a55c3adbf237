import { type BlockPos, ChunkPos, type Identifier, type Vec3 } from '@twillmc/core';
import {
  BlockState,
  Chunk,
  ClientPlayerEntity,
  ClientWorld,
  Entity,
  type ItemStack,
  type MinecraftClient,
  PlayerInventory,
} from '@twillmc/game';
import type { ChunkBlocks } from '@twillmc/game/internal';
import type { Clientbound } from '../protocol.js';
import { ClientScreens } from '../screens/client-screens.js';
import { BOTTOM_Y, HEIGHT } from '../world-height.js';

const ITEM_SIZE = 0.25;

/** A chunk as the sandbox's client has it. */
export class RemoteChunk extends Chunk<ClientWorld> {
  readonly blocks: ChunkBlocks;

  constructor(world: ClientWorld, pos: ChunkPos, blocks: ChunkBlocks) {
    super(world, pos);
    this.blocks = blocks;
    blocks.createBlockEntities(this);
  }
}

/** A world as the sandbox's client has it. */
export class RemoteWorld extends ClientWorld {
  readonly id: Identifier;
  readonly client: MinecraftClient;
  readonly bottomY: number = BOTTOM_Y;
  readonly height: number = HEIGHT;

  constructor(client: MinecraftClient, id: Identifier) {
    super();
    this.client = client;
    this.id = id;
  }

  /** The chunk that holds a block, if the client has it. */
  chunkAt(pos: BlockPos): RemoteChunk | undefined {
    return this.getChunk(ChunkPos.containing(pos)) as RemoteChunk | undefined;
  }

  getBlockState(pos: BlockPos): BlockState {
    return this.chunkAt(pos)?.blocks.get(pos) ?? BlockState.AIR;
  }
}

/** An entity that the sandbox's client was sent. */
export class RemoteEntity extends Entity {
  declare readonly id: number;
  declare readonly uuid: string;
  declare readonly type: Identifier;
  declare readonly name: string | undefined;
  declare readonly stack: ItemStack | undefined;
  declare pos: Vec3;
  declare yaw: number;
  declare pitch: number;
  readonly world: RemoteWorld;

  constructor(world: RemoteWorld, fields: Clientbound['spawn']) {
    super();
    this.world = world;
    Object.assign(this, fields, fields.stack && { width: ITEM_SIZE, height: ITEM_SIZE });
  }
}

/** The sandbox client's own player. */
export class OwnPlayer extends ClientPlayerEntity {
  readonly id: number;
  readonly uuid: string;
  readonly name: string;
  readonly world: RemoteWorld;
  readonly inventory: PlayerInventory = new PlayerInventory();
  pos: Vec3;
  yaw: number;
  pitch: number;
  /** How often the server has moved them. */
  teleportCount: number;
  alive = true;
  override sneaking = false;
  sprinting = false;
  flying = false;
  readonly screens: ClientScreens = new ClientScreens(this.inventory);

  constructor(
    world: RemoteWorld,
    name: string,
    uuid: string,
    { entityId, pos, yaw, pitch, teleportCount }: Clientbound['enterWorld'],
  ) {
    super();
    this.id = entityId;
    this.uuid = uuid;
    this.name = name;
    this.world = world;
    this.pos = pos;
    this.yaw = yaw;
    this.pitch = pitch;
    this.teleportCount = teleportCount;
  }
}
