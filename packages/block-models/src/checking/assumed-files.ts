import { Identifier } from '@twillmc/core';
import { nearMiss } from '@twillmc/core/text';
import type { ResourceManager, ResourcePack } from '@twillmc/resources';
import { isPlatform } from '../loaders/built-in-loaders.js';

const MOD_FILE = /^((fabric|quilt)\.mod\.json|META-INF\/(neoforge\.)?mods\.toml|[^/]+\.mixins\.json)$/;

/** Decides which absent files are no fault of a pack, because they belong to what was not given to the check. */
export class AssumedFiles {
  /** The pack that has the game's own files, if it was given. */
  readonly game: ResourcePack | undefined;
  readonly #manager: ResourceManager;
  readonly #namespaces: ReadonlySet<string>;
  readonly #pack: ResourcePack;
  readonly #isMod: boolean;
  #fullNames: ReadonlySet<string> | undefined;

  constructor(pack: ResourcePack, manager: ResourceManager) {
    // A pack may replace `block/block` without being the game.
    const isGame = (other: ResourcePack): boolean =>
      other.has('assets/minecraft/models/block/block.json') &&
      (other !== pack || other.has('assets/minecraft/blockstates/air.json'));
    const packs = [...manager.streamResourcePacks()].filter(isGame);
    this.game = packs.find((other) => other.has('assets/minecraft/blockstates/air.json')) ?? packs[0];
    this.#manager = manager;
    this.#namespaces = manager.getAllNamespaces();
    this.#pack = pack;
    this.#isMod = pack.paths.some((path) => MOD_FILE.test(path));
  }

  /** Whether a file that no pack has is taken to exist: the game's, a mod loader's, or for a mod another mod's. */
  accepts(file: Identifier): boolean {
    if (this.#manager.containsResource(file)) return false;
    const namespace = Identifier.namespace(file);
    if (namespace === 'minecraft') return !this.game;
    if (isPlatform(file)) return true;
    // A mod has models for blocks and items that it adds only when some other mod is there.
    return this.#isMod && nearMiss(namespace, ['minecraft', ...this.#namespaces]) === undefined;
  }

  /**
   * Whether a name without a namespace may well mean the game's file, though the pack has the file `own` of that name.
   * An author who writes `own` in full elsewhere knows the difference.
   */
  mayMeanGames(own: Identifier): boolean {
    this.#fullNames ??= new Set(
      [...this.#pack.resourcesAt(this.#manager.format)]
        .filter(([id]) => /:(blockstates|items|models)\/.*\.json$/.test(id))
        .flatMap(([id]) => this.#namesIn(id)),
    );
    return !this.game && this.#fullNames.has(`"${own}"`);
  }

  #namesIn(file: Identifier): string[] {
    try {
      return (
        this.#manager
          .getResource(file)
          .text()
          .match(/"[\w.-]+:[\w./-]+"/g) ?? []
      );
    } catch {
      // The check of its syntax names the fault.
      return [];
    }
  }
}
