import { ResourcePack } from '@twillmc/resources';

/** The JSON files of a pack that Twill makes, by path. A function is called when its file is read. */
export type BuiltInFiles = Map<string, object | (() => object)>;

/** A data pack of files that Twill makes. */
export function builtInPack(name: string, files: BuiltInFiles): ResourcePack {
  const read = (path: string): Uint8Array => {
    const content = files.get(path);
    return new TextEncoder().encode(JSON.stringify(typeof content === 'function' ? content() : content));
  };
  return new ResourcePack(name, { paths: [...files.keys()], read }, [], 'server_data');
}

/** The path of one of the game's recipes. */
export function recipePath(name: string): string {
  return `data/minecraft/recipe/${name}.json`;
}
