import { connect } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { type BlockPos, Direction, type Identifier, type Vec3 } from '@twillmc/core';
import { twill } from '@twillmc/host-mineflayer';
import mineflayer, { type Bot } from 'mineflayer';
import { STATIONS, serverExamples } from '../arena.js';
import type { Dice } from './dice.js';

/** Where the server listens, on loopback. */
export interface Address {
  readonly port: number;
  readonly management?: { readonly url: string; readonly secret: string };
}

/** The slot of the player's own window that is the first of the hotbar. */
const HOTBAR = 36;

const POLL_MILLISECONDS = 25;
const LONG_MILLISECONDS = 30_000;
const mods = serverExamples();

/** What an item is called: `air` for none, and for a stand-in the mod's item that it shows. */
export function nameOf(item: Bot['heldItem'] | undefined): string {
  if (item?.name !== 'paper') return item?.name ?? 'air';
  const components = Reflect.get(item, 'components') as { type: string; data: string }[];
  return components.find(({ type }) => type === 'item_model')?.data ?? item.name;
}

/** One connection of a bot, physics and all. What goes wrong is printed, which fails the soak. */
export class Visit {
  readonly bot: Bot;
  readonly address: Address;
  readonly dice: Dice;
  readonly modded: boolean;
  /** How often the server has placed it, answered a click on a block or item, and let it pick something up. */
  readonly heard = { positions: 0, answers: 0, pickups: 0 };
  ended = false;
  /** Whether the connection is meant to end. */
  leaving = false;
  readonly #name: string;

  constructor(address: Address, username: string, modded: boolean, dice: Dice) {
    this.#name = username;
    this.address = address;
    this.dice = dice;
    this.modded = modded;
    const where = { host: '127.0.0.1', port: address.port, version: '1.21.4', auth: 'offline' } as const;
    const bot = mineflayer.createBot({ ...where, username, respawn: false, logErrors: false, connect: () => {} });
    // Mineflayer runs its plugins from a timer, which a login on loopback can beat.
    bot.once('inject_allowed', () => bot._client.setSocket(connect(address.port, where.host)));
    this.bot = bot;
    if (modded) bot.loadPlugin(twill({ mods }));
    bot.on('forcedMove', () => void this.heard.positions++);
    bot.on('playerCollect', (collector) => {
      if (collector === bot.entity) this.heard.pickups++;
    });
    bot._client.on('acknowledge_player_digging', () => void this.heard.answers++);
    bot.on('kicked', (reason) => {
      if (!this.leaving) console.error(`${username} was kicked: ${JSON.stringify(reason)}`);
    });
    bot.on('error', (error) => {
      if (!this.leaving) console.error(`${username} failed: ${error.stack}`);
    });
    bot.on('end', (reason) => {
      this.ended = true;
      if (!this.leaving) console.error(`${username} lost its connection: ${reason}`);
    });
  }

  /** The nearest station. */
  get station(): BlockPos {
    return STATIONS.reduce((best, next) => (this.distanceTo(next) < this.distanceTo(best) ? next : best));
  }

  /** How far a point is, along the ground. */
  distanceTo({ x, z }: Vec3): number {
    return Math.hypot(x - this.bot.entity.position.x, z - this.bot.entity.position.z);
  }

  /** Gives whether a condition came true in time. */
  async until(condition: () => unknown, milliseconds = 1000): Promise<boolean> {
    // Counted in polls, so that a stall of the bots' own process is not held against the server.
    for (let left = milliseconds; left > 0 && !condition() && !this.ended; left -= POLL_MILLISECONDS)
      await setTimeout(POLL_MILLISECONDS);
    return Boolean(condition());
  }

  /** Waits for what must happen, and throws if it does not. */
  async expect(what: string, condition: () => unknown): Promise<true> {
    if (await this.until(condition, LONG_MILLISECONDS)) return true;
    throw new Error(`${this.#name} waited in vain for ${what}`);
  }

