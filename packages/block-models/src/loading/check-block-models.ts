import type { Identifier, Problem } from '@twillmc/core';
import type { ResourceManager, ResourcePack } from '@twillmc/resources';
import { MISSING_SPRITE, readSprite, textureFileOf } from '../atlas/sprite-contents.js';
import { ModelLibrary, modelFileOf, usedTextures } from '../json/model-library.js';
import { SlipFinder } from './likely-slips.js';
import { nameOf, readBlockStateFile } from './load-block-models.js';

/**
 * For `checkPack`: what is wrong with a pack's blockstates, models and animations, and what they name that no pack has.
 * Unless the game's own models are in a pack below, a `minecraft:` name is taken on trust. Misspelt keys and folders
 * count too, though the game passes over them.
 *
 * @example
 * checkPack(pack, { checks: [checkBlockModels] });
 */
export function checkBlockModels(pack: ResourcePack, manager: ResourceManager): Problem[] {
  const problems: Problem[] = [];
  const report = (problem: Problem): void => void problems.push(problem);
  const hasGame = manager.containsResource('minecraft:models/block/block.json');
  const isTrusted = (file: Identifier): boolean =>
    !hasGame && file.startsWith('minecraft:') && !manager.containsResource(file);
  const library = new ModelLibrary(manager, report, (id) => isTrusted(modelFileOf(id)));
  const own = [...pack.resourcesAt(manager.format).keys()];
  const filesIn = (pattern: RegExp): Identifier[] => own.filter((id) => pattern.test(id));

  for (const id of filesIn(/:blockstates\/.*\.json$/)) {
    const file = readBlockStateFile(manager.getResource(id), { format: manager.format[0], known: undefined, report });
    const placed = new Set(file?.variants.map(({ model, node }) => library.resolve(model, node)));
    for (const model of placed) if (model && !model.hasUnreadParent) usedTextures(model, report);
  }
  for (const id of filesIn(/:models\/.*\.json$/)) {
    // A model that no blockstate places may be a template, whose variables its children set.
    for (const { sprite, node } of library.resolve(nameOf(id))?.textures.values() ?? []) {
      const file = textureFileOf(sprite);
      if (sprite !== MISSING_SPRITE && !isTrusted(file) && !manager.containsResource(file))
        readSprite(manager, sprite, report, node);
    }
  }
  for (const id of filesIn(/:textures\/.*\.png\.mcmeta$/)) {
    const sprite = nameOf(id.slice(0, -'.mcmeta'.length) as Identifier);
    if (manager.containsResource(textureFileOf(sprite))) readSprite(manager, sprite, report);
  }
  return [...problems, ...own.flatMap((id) => [...new SlipFinder(manager, id).find()])];
}
