import { type BlockPos, type Identifier, TwillError, type Vec3 } from '@twillmc/core';
import { BlockState, type MinecraftServer, PlayerInventory, ServerPlayerEntity, ServerWorld } from '@twillmc/game';
import type { ServerConnection } from '@twillmc/networking/host';
import type { Text } from '@twillmc/text';
import type { Client } from 'minecraft-protocol';
import { styledComponent } from '../text.js';

function needsGame(what: string): never {
  throw new TwillError('UNSUPPORTED', `A bare minecraft-protocol server has no game, so it cannot ${what}`);
}

/** The one world of a server without a game. It never has a chunk. */
export class BareWorld extends ServerWorld {
  readonly id: Identifier = 'minecraft:overworld';
  readonly server: MinecraftServer;
  readonly bottomY = -64;
  readonly height = 384;
  readonly spawnPos: BlockPos = { x: 0, y: 64, z: 0 };

  constructor(server: MinecraftServer) {
    super();
    this.server = server;
  }

  getBlockState(): BlockState {
    return BlockState.AIR;
  }

  setBlockState(): boolean {
    return false;
  }

  async forceChunk(): Promise<never> {
    return needsGame('load a chunk');
  }

  spawnEntity(): never {
    return needsGame('spawn an entity');
  }

  dropStack(): never {
    return needsGame('drop an item');
  }
}

/** A player of a server without a game: a connection with a name, and the position that its client last gave. */
export class BarePlayer extends ServerPlayerEntity {
  static override readonly acceptsText: boolean = true;

  readonly id: number;
  readonly uuid: string;
  readonly name: string;
  readonly world: ServerWorld;
  readonly inventory: PlayerInventory = new PlayerInventory(this);
  readonly alive = true;
  pos: Vec3;
  yaw = 0;
  pitch = 0;
  creative = false;
  permissionLevel = 0;
  readonly #connection: ServerConnection;
  readonly #client: Client;

  constructor(connection: ServerConnection, client: Client, id: number) {
    super();
    this.id = id;
    this.uuid = connection.profile.uuid;
    this.name = connection.profile.name;
    this.world = connection.server.overworld;
    this.pos = this.world.spawnPos;
    this.#connection = connection;
    this.#client = client;
  }

  sendMessage(text: string | Text, overlay = false): void {
    const content = styledComponent(text, this.#connection.minecraftVersion);
    if (this.#connection.hasRoom()) this.#client.write('system_chat', { content, isActionBar: overlay });
  }

  disconnect(reason: string | Text): void {
    this.#connection.disconnect(reason);
  }

  dropItem(): never {
    return needsGame('drop an item');
  }

  async teleport(): Promise<never> {
    return needsGame('move a player');
  }

  kill(): never {
    return needsGame('kill a player');
  }
}
