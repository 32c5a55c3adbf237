// A small game in which goods move among players, chests, tanks, backpacks, crafting grids, furnaces and the ground, and a ledger of where they are.
import { AttachmentRegistry, AttachmentTarget } from '@twillmc/attachments';
import { ChunkPos } from '@twillmc/core';
import { BACKPACK } from '@twillmc/example-backpack';
import { CONTENTS, TANK_BLOCK } from '@twillmc/example-tanks';
import { BlockState, ItemStack, ServerChunkEvents, ServerPlayerEvents, ServerTickEvents } from '@twillmc/game';
import { defineMod } from '@twillmc/loader';
import { startServer } from '@twillmc/sandbox';
import { FileStore } from '@twillmc/saves/node';
import { ItemInventoryStorage } from '@twillmc/transfer';
import { z } from 'zod';
import { MOUNT } from './disk.js';

const NAMES = ['Alex', 'Steve'];
/** Each has a chest, a tank, a crafting table and a furnace. Only the first stays loaded when nobody is there. */
const STALLS = [8, 104, 200].map((x) => ({ x, y: 64, z: 8 }));
const chestOf = (stall) => ({ ...stall, x: stall.x + 2 });
const tankOf = (stall) => ({ ...stall, x: stall.x - 2 });
const tableOf = (stall) => ({ ...stall, z: stall.z + 2 });
const furnaceOf = (stall) => ({ ...stall, z: stall.z - 2 });
/** Diamonds that a player has paid in. With a database this is the shared half of a player. */
const SAVINGS = AttachmentRegistry.createPersistent('market:savings', z.int32());
const KIT = [BACKPACK, ItemStack.of('minecraft:diamond', 40), ItemStack.of('minecraft:water_bucket')];
const EXAMPLES = ['backpack', 'tanks'].map((name) => new URL(`../../../../examples/${name}`, import.meta.url));
/** Its recipes craft and smelt a diamond into an emerald, and back. The ledger counts both as diamonds. */
const JEWELLER = new URL('../fixtures/jeweller', import.meta.url);

/** What exists once the kits are handed out. */
export const TOTALS = { diamond: 80, leather: 2, bucket: 2, water: 2 };

function terrain(place) {
  for (const stall of STALLS) {
    place(chestOf(stall), BlockState.of('minecraft:chest'));
    place(tankOf(stall), BlockState.of(TANK_BLOCK));
    place(tableOf(stall), BlockState.of('minecraft:crafting_table'));
    place(furnaceOf(stall), BlockState.of('minecraft:furnace'));
  }
}

function count(stacks, goods = {}) {
  for (const stack of stacks) {
    if (!stack || stack.isEmpty || stack.isOf('minecraft:coal')) continue;
    for (const name of stack.item.replace('minecraft:', '').replace('emerald', 'diamond').split('_'))
      goods[name] = (goods[name] ?? 0) + stack.count;
    count(stack.get(ItemInventoryStorage.CONTENTS) ?? [], goods);
  }
  return goods;
}

const listed = (goods) =>
  Object.entries(goods)
    .filter(([, amount]) => amount > 0)
    .sort();

/** The sum of a ledger's lines. */
export function totalsOf(ledger) {
  const totals = {};
  for (const [name, amount] of Object.values(JSON.parse(ledger)).flat()) totals[name] = (totals[name] ?? 0) + amount;
  return totals;
}

export class Market {
  /** Every state that the game has been in between two steps. */
  readonly history: string[] = [];
  /** The place in `history` up to which `flush()` has confirmed it. */
  confirmed = -1;
  server;
  #game;
  readonly #clients = new Map();
  /** Also of those who have left, and of stalls that are unloaded. */
  readonly #lines = Object.fromEntries([...NAMES, ...STALLS.map(({ x }) => x)].map((key) => [key, []]));

  /** Starts a server on the mounted disk. */
  static async open(options = {}) {
    const market = new Market();
    const note = () => market.#note();
    const main = () => {
      const { START_SERVER_TICK, END_SERVER_TICK } = ServerTickEvents;
      for (const event of [START_SERVER_TICK, END_SERVER_TICK, ServerPlayerEvents.LEAVE]) event.register(note);
      ServerChunkEvents.CHUNK_LOAD.register(({ server }) => {
        market.#game = server;
      });
    };
    const mods = [...EXAMPLES, JEWELLER, defineMod({ id: 'market', entrypoints: { main } })];
    const store = await FileStore.open(`${MOUNT}/world`, { minecraftVersion: '1.21.4' });
    market.server = await startServer({ mods, store, terrain, viewDistance: 1, ...options });
    return market;
  }

  /** Where everything is, with every player in the game and every stall loaded. It stops the server. */
  async takeStock() {
    for (const stall of STALLS) await this.server.game.overworld.forceChunk(ChunkPos.containing(stall));
    // Or they would pick up what lies about.
    const freeze = ServerPlayerEvents.JOIN.register((player) => player.changeGameMode('spectator'));
    for (const name of NAMES) await this.server.connect(name, { vanilla: true });
    freeze.dispose();
    const ledger = this.history.at(-1);
    await this.server.close();
    return ledger;
  }

