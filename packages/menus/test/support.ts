import { botOf, flyingSquidHost } from '@twillmc/host-flying-squid/testing';
import { startServer, type TestClient, type TestHost, type TestServer } from '@twillmc/sandbox';
import { afterAll, beforeAll } from 'vitest';

/** One server and two players for all the tests of a block. */
export function sharedGame(host: TestHost) {
  const game = {} as { server: TestServer; alex: TestClient; steve: TestClient };
  beforeAll(async () => {
    game.server = await startServer({ host, mods: [new URL('fixtures/bench', import.meta.url)], viewDistance: 1 });
    game.alex = await game.server.connect('Alex');
    game.steve = await game.server.connect('Steve');
  });
  afterAll(() => game.server.close());
  return game;
}

/** The stacks among these that are not empty, as text. */
export const held = (stacks) => [...stacks].filter(({ isEmpty }) => !isEmpty).map(String);

/** The stacks that lie in a world. */
export const dropped = (world) => [...world.entities.values()].flatMap(({ stack }) => stack ?? []);

/** What writes a client's packets as they are, on the host that has the game's own. */
export const wireOf = (host: TestHost, client: TestClient) => (host === flyingSquidHost ? botOf(client) : undefined);
