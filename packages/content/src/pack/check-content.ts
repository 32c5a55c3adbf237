import { Identifier, type Problem } from '@twillmc/core';
import { ResourceManager, type ResourcePack } from '@twillmc/resources';
import { Block } from '../blocks/block.js';
import { Item } from '../items/item.js';
import { inFolder, PACK_FORMAT, pathOf } from './asset-ids.js';
import { BlockStateFile } from './block-state-file.js';
import { withGeneratedModels } from './server-pack.js';
import { StandIns } from './stand-ins.js';

const problem = (code: string, id: Identifier, message: string): Problem => ({
  code,
  message,
  id,
  mod: Identifier.namespace(id),
});

/** What `read` gives, or `fallback` for a file that cannot be read. The check of its pack reports that. */
function unlessDamaged<T>(read: () => T, fallback: T): T {
  try {
    return read();
  } catch {
    return fallback;
  }
}

function* checkBlockModel({ id, states }: Block, manager: ResourceManager): Generator<Problem> {
  const resource = manager.tryGetResource(inFolder('blockstates', id, '.json'));
  const texture = pathOf(inFolder('textures/block', id, '.png'));
  if (!resource) {
    yield problem('MISSING_MODEL', id, `The block ${id} has no model. Add ${texture}, or a block state file`);
    return;
  }
  const stateWithoutModel = unlessDamaged(() => {
    const file = new BlockStateFile(resource.json());
    return states.find((state) => file.partsOf(state).length === 0);
  }, undefined);
  if (stateWithoutModel)
    yield { ...problem('MISSING_MODEL', id, `It has no model for ${stateWithoutModel}`), file: resource.file };
}

function* checkItemModel({ id, block }: Item, manager: ResourceManager): Generator<Problem> {
  const lacksBlock = block && !manager.containsResource(inFolder('blockstates', id, '.json'));
  if (lacksBlock || manager.containsResource(inFolder('items', id, '.json'))) return;
  yield problem(
    'MISSING_MODEL',
    id,
    `The item ${id} has no model. Add ${pathOf(inFolder('textures/item', id, '.png'))}`,
  );
}

function* checkName({ id, settings, translationKey }: Block | Item, written: ResourceManager): Generator<Problem> {
  const file: Identifier = `${Identifier.namespace(id)}:lang/en_us.json`;
  const languages = written.containsResource(file) ? written.getAllResources(file) : [];
  const isTranslated = languages.some((one) => unlessDamaged(() => one.json().get(translationKey).exists, true));
  if (settings.name !== undefined || isTranslated) return;
  yield problem('MISSING_NAME', id, `${id} has no name. Set its name, or add "${translationKey}" to ${pathOf(file)}`);
}

function* checkLoot({ id, settings, hardness }: Block, hasLootTable: boolean): Generator<Problem> {
  if (hasLootTable || settings.drops !== undefined || hardness === Number.POSITIVE_INFINITY) return;
  const table = `data/${Identifier.namespace(id)}/loot_table/blocks/${Identifier.path(id)}.json`;
  yield problem('MISSING_LOOT', id, `The block ${id} has no loot. Set its drops, such as to 'self', or add ${table}`);
}

/**
 * What the registered blocks and items lack: a model, a name, loot, or spare states.
 *
 * @param packs The mods' `assets/`, lowest first.
 */
export function checkContent(packs: readonly ResourcePack[], hasLootTable: (block: Identifier) => boolean): Problem[] {
  const written = new ResourceManager(packs, { format: PACK_FORMAT, onProblem: () => {} });
  const manager = withGeneratedModels(packs);
  const standIns = new StandIns(manager);
  for (const block of Block.getAll()) standIns.add(block);
  return [
    ...Block.getAll().flatMap((block) => [
      ...checkBlockModel(block, manager),
      ...checkName(block, written),
      ...checkLoot(block, hasLootTable(block.id)),
    ]),
    ...Item.getAll().flatMap((item) => [
      ...checkItemModel(item, manager),
      ...(item.block ? [] : checkName(item, written)),
    ]),
    ...standIns.problems.filter(({ code }) => code === 'NO_SPARE_STATES'),
  ];
}
