import type { Mod } from '@twillmc/loader';
import type { MinecraftVersion } from '@twillmc/networking';

/** What the server bundles into the page. */
export interface PlaygroundOptions {
  /** The mods, with their `main` and `client` entrypoints. */
  readonly mods: readonly Mod[];
  readonly minecraftVersion: MinecraftVersion;
  /** Names this version of the page's code. The page reloads when the server names another. */
  readonly build: string;
}
