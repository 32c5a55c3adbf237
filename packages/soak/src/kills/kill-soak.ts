import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { decodeNbt, Nbt } from '@twillmc/codec';
import { messageOf } from '@twillmc/core';
import pg from 'pg';
import { Dice } from '../bots/dice.js';
import type { BotsApi } from '../bots/main.js';
import { Child } from '../child.js';
import type { SoakOptions } from '../options.js';
import { type Census, countSavedPlayer } from '../server/census.js';
import { countStack, KIT } from '../server/goods.js';
import { stationBlocks } from '../server/supply.js';
import type { Tally } from '../tally.js';
import { unconserved } from '../verdict.js';
import { buildArena, ServeProcess } from './served-world.js';

const BOTS = new URL('../bots/main.ts', import.meta.url);
const LONGEST_PLAY_MILLISECONDS = 3000;

/** Kills `twill serve` again and again while bots play, and counts everything after each start. */
export class KillSoak {
  readonly problems: string[] = [];
  readonly imbalances: string[] = [];
  /** The different results of the counts. If they were all alike, nothing would have been saved. */
  readonly states: Set<string> = new Set();
  done: Tally = {};
  kills = 0;
  /** The kills that left a save in the journal. */
  interruptedSaves = 0;
  readonly #options: SoakOptions;
  readonly #dir: string;

  /** The server runs in `dir`. */
  constructor(options: SoakOptions, dir: string) {
    this.#options = options;
    this.#dir = dir;
  }

  /** Runs it, and leaves no process behind. */
  async run(): Promise<void> {
    const { kills, store, bots: count, seed } = this.#options;
    const dice = new Dice(`${seed} kills`);
    const note = (line: string): void => void this.problems.push(line);
    const bots = new Child<BotsApi>('bots', BOTS, note);
    let server: ServeProcess | undefined;
    try {
      await buildArena(this.#dir);
      await bots.call('start', count, seed, '');
      while (this.problems.length + this.imbalances.length === 0) {
        server = new ServeProcess(this.#dir, store ? ['--store', store, '--share', 'player'] : [], note);
        const port = Number(await server.read(/^Minecraft .*:(\d+) /));
        await this.#count(server);
        if (this.kills === kills) break;
        // Every other run saves all the time, so that the kill falls into a save.
        if (this.kills % 2 === 1) server.type('soak hurry');
        await bots.call('playUntilKilled', { port });
        await setTimeout(dice.below(LONGEST_PLAY_MILLISECONDS));
        await bots.call('expectStop');
        await server.kill();
        this.done = await bots.call('afterKill');
        if (readdirSync(join(this.#dir, 'world')).some((name) => /^twill-journal.*\.dat$/.test(name)))
          this.interruptedSaves++;
        if (++this.kills % 10 === 0) console.log(`${this.kills} of ${kills} kills`);
      }
    } catch (error) {
      note(messageOf(error));
    } finally {
      await Promise.all([server?.kill(), bots.end()]);
    }
  }

  async #count(server: ServeProcess): Promise<void> {
    server.type(`soak count ${this.#dir}`);
    const { kits, census } = JSON.parse(await server.read(/^counted (.*)/)) as { kits: number; census: Census };
    if (this.#options.store) await this.#countDatabase(census);
    const handedOut = stationBlocks();
    for (let kit = 0; kit < kits; kit++) for (const stack of KIT) countStack(stack, handedOut);
    this.imbalances.push(...unconserved(`After ${this.kills} kills`, handedOut, census));
    this.states.add(JSON.stringify(census));
  }

  async #countDatabase(census: Census): Promise<void> {
    const client = new pg.Client({ connectionString: this.#options.store });
    await client.connect();
    // This stands for the 20 s in which the killed server's leases run out.
    const sql = 'UPDATE twill_players SET lease_until = NULL RETURNING data';
    const { rows } = await client.query<{ data: Buffer | null }>(sql).finally(() => client.end());
    for (const { data } of rows) {
      const player = data && Nbt.get(decodeNbt(data), 'twill:player', 'compound');
      if (player) countSavedPlayer(player, census);
    }
  }
}
