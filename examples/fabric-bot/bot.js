const { AttachmentRegistry, AttachmentSyncPredicate } = require('@twillmc/attachments');
const { PacketCodecs } = require('@twillmc/codec');
const { twill } = require('@twillmc/host-mineflayer');
const { ClientPlayNetworking, PayloadTypeRegistry } = require('@twillmc/networking');
const { createBot } = require('mineflayer');

// The same ids and codecs as the server's mod has, be it written in Java or in TypeScript.
const THIRST = AttachmentRegistry.builder()
  .syncWith(PacketCodecs.VAR_INT, AttachmentSyncPredicate.targetOnly())
  .buildAndRegister('thirst:level');
const DRINK = PayloadTypeRegistry.playC2S().register('thirst:drink', PacketCodecs.unit());

const [port = '25565', host = '127.0.0.1'] = process.argv.slice(2);
const bot = createBot({ host, port: Number(port), username: 'Thirsty' });
bot.loadPlugin(twill());

THIRST.changed.register((_player, _before, level) => {
  console.log(`Thirst: ${level}`);
  if (level < 19) ClientPlayNetworking.send(bot.twill, DRINK);
});
