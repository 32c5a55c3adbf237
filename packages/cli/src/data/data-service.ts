import type { Service } from '../running/service.js';
import { typedPath } from '../typed-path.js';

/** Gives the server the user's own copy of the game's data, and checks data packs. */
export const dataService: Service = {
  addOptions(command) {
    command.option('--game-jar <file>', 'your own jar of the game, for its exact recipes, drops and tags');
  },
  async start({ options: { gameJar } }) {
    return typeof gameJar === 'string' ? { serverOptions: { gameJar: typedPath(gameJar) } } : undefined;
  },
  async check(context) {
    const { checkData } = await import('./check-data.js');
    return checkData(context);
  },
};
