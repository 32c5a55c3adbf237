import { AttachmentTarget } from '@twillmc/attachments';
import { ArgumentTypes, CommandManager, ServerPlayerEvents, ServerTickEvents } from '@twillmc/game';
import { ServerPlayNetworking } from '@twillmc/networking';
import { CONFIG, DRINK, FULL, THIRST } from './common.js';

const TICKS_PER_MINUTE = 1200;

/** Makes players thirsty, and lets them drink. */
export default function initialize(): void {
  ServerPlayerEvents.JOIN.register((player) => AttachmentTarget.of(player).getAttachedOrCreate(THIRST));
  ServerPlayerEvents.AFTER_RESPAWN.register((_, player) => AttachmentTarget.of(player).getAttachedOrCreate(THIRST));

  ServerTickEvents.END_SERVER_TICK.register((server) => {
    const ticksPerLevel = Math.round(TICKS_PER_MINUTE / CONFIG.of(server).values.rate);
    if (server.ticks % ticksPerLevel !== 0) return;
    for (const player of server.players) {
      const before = AttachmentTarget.of(player).modifyAttached(THIRST, (level = FULL) => Math.max(0, level - 1));
      if (before === 1) player.sendMessage('You are parched');
    }
  });

  ServerPlayNetworking.registerGlobalReceiver(DRINK, (_, { player }) => {
    AttachmentTarget.of(player).setAttached(THIRST, FULL);
  });

  CommandManager.register('thirst set', {
    description: "Sets a player's thirst level",
    permissionLevel: 2,
    args: { player: ArgumentTypes.player(), level: ArgumentTypes.integer(0, FULL) },
    executes({ player, level }, source) {
      AttachmentTarget.of(player).setAttached(THIRST, level);
      source.sendFeedback(`The thirst level of ${player.name} is now ${level}`);
    },
  });
}
