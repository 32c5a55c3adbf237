import { once } from 'node:events';
import minecraftData from 'minecraft-data';
import { createServer } from 'minecraft-protocol';
import { onTestFinished } from 'vitest';
import {
  channelsIn,
  hasSplit,
  inbox,
  join,
  manaSync,
  padded,
  reader,
  sender,
  spellRegistry,
  string,
  strings,
  syncChannelOf,
  varInt,
} from './fabric-bytes.js';

export const PLAYER_ID = 300;

export async function listen(version) {
  const server = createServer({
    host: '127.0.0.1',
    'server-port': '0',
    version,
    'online-mode': false,
    hideErrors: true,
  });
  onTestFinished(() => server.close());
  await once(server, 'listening');
  return { server, port: server.socketServer.address().port };
}

export const loginPacket = (version) => ({ ...minecraftData(version).loginPacket, entityId: PLAYER_ID });

/** Takes the library's own configuration out of the way, and gives the function that puts it back and runs it. */
async function pauseAtConfiguration(client) {
  const [vanillaConfiguration] = client.listeners('login_acknowledged');
  client.removeAllListeners('login_acknowledged');
  await new Promise((resolve) =>
    client.once('login_acknowledged', () => {
      client.state = 'configuration';
      resolve();
    }),
  );
  return vanillaConfiguration;
}

function sendRegistries(send, version) {
  const body = spellRegistry(version);
  if (!hasSplit(version)) {
    for (const slice of [padded(body), []]) send(syncChannelOf(version), slice);
    return;
  }
  const inner = join(varInt(0x01), string('fabric:registry/sync'), body);
  const stream = join(varInt(inner.length), inner);
  for (const piece of [stream.subarray(0, 30), stream.subarray(30)]) send('fabric:split', piece);
}

/** Plays a Fabric server's part for the next client, up to the start of play. Gives what the client said. */
export async function serveAsFabric(server, version) {
  const client = await new Promise((resolve) => server.once('login', resolve));
  const packets = inbox(client);
  const send = sender(client);
  const vanillaConfiguration = await pauseAtConfiguration(client);

  send('minecraft:register', 'c:version\0c:register\0fabric:registry/sync/complete\0fabric:accepted_attachments_v1');
  client.write('ping', { id: 0x00fab71c });
  const greeting = await packets.next('minecraft:register', 'pong');
  if (greeting.packet === 'pong') throw new Error('The client answered the ping first, as a vanilla one does');
  const pong = await packets.next('pong');

  sendRegistries(send, version);
  const complete = await packets.next('fabric:registry/sync/complete');
  send('minecraft:brand', string('fabric'));
  send('c:version', [1, 1]);
  const versions = await packets.next('c:version');
  send('c:register', join(varInt(1), string('play'), strings(['demo:cast'])));
  const common = reader((await packets.next('c:register')).data);
  send('fabric:accepted_attachments_v1', []);
  const accepted = reader((await packets.next('fabric:accepted_attachments_v1')).data).strings();

  const joined = once(server, 'playerJoin');
  vanillaConfiguration();
  await joined;
  client.write('login', loginPacket(version));
  send('fabric:attachment_sync_v1', manaSync(version, PLAYER_ID, 42, padded));
  send('minecraft:register', 'demo:cast');
  const said = {
    configurationChannels: channelsIn(greeting),
    pong: pong.id,
    complete: complete.data.length,
    versions: [...versions.data],
    common: [common.varInt(), common.string(), common.strings()],
    accepted,
    playChannels: channelsIn(await packets.next('minecraft:register')),
  };
  return { client, packets, send, said };
}
