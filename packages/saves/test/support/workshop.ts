// A line of machines that crosses four chunks and runs by itself, with a ledger in the form of the market's.
import { AttachmentTarget } from '@twillmc/attachments';
import { BlockPos } from '@twillmc/core';
import { CABLE, CRUSHER, ENERGY, GENERATOR, PROGRESS } from '@twillmc/example-machines';
import { PIPE_BLOCK } from '@twillmc/example-pipes';
import { BlockState, ItemStack, ServerTickEvents } from '@twillmc/game';
import { defineMod } from '@twillmc/loader';
import { startServer } from '@twillmc/sandbox';
import { FileStore } from '@twillmc/saves/node';
import { MOUNT } from './disk.js';

const EXAMPLES = ['machines', 'pipes'].map((name) => new URL(`../../../../examples/${name}`, import.meta.url));
const PIPE = BlockState.of(PIPE_BLOCK, { facing: 'east' });
const [CHEST, BURNER] = [BlockPos.of(-2, 64, 0), BlockPos.of(-1, 64, -1)];
const BLOCKS = [
  [CHEST, BlockState.of('minecraft:chest')],
  [BlockPos.of(-1, 64, 0), PIPE],
  [BlockPos.of(0, 64, 0), CRUSHER.defaultState],
  [BlockPos.of(0, 64, -1), CABLE.defaultState],
  [BURNER, GENERATOR.defaultState],
];
/** The stone and the energy that each item stands for. Gravel has had 20 ticks of 10. */
const WORTH = { 'minecraft:cobblestone': [1, 0], 'minecraft:gravel': [1, 200], 'minecraft:coal': [0, 4000] };

function lineOf(machine) {
  const [energy, progress] = [ENERGY, PROGRESS].map((type) => AttachmentTarget.of(machine).getAttached(type) ?? 0);
  const stacks = [...(machine.inventory ?? [])].filter((stack) => !stack.isEmpty);
  const worth = (kind) => stacks.reduce((sum, { item, count }) => sum + WORTH[item][kind] * count, 0);
  const amounts = Object.entries({ stone: worth(0), energy: worth(1) + energy + 10 * progress });
  return [`${machine.cachedState} ${stacks} ${progress}`, amounts.filter(([, amount]) => amount > 0)];
}

export class Workshop {
  static TOTALS = { stone: 24, energy: 8000 };
  readonly history: string[] = [];
  confirmed = -1;
  server;

  static async open() {
    const workshop = new Workshop();
    const main = () => ServerTickEvents.END_SERVER_TICK.register(() => workshop.#note());
    const mods = [...EXAMPLES, defineMod({ id: 'workshop', entrypoints: { main } })];
    const store = await FileStore.open(`${MOUNT}/world`, { minecraftVersion: '1.21.4' });
    const terrain = (place) => BLOCKS.map(([pos, state]) => place(pos, state));
    workshop.server = await startServer({ mods, store, terrain, viewDistance: 1 });
    workshop.#note();
    return workshop;
  }

  async takeStock() {
    await this.server.close();
    return this.history[0];
  }

  async handOutKits() {
    const world = this.server.game.overworld;
    world.getBlockEntity(CHEST).inventory.setStack(0, ItemStack.of('minecraft:cobblestone', 24));
    world.getBlockEntity(BURNER).inventory.setStack(0, ItemStack.of('minecraft:coal', 2));
    await this.flush();
  }

  async flush() {
    this.#note();
    const reached = this.history.length - 1;
    await this.server.game.flush();
    this.confirmed = reached;
  }

  /** Lets some ticks pass. */
  async move([, , detail]) {
    await this.server.tick(1 + (detail % 16));
    return 'wait';
  }

  #note() {
    const lines = BLOCKS.map(([pos]) => lineOf(this.server.game.overworld.getBlockEntity(pos)));
    const ledger = JSON.stringify(Object.fromEntries(lines));
    if (ledger !== this.history.at(-1)) this.history.push(ledger);
  }
}
