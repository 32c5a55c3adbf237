import type { BlockPos, ChunkPos, Vec3 } from '@twillmc/core';
import { type BlockState, CommandManager, type ItemStack } from '@twillmc/game';
import { styledComponent } from '@twillmc/host-protocol/internal';
import {
  type GameplayPackets,
  type ManagedChunk,
  type ManagedEntity,
  ManagedPlayer,
  type PluginHooks,
  type ScreenPackets,
  setSignals,
  type TrackedEntity,
} from '@twillmc/server/internal';
import type { Text } from '@twillmc/text';
import { viewOf } from '../content/client-view.js';
import { squidSignals } from '../content/squid-signals.js';
import { gameplayPacketsOf } from '../gameplay/send-gameplay.js';
import { commandTree } from '../play/commands.js';
import { screenPacketsOf } from '../screens/send-screens.js';
import { pluginHooksOf } from '../squid/plugin-hooks.js';
import type { PlayerHandle } from '../squid/types.js';
import type { VisitClient } from '../squid/visit-client.js';
import { equipmentOf, writeEntity, writeEquipment } from './entity-packets.js';
import { shownStateId } from './game-data.js';
import type { SquidChunk } from './squid-chunk.js';
import type { SquidVisit } from './squid-visit.js';
import type { SquidWorld } from './squid-world.js';

const BLOCK_BROKEN_EVENT = 2001;
const PERMISSION_STATUS = 24;
const CHUNKS_PER_TICK = 25;

/** A player on flying-squid. */
export class SquidPlayer extends ManagedPlayer {
  declare world: SquidWorld;
  readonly client: VisitClient;
  readonly packets: GameplayPackets;
  readonly screenPackets: ScreenPackets;
  override readonly plugins: PluginHooks = pluginHooksOf(this);
  readonly #visit: SquidVisit;
  #sentPermissionLevel: number | undefined;
  #sentEquipment: readonly ItemStack[] = [];

  constructor(visit: SquidVisit, id: number, world: SquidWorld, pos: Vec3) {
    super(visit.client.connection.profile, id, world, pos);
    this.#visit = visit;
    this.client = visit.client;
    this.packets = gameplayPacketsOf(this);
    this.screenPackets = screenPacketsOf(visit.client);
    setSignals(this, squidSignals(this));
  }

  /** flying-squid's object for them. */
  get handle(): PlayerHandle {
    return this.#visit.handle;
  }

  override get ip(): string | undefined {
    return this.client.socket.remoteAddress;
  }

  override get latency(): number {
    return this.client.latency;
  }

  override get chunkBudget(): number {
    return this.client.congested ? 0 : CHUNKS_PER_TICK;
  }

  sendMessage(text: string | Text, overlay = false): void {
    const content = styledComponent(text, this.client.connection.minecraftVersion);
    this.client.write('system_chat', { content, isActionBar: overlay });
  }

  disconnect(reason: string | Text): void {
    this.client.connection.disconnect(reason);
  }

  /** Runs a command line as them. */
  runCommand(line: string): Promise<boolean> {
    return CommandManager.execute(this.commandSource, line);
  }

  override sendViewCenter({ x, z }: ChunkPos): void {
    this.client.write('update_view_position', { chunkX: x, chunkZ: z });
  }

  override sendBlockBroken(location: BlockPos, state: BlockState): void {
    this.client.write('world_event', {
      effectId: BLOCK_BROKEN_EVENT,
      location,
      data: shownStateId(state),
      // Not sent: it lets a client with the pack see a mod's block break.
      state,
      global: false,
    });
  }

  override sendPickup(item: ManagedEntity, collector: ManagedPlayer, pickupItemCount: number): void {
    this.client.write('collect', { collectedEntityId: item.id, collectorEntityId: collector.id, pickupItemCount });
  }

  sendWorld(alive: boolean): void {
    this.#visit.sendWorld(alive);
    this.sendState();
    this.sendPosition();
    this.screens.reset();
    this.screens.sync();
    this.#sendPermissions();
    // Last, because mineflayer takes it as the sign that a bot has spawned.
    this.packets.sendHealth();
  }

  sendPosition(): void {
    const { pos, yaw, pitch } = this;
    const teleportId = this.#visit.expectTeleport();
    this.client.write('position', { teleportId, ...pos, dx: 0, dy: 0, dz: 0, yaw, pitch, flags: {} });
  }

  override sendSignEditor(location: BlockPos, isFrontText: boolean): void {
    // The editor opens only on a sign that the client already has.
    this.packets.sendBlock(location);
    this.client.write('open_sign_entity', { location, isFrontText });
  }

  override sendChanges(): void {
    super.sendChanges();
    const equipment = equipmentOf(this);
    if (equipment.some((stack, slot) => stack !== this.#sentEquipment[slot])) {
      for (const player of this.watchers) writeEquipment((player as SquidPlayer).client, this);
    }
    this.#sentEquipment = equipment;
    if (this.permissionLevel !== this.#sentPermissionLevel) this.#sendPermissions();
  }

  sendChunk(chunk: ManagedChunk): void {
    this.client.write('map_chunk', this.world.packetOf(chunk as SquidChunk, viewOf(this.client.connection)));
  }

  forgetChunk({ x, z }: ChunkPos): void {
    this.client.write('unload_chunk', { chunkX: x, chunkZ: z });
  }

  sendEntity(entity: TrackedEntity): void {
    writeEntity(this.client, entity);
  }

  forgetEntity({ id }: TrackedEntity): void {
    this.client.write('entity_destroy', { entityIds: [id] });
  }

  #sendPermissions(): void {
    this.#sentPermissionLevel = this.permissionLevel;
    const level = Math.max(0, Math.min(4, this.permissionLevel | 0));
    this.client.write('entity_status', { entityId: this.id, entityStatus: PERMISSION_STATUS + level });
    this.client.write('declare_commands', commandTree(this.commandSource));
  }
}
