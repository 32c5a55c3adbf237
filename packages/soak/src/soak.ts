import { mkdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { messageOf } from '@twillmc/core';
import type { BotsApi } from './bots/main.js';
import { Child } from './child.js';
import type { SoakOptions } from './options.js';
import type { Census } from './server/census.js';
import type { ServerApi } from './server/main.js';
import { add, sum, type Tally } from './tally.js';
import { type HeapSample, unconserved } from './verdict.js';

const ROUND_SECONDS = 30;
const MOST_PROBLEM_LINES = 200;
const SERVER = new URL('./server/main.ts', import.meta.url);
const BOTS = new URL('./bots/main.ts', import.meta.url);

/** One run: rounds of play with a count and a heap sample after each, then a restart and two more counts. */
export class Soak {
  readonly roundSeconds: number;
  /** What either process printed, and what ended the run early. */
  readonly problems: string[] = [];
  readonly imbalances: string[] = [];
  readonly samples: HeapSample[] = [];
  /** How many of the counts found something in each kind of place. */
  readonly places: Tally = {};
  handedOut: Tally = {};
  done: Tally = {};
  counts = 0;
  finished = false;
  readonly #options: SoakOptions;
  readonly #dir: string;
  readonly #rounds: number;
  readonly #children: { end(): Promise<void> }[] = [];

  /** The server runs in `dir`. */
  constructor(options: SoakOptions, dir: string) {
    this.#options = options;
    this.#dir = dir;
    this.#rounds = Math.max(2, Math.ceil(options.seconds / ROUND_SECONDS));
    this.roundSeconds = options.seconds / this.#rounds;
  }

  /** Runs it, and leaves no process behind. */
  async run(): Promise<void> {
    try {
      const bots = new Child<BotsApi>('bots', BOTS, this.#note);
      this.#children.push(bots);
      await this.#play(bots);
      if (this.#options.fault === 'disk') rmSync(join(this.#dir, 'world/twill'), { recursive: true });
      await this.#restart(bots);
      this.finished = true;
    } catch (error) {
      this.problems.push(messageOf(error));
    } finally {
      await Promise.all(this.#children.map((child) => child.end()));
    }
  }

  readonly #note = (line: string): void => {
    if (this.problems.length < MOST_PROBLEM_LINES) this.problems.push(line);
  };

  #startServer(): Child<ServerApi> {
    const server = new Child<ServerApi>('server', SERVER, this.#note);
    this.#children.push(server);
    return server;
  }

  async #play(bots: Child<BotsApi>): Promise<void> {
    const { bots: count, seed, fault, snapshots } = this.#options;
    const server = this.#startServer();
    const address = await server.call('start', this.#dir, true, fault);
    await bots.call('start', count, seed, fault);
    if (snapshots) mkdirSync(snapshots, { recursive: true });
    for (let round = 1; round <= this.#rounds; round++) {
      await bots.call('play', address, this.roundSeconds);
      const { census, handedOut } = await server.call('count', count);
      this.handedOut = handedOut;
      this.#check(`After round ${round}`, census);
      const wanted = snapshots && [Math.ceil(this.#rounds / 2), this.#rounds].includes(round);
      const file = wanted ? resolve(snapshots, `round-${round}.heapsnapshot`) : '';
      const sample = await server.call('weigh', await bots.call('rest'), file);
      this.samples.push(sample);
      const heap = `${(sample.data / 1e6).toFixed(2)} MB of data, ${(sample.code / 1e6).toFixed(2)} MB of code`;
      console.log(`Round ${round} of ${this.#rounds}: ${heap}`);
    }
    // The server stops with everyone in the game.
    await bots.call('play', address, 0);
    this.done = sum([await bots.call('expectStop'), await server.call('stop')]);
    await server.end();
  }

  async #restart(bots: Child<BotsApi>): Promise<void> {
    const server = this.#startServer();
    const address = await server.call('start', this.#dir, false, '');
    this.#check('After the restart', (await server.call('count', 0)).census);
    await bots.call('play', address, 0);
    this.#check('After rejoining', (await server.call('count', this.#options.bots)).census);
    await bots.call('expectStop');
    await server.call('stop');
  }

  #check(when: string, census: Census): void {
    this.counts++;
    this.imbalances.push(...unconserved(when, this.handedOut, census));
    for (const [place, tally] of Object.entries(census)) add(this.places, place, Math.sign(Object.keys(tally).length));
  }
}
