import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { PackFormat, ResourceManager, ResourcePack } from '@twillmc/resources';
import { BlockDefinition, BlockModel } from 'deepslate/render';

// The folders are read directly, because the package's own loader gives 1.21.8 when asked for 1.21.11.
const DATA = join(
  dirname(createRequire(import.meta.url).resolve('minecraft-assets/package.json')),
  'minecraft-assets/data',
);

export const readIndex = (version: string, name: string) =>
  JSON.parse(readFileSync(join(DATA, version, `${name}.json`), 'utf8'));

/** The game's blockstates, models and textures, laid out as in a client jar. */
export function vanillaResources(version: string) {
  const files = {};
  for (const [name, json] of Object.entries(readIndex(version, 'blocks_states')))
    files[`assets/minecraft/blockstates/${name}.json`] = json;
  for (const [name, json] of Object.entries(readIndex(version, 'blocks_models')))
    files[`assets/minecraft/models/block/${name}.json`] = json;
  for (const kind of ['block', 'item']) {
    const folder = join(DATA, version, `${kind}s`);
    for (const name of readdirSync(folder).filter((file) => file.includes('.png'))) {
      files[`assets/minecraft/textures/${kind}/${name}`] = readFileSync(join(folder, name));
    }
  }
  for (const folder of ['entity', 'font', 'colormap']) {
    for (const name of readdirSync(join(DATA, version, folder), { recursive: true }).filter((file) =>
      file.includes('.png'),
    ))
      files[`assets/minecraft/textures/${folder}/${name.replaceAll('\\', '/')}`] = readFileSync(
        join(DATA, version, folder, name),
      );
  }
  return new ResourceManager([ResourcePack.fromFiles(version, files)], { format: PackFormat.ofVersion(version) });
}

/** The same data as deepslate takes it, with coordinates local to each sprite. */
export function deepslateResources(version: string, getBlockFlags = (_id) => ({})) {
  const parse = (index, type) =>
    new Map(Object.entries(readIndex(version, index)).map(([name, json]) => [name, type.fromJson(json)]));
  const [definitions, models] = [parse('blocks_states', BlockDefinition), parse('blocks_models', BlockModel)];
  const resources = {
    getBlockDefinition: ({ path }) => definitions.get(path) ?? null,
    getBlockModel: ({ path }) => models.get(path.replace('block/', '')) ?? null,
    getTextureUV: () => [0, 0, 1, 1],
    getBlockFlags,
    getDefaultBlockProperties: () => null,
  };
  for (const model of models.values()) model.flatten(resources);
  return resources;
}
