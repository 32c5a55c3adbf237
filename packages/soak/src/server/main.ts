import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { writeHeapSnapshot } from 'node:v8';
import type { MinecraftServer } from '@twillmc/game';
import { startFlyingSquid } from '@twillmc/host-flying-squid';
import { readOrCreateSecret, startManagementServer } from '@twillmc/management/node';
import { serverExamples, terrain } from '../arena.js';
import type { Address } from '../bots/visit.js';
import { answerCalls } from '../child.js';
import type { Tally } from '../tally.js';
import { type Census, takeCensus } from './census.js';
import { type Departures, watchDepartures } from './departures.js';
import { SERVER_FAULTS } from './faults.js';
import { type HeapSize, heapSize } from './heap-size.js';
import { watchPumping } from './pumping.js';
import { collectLitter, handOutKits } from './supply.js';

let game: MinecraftServer;
let dir: string;
let handedOut: Tally = {};
const lookForDeparted = watchDepartures();
const strokes = watchPumping();

/** Waits until the server has seen the others go, and has unloaded their chunks. */
async function settle(players: number): Promise<void> {
  while (game.players.length !== players) await setTimeout(50);
  for (const until = game.ticks + 2; game.ticks < until; ) await setTimeout(50);
  await game.flush();
}

const api = {
  /** Only a new world hands anything out. */
  async start(folder: string, isNew: boolean, fault: string): Promise<Address> {
    dir = folder;
    if (isNew) handedOut = handOutKits();
    collectLitter();
    SERVER_FAULTS[fault]?.();
    const options = { host: '127.0.0.1', port: 0, onlineMode: false, viewDistance: 2, permissionLevel: 2 };
    const started = await startFlyingSquid({ ...options, maxPlayers: 1000, dir, terrain, mods: serverExamples() });
    game = started.game;
    const secret = await readOrCreateSecret(join(dir, 'management-secret.txt'));
    const { url } = await startManagementServer(game, { secret, host: '127.0.0.1', port: 0 });
    return { port: started.port, management: { url, secret } };
  },
  async count(players: number): Promise<{ census: Census; handedOut: Tally }> {
    await settle(players);
    return { census: await takeCensus(game, dir), handedOut };
  },
  async weigh(players: number, snapshotFile: string): Promise<Departures & HeapSize> {
    await settle(players);
    const sample = { ...(await lookForDeparted()), ...heapSize() };
    if (snapshotFile) writeHeapSnapshot(snapshotFile);
    return sample;
  },
  async stop(): Promise<Tally> {
    await game.stop();
    return strokes;
  },
};

/** What the server's process can be asked. */
export type ServerApi = typeof api;

answerCalls(api);
