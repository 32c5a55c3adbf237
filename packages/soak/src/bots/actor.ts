import { setTimeout } from 'node:timers/promises';
import type { BlockPos } from '@twillmc/core';
import { STATIONS } from '../arena.js';
import { add, type Tally } from '../tally.js';
import { ACTIONS, EXITS } from './actions.js';
import { Dice } from './dice.js';
import { ITEM_ACTIONS } from './item-actions.js';
import { type Address, Visit } from './visit.js';

const RESIDENTS = 2;
const ACTIONS_PER_VISIT = 25;
const ACTIONS_PER_SHORT_VISIT = 10;
const MOVING_ACTIONS = Object.fromEntries(
  Object.entries(ACTIONS).filter(([name]) => name in ITEM_ACTIONS || name === 'teleport' || name === 'change world'),
);

/** One of the bots, through all its visits. Every fourth has no Twill. */
export class Actor {
  /** Whether it stays for the whole run, so that what piles up on one connection shows. */
  readonly resident: boolean;
  readonly #index: number;
  readonly #dice: Dice;
  readonly #done: Tally;
  #names = 0;
  /** The run of the server that it plays on, until that is about to end. */
  #address: Address | undefined;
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

  /** Resolves once it has joined. It then moves goods, travels and leaves, until the server is gone. */
  async playUntilKilled(address: Address): Promise<void> {
    this.#address = address;
    const play = async (): Promise<void> => {
      while (this.#address === address) {
        const visit = await this.join(address);
        const [name, action] = this.#dice.pick(Object.entries(MOVING_ACTIONS));
        if (name in ITEM_ACTIONS) visit.closeWindow();
        if (await action(visit)) add(this.#done, name);
        if (this.#address === address && this.#dice.below(ACTIONS_PER_SHORT_VISIT) === 0) await this.leave();
      }
    };
    await this.join(address);
    play().catch((error: unknown) => {
      if (this.#address === address) throw error;
    });
  }

  /** Resolves once its connection has ended. Mineflayer may then wait for ever in the middle of an action. */
  async cutOff(): Promise<void> {
    await this.#visit?.expect('the end of its connection', () => this.#visit?.ended !== false);
  }

  /** Leaves in one of the ways. */
  async leave(): Promise<void> {
    const visit = this.#visit;
    if (!visit) return;
    const [name, exit] = this.#dice.pick(Object.entries(EXITS));
    visit.leaving = true;
    await exit(visit);
    await visit.expect('the end of its connection', () => visit.ended);
    if (this.#visit === visit) this.#visit = undefined;
    add(this.#done, name);
  }

  /** Leaves, or as a resident goes to the spawn, so that the same chunks are loaded after every round. */
  async rest(): Promise<void> {
    if (this.resident) await this.#visit?.teleport(STATIONS[0] as BlockPos, 'minecraft:overworld');
    else await this.leave();
  }

  /** The server is about to stop. */
  expectStop(): void {
    this.#address = undefined;
    if (this.#visit) this.#visit.leaving = true;
  }
}
