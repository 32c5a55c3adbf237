import { Identifier } from '@twillmc/core';
import type { ResourceManager } from '@twillmc/resources';
import { nameOf } from '../json/file-names.js';

/** A kind of texture that mods name in code, such as a sign's. */
export interface TextureKind {
  /** What the path of such a texture has. */
  readonly path: RegExp;
  /** The words of a path or a block's name that say nothing about which one it is. */
  readonly noise: RegExp;
}

const indexes = /* @__PURE__ */ new WeakMap<ResourceManager, TextureIndex>();

function keyOf(namespace: string, name: string, { noise }: TextureKind): string {
  const words = name.split(/[/_.-]/).filter((word) => !noise.test(word));
  return `${namespace}:${[...new Set(words)].sort().join(' ')}`;
}

/** Finds a texture by the words of its path, in any order: `red_canvas_sign` has `entity/signs/canvas_red`. */
export class TextureIndex {
  /** Every texture, by the name that it has as a sprite. */
  readonly all: readonly Identifier[];
  readonly #byFolder = new Map<string, Identifier[]>();
  readonly #byKind = new Map<TextureKind, Map<string, Identifier>>();

  private constructor(manager: ResourceManager) {
    this.all = manager.findResources('textures', (path) => path.endsWith('.png')).map(nameOf);
  }

  /** The index of a manager's textures. */
  static of(manager: ResourceManager): TextureIndex {
    if (!indexes.has(manager)) indexes.set(manager, new TextureIndex(manager));
    return indexes.get(manager) as TextureIndex;
  }

  /** The texture with the words of `id` and `suffix`. Some mods keep theirs in the game's namespace. */
  find(kind: TextureKind, id: Identifier, suffix = ''): Identifier | undefined {
    const namespace = Identifier.namespace(id);
    const name = `${Identifier.path(id)}${suffix}`;
    const textures = this.#texturesOf(kind);
    return [namespace, 'minecraft']
      .flatMap((owner) => [name, `${namespace}_${name}`].map((words) => textures.get(keyOf(owner, words, kind))))
      .find(Boolean);
  }

  /** The textures directly in a folder, in all namespaces. */
  inFolder(folder: string): Identifier[] {
    const isInside = (id: Identifier): boolean => id.slice(id.indexOf(':') + 1, id.lastIndexOf('/')) === folder;
    if (!this.#byFolder.has(folder)) this.#byFolder.set(folder, this.all.filter(isInside));
    return this.#byFolder.get(folder) ?? [];
  }

  #texturesOf(kind: TextureKind): Map<string, Identifier> {
    let textures = this.#byKind.get(kind);
    if (!textures) {
      const ids = this.all.filter((id) => kind.path.test(Identifier.path(id)));
      textures = new Map(ids.map((id) => [keyOf(Identifier.namespace(id), Identifier.path(id), kind), id]));
      this.#byKind.set(kind, textures);
    }
    return textures;
  }
}
