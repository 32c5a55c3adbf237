import type { AccessListOptions } from '@twillmc/access-lists';
import { enforceAccessLists } from '@twillmc/access-lists/node';
import { startServer, type TestServerOptions } from '@twillmc/sandbox';
import { onTestFinished } from 'vitest';

/** The uuid of a real account, which is no name's offline uuid. */
export const ACCOUNT = '11111111-2222-4333-8444-555555555555';

/** A server whose lists are enforced, until the test ends. */
export async function guardedServer(options: AccessListOptions = {}, serverOptions: TestServerOptions = {}) {
  const server = await startServer({ viewDistance: 1, ...serverOptions });
  onTestFinished(() => server.close());
  const lists = await enforceAccessLists(server.game, options);
  const read = async (file: string) => new TextDecoder().decode(await server.game.files.read(file));
  /** Edits a file as its owner would. */
  const edit = async (file: string, content: unknown) => {
    const isRaw = typeof content === 'string' || content instanceof Uint8Array;
    await server.game.files.write(file, isRaw ? content : JSON.stringify(content));
    await lists.reload();
  };
  return { server, lists, read, edit };
}
