import { ClientTickEvents } from '@twillmc/game';
import { answerCalls } from '../child.js';
import type { Tally } from '../tally.js';
import { ACTIONS, EXITS } from './actions.js';
import { Actor } from './actor.js';
import type { Address } from './visit.js';

const done: Tally = Object.fromEntries(Object.keys({ ...ACTIONS, ...EXITS }).map((name) => [name, 0]));
let actors: Actor[] = [];

const api = {
  async start(count: number, seed: string, fault: string): Promise<void> {
    actors = Array.from({ length: count }, (_, index) => new Actor(index, seed, done));
    if (fault !== 'bot-throw') return;
    ClientTickEvents.END_CLIENT_TICK.register(() => {
      throw new Error('A planted fault');
    });
  },
  /** Afterwards every bot is in the game, and stands still. */
  async play(address: Address, seconds: number): Promise<void> {
    const deadline = performance.now() + seconds * 1000;
    await Promise.all(actors.map((actor) => actor.play(address, deadline)));
  },
  /** Afterwards every bot is in the game, and plays on. */
  async playUntilKilled(address: Address): Promise<void> {
    await Promise.all(actors.map((actor) => actor.playUntilKilled(address)));
  },
  /** Gives how often each thing was done, leaving out what was not tried. */
  async afterKill(): Promise<Tally> {
    await Promise.all(actors.map((actor) => actor.cutOff()));
    return Object.fromEntries(Object.entries(done).filter(([, count]) => count > 0));
  },
  /** Gives how many stay. */
  async rest(): Promise<number> {
    await Promise.all(actors.map((actor) => actor.rest()));
    return actors.filter(({ resident }) => resident).length;
  },
  /** Gives how often each thing was done. */
  async expectStop(): Promise<Tally> {
    for (const actor of actors) actor.expectStop();
    return done;
  },
};

/** What the bots' process can be asked. */
export type BotsApi = typeof api;

answerCalls(api);
