import { AttachmentTarget } from '@twillmc/attachments';
import { CONTENTS } from '@twillmc/example-tanks';
import { ServerBlockEntityEvents, ServerPlayerEvents, ServerTickEvents } from '@twillmc/game';

const hoard: unknown[] = [];

/** Bugs to plant in the server, each of which must fail the soak. */
export const SERVER_FAULTS: Readonly<Record<string, () => unknown>> = {
  throw: () =>
    ServerPlayerEvents.LEAVE.register(() => {
      throw new Error('A planted fault');
    }),
  item: () =>
    ServerPlayerEvents.AFTER_RESPAWN.register((_, player) => {
      const apples = [...player.inventory].find((stack) => stack.isOf('minecraft:apple'));
      if (apples) player.giveItemStack(apples.withCount(1));
    }),
  fluid: () =>
    ServerBlockEntityEvents.BLOCK_ENTITY_UNLOAD.register((blockEntity) => {
      const tank = AttachmentTarget.of(blockEntity);
      const contents = tank.getAttached(CONTENTS);
      if (contents && contents.amount > 1) tank.setAttached(CONTENTS, { ...contents, amount: contents.amount - 1 });
    }),
  retain: () => ServerPlayerEvents.LEAVE.register((player) => hoard.push(player)),
  grow: () => ServerTickEvents.END_SERVER_TICK.register(({ ticks }) => hoard.push(new Array(64).fill(ticks))),
};
