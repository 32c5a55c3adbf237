import { Identifier } from '@twillmc/core';
import type { ResourceManager, ResourcePack } from '@twillmc/resources';

const MOD_MANIFESTS = ['fabric.mod.json', 'quilt.mod.json', 'META-INF/mods.toml', 'META-INF/neoforge.mods.toml'];

/** Decides which absent files are no fault of a pack, because they belong to what was not given to the check. */
export class PackTrust {
  /** Whether the game's own models are among the packs. */
  readonly hasGame: boolean;
  readonly #manager: ResourceManager;
  readonly #namespaces: ReadonlySet<string>;
  /** The words of a mod's manifest, among which are the mods that it can work with. */
  readonly #mentioned: ReadonlySet<string>;

  constructor(pack: ResourcePack, manager: ResourceManager) {
    const holdsGame = (other: ResourcePack): boolean =>
      ['models/block/block.json', 'blockstates/air.json'].every((path) => other.has(`assets/minecraft/${path}`));
    // A pack may replace `block/block` without being the game.
    this.hasGame = [...manager.streamResourcePacks()].some(
      (other) => holdsGame(other) || (other !== pack && other.has('assets/minecraft/models/block/block.json')),
    );
    this.#manager = manager;
    this.#namespaces = manager.getAllNamespaces();
    const manifests = MOD_MANIFESTS.filter((path) => pack.has(path)).map((path) =>
      new TextDecoder().decode(pack.read(path)),
    );
    this.#mentioned = new Set(manifests.join().match(/[\w.-]+/g));
  }

  /** Whether a file that no pack has is taken to exist: the game's, a mod loader's, or another mod's. */
  accepts(file: Identifier): boolean {
    if (this.#manager.containsResource(file)) return false;
    const namespace = Identifier.namespace(file);
    if (namespace === 'minecraft') return !this.hasGame;
    return /^(neo)?forge$/.test(namespace) || (!this.#namespaces.has(namespace) && this.#mentioned.has(namespace));
  }
}
