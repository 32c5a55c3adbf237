import { Nbt, type NbtCompound, type NbtElement } from '@twillmc/codec';
import { Identifier } from '@twillmc/core';
import { PlayerInventory, type ServerPlayerEntity } from '@twillmc/game';
import { readAttachments, writeAttachments } from '../attachment-nbt.js';
import { LoadedTag, type Placement, readItems, readPlacement, writeItems, writePlacement } from './game-nbt.js';
import type { SaveRecord } from './save-queue.js';

// The game saves armour as 100 to 103 and the off hand as -106.
const SAVED_SLOTS = [...Array.from({ length: PlayerInventory.MAIN_SIZE }, (_, slot) => slot), 100, 101, 102, 103, -106];
const CURSOR_KEY = 'twill:cursor';

/** A player's saved data, from before they join until they have left. */
export class PlayerSave {
  /** Where they last were, unless they are new. */
  readonly location: (Placement & { readonly world: Identifier | undefined }) | undefined;
  readonly #local: SaveRecord;
  readonly #shared: SaveRecord | undefined;
  readonly #loaded: LoadedTag;
  readonly #watch: (player: ServerPlayerEntity, markDirty: () => void) => void;
  #player: ServerPlayerEntity | undefined;

  /** @internal `ServerSaves` makes these. */
  constructor(
    name: string,
    local: SaveRecord,
    shared: SaveRecord | undefined,
    watch: (player: ServerPlayerEntity, markDirty: () => void) => void,
  ) {
    this.#local = local;
    this.#shared = shared;
    this.#watch = watch;
    this.#loaded = new LoadedTag(local.data, `the player ${name}`);
    const placement = readPlacement(this.data);
    this.location = placement && {
      ...placement,
      world: Identifier.tryParse(Nbt.get(this.data, 'Dimension', 'string')?.value ?? '?'),
    };
  }

  /** Their tags on this server, for the host to read its own from. */
  get data(): NbtCompound {
    return this.#loaded.tag;
  }

  /** Gives a player their inventory and attachments, and saves them from now on, along with what `hostTags` gives. */
  restore(player: ServerPlayerEntity, hostTags: (player: ServerPlayerEntity) => Record<string, NbtElement>): void {
    const { inventory } = player;
    const sharedTags = this.#shared?.data ?? Nbt.compound({});
    readItems(this.#loaded, 'Inventory', inventory, SAVED_SLOTS);
    readItems(this.#loaded, CURSOR_KEY, inventory.cursor);
    const selected = Nbt.get(this.data, 'SelectedItemSlot', 'int')?.value ?? 0;
    inventory.selectedSlot = selected >= 0 && selected < PlayerInventory.HOTBAR_SIZE ? selected : 0;
    // A player whom the shared store has never seen brings along what they had on this server.
    readAttachments(player, this.#shared?.data ?? this.data);

    // Naming `player` in these would keep it in memory after a respawn.
    const current = (): ServerPlayerEntity => this.#player as ServerPlayerEntity;
    this.#shared?.bind(() => writeAttachments(current(), sharedTags));
    this.#local.bind(() => {
      const tags = this.#localTags(current(), hostTags(current()));
      return this.#shared ? tags : writeAttachments(current(), tags);
    });
    this.setPlayer(player);
  }

  /** A respawn replaced the player object. Call this after `COPY_FROM`. */
  setPlayer(player: ServerPlayerEntity): void {
    this.#player = player;
    this.#watch(player, () => this.#markDirty());
    this.#markDirty();
  }

  /** They have left. Their state is taken now, and whoever opens it next waits until it is written. */
  close(): void {
    // Moving marks nothing, so the last position is always new.
    this.#local.markDirty();
    this.#local.close();
    this.#shared?.close();
  }

  #markDirty(): void {
    this.#local.markDirty();
    this.#shared?.markDirty();
  }

  #localTags(player: ServerPlayerEntity, hostTags: Record<string, NbtElement>): NbtCompound {
    const { inventory } = player;
    return this.#loaded.with({
      ...writePlacement(player),
      Dimension: Nbt.string(player.world.id),
      Inventory: writeItems(inventory, SAVED_SLOTS),
      SelectedItemSlot: Nbt.int(inventory.selectedSlot),
      [CURSOR_KEY]: inventory.cursor.getStack(0).isEmpty ? undefined : writeItems(inventory.cursor),
      ...hostTags,
    });
  }
}
