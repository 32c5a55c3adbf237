import type { Vec3 } from '@twillmc/core';
import {
  type DropOptions,
  type ItemStack,
  PlayerInventory,
  type ServerEntity,
  ServerEntityWorldChangeEvents,
  ServerPlayerEntity,
  ServerPlayerEvents,
  type ServerWorld,
} from '@twillmc/game';
import { ServerHost, WorldHost } from '@twillmc/game/host';
import { fitText } from '../protocol.js';
import { PlayerView } from './player-view.js';
import type { SandboxWorld } from './sandbox-world.js';
import type { Session } from './session.js';
import { travel } from './travel.js';

const THROW_DISTANCE = 2;
const THROWN_PICKUP_DELAY = 40;

/** A player of the sandbox. */
export class SandboxPlayer extends ServerPlayerEntity {
  readonly id: number;
  readonly uuid: string;
  readonly name: string;
  readonly session: Session;
  readonly inventory: PlayerInventory = new PlayerInventory(this);
  readonly view: PlayerView = new PlayerView(this);
  world: SandboxWorld;
  pos: Vec3;
  yaw = 0;
  pitch = 0;
  alive = true;
  permissionLevel: number;
  /** How often the server has moved them. */
  epoch = 0;
  #creative = false;
  /** What the client has in each slot, and then under its cursor. */
  #sentStacks: ItemStack[] = [];
  #sentSelection = 0;

  constructor(session: Session, id: number, world: SandboxWorld, pos: Vec3) {
    super();
    this.session = session;
    this.id = id;
    this.uuid = session.connection.profile.uuid;
    this.name = session.connection.profile.name;
    this.world = world;
    this.pos = pos;
    this.permissionLevel = world.server.defaultPermissionLevel;
  }

  get creative(): boolean {
    return this.#creative;
  }

  set creative(creative: boolean) {
    this.#creative = creative;
    this.markDirty();
  }

  sendMessage(text: string, overlay = false): void {
    this.session.sendInPlay('message', { text: fitText(text), kind: overlay ? 'overlay' : 'chat' });
  }

  disconnect(reason: string): void {
    this.session.connection.disconnect(reason);
  }

  kill(): void {
    if (!this.alive || this.removed) return;
    this.alive = false;
    this.markDirty();
    this.session.send('died', {});
    ServerPlayerEvents.AFTER_DEATH.invoker()(this);
  }

  dropItem(stack: ItemStack, { throwRandomly, retainOwnership }: DropOptions = {}): ServerEntity {
    const angle = throwRandomly ? Math.random() * 2 * Math.PI : (this.yaw * Math.PI) / 180;
    const { x, y, z } = this.pos;
    const ahead = { x: x - Math.sin(angle) * THROW_DISTANCE, y, z: z + Math.cos(angle) * THROW_DISTANCE };
    const entity = this.world.dropStack(this.world.chunkAt(ahead) ? ahead : this.pos, stack);
    entity.collectableFrom = this.server.ticks + THROWN_PICKUP_DELAY;
    if (retainOwnership) entity.thrower = this.uuid;
    return entity;
  }

  teleport(pos: Vec3, world: ServerWorld = this.world): Promise<void> {
    return travel(this.world, world, pos, (destination, point) => {
      if (this.removed) return;
      this.epoch++;
      if (destination === this.world) {
        this.moveTo(point);
        this.session.send('position', this);
      } else this.#changeWorld(destination, point);
      this.markDirty();
    });
  }

  /** Moves them within their world, to a place whose chunk is loaded. */
  moveTo(pos: Vec3): void {
    this.pos = pos;
    this.world.tracker.placed(this);
    this.view.recenter();
  }

  /** Gives their client a new player object in their world. `alive` is `false` after a death. */
  sendWorld(alive: boolean): void {
    const { id: entityId, world, pos, yaw, pitch, epoch } = this;
    this.session.send('enterWorld', { entityId, world: world.id, alive, pos, yaw, pitch, epoch });
    if (!this.alive) this.session.send('died', {});
    this.#sentStacks = [];
    this.#sentSelection = 0;
    this.sendInventory();
  }

  /** Ends all tracking by them and of them, ahead of leaving their world. */
  stopTracking(): void {
    this.view.clear();
    this.world.tracker.leaving(this, true);
  }

  /** Sends the slots that have changed. */
  sendInventory(): void {
    const { inventory, session } = this;
    for (let slot = 0; slot <= inventory.size; slot++) {
      const stack = slot < inventory.size ? inventory.getStack(slot) : inventory.cursor.getStack(0);
      const sent = this.#sentStacks[slot];
      this.#sentStacks[slot] = stack;
      if (sent ? sent !== stack : !stack.isEmpty) session.send('slot', { slot, stack });
    }
    if (inventory.selectedSlot !== this.#sentSelection) session.send('selectedSlot', { slot: inventory.selectedSlot });
    this.#sentSelection = inventory.selectedSlot;
  }

  #changeWorld(destination: SandboxWorld, pos: Vec3): void {
    const origin = this.world;
    this.stopTracking();
    ServerHost.leaveWorld(this);
    this.world = destination;
    this.pos = pos;
    this.sendWorld(true);
    this.moveTo(pos);
    WorldHost.addEntity(this);
    ServerEntityWorldChangeEvents.AFTER_PLAYER_CHANGE_WORLD.invoker()(this, origin, destination);
  }
}
