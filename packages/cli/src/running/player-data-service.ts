import type { Service } from './service.js';

/** Turns player data on, so that the schema file and its commands work without any mod. */
export const playerDataService: Service = {
  async start() {
    const { SchemaManager } = await import('@twillmc/player-data');
    SchemaManager.enable();
    return undefined;
  },
};
