import { WorldHost } from '@twillmc/game/host';
import { type ClientLibrary, type Fields, rewritePackets, type ServerContent } from '@twillmc/host-protocol/internal';
import type { VersionProfile } from '@twillmc/networking/internal';
import type { Bot } from 'mineflayer';
import type { BotSource } from './bot-source.js';
import { BotRegistry } from './content/bot-registry.js';
import { nameEntityItems } from './content/entity-items.js';
import { splitLargeChanges } from './content/large-state-ids.js';
import { loadChunk } from './content/wide-palettes.js';
import { repairPackAnswer } from './resource-packs.js';
import { ModMenus } from './windows/mod-menus.js';
import { carryUnknownSlots, receiveSlot, receiveWindowItems } from './windows/unknown-slots.js';
import type { WindowItems } from './windows/window.js';

/** Stands between a server's packets and mineflayer's listeners, which know only the game's own content. */
export class BotLibrary implements ClientLibrary {
  readonly #bot: Bot;
  readonly #profile: VersionProfile;
  readonly #source: BotSource;
  readonly #registry: BotRegistry;
  readonly #menus: ModMenus;
  /** Set before the first packet arrives. */
  #content!: ServerContent;
  #namesEntityItems = false;

  constructor(bot: Bot, profile: VersionProfile, source: BotSource) {
    this.#bot = bot;
    this.#profile = profile;
    this.#source = source;
    this.#registry = new BotRegistry(bot);
    this.#menus = new ModMenus(bot, profile);
    rewritePackets(bot._client, (name, fields) => {
      if (name === 'window_click') return this.#menus.translateClick(fields);
      return name === 'resource_pack_receive' ? repairPackAnswer(bot, fields) : fields;
    });
    bot.prependListener('windowClose', (window) => {
      if (window) carryUnknownSlots(bot, window);
    });
    bot.on('blockUpdate', (previous, block) => {
      const { world } = bot.twill;
      if (!world || !previous) return;
      const { x, y, z } = block.position;
      const pos = { x, y, z };
      WorldHost.blockChanged(world, pos, source.blockStates.fromId(previous.stateId), source.getBlockState(pos));
    });
    const { openContainer } = bot;
    // Mineflayer refuses a block whose name it does not know as a container's.
    bot.openContainer = (target, ...where) =>
      'stateId' in target && target.name.includes(':')
        ? (bot.openBlock(target, ...where) as ReturnType<Bot['openContainer']>)
        : openContainer(target, ...where);
  }

  contentChanged(content: ServerContent): void {
    this.#content = content;
    this.#registry.follow(content);
    this.#source.follow(content);
    const client = this.#bot._client;
    client.off('packet', splitLargeChanges);
    if (content.blocks) client.on('packet', splitLargeChanges);
  }

  digRefused(): void {
    // Otherwise mineflayer removes the block when its digging time is up. It can stop only after `dig` has returned.
    queueMicrotask(() => this.#bot.stopDigging());
  }

  receive(name: string, fields: Fields, deliver: () => void): void {
    if (name === 'map_chunk' && this.#bot.world) loadChunk(this.#bot, this.#profile, fields, deliver);
    else if (this.#prepare(name, fields)) deliver();
  }

  /** Fits a packet to what mineflayer expects. Gives whether mineflayer is to get it now. */
  #prepare(name: string, fields: Fields): boolean {
    const bot = this.#bot;
    switch (name) {
      case 'open_window':
        return !this.#menus.hold(this.#content, fields);
      case 'custom_payload':
        if (fields.channel === this.#profile.menuChannel)
          this.#menus.holdExtended(this.#content, fields.data as Buffer);
        break;
      case 'close_window':
      case 'open_horse_window':
      case 'respawn':
      case 'login':
        this.#menus.cancel();
        break;
      case 'window_items':
        this.#menus.receiveItems(fields as WindowItems);
        receiveWindowItems(bot, fields as WindowItems);
        break;
      case 'set_slot':
        this.#menus.receiveSlot(fields);
        receiveSlot(bot, fields);
        break;
      case 'set_player_inventory':
        receiveSlot(bot, fields);
        break;
      case 'spawn_entity':
      case 'entity_equipment':
        if (this.#namesEntityItems || !this.#content.isModded || !bot.entity) break;
        this.#namesEntityItems = true;
        nameEntityItems(bot);
        break;
      case 'entity_update_attributes':
        // Before 1.20.5 the field is `name`, and mineflayer would file them all under "undefined".
        for (const attribute of fields.properties as Fields[]) attribute.key ??= attribute.name;
        break;
      case 'registry_data':
        this.#registry.receiveRegistryData(this.#content, fields);
        break;
      case 'update_time':
        this.#dropUnknownClocks(fields);
    }
    return true;
  }

  /** Mineflayer looks each world clock up among the dimensions, and throws at one that a mod has added. */
  #dropUnknownClocks(fields: Fields): void {
    const { dimensionsById = {} } = this.#bot.registry as { dimensionsById?: object };
    const clocks = fields.clockUpdates as { id: number }[] | undefined;
    if (clocks) fields.clockUpdates = clocks.filter(({ id }) => id in dimensionsById);
  }
}
