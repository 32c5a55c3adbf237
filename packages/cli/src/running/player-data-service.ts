import type { Service } from './service.js';

/** Turns player data on, so that the schema file and its commands work without any mod. */
export const playerDataService: Service = {
  async start() {
    const { SchemaManager } = await import('@twillmc/player-data');
    SchemaManager.enable();
    return undefined;
  },
  async check({ dir }) {
    const [{ SchemaManager }, { FolderFiles }] = await Promise.all([
      import('@twillmc/player-data'),
      import('@twillmc/game/node'),
    ]);
    return SchemaManager.check(new FolderFiles(dir));
  },
};
