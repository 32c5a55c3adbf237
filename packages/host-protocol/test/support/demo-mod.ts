import { AttachmentRegistry, AttachmentSyncPredicate } from '@twillmc/attachments';
import { PacketCodecs } from '@twillmc/codec';
import { Registry } from '@twillmc/core';
import { attachServer } from '@twillmc/host-protocol';
import { PayloadTypeRegistry, RegistrySync } from '@twillmc/networking';
import { onTestFinished } from 'vitest';
import { listen, loginPacket } from './fabric-server.js';

export const MANA = AttachmentRegistry.builder<number>()
  .syncWith(PacketCodecs.VAR_INT, AttachmentSyncPredicate.all())
  .buildAndRegister('demo:mana');
export const HELLO = PayloadTypeRegistry.playS2C().register('demo:hello', PacketCodecs.STRING);

export function defineSpells(names) {
  const spells = new Registry<string>('demo:spell');
  for (const name of names) spells.register(`demo:${name}`, name);
  RegistrySync.register(spells);
  return PayloadTypeRegistry.playC2S().register('demo:cast', RegistrySync.packetCodec(spells));
}

export async function startTwillServer(version, options = {}) {
  const { server, port } = await listen(version);
  server.on('playerJoin', (client) => client.write('login', { ...loginPacket(version), entityId: 300 + client.id }));
  const game = await attachServer(server, options);
  onTestFinished(() => game.stop());
  return { server, port, game };
}
