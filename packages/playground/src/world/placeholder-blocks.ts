import { type BlockModels, type ModelLoadingContext, SimpleBlockStateModel } from '@twillmc/block-models';
import { Identifier, type Problem } from '@twillmc/core';
import { MutableMesh } from '@twillmc/mesh';
import type { ResourcePack } from '@twillmc/resources';

/** Whether a pack has the game's own blocks, as a client jar does. */
export function isGamePack(pack: ResourcePack): boolean {
  return ['models/block/block.json', 'blockstates/bedrock.json'].every((path) => pack.has(`assets/minecraft/${path}`));
}

/** Whether a problem only says that something of the game's own is absent. */
export function isMissingFromGame({ code, id }: Problem): boolean {
  return code.startsWith('MISSING_') && id?.startsWith('minecraft:') === true;
}

function tintedCube(block: Identifier, models: BlockModels): SimpleBlockStateModel {
  const hash = [...block].reduce((sum, letter) => Math.imul(sum ^ letter.charCodeAt(0), 0x01000193), 7);
  const color = 0xff808080 | ((hash >>> 4) & 0x7f7f7f);
  const { part } = models.bake('minecraft:block/lodestone');
  const mesh = new MutableMesh();
  part.mesh.outputTo(mesh.emitter());
  mesh.forEachMutable((quad) => quad.color(color, color, color, color));
  return new SimpleBlockStateModel({ ...part, mesh: mesh.immutableCopy() });
}

/** The playground's pack has few blocks. Any other block of the game is a plain cube, in a colour of its own. */
export function addPlaceholderBlocks({ resourceManager, modifyBlockModelAfterBake }: ModelLoadingContext): void {
  modifyBlockModelAfterBake((model, { block }, models) => {
    if (model !== models.missingModel || Identifier.namespace(block) !== 'minecraft') return model;
    return resourceManager.containsResource(`minecraft:blockstates/${Identifier.path(block)}.json`)
      ? model
      : tintedCube(block, models);
  }, 'override');
}
