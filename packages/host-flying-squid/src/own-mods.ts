import { join } from 'node:path';
import { ConfigHost } from '@twillmc/config/host';
import { FolderConfigStorage } from '@twillmc/config/node';
import { type LoadedMods, loadMods, type Mod } from '@twillmc/loader';
import { findMods } from '@twillmc/loader/node';
import { MINECRAFT_VERSION } from './squid/library.js';

/** The mods that one server has loaded. */
export interface OwnMods {
  readonly configs: ConfigHost | undefined;
  /** Unloads them. */
  readonly close: () => Promise<void>;
}

/** Loads a server's mods, with the files in its `config` folder. Without `mods`, the caller has loaded them and their configs. */
export async function loadOwnMods(mods: readonly (Mod | string | URL)[], dir: string | undefined): Promise<OwnMods> {
  const storage = mods.length > 0 && dir !== undefined ? new FolderConfigStorage(join(dir, 'config')) : undefined;
  const configs = storage && new ConfigHost('server', { storage });
  let loaded: LoadedMods | undefined;
  const close = async (): Promise<void> => {
    loaded?.dispose();
    await configs?.close();
  };
  try {
    loaded = await loadMods(await findMods(mods, { resolveFrom: import.meta.url }), {
      environment: 'server',
      minecraftVersion: MINECRAFT_VERSION,
    });
    await configs?.flush();
  } catch (error) {
    await close();
    throw error;
  }
  return { configs, close };
}
