// A Fabric server's part, scripted on minecraft-protocol's bare connection. Nothing here may import Twill.
import { once } from 'node:events';
import { createServer } from 'node:net';
import { Client } from 'minecraft-protocol';
import {
  channelsIn,
  inbox,
  join,
  reader,
  string,
  strings,
  varInt,
} from '../../../host-protocol/test/support/fabric-bytes.js';
import { from, GemsMod } from './gems-mod.js';

export const PLAYER_ID = 300;
const MIB = 1024 * 1024;
const mods = new Map();

/** One client's connection. */
export class Session {
  /** The client's channels, as far as the server knows them when the player joins. */
  declared = { configuration: [], play: [] };
  #pings = 0;

  constructor(client, mod) {
    this.client = client;
    this.mod = mod;
    this.version = mod.version;
    this.inbox = inbox(client);
  }

  write(name, params) {
    this.client.writeRaw(this.client.serializer.createPacketBuffer({ name, params }));
  }

  packetId(name) {
    const { mappings } = this.mod.data.protocol[this.client.state].toClient.types.packet[1][0].type[1];
    return Number(Object.keys(mappings).find((id) => mappings[id] === name));
  }

  /** Writes a packet whose body is given as bytes. */
  raw(name, ...parts) {
    this.client.writeRaw(join(varInt(this.packetId(name)), ...parts));
  }

  send(channel, body = []) {
    this.raw('custom_payload', string(channel), Buffer.from(body));
  }

  sendSplit(channel, body, size = MIB) {
    const inner = join(varInt(this.packetId('custom_payload')), string(channel), body);
    const stream = join(varInt(inner.length), inner);
    for (let at = 0; at < stream.length; at += size) this.send('fabric:split', stream.subarray(at, at + size));
  }

  /** Resolves when the client has handled all that was sent. Rejects if it leaves. */
  async ping() {
    const id = ++this.#pings;
    this.write('ping', { id });
    while ((await this.inbox.next('pong')).id !== id);
  }

  /** The answer to a login query, which is `undefined` for "not understood". */
  async query(channel, data) {
    this.write('login_plugin_request', { messageId: this.#pings++, channel, data: Buffer.from(data) });
    return (await this.inbox.next('login_plugin_response')).data;
  }

  kick(words) {
    const { state } = this.client;
    const reason = state === 'login' ? string(JSON.stringify({ text: words })) : this.mod.text(words);
    this.raw(state === 'play' ? 'kick_disconnect' : 'disconnect', reason);
    this.client.end();
  }

  #syncRegistries() {
    const body = this.mod.syncBody();
    if (from(this.version, '1.21.11')) this.sendSplit('fabric:registry/sync', body, 50_000);
    else {
      const padding = Buffer.alloc(from(this.version, '1.20.6') ? 100 : 0);
      for (const slice of [join(body, padding), []]) this.send('fabric:registry/sync/direct', slice);
    }
  }

  async #configureAsFabric(channels) {
    this.send(
      'minecraft:register',
      ['c:version', 'c:register', 'fabric:registry/sync/complete', ...channels].join('\0'),
    );
    this.write('ping', { id: 0x00fab71c });
    const greeting = await this.inbox.next('minecraft:register', 'pong');
    if (greeting.packet === 'pong') throw new Error('The client answered as a vanilla one does');
    this.declared.configuration = channelsIn(greeting);
    this.#syncRegistries();
    await this.inbox.next('fabric:registry/sync/complete');
    this.send('minecraft:brand', string('fabric'));
    this.send('c:version', [1, 1]);
    await this.inbox.next('c:version');
    this.send('c:register', join(varInt(1), string('play'), strings(['gems:cast'])));
    const common = reader((await this.inbox.next('c:register')).data);
    this.declared.play = [common.varInt(), common.string(), common.strings()][2];
  }

