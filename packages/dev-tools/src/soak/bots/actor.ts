import { setTimeout } from 'node:timers/promises';
import type { BlockPos } from '@twillmc/core';
import { STATIONS } from '../arena.js';
import { add, type Tally } from '../tally.js';
import { ACTIONS, EXITS } from './actions.js';
import { Dice } from './dice.js';
import { type Address, Visit } from './visit.js';

const RESIDENTS = 2;
const ACTIONS_PER_VISIT = 25;

/** One of the bots, through all its visits. Every fourth has no Twill. */
export class Actor {
  /** Whether it stays for the whole run, so that what piles up on one connection shows. */
  readonly resident: boolean;
  readonly #index: number;
  readonly #dice: Dice;
  readonly #done: Tally;
  #names = 0;
  #visit: Visit | undefined;

  /** Counts in `done` what it has seen work. */
  constructor(index: number, seed: string, done: Tally) {
    this.resident = index < RESIDENTS;
    this.#index = index;
    this.#dice = new Dice(`${seed} ${index}`);
    this.#done = done;
  }

  /** Joins, unless it is in the game. */
  async join(address: Address): Promise<Visit> {
    if (this.#visit && !this.#visit.ended) return this.#visit;
    const modded = this.#index % 4 !== 1;
    this.#visit = new Visit(address, `Bot${this.#index}_${this.#names}`, modded, this.#dice);
    await this.#visit.arrive();
    add(this.#done, modded ? 'join with Twill' : 'join without Twill');
    return this.#visit;
  }

  /** Joins, plays and leaves until the deadline, and is then in the game. */
  async play(address: Address, deadline: number): Promise<void> {
    const dice = this.#dice;
    while (performance.now() < deadline) {
      // Now and then a stranger comes instead, so that what is kept for each name shows.
      if (!this.#visit && dice.below(8) === 0) this.#names++;
      const visit = await this.join(address);
      const [name, action] = dice.pick(Object.entries(ACTIONS));
      // Dying and travelling must cope with an open window.
      if (!/^(die|change|teleport|walk)/.test(name)) visit.closeWindow();
      if (await action(visit)) add(this.#done, name);
      if (!this.resident && dice.below(ACTIONS_PER_VISIT) === 0) await this.leave();
      await setTimeout(dice.below(200));
    }
    await this.join(address);
  }

  /** Leaves in one of the ways. */
  async leave(): Promise<void> {
    const visit = this.#visit;
    if (!visit) return;
    const [name, exit] = this.#dice.pick(Object.entries(EXITS));
    visit.leaving = true;
    await exit(visit);
    await visit.expect('the end of its connection', () => visit.ended);
    this.#visit = undefined;
    add(this.#done, name);
  }

  /** Leaves, or as a resident goes to the spawn, so that the same chunks are loaded after every round. */
  async rest(): Promise<void> {
    if (this.resident) await this.#visit?.teleport(STATIONS[0] as BlockPos, 'minecraft:overworld');
    else await this.leave();
  }

  /** The server is about to stop. */
  expectStop(): void {
    if (this.#visit) this.#visit.leaving = true;
  }
}
