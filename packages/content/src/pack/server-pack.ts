import type { Identifier, Problem } from '@twillmc/core';
import type { BlockState } from '@twillmc/game';
import { ResourceManager, type ResourcePack } from '@twillmc/resources';
import { type Zippable, zipSync } from 'fflate';
import { Block } from '../blocks/block.js';
import { Item } from '../items/item.js';
import { inFolder, PACK_FORMAT, pathOf } from './asset-ids.js';
import { generateModels } from './generated-models.js';
import { jsonBytes, mergeAssets } from './merged-assets.js';
import { StandIns } from './stand-ins.js';

/** The resource pack that shows mods' blocks and items to an unmodified 1.21.4 client. */
export interface ServerPack {
  /** The same packs and definitions give the same bytes. */
  readonly zip: Uint8Array;
  /** What a client that has it is sent for a state. One that is not listed is sent as itself, or as its fallback. */
  readonly standIns: ReadonlyMap<BlockState, BlockState>;
  /** The items that it has a model for. */
  readonly items: ReadonlySet<Identifier>;
  /** What was left out, and why. */
  readonly problems: readonly Problem[];
}

function zipOf(resources: ReadonlyMap<Identifier, Uint8Array>): Uint8Array {
  const metadata = { pack: { pack_format: PACK_FORMAT, description: "This server's blocks and items" } };
  const files: Zippable = { 'pack.mcmeta': jsonBytes(metadata) };
  for (const id of [...resources.keys()].sort())
    files[pathOf(id)] = [resources.get(id) as Uint8Array, { level: /\.(png|ogg)$/.test(id) ? 0 : 6 }];
  // A zip holds local time, so this gives the same bytes in every time zone.
  return zipSync(files, { mtime: new Date(2000, 0, 2) });
}

/** The mods' packs, lowest first, with what is generated for them below. */
export function withGeneratedModels(packs: readonly ResourcePack[]): ResourceManager {
  return new ResourceManager([generateModels(packs), ...packs], { format: PACK_FORMAT, onProblem: () => {} });
}

/** Builds the pack from the mods' own, lowest first, for the blocks and items that are registered now. */
export function buildServerPack(packs: readonly ResourcePack[]): ServerPack {
  const manager = withGeneratedModels(packs);
  const problems = packs.flatMap((pack) => pack.problems);
  const resources = mergeAssets(manager, problems);
  const standIns = new StandIns(manager);
  for (const block of Block.getAll()) {
    // The game has no such block, so its file stays out of the pack. One that could not be read has been reported.
    const hadFile = resources.delete(inFolder('blockstates', block.id, '.json'));
    if (hadFile) standIns.add(block);
  }
  for (const [id, content] of standIns.files()) {
    const message = "It is left out of the server's pack, which needs that block to show mods' blocks";
    if (resources.has(id)) problems.push({ code: 'STAND_IN_CONFLICT', message, file: manager.getResource(id).file });
    resources.set(id, jsonBytes(content));
  }
  const items = Item.getAll().filter(({ id }) => resources.has(inFolder('items', id, '.json')));
  return {
    zip: zipOf(resources),
    standIns: standIns.shown,
    items: new Set(items.map(({ id }) => id)),
    problems: [...problems, ...standIns.problems],
  };
}
