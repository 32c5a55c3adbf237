import { Nbt, type NbtCompound, type NbtElement } from '@twillmc/codec';
import { Identifier } from '@twillmc/core';
import { PlayerInventory, type ServerPlayerEntity } from '@twillmc/game';
import type { SaveRecord, Snapshot } from '../commits/save-record.js';
import { type Placement, readItems, readPlacement, stacksOf, writeItems, writePlacement } from './game-nbt.js';
import { LoadedTag } from './loaded-tag.js';
import { captureExtensions, readExtensions } from './record-extension.js';
import {
  CURSOR_KEY,
  SCREEN_ITEMS_KEY,
  SHARED_PLAYER_KEY,
  sharedPlayerTags,
  withSharedPlayerTags,
} from './shared-player.js';

// The game saves armour as 100 to 103 and the off hand as -106.
const SAVED_SLOTS = [...Array.from({ length: PlayerInventory.MAIN_SIZE }, (_, slot) => slot), 100, 101, 102, 103, -106];

type HostTags = (player: ServerPlayerEntity) => Record<string, NbtElement>;

/** A player's record in a store that several servers share. */
export interface SharedRecord {
  readonly record: SaveRecord;
  /** Whether it has their items, health and experience too. */
  readonly isWhole: boolean;
}

/** A player's saved data, from before they join until they have left. */
export class PlayerSave {
  /** Where they last were, unless they are new. */
  readonly location: (Placement & { readonly world: Identifier | undefined }) | undefined;
  readonly #local: SaveRecord;
  readonly #shared: SharedRecord | undefined;
  /** The items and health that they had here, if the shared store has others. These are saved again, and not used. */
  readonly #unusedLocalTags: NbtCompound;
  readonly #loaded: LoadedTag;
  readonly #watch: (player: ServerPlayerEntity, markDirty: () => void) => void;
  #player: ServerPlayerEntity | undefined;

  /** @internal `ServerSaves` makes these. */
  constructor(
    name: string,
    local: SaveRecord,
    shared: SharedRecord | undefined,
    watch: (player: ServerPlayerEntity, markDirty: () => void) => void,
  ) {
    this.#local = local;
    this.#shared = shared;
    this.#watch = watch;
    const loaded = new LoadedTag(local.data, `the player ${name}`);
    this.#loaded = loaded;
    const copiedBack = Nbt.get(loaded.tag, SHARED_PLAYER_KEY, 'compound');
    if (copiedBack) {
      const displaced = sharedPlayerTags(loaded.tag);
      const hadItems = Boolean(Nbt.get(displaced, 'Inventory', 'list')?.value.length);
      if (hadItems) loaded.setAside('Inventory', displaced, 'The player was copied from a database, with other items');
      loaded.tag = withSharedPlayerTags(loaded.tag, copiedBack);
    }
    const whole = shared?.isWhole && shared.record.data && Nbt.get(shared.record.data, SHARED_PLAYER_KEY, 'compound');
    this.#unusedLocalTags = whole ? sharedPlayerTags(loaded.tag) : Nbt.compound({});
    if (whole) loaded.tag = withSharedPlayerTags(loaded.tag, whole);
    const placement = readPlacement(this.data);
    this.location = placement && {
      ...placement,
      world: Identifier.tryParse(Nbt.get(this.data, 'Dimension', 'string')?.value ?? '?'),
    };
  }

  /** Their tags, for the host to read its own from. */
  get data(): NbtCompound {
    return this.#loaded.tag;
  }

  /** Gives a player their inventory and attachments, and saves them from now on, along with what `hostTags` gives. */
  restore(player: ServerPlayerEntity, hostTags: (player: ServerPlayerEntity) => Record<string, NbtElement>): void {
    const { inventory } = player;
    readItems(this.#loaded, 'Inventory', inventory, SAVED_SLOTS);
    readItems(this.#loaded, CURSOR_KEY, inventory.cursor);
    readItems(this.#loaded, SCREEN_ITEMS_KEY, inventory.screenItems);
    readItems(this.#loaded, 'EnderItems', player.enderChestInventory);
    const selected = Nbt.get(this.data, 'SelectedItemSlot', 'int')?.value ?? 0;
    inventory.selectedSlot = selected >= 0 && selected < PlayerInventory.HOTBAR_SIZE ? selected : 0;
    // A player whom the shared store has never seen brings along what they had on this server.
    readExtensions(player, this.#shared?.record.data ?? this.data);

    this.#local.bind(() => this.#captureLocal(hostTags));
    const shared = this.#shared;
    shared?.record.bind(() => this.#captureShared(shared, hostTags));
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
    // Moving does not mark a player dirty, so their position is saved in any case.
    this.#local.markDirty();
    this.#local.close();
    this.#shared?.record.close();
  }

  #markDirty(): void {
    this.#local.markDirty();
    this.#shared?.record.markDirty();
  }

  #captureLocal(hostTags: HostTags): Snapshot {
    const tags = this.#captureTags(hostTags);
    if (this.#shared?.isWhole) return () => withSharedPlayerTags(tags(), this.#unusedLocalTags);
    if (this.#shared) return tags;
    const addExtensions = captureExtensions(this.#player as ServerPlayerEntity);
    return () => addExtensions(tags());
  }

  #captureShared({ record, isWhole }: SharedRecord, hostTags: HostTags): Snapshot {
    const tags = isWhole ? this.#captureTags(hostTags) : undefined;
    const addExtensions = captureExtensions(this.#player as ServerPlayerEntity);
    return () => {
      const whole = tags && { [SHARED_PLAYER_KEY]: sharedPlayerTags(tags()) };
      return addExtensions(Nbt.compound({ ...record.data?.value, ...whole }));
    };
  }

  /** All of a player but the extensions' tags. */
  #captureTags(hostTags: HostTags): Snapshot {
    const player = this.#player as ServerPlayerEntity;
    const { inventory, yaw, pitch, world } = player;
    const { selectedSlot } = inventory;
    const pos = { x: player.pos.x, y: player.pos.y, z: player.pos.z };
    const stacks = stacksOf(inventory);
    const carried = inventory.cursor.getStack(0);
    const screenItems = stacksOf(inventory.screenItems);
    const enderItems = stacksOf(player.enderChestInventory);
    const hasEnderItems = Nbt.get(this.data, 'EnderItems') !== undefined || enderItems.some(({ isEmpty }) => !isEmpty);
    const tagsOfHost = hostTags(player);
    return () =>
      this.#loaded.with({
        ...writePlacement({ pos, yaw, pitch }),
        Dimension: Nbt.string(world.id),
        Inventory: writeItems(stacks, SAVED_SLOTS),
        SelectedItemSlot: Nbt.int(selectedSlot),
        [CURSOR_KEY]: carried.isEmpty ? undefined : writeItems([carried]),
        [SCREEN_ITEMS_KEY]: screenItems.every(({ isEmpty }) => isEmpty) ? undefined : writeItems(screenItems),
        EnderItems: hasEnderItems ? writeItems(enderItems) : undefined,
        ...tagsOfHost,
      });
  }
}
