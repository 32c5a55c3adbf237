import { type Event, EventFactory } from '@twillmc/core';
import type { MinecraftServer, ServerPlayerEntity } from '@twillmc/game';
import type { ResourceManager } from '@twillmc/resources';
import type { Tags } from '../tags/tags.js';

/**
 * Loads and reloads of a server's data. Fabric has these in `ServerLifecycleEvents` and `CommonLifecycleEvents`.
 *
 * @example
 * DataPackEvents.SYNC_DATA_PACK_CONTENTS.register((player) => player.sendMessage('The data is up to date'));
 */
export const DataPackEvents: {
  /**
   * A reload begins, and `manager` is still in use. It does not fire for the first load.
   *
   * @example
   * DataPackEvents.START_DATA_PACK_RELOAD.register(() => console.log('Reloading'));
   */
  readonly START_DATA_PACK_RELOAD: Event<(server: MinecraftServer, manager: ResourceManager) => void>;
  /**
   * A reload has ended, and `manager` is in use: the old one, unless it succeeded.
   *
   * @example
   * DataPackEvents.END_DATA_PACK_RELOAD.register((_server, _manager, success) => console.log({ success }));
   */
  readonly END_DATA_PACK_RELOAD: Event<(server: MinecraftServer, manager: ResourceManager, success: boolean) => void>;
  /**
   * A player needs the data: they have joined, or a reload has succeeded.
   *
   * @example
   * DataPackEvents.SYNC_DATA_PACK_CONTENTS.register((player, joined) => {
   *   if (!joined) player.sendMessage('The recipes have changed');
   * });
   */
  readonly SYNC_DATA_PACK_CONTENTS: Event<(player: ServerPlayerEntity, joined: boolean) => void>;
  /**
   * New tags are in use, after the first load and each reload that succeeds.
   *
   * @example
   * DataPackEvents.TAGS_LOADED.register((_server, tags) => console.log(tags.getEntries(ConventionalItemTags.ORES)));
   */
  readonly TAGS_LOADED: Event<(server: MinecraftServer, tags: Tags) => void>;
} = {
  START_DATA_PACK_RELOAD: /* @__PURE__ */ EventFactory.create({ name: 'DataPackEvents.START_DATA_PACK_RELOAD' }),
  END_DATA_PACK_RELOAD: /* @__PURE__ */ EventFactory.create({ name: 'DataPackEvents.END_DATA_PACK_RELOAD' }),
  SYNC_DATA_PACK_CONTENTS: /* @__PURE__ */ EventFactory.create({ name: 'DataPackEvents.SYNC_DATA_PACK_CONTENTS' }),
  TAGS_LOADED: /* @__PURE__ */ EventFactory.create({ name: 'DataPackEvents.TAGS_LOADED' }),
};
