import type { NbtCompound } from '@twillmc/codec';
import type { BlockPos, ChunkPos, Identifier } from '@twillmc/core';
import type { BlockState } from '@twillmc/game';
import { type ManagedChunk, ManagedWorld, spawnAbove, type TrackedEntity } from '@twillmc/server/internal';
import { TO_CLIENT } from '../protocol.js';
import { BOTTOM_Y, HEIGHT } from '../world-height.js';
import type { SandboxGame } from './sandbox-game.js';
import type { SandboxPlayer } from './sandbox-player.js';

const DEFAULT_SPAWN: BlockPos = { x: 0, y: 64, z: 0 };

/** A world of the sandbox's server. There is no physics and no AI. */
export class SandboxWorld extends ManagedWorld {
  readonly id: Identifier;
  readonly server: SandboxGame;
  readonly bottomY: number = BOTTOM_Y;
  readonly height: number = HEIGHT;
  readonly #packets = new WeakMap<ManagedChunk, Uint8Array>();

  constructor(server: SandboxGame, id: Identifier) {
    super();
    this.server = server;
    this.id = id;
  }

  protected get firstSpawnPos(): BlockPos {
    const own = this.id === 'minecraft:overworld' ? this.server.gameWorld?.spawn : undefined;
    return own ? spawnAbove(this, own) : DEFAULT_SPAWN;
  }

  override async importChunk(pos: ChunkPos): Promise<NbtCompound | undefined> {
    return this.server.gameWorld?.readChunk(this.id, pos);
  }

  /** The packet that sends a chunk. It holds blocks alone: clients make their own, empty block entities. */
  packetOf(chunk: ManagedChunk): Uint8Array {
    const packet =
      this.#packets.get(chunk) ?? TO_CLIENT.encode('chunk', { pos: chunk.pos, blocks: chunk.blocks.toNbt() });
    this.#packets.set(chunk, packet);
    return packet;
  }

  sendMove({ id, pos, yaw, pitch, watchers }: TrackedEntity): void {
    const packet = TO_CLIENT.encode('moveEntity', { id, pos, yaw, pitch });
    for (const player of watchers) (player as SandboxPlayer).session.sendBytes(packet);
  }

  protected sendBlock(chunk: ManagedChunk, pos: BlockPos, state: BlockState): void {
    this.#packets.delete(chunk);
    const packet = TO_CLIENT.encode('block', { pos, state });
    for (const player of chunk.watchers) (player as SandboxPlayer).session.sendBytes(packet);
  }
}
