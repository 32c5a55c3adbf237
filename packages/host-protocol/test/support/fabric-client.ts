import { createClient } from 'minecraft-protocol';
import { onTestFinished } from 'vitest';
import {
  channelsIn,
  hasSplit,
  inbox,
  join,
  reader,
  sender,
  string,
  strings,
  syncChannelOf,
  varInt,
} from './fabric-bytes.js';

export function connect(port, version, username = 'Alex') {
  const client = createClient({ host: '127.0.0.1', port, version, username, hideErrors: true });
  client.on('error', () => {});
  onTestFinished(() => client.socket?.destroy());
  return client;
}

/** Plays a Fabric client's part in configuration. Gives what the server said. */
export async function configureAsFabric(client, packets, version) {
  const send = sender(client);
  const greeting = await packets.next('minecraft:register', 'ping', 'minecraft:brand', 'registry_data');
  const own = [
    'c:version',
    'c:register',
    syncChannelOf(version),
    'fabric:custom_ingredient_sync',
    'fabric:accepted_attachments_v1',
  ];
  send('minecraft:register', own.join('\0'));
  const ping = await packets.next('ping');
  client.write('pong', { id: ping.id });

  const slices = [(await packets.next(syncChannelOf(version))).data];
  while (!hasSplit(version) && slices.at(-1).length > 0) slices.push((await packets.next(syncChannelOf(version))).data);
  send('fabric:registry/sync/complete', []);
  const versions = await packets.next('c:version');
  send('c:version', [1, 1]);
  const common = reader((await packets.next('c:register')).data);
  send('c:register', join(varInt(1), string('play'), strings(['fabric:attachment_sync_v1', 'demo:hello'])));
  await packets.next('fabric:accepted_attachments_v1');
  send('fabric:accepted_attachments_v1', strings(['demo:mana', 'other:unknown']));
  return {
    configurationChannels: channelsIn(greeting),
    ping: ping.id,
    registries: join(slices),
    versions: [...versions.data],
    common: [common.varInt(), common.string(), common.strings()],
  };
}

export async function joinAsFabric(port, version, username?) {
  const client = connect(port, version, username);
  const packets = inbox(client);
  const said = await configureAsFabric(client, packets, version);
  await packets.next('login');
  return { client, packets, said, send: sender(client) };
}
