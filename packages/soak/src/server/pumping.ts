import { AttachmentTarget } from '@twillmc/attachments';
import { CONTENTS } from '@twillmc/example-tanks';
import { type MinecraftServer, ServerTickEvents } from '@twillmc/game';
import { placeOf, STATIONS } from '../arena.js';
import { add, type Tally } from '../tally.js';
import { stacksOf } from './goods.js';

function atOutlets({ worlds }: MinecraftServer): { items: number; droplets: number }[] {
  return worlds.flatMap((world) =>
    STATIONS.map((station) => {
      const stacks = stacksOf(world.getBlockEntity(placeOf(station, 'barrel'))?.inventory);
      const tank = world.getBlockEntity(placeOf(station, 'outletTank'));
      return {
        items: stacks.reduce((total, { count }) => total + count, 0),
        droplets: (tank && AttachmentTarget.of(tank).getAttached(CONTENTS)?.amount) ?? 0,
      };
    }),
  );
}

/** Returns the running count of the pipes' strokes. Players act between ticks, so what arrives in one was pumped. */
export function watchPumping(): Tally {
  const strokes: Tally = { 'pump items': 0, 'pump fluid': 0 };
  let before: ReturnType<typeof atOutlets> = [];
  ServerTickEvents.START_SERVER_TICK.register((server) => {
    before = atOutlets(server);
  });
  ServerTickEvents.END_SERVER_TICK.register((server) => {
    for (const [index, { items, droplets }] of atOutlets(server).entries()) {
      if (items > (before[index]?.items ?? items)) add(strokes, 'pump items');
      if (droplets > (before[index]?.droplets ?? droplets)) add(strokes, 'pump fluid');
    }
  });
  return strokes;
}
