import type { ChunkPos, Vec3 } from '@twillmc/core';
import type { ItemStack } from '@twillmc/game';
import { type ManagedChunk, ManagedPlayer, type ManagedWorld, type Tracked } from '@twillmc/game/internal';
import { fitText } from '../protocol.js';
import type { SandboxWorld } from './sandbox-world.js';
import type { Session } from './session.js';

/** A player of the sandbox. */
export class SandboxPlayer extends ManagedPlayer {
  readonly session: Session;
  permissionLevel = 0;
  /** How often the server has placed them. */
  epoch = 0;
  #creative = false;
  /** What the client has in each slot, and then under its cursor. */
  #sentStacks: ItemStack[] = [];
  #sentSelection = 0;

  constructor(session: Session, id: number, world: ManagedWorld, pos: Vec3) {
    super(session.connection.profile, id, world, pos);
    this.session = session;
  }

  override get ip(): string | undefined {
    return this.session.address;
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

  sendWorld(alive: boolean): void {
    const { id: entityId, world, pos, yaw, pitch } = this;
    this.session.send('enterWorld', { entityId, world: world.id, alive, pos, yaw, pitch, epoch: ++this.epoch });
    if (!this.alive) this.sendDeath();
    this.#sentStacks = [];
    this.#sentSelection = 0;
    this.sendInventory();
  }

  sendPosition(): void {
    this.epoch++;
    this.session.send('position', this);
  }

  sendDeath(): void {
    this.session.send('died', {});
  }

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

  sendChunk(chunk: ManagedChunk): void {
    this.session.sendBytes((chunk.world as SandboxWorld).packetOf(chunk));
  }

  forgetChunk(pos: ChunkPos): void {
    this.session.send('forgetChunk', { pos });
  }

  sendEntity({ id, uuid, type, name, stack, pos, yaw, pitch }: Tracked): void {
    this.session.send('spawn', { id, uuid, type, name, stack, pos, yaw, pitch });
  }

  forgetEntity({ id }: Tracked): void {
    this.session.send('forgetEntity', { id });
  }
}