  async handOutKits() {
    for (const name of NAMES) await this.#travel(await this.#join(name), STALLS[0]);
    for (const player of this.#game.players) for (const stack of KIT) player.giveItemStack(stack);
    await this.flush();
  }

  async flush() {
    this.#note();
    const reached = this.history.length - 1;
    await this.server.game.flush();
    this.confirmed = reached;
  }

  /** Makes one move, which the three numbers pick. Gives its name. */
  async move([who, what, detail]) {
    const name = NAMES[who % NAMES.length];
    const client = this.#clients.get(name) ?? (await this.#join(name));
    const player = client.serverPlayer;
    const stall = STALLS.find(({ x }) => Math.abs(x - player.pos.x) < 40);
    const hold = async (pattern) => {
      const slot = [...player.inventory].findIndex(({ item }) => pattern.test(item));
      if (slot < 0) return false;
      const [found, held] = [player.inventory.getStack(slot), player.getStackInHand('main_hand')];
      player.inventory.setStack(slot, held);
      player.setStackInHand('main_hand', found);
      return true;
    };
    const moves = {
      async chest() {
        await hold(/air/);
        await client.useBlock(chestOf(stall));
        const filled = client.screen.slots.flatMap((stack, slot) => (stack.isEmpty ? [] : [slot]));
        // A right-click leaves half a stack on the cursor, which the next move finds there.
        await client.clickSlot(filled[detail % filled.length] ?? 0, 1, detail % 3 ? 'quick_move' : 'pickup');
      },
      tank: async () => (await hold(/bucket/)) && client.useBlock(tankOf(stall)),
      pack: async () => (await hold(/diamond/)) && client.run('backpack pack'),
      unpack: async () => (await hold(/leather/)) && client.useBlock(chestOf(stall)),
      drop: async () => (await hold(/diamond|bucket/)) && client.dropHeld(),
      'pick up': async () => {
        await this.server.tick(41);
        const item = [...player.world.entities.values()].find(({ stack, watchers }) => stack && watchers.has(player));
        if (item) await client.moveTo(item.pos);
      },
      'pay in': async () => {
        if (!(await hold(/diamond/))) return;
        const held = player.getStackInHand('main_hand');
        player.setStackInHand('main_hand', held.withCount(held.count - 1));
        AttachmentTarget.of(player).modifyAttached(SAVINGS, (savings = 0) => savings + 1);
      },
      travel: () => this.#travel(client, STALLS[detail % STALLS.length]),
      leave: () => this.#clients.delete(name) && client.disconnect(),
      flush: () => this.flush(),
      async craft() {
        await client.closeScreen();
        if (!(await hold(/diamond|emerald/))) return;
        if (detail % 2) await client.useBlock(tableOf(stall));
        await client.clickSlot(1, 0, 'swap');
        // The result stays on the cursor, and the rest in the grid.
        await client.clickSlot(0);
      },
      async smelt() {
        await hold(/diamond|emerald/);
        player.world.getBlockEntity(furnaceOf(stall)).inventory.setStack(1, ItemStack.of('minecraft:coal'));
        await client.useBlock(furnaceOf(stall));
        await client.clickSlot(2, 0, 'quick_move');
        await client.clickSlot(30, 0, 'quick_move');
      },
    };
    const [kind, act] = Object.entries(moves)[what % Object.keys(moves).length];
    await act();
    await this.server.tick();
    return kind;
  }

  async #join(name) {
    const client = await this.server.connect(name, { vanilla: true });
    this.#clients.set(name, client);
    await this.server.tick();
    return client;
  }

  async #travel({ serverPlayer }, stall) {
    await serverPlayer.teleport(stall);
    await this.server.tick();
  }

  #note() {
    const world = this.#game?.overworld;
    for (const player of this.#game?.players ?? []) {
      const goods = count([...player.inventory, ...player.inventory.cursor, ...player.inventory.screenItems]);
      goods.diamond = (goods.diamond ?? 0) + (AttachmentTarget.of(player).getAttached(SAVINGS) ?? 0);
      this.#lines[player.name] = listed(goods);
    }
    for (const stall of STALLS.filter((pos) => world?.isPosLoaded(pos))) {
      const onTheGround = [...world.entities.values()].filter(({ pos }) => Math.abs(pos.x - stall.x) < 40);
      const goods = count([
        ...world.getBlockEntity(chestOf(stall)).inventory,
        ...world.getBlockEntity(furnaceOf(stall)).inventory,
        ...onTheGround.map(({ stack }) => stack),
      ]);
      const inTank = AttachmentTarget.of(world.getBlockEntity(tankOf(stall))).getAttached(CONTENTS)?.amount ?? 0;
      goods.water = (goods.water ?? 0) + inTank / 81_000;
      this.#lines[stall.x] = listed(goods);
    }
    const ledger = JSON.stringify(this.#lines);
    if (ledger !== this.history.at(-1)) this.history.push(ledger);
  }
}
