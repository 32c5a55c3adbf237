import { AttachmentRegistry, AttachmentTarget } from '@twillmc/attachments';
import { ConfigOption, defineConfig } from '@twillmc/config';
import {
  ArgumentTypes,
  CommandManager,
  Permissions,
  ServerMessageDecoratorEvent,
  ServerMessageEvents,
  type ServerPlayerEntity,
} from '@twillmc/game';
import { ClickEvent, HoverEvent, markupSchema, parseMarkup, Text, TextCodecs, text } from '@twillmc/text';
import { z } from 'zod';

const MILLISECONDS_PER_TICK = 50;
const FOR_EVER = Number.MAX_SAFE_INTEGER;

const CONFIG = defineConfig('chat', {
  ranks: ConfigOption.list(
    z.object({ permission: z.string().regex(/^\S+$/), prefix: markupSchema() }),
    [
      { permission: 'chat.rank.admin', prefix: '<red>[Admin] ' },
      { permission: 'chat.rank.member', prefix: '<green>[Member] ' },
    ],
    { side: 'server', comment: 'A player has the first rank whose permission they have.' },
  ),
});

/** When a player may speak again, in milliseconds since 1970. Leaving and dying do not end it. */
const MUTED_UNTIL = AttachmentRegistry.builder<number>()
  .persistent(z.number())
  .copyOnDeath()
  .buildAndRegister('chat:muted_until');

function maySpeak(player: ServerPlayerEntity): boolean {
  const isMuted = Date.now() < (AttachmentTarget.of(player).getAttached(MUTED_UNTIL) ?? 0);
  if (isMuted) player.sendMessage(text`<red>You are muted`);
  return !isMuted;
}

function withRank(name: Text, player: ServerPlayerEntity): Text {
  const rank = CONFIG.of(player.server).values.ranks.find(({ permission }) => Permissions.check(player, permission));
  const clickable = name.styled({
    clickEvent: ClickEvent.suggestCommand(`/msg ${player.name} `),
    hoverEvent: HoverEvent.showText(text`<gray>Click to whisper to ${player.name}`),
  });
  return Text.empty().append(parseMarkup(rank?.prefix ?? ''), clickable);
}

/** Shows ranks and clickable names, and lets moderators mute players. */
export default function initialize(): void {
  ServerMessageEvents.MODIFY_NAME.register(withRank);
  ServerMessageDecoratorEvent.EVENT.register(ServerMessageDecoratorEvent.CONTENT_PHASE, (sender, message) =>
    sender && Permissions.check(sender, 'chat.colors', 2) ? TextCodecs.fromLegacy(message.getString(), '&') : message,
  );

  // The first covers /say and /me too.
  ServerMessageEvents.ALLOW_CHAT_MESSAGE.register((_, sender) => maySpeak(sender));
  ServerMessageEvents.ALLOW_PRIVATE_MESSAGE.register((_, { player }) => !player || maySpeak(player));

  const forModerators = { permission: 'chat.mute', permissionLevel: 3 };
  CommandManager.register('mute', {
    ...forModerators,
    aliases: ['silence'],
    description: 'Keeps players from speaking, for a time such as 600s or until /unmute',
    args: { players: ArgumentTypes.players(), time: ArgumentTypes.optional(ArgumentTypes.time(1)) },
    executes({ players, time }, source) {
      const until = time === undefined ? FOR_EVER : Date.now() + time * MILLISECONDS_PER_TICK;
      for (const player of players) {
        AttachmentTarget.of(player).setAttached(MUTED_UNTIL, until);
        source.sendFeedback(`Muted ${player.name}`);
      }
    },
  });
  CommandManager.register('unmute', {
    ...forModerators,
    description: 'Lets players speak again',
    args: { players: ArgumentTypes.players() },
    executes({ players }, source) {
      for (const player of players) {
        AttachmentTarget.of(player).removeAttached(MUTED_UNTIL);
        source.sendFeedback(`${player.name} can speak again`);
      }
    },
  });
}
