import { BlockPos, ChunkPos, type Vec3 } from '@twillmc/core';
import { CommandManager, type DropOptions, GameMode, type ItemStack } from '@twillmc/game';
import { type ManagedChunk, type ManagedEntity, ManagedPlayer, type Tracked } from '@twillmc/game/internal';
import { textComponent } from '@twillmc/host-protocol/host';
import { commandTree } from '../play/commands.js';
import { Screens } from '../screens/screens.js';
import type { StayClient } from '../squid/stay-client.js';
import type { PlayerHandle } from '../squid/types.js';
import { isSolid } from './game-data.js';
import { equipmentOf, playerInfo, writeEntity, writeEquipment } from './player-packets.js';
import type { SquidChunk } from './squid-chunk.js';
import type { SquidPresence } from './squid-presence.js';
import type { SquidWorld } from './squid-world.js';

const ABILITY_FLAGS = [0, 0b1101, 0, 0b0111];
const PERMISSION_STATUS = 24;
const CHUNKS_PER_TICK = 25;

/** A player on flying-squid. */
export class SquidPlayer extends ManagedPlayer {
  declare world: SquidWorld;
  readonly client: StayClient;
  readonly screens: Screens = new Screens(this);
  readonly #presence: SquidPresence;
  permissionLevel = 0;
  #sentPermissionLevel: number | undefined;
  #sentEquipment: readonly ItemStack[] = [];
  #sentCenter: number | undefined;

  constructor(presence: SquidPresence, id: number, world: SquidWorld, pos: Vec3) {
    super(presence.client.connection.profile, id, world, pos);
    this.#presence = presence;
    this.client = presence.client;
  }

  /** flying-squid's object for them. */
  get handle(): PlayerHandle {
    return this.#presence.handle;
  }

  override get ip(): string | undefined {
    return this.client.socket.remoteAddress;
  }

  get gameMode(): GameMode {
    return GameMode.VALUES[this.handle.gameMode] ?? 'survival';
  }

  get creative(): boolean {
    return this.gameMode === 'creative';
  }

  set creative(creative: boolean) {
    if (creative !== this.creative) this.handle.setGameMode(creative ? 1 : 0);
  }

  override get chunkBudget(): number {
    return this.client.congested ? 0 : CHUNKS_PER_TICK;
  }

  sendMessage(text: string, overlay = false): void {
    this.client.write('system_chat', { content: textComponent(text), isActionBar: overlay });
  }

  disconnect(reason: string): void {
    this.client.connection.disconnect(reason);
  }

  /** Runs a command line as them. */
  runCommand(line: string): Promise<boolean> {
    return CommandManager.execute(CommandManager.sourceOf(this), line);
  }

  override dropItem(stack: ItemStack, options?: DropOptions): ManagedEntity {
    const item = super.dropItem(stack, options);
    const { pos } = this;
    const halfway = BlockPos.of((pos.x + item.pos.x) / 2, pos.y, (pos.z + item.pos.z) / 2);
    const walled = [halfway, BlockPos.ofFloored(item.pos)].some((block) => isSolid(this.world.getBlockState(block)));
    if (walled) void item.teleport(pos);
    return item;
  }

  override moveTo(pos: Vec3): void {
    super.moveTo(pos);
    const center = ChunkPos.containing(pos);
    if (ChunkPos.key(center) === this.#sentCenter) return;
    this.#sentCenter = ChunkPos.key(center);
    // So that a crash does not put them far back.
    this.markDirty();
    this.client.write('update_view_position', { chunkX: center.x, chunkZ: center.z });
  }

  override collected(item: ManagedEntity, pickupItemCount: number): void {
    const collect = { collectedEntityId: item.id, collectorEntityId: this.id, pickupItemCount };
    for (const player of item.watchers) (player as SquidPlayer).client.write('collect', collect);
  }

  sendWorld(alive: boolean): void {
    this.#sentCenter = undefined;
    this.#sentPermissionLevel = undefined;
    this.#presence.sendWorld(alive);
    this.sendAbilities();
    this.sendPosition();
    this.screens.reset();
    this.sendInventory();
    // Last, because mineflayer takes it as the sign that a bot has spawned.
    this.sendHealth();
  }

  sendPosition(): void {
    const { pos, yaw, pitch } = this;
    const teleportId = this.#presence.expectTeleport();
    this.client.write('position', { teleportId, ...pos, dx: 0, dy: 0, dz: 0, yaw, pitch, flags: {} });
  }

  sendDeath(): void {
    this.screens.close(true);
    this.sendHealth();
  }

  sendHealth(): void {
    const { handle } = this;
    if (!this.alive) handle.health = 0;
    this.client.write('update_health', { health: handle.health, food: handle.food, foodSaturation: 5 });
  }

  sendAbilities(): void {
    this.client.write('abilities', {
      flags: ABILITY_FLAGS[this.handle.gameMode],
      flyingSpeed: 0.05,
      walkingSpeed: 0.1,
    });
  }

  sendGameMode(): void {
    this.client.write('game_state_change', { reason: 'change_game_mode', gameMode: this.handle.gameMode });
    this.sendAbilities();
    this.world.server.squid._writeAll('player_info', playerInfo([this], false));
  }

  sendInventory(): void {
    this.screens.sync();
    const equipment = equipmentOf(this);
    if (equipment.some((stack, slot) => stack !== this.#sentEquipment[slot])) {
      for (const player of this.watchers) writeEquipment((player as SquidPlayer).client, this);
    }
    this.#sentEquipment = equipment;
    if (this.permissionLevel !== this.#sentPermissionLevel) this.#sendPermissions();
  }

  sendChunk(chunk: ManagedChunk): void {
    this.client.write('map_chunk', (chunk as SquidChunk).packet);
  }

  forgetChunk({ x, z }: ChunkPos): void {
    this.client.write('unload_chunk', { chunkX: x, chunkZ: z });
  }

  sendEntity(entity: Tracked): void {
    writeEntity(this.client, entity);
  }

  forgetEntity({ id }: Tracked): void {
    this.client.write('entity_destroy', { entityIds: [id] });
  }

  #sendPermissions(): void {
    this.#sentPermissionLevel = this.permissionLevel;
    const level = Math.max(0, Math.min(4, this.permissionLevel | 0));
    this.client.write('entity_status', { entityId: this.id, entityStatus: PERMISSION_STATUS + level });
    this.client.write('declare_commands', commandTree(CommandManager.sourceOf(this)));
  }
}