  async #configure({ kind, channels = [], onConfigure }) {
    this.client.state = 'configuration';
    if (kind === 'fabric') await this.#configureAsFabric(channels);
    if (kind === 'vanilla') this.send('minecraft:brand', string('vanilla'));
    await onConfigure?.(this);
    const { dimensionCodec } = this.mod.data.loginPacket;
    if (kind === 'debug');
    else if (from(this.version, '1.20.6')) this.write('registry_data', dimensionCodec['minecraft:dimension_type']);
    else this.write('registry_data', { codec: dimensionCodec });
    this.write('finish_configuration', {});
    await this.#switchOn('finish_configuration', 'play');
  }

  /** The state has to change before the packet after this one is parsed. */
  #switchOn(packet, state) {
    this.client.once(packet, () => {
      this.client.state = state;
    });
    return this.inbox.next(packet);
  }

  async #enterPlay({ kind, onJoin }) {
    this.write('login', { ...this.mod.data.loginPacket, entityId: PLAYER_ID });
    if (!from(this.version, '1.20.2')) {
      if (kind === 'fabric') this.#syncRegistries();
      this.send('minecraft:brand', string(kind));
    }
    if (kind === 'fabric') this.send('minecraft:register', 'gems:cast');
    await onJoin?.(this);
    this.teleport(8.5, 64, 8.5);
    this.write('update_health', { health: 20, food: 20, foodSaturation: 5 });
    await this.ping();
  }

  teleport(x, y, z) {
    const flags = from(this.version, '1.20.6') ? {} : 0;
    this.write('position', { teleportId: 1, x, y, z, dx: 0, dy: 0, dz: 0, yaw: 0, pitch: 0, flags });
  }

  /** Takes the client from its login into the game. `kind` is `fabric` or `vanilla`. */
  async admit({ kind = 'fabric', compress = false, onLogin, ...script } = {}) {
    const { username } = await this.inbox.next('login_start');
    if (compress) {
      this.write('compress', { threshold: 256 });
      this.client.compressionThreshold = 256;
    }
    if (kind === 'fabric' && !from(this.version, '1.20.2')) {
      const answer = await this.query('fabric-networking-api-v1:early_registration', strings(['gems:cast']));
      this.declared.play = answer ? reader(answer).strings() : [];
      await this.query('fabric:custom_ingredient_sync', [1]);
    }
    await onLogin?.(this);
    this.write('success', { uuid: '00000000-0000-4000-8000-000000000001', username, properties: [] });
    if (from(this.version, '1.20.2')) {
      await this.#switchOn('login_acknowledged', 'configuration');
      await this.#configure({ kind, ...script });
    } else this.client.state = 'play';
    await this.#enterPlay({ kind, ...script });
    return this;
  }

  /** A proxy's switch to a `fabric` or `vanilla` server, or the game's own `debug` reconfiguration. */
  async switchTo(kind) {
    if (from(this.version, '1.20.2')) {
      this.write('start_configuration', {});
      await this.#switchOn('configuration_acknowledged', 'configuration');
      await this.#configure({ kind });
    }
    await this.#enterPlay({ kind });
  }
}

/** Listens on loopback. `accept` gives the session of the next client that logs in. */
export async function listenModded(version) {
  const mod = mods.get(version) ?? new GemsMod(version);
  mods.set(version, mod);
  const sockets = new Set();
  const server = createServer((socket) => {
    sockets.add(socket.once('close', () => sockets.delete(socket)));
    const client = new Client(true, version, undefined, true);
    client.on('error', (error) => error.code || server.emit('error', error));
    client.setSocket(socket);
    client.once('set_protocol', ({ nextState }) => {
      client.state = nextState === 1 ? 'status' : 'login';
      if (nextState === 2) server.emit('session', new Session(client, mod));
    });
    const response = JSON.stringify({ version: { name: version, protocol: mod.data.version.version } });
    client.once('ping_start', () => client.write('server_info', { response }));
    client.once('ping', (ping) => client.write('ping', ping));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    mod,
    port: server.address().port,
    accept: async () => (await once(server, 'session'))[0],
    close() {
      for (const socket of sockets) socket.destroy();
      server.close();
    },
  };
}
