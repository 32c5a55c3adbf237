import { Identifier, type Problem } from '@twillmc/core';
import { PackFileError, type ResourceManager, type ResourcePack } from '@twillmc/resources';
import { readSprite, textureFileOf } from '../atlas/sprite-contents.js';
import { nameOf } from '../json/file-names.js';
import { readModelFile } from '../json/model-file.js';
import { ModelLibrary, modelFileOf } from '../json/model-library.js';
import { SlipFinder } from './likely-slips.js';
import { PackTrust } from './pack-trust.js';
import { TextureCheck } from './texture-check.js';
import { UsedModels } from './used-models.js';

/**
 * For `checkPack`: what the game would refuse or show as missing among a pack's blockstates, item definitions, models,
 * atlas sources and animations. As in the game, every model must be readable, but only those that a block or an item uses
 * need their parents and textures. Unless the game's own files are in a pack below, a `minecraft:` name is taken on
 * trust. Misspelt keys and folders count too, though the game passes over them.
 *
 * @example
 * checkPack(pack, { checks: [checkBlockModels] });
 */
export function checkBlockModels(pack: ResourcePack, manager: ResourceManager): Problem[] {
  const problems: Problem[] = [];
  const isOwn = (file: string | undefined): boolean => file === undefined || file.startsWith(pack.describe(''));
  const report = (problem: Problem): void => {
    // A variable that a model leaves unset is that model's fault, though the face is in its parent's file.
    const child = problem.code === 'UNRESOLVED_TEXTURE' && Identifier.isValid(problem.id) ? problem.id : undefined;
    const childFile = child && manager.tryGetResource(modelFileOf(child))?.file;
    // A loader that Twill lacks is no fault of the pack.
    if (isOwn(problem.file) && problem.code !== 'UNKNOWN_LOADER') problems.push(problem);
    else if (childFile && isOwn(childFile)) problems.push({ ...problem, file: childFile, line: undefined });
  };
  const trust = new PackTrust(pack, manager);
  const library = new ModelLibrary(manager, report, { needsNoFile: (id) => trust.accepts(modelFileOf(id)) });
  const own = [...pack.resourcesAt(manager.format).keys()];
  const filesIn = (pattern: RegExp): Identifier[] => own.filter((id) => pattern.test(id));

  const used = new UsedModels(pack, manager, library, report);
  const textures = new TextureCheck(pack, manager, trust, report);
  for (const model of used.ofBlocks.models) textures.checkModel(model, false);
  for (const model of used.ofItems.models) textures.checkModel(model, true);
  for (const [{ texture }, file] of used.specials) {
    if (!textures.sprites.has(texture) && !trust.accepts(textureFileOf(texture)))
      report({
        code: 'MISSING_TEXTURE',
        message: `No pack has the texture ${texture} (${textureFileOf(texture)})`,
        id: texture,
        file,
      });
  }

  for (const id of filesIn(/:models\/.*\.json$/)) {
    const resource = manager.getResource(id);
    try {
      readModelFile(resource.json());
    } catch (error) {
      report(PackFileError.toProblem(error, resource.file));
    }
  }
  for (const id of filesIn(/:textures\/.*\.png\.mcmeta$/)) {
    const sprite = nameOf(id.slice(0, -'.mcmeta'.length) as Identifier);
    if (manager.containsResource(textureFileOf(sprite))) readSprite(manager, sprite, report);
  }
  return [...problems, ...own.flatMap((id) => [...new SlipFinder(manager, trust, id).find()])];
}
