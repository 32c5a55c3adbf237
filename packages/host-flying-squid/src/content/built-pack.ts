import { createHash } from 'node:crypto';
import { Block, Item } from '@twillmc/content';
import { buildServerPack } from '@twillmc/content/internal';
import { Identifier, messageOf, type Problem } from '@twillmc/core';
import { ModLoader } from '@twillmc/loader';
import type { ResourcePack } from '@twillmc/resources';
import { openModAssets } from '@twillmc/resources/node';
import { entryOf, stateIdOf } from '../game/game-data.js';
import { library, MINECRAFT_VERSION } from '../squid/library.js';
import { ClientView } from './client-view.js';
import type { PackFile } from './pack-server.js';

/** A game client refuses a larger download. */
const MAX_PACK_BYTES = 250 * 1024 * 1024;

/** The pack of the mods that are loaded, and what a client that has it sees. */
export interface BuiltPack extends PackFile {
  readonly view: ClientView;
  /** Whether it has a model for any of the mods' blocks and items. */
  readonly showsContent: boolean;
}

function openAssets(problems: Problem[]): ResourcePack[] {
  return ModLoader.getAllMods().flatMap(({ id, assets }) => {
    try {
      return openModAssets({ assets }) ?? [];
    } catch (error) {
      const message = `Its assets are left out of the resource pack: ${messageOf(error)}`;
      problems.push({ code: 'UNREADABLE_FILE', message, mod: id, file: assets });
      return [];
    }
  });
}

/** Builds the pack, unless it would be too large. What is left out is added to `problems`. */
export function buildPack(problems: Problem[]): BuiltPack | undefined {
  const { zip, standIns, items, problems: faults } = buildServerPack(openAssets(problems));
  problems.push(...faults);
  if (zip.length > MAX_PACK_BYTES) {
    const message = `The resource pack has ${zip.length} bytes, and is not offered: clients take ${MAX_PACK_BYTES}`;
    problems.push({ code: 'LIMIT_EXCEEDED', message });
    return undefined;
  }
  const view = new ClientView({
    stateIds: new Map([...standIns].map(([state, shown]) => [state, stateIdOf(shown)])),
    items: new Map([...items].map((id) => [id, undefined])),
  });
  const hash = createHash('sha1').update(zip).digest('hex');
  return { zip, hash, view, showsContent: standIns.size + items.size > 0 };
}

/** The fallbacks and tools that mods name and the game lacks. */
export function unknownVanillaIds(): Problem[] {
  const problem = (id: Identifier, message: string): Problem => ({
    code: 'UNKNOWN_ID',
    message,
    id,
    mod: Identifier.namespace(id),
  });
  const blocks = Block.getAll().flatMap((block) => {
    try {
      for (const state of block.states) stateIdOf(block.factsOf(state).fallback);
      return [];
    } catch (error) {
      return problem(block.id, `The fallback of ${block.id} is shown as stone. ${messageOf(error)}`);
    }
  });
  const items = Item.getAll().flatMap(({ id, settings }) =>
    [settings.fallback, settings.actsAs]
      .filter((other) => other !== undefined && !entryOf(library().registry.itemsByName, other))
      .map((other) => problem(id, `${id} names the item ${other}, which Minecraft ${MINECRAFT_VERSION} lacks`)),
  );
  return [...blocks, ...items];
}
