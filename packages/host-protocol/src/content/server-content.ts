import { Identifier, type Problem, report } from '@twillmc/core';
import type { SyncedRegistries } from '@twillmc/networking';
import minecraftData from 'minecraft-data';
import { UNKNOWN } from '../block-states.js';
import { layOutBlocks, type ServerBlock } from './block-layout.js';
import type { BlockReport } from './block-report.js';
import type { ModCodecs } from './mod-codecs.js';
import { asSynced, type OwnContent } from './own-content.js';

/** What a user has told a client about the server's mods. */
export interface ContentSettings {
  readonly codecs: ModCodecs | undefined;
  readonly blockReport: BlockReport | undefined;
  /** The causes that have been reported. The bots of one plugin share it. */
  readonly reported: Set<string>;
}

// A server picks the ids, and must not get to fill the memory or the terminal with them.
const MAX_REPORTS = 1000;

/** The first few of many names, for a message. */
export function someOf(names: Iterable<string>): string {
  const all = [...new Set(names)];
  return all.slice(0, 8).join(', ') + (all.length > 8 ? ` and ${all.length - 8} more` : '');
}

/** What a client knows of one server's content. It is replaced when other registries arrive, or are forgotten. */
export class ServerContent {
  readonly data: minecraftData.IndexedData;
  readonly registries: SyncedRegistries;
  readonly settings: ContentSettings;
  /** What a Twill server has said of its mods' blocks and items. */
  readonly own: OwnContent | undefined;
  /** Whether the server told of its own content, or synced any registry, which it does only for those that mods added to. */
  readonly isModded: boolean;
  readonly #ownAsSynced: ReturnType<typeof asSynced> | undefined;
  #blocks: readonly ServerBlock[] | undefined;

  constructor(minecraftVersion: string, registries: SyncedRegistries, settings: ContentSettings, own?: OwnContent) {
    this.data = minecraftData(minecraftVersion);
    this.registries = registries;
    this.settings = settings;
    this.own = own;
    this.isModded = registries.size > 0 || own !== undefined;
    this.#ownAsSynced = own && asSynced(this.data, own);
  }

  /** The server's blocks, or `undefined` if they are the game's own. */
  get blocks(): readonly ServerBlock[] | undefined {
    const synced = this.idsOf('minecraft:block');
    const blockReport = this.#ownAsSynced?.report ?? this.settings.blockReport;
    // Mods that only add properties to the game's blocks cause no sync of blocks, but the report has them.
    if (!this.#blocks && (synced || (blockReport && this.isModded))) {
      this.#blocks = layOutBlocks(this.data, synced, blockReport);
      this.#reportUnknownStates(this.#blocks);
    }
    return this.#blocks;
  }

  /** The entries of a registry by raw id, if the server synced it. */
  idsOf(registry: Identifier): ReadonlyMap<number, Identifier> | undefined {
    return this.#ownAsSynced?.ids.get(registry) ?? this.registries.get(registry)?.ids;
  }

  /** The entity type with a raw id. */
  entityType(rawId: number): Identifier {
    const name = this.data.entities[rawId]?.name;
    return this.idsOf('minecraft:entity_type')?.get(rawId) ?? (name ? `minecraft:${name}` : UNKNOWN);
  }

  /** Reports a problem, unless its `cause` has been reported before. */
  reportOnce(cause: string, problem: Problem): void {
    const { reported } = this.settings;
    if (reported.has(cause) || reported.size >= MAX_REPORTS) return;
    reported.add(cause);
    report(problem);
  }

  #reportUnknownStates(blocks: readonly ServerBlock[]): void {
    const lacking = blocks.filter(({ properties }) => !properties).map(({ id }) => id);
    const [first] = lacking;
    if (!first) return;
    const advice = this.settings.blockReport
      ? `The block report lacks ${someOf(lacking)}. Make it again with the server's mods.`
      : `Give the server's blocks.json as the blockReport option to name those of ${someOf(lacking.map(Identifier.namespace))}.`;
    this.reportOnce(`block states ${first}`, {
      code: 'UNKNOWN_BLOCK_STATES',
      mod: Identifier.namespace(first),
      id: first,
      message: `Block states after the first of ${first} read as ${UNKNOWN}, and count as solid. ${advice}`,
    });
  }
}
