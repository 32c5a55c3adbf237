// The soak's part inside `twill serve`: it hands out kits, keeps the book of them, and counts on request.
import { AttachmentRegistry, AttachmentTarget } from '@twillmc/attachments';
import { ArgumentTypes, CommandManager, ServerPlayerEvents, ServerTickEvents } from '@twillmc/game';
import { z } from 'zod';
import { takeCensus } from '../../server/census.js';
import { KIT } from '../../server/goods.js';

/** The players who have had a kit. It is saved with the kits, so it is part of what must stay exact. */
const SERVED = AttachmentRegistry.createPersistent('soak:served', z.array(z.string()));

/** Adds `/soak count <folder>`, which answers with one line of JSON, and `/soak hurry`, which saves in every tick. */
export default function initialize(): void {
  ServerPlayerEvents.JOIN.register((player) => {
    player.permissionLevel = 2;
    const book = AttachmentTarget.of(player.server);
    const served = book.getAttachedOrElse(SERVED, []) as string[];
    if (served.includes(player.name)) return;
    book.setAttached(SERVED, [...served, player.name]);
    for (const stack of KIT) player.giveItemStack(stack);
  });
  CommandManager.register('soak count', {
    permissionLevel: 4,
    args: { dir: ArgumentTypes.greedyString() },
    async executes({ dir }, { server, sendFeedback }) {
      const kits = AttachmentTarget.of(server).getAttached(SERVED)?.length ?? 0;
      sendFeedback(`counted ${JSON.stringify({ kits, census: await takeCensus(server, dir) })}`);
    },
  });
  CommandManager.register('soak hurry', {
    permissionLevel: 4,
    executes: () => ServerTickEvents.END_SERVER_TICK.register((server) => server.flush()),
  });
}