  /** Waits until it is in the game, and alive. */
  async arrive(): Promise<void> {
    await this.expect('its health', () => this.bot.health !== undefined);
    if (this.bot.health <= 0) await this.respawn();
    await this.expect('its position', () => this.heard.positions > 0);
  }

  /** Comes back from the dead. */
  respawn(): Promise<boolean> {
    const { positions } = this.heard;
    this.bot.respawn();
    return this.expect('a respawn', () => this.bot.health > 0 && this.heard.positions > positions);
  }

  /** Goes to a station by command, and waits for its ground. */
  async teleport({ x, y, z }: BlockPos, world: Identifier): Promise<boolean> {
    const { bot, heard } = this;
    const { positions } = heard;
    bot.chat(`/tp ${bot.username} ${x} ${y} ${z} ${world}`);
    return this.expect('a teleport', () => heard.positions > positions && bot.blockAt(bot.entity.position));
  }

  /** Walks towards a point. Gives whether it got there before something was in the way. */
  async walk(target: Vec3): Promise<boolean> {
    const { bot } = this;
    const steer = (): boolean => {
      const { x, z } = bot.entity.position;
      void bot.look(Math.atan2(x - target.x, z - target.z), 0, true);
      bot.setControlState('jump', Reflect.get(bot.entity, 'isCollidedHorizontally') === true);
      return this.distanceTo(target) < 0.9;
    };
    bot.setControlState('forward', true);
    const arrived = await this.until(steer, 1000 + this.distanceTo(target) * 300);
    bot.clearControlStates();
    return arrived;
  }

  /** Right-clicks the top of a block, or with none the air, and waits for the server's answer. */
  async use(location?: BlockPos): Promise<void> {
    const { answers } = this.heard;
    const cursor = { cursorX: 0.5, cursorY: 1, cursorZ: 0.5, insideBlock: false, worldBorderHit: false };
    const fields = { hand: 0, sequence: 0, rotation: { x: 0, y: 0 }, direction: Direction.id('up'), ...cursor };
    this.bot._client.write(location ? 'block_place' : 'use_item', { ...fields, location });
    await this.expect('an answer to a click', () => this.heard.answers > answers);
  }

  /** Clicks a slot without guessing the outcome, which mineflayer cannot do for every kind of click. */
  click(slot: number, mouseButton: number, mode: number): void {
    const windowId = this.bot.currentWindow?.id ?? 0;
    const guess = { stateId: -1, changedSlots: [], cursorItem: { itemCount: 0 } };
    this.bot._client.write('window_click', { windowId, slot, mouseButton, mode, ...guess });
  }

  /** Closes the open window, or its own, which empties the cursor. */
  closeWindow(): void {
    this.bot.closeWindow(this.bot.currentWindow ?? this.bot.inventory);
  }

  /** Takes an item whose name fits into its hand. An empty slot has the name `air`. Gives whether it has one. */
  async hold(name: RegExp): Promise<boolean> {
    const { bot, dice } = this;
    const fits = (slot: number): boolean => name.test(nameOf(bot.inventory.slots[slot]));
    const slots = Array.from({ length: 36 }, (_, index) => 9 + index).filter(fits);
    if (slots.length === 0) return false;
    const slot = dice.pick(slots);
    const hand = slot >= HOTBAR ? slot - HOTBAR : dice.below(9);
    const wanted = nameOf(bot.inventory.slots[slot]);
    if (slot < HOTBAR) this.click(slot, hand, 2);
    bot.setQuickBarSlot(hand);
    return this.until(() => nameOf(bot.heldItem) === wanted);
  }

  /** Gives whether the inventory changes soon after `act`. */
  async changesInventory(act: () => unknown): Promise<boolean> {
    const contents = (): string =>
      JSON.stringify(
        this.bot.inventory.slots.map((item) => item && [item.name, item.count, Reflect.get(item, 'components')]),
      );
    const before = contents();
    await act();
    return this.until(() => contents() !== before, 300);
  }
}
