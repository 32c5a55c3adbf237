import { Identifier, type Problem } from '@twillmc/core';
import { PackFileError, type ResourceManager, type ResourcePack } from '@twillmc/resources';
import { missingTexture, readSprite, textureFileOf } from '../atlas/sprite-contents.js';
import { nameOf } from '../json/file-names.js';
import { readModelFile } from '../json/model-file.js';
import { ModelLibrary, modelFileOf } from '../json/model-library.js';
import { AssumedFiles } from './assumed-files.js';
import { TextureCheck } from './texture-check.js';
import { TypoFinder } from './typo-finder.js';
import { UsedModels } from './used-models.js';

/**
 * A check for `checkPack`. It finds what the game would refuse or show as missing among a pack's blockstates, item
 * definitions, models, atlas sources and animations, and the misspelt keys and folders that the game would ignore.
 *
 * As in the game, every model must be readable, but only those that a block or an item uses need their parents and
 * textures. Unless the game's own files are in a pack below, `minecraft:` names are assumed to exist.
 *
 * @example
 * const problems = checkPack(await openPack('my-pack'), { checks: [checkBlockModels] });
 */
export function checkBlockModels(pack: ResourcePack, manager: ResourceManager): Problem[] {
  const problems: Problem[] = [];
  const assumed = new AssumedFiles(pack, manager);
  const isOwn = (file: string | undefined): boolean => file === undefined || file.startsWith(pack.describe(''));
  const report = (problem: Problem): void => {
    const id = Identifier.isValid(problem.id) ? problem.id : undefined;
    // A loader that Twill lacks is no fault of the pack.
    if (problem.code === 'UNKNOWN_LOADER') return;
    if (problem.code === 'MISSING_TEXTURE' && id && assumed.accepts(textureFileOf(id))) return;
    // A variable that a model leaves unset is that model's fault, though the face is in its parent's file.
    const child = problem.code === 'UNRESOLVED_TEXTURE' && id ? manager.tryGetResource(modelFileOf(id)) : undefined;
    if (isOwn(problem.file)) problems.push(problem);
    else if (child && isOwn(child.file)) problems.push({ ...problem, file: child.file, line: undefined });
  };
  const library = new ModelLibrary(manager, report, { needsNoFile: (id) => assumed.accepts(modelFileOf(id)) });
  const own = [...pack.resourcesAt(manager.format).keys()];
  const filesIn = (pattern: RegExp): Identifier[] => own.filter((id) => pattern.test(id));

  const used = new UsedModels(pack, manager, library, report);
  const textures = new TextureCheck(pack, manager, assumed, report);
  for (const model of used.ofBlocks.models) textures.checkModel(model, false);
  for (const model of used.ofItems.models) textures.checkModel(model, true);
  for (const [{ texture }, file] of used.specials)
    if (!textures.sprites.has(texture)) report({ ...missingTexture(texture), file });
  if (!assumed.game) {
    // The game's blockstate files were not given, but they use the models that this pack replaces.
    for (const id of filesIn(/^minecraft:models\/block\/.*\.json$/)) {
      const model = library.resolve(nameOf(id));
      if (!model || used.ofBlocks.models.has(model)) continue;
      for (const texture of model.textures.values()) textures.checkExists(texture);
    }
  }

  for (const id of filesIn(/:models\/.*\.json$/)) {
    const resource = manager.getResource(id);
    try {
      readModelFile(resource.json(), report);
    } catch (error) {
      report(PackFileError.toProblem(error, resource.file));
    }
  }
  for (const id of filesIn(/:textures\/.*\.png\.mcmeta$/)) {
    const sprite = nameOf(id.slice(0, -'.mcmeta'.length) as Identifier);
    if (manager.containsResource(textureFileOf(sprite))) readSprite(manager, sprite, report);
  }
  return [...problems, ...own.flatMap((id) => [...new TypoFinder(manager, assumed, id).find()])];
}
