import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { deflateSync } from 'node:zlib';
import { CORE_PACK, PROTOCOL, StrictConnection } from './connection.js';
import { readJsonText, readText } from './text.js';

function fixed(size: number, method: string) {
  return (value) => {
    const bytes = Buffer.alloc(size);
    bytes[method](value);
    return bytes;
  };
}

/** The parts of a packet. */
export const put = {
  byte: (value: number | boolean) => Buffer.of(Number(value)),
  short: fixed(2, 'writeInt16BE'),
  int: fixed(4, 'writeInt32BE'),
  long: fixed(8, 'writeBigInt64BE'),
  float: fixed(4, 'writeFloatBE'),
  double: fixed(8, 'writeDoubleBE'),
  varint: (value: number): Buffer =>
    value >>> 7 === 0 ? Buffer.of(value) : Buffer.concat([Buffer.of(value | 0x80), put.varint(value >>> 7)]),
  string: (text: string) => Buffer.concat([put.varint(Buffer.byteLength(text)), Buffer.from(text)]),
  uuid: (uuid: string) => Buffer.from(uuid.replaceAll('-', ''), 'hex'),
  pos: ({ x, y, z }) =>
    put.long(BigInt.asIntN(64, (BigInt(x) << 38n) | (BigInt(z & 0x3ffffff) << 12n) | BigInt(y & 0xfff))),
};

export interface StrictClientOptions {
  /** Whether it has the game's own pack, as the game does and bots do not. Default: yes. */
  readonly corePack?: boolean;
  /** Its answers to a resource pack. Default: accepted, downloaded, loaded. */
  readonly packResults?: readonly number[];
  /** Its answer to a login query. Default: it does not understand. */
  readonly answerQuery?: (channel: string, data: Buffer) => Buffer | undefined;
}

/** Plays as an unmodified game client does, packet for packet. Whatever it waits for rejects at its first complaint. */
export class StrictClient extends StrictConnection {
  /** Every packet so far. */
  readonly received: { name: string; fields }[] = [];
  /** What the server said as it closed the connection. */
  kicked: string | undefined;
  readonly #socket: Socket;
  readonly #options: StrictClientOptions;
  #sequence = 0;

  constructor(port: number, name: string, options: StrictClientOptions = {}) {
    super();
    this.#options = options;
    this.#socket = connect(port, '127.0.0.1').setNoDelay();
    // It judges for itself.
    Object.assign(this.#socket, { strict: true });
    this.#socket.on('data', (bytes) => this.fromServer(bytes));
    this.#socket.on('error', () => {}).on('close', () => this.emit('change'));
    this.on('complaint', () => this.emit('change'));
    this.on('packet', (packet, fields, phase) => {
      this.received.push({ name: packet, fields });
      this.#answer(packet, fields, phase);
      this.emit('change');
    });
    this.send('set_protocol', put.varint(PROTOCOL), put.string('127.0.0.1'), put.short(0), put.varint(2));
    this.send('login_start', put.string(name), Buffer.alloc(16));
  }

  /** Resolves once the loading screen would close. */
  async loaded() {
    await this.until(() => this.play?.pos && this.play.chunkAt(this.play.pos));
    this.send('player_loaded');
    return this;
  }

  /** Resolves to the first truthy result of `check`. */
  async until<Result>(check: () => Result): Promise<Result> {
    for (;;) {
      if (this.complaints.length > 0) throw new Error(this.complaints[0]);
      const result = check();
      if (result) return result;
      if (this.#socket.closed) throw new Error(`Disconnected: ${this.kicked}`);
      await once(this, 'change');
    }
  }

  /** Does `action`, and resolves to the fields of the next packet of that name that `matches`. */
  async expecting(name: string, action: () => unknown, matches = (_fields) => true) {
    const start = this.received.length;
    await action();
    const fits = (packet) => packet.name === name && matches(packet.fields);
    return (await this.until(() => this.received.slice(start).find(fits))).fields;
  }

  /** The words of each chat message so far. */
  get messages() {
    return this.received.filter(({ name }) => name === 'system_chat').map(({ fields }) => readText(fields.content));
  }

  send(name: string, ...parts: Buffer[]) {
    let body = Buffer.concat([put.varint(this.decoder(this.clientPhase, 'toServer').id(name)), ...parts]);
    if (body.length >= this.threshold) body = Buffer.concat([put.varint(body.length), deflateSync(body)]);
    else if (this.threshold !== undefined) body = Buffer.concat([put.varint(0), body]);
    const frame = Buffer.concat([put.varint(body.length), body]);
    this.fromClient(frame);
    this.#socket.write(frame);
  }

  moveTo({ x, y, z }) {
    this.play.pos = { x, y, z };
    this.send('position', put.double(x), put.double(y), put.double(z), put.byte(1));
    this.send('tick_end');
  }

  chat(message: string) {
    const unsigned = [put.long(BigInt(Date.now())), put.long(0n), put.byte(false), put.varint(0), Buffer.alloc(3)];
    this.send('chat_message', put.string(message), ...unsigned);
  }

  command(line: string) {
    this.send('chat_command', put.string(line));
  }

  selectSlot(slot: number) {
    this.send('held_item_slot', put.short(slot));
  }

  /** Starts (0) or finishes (2) digging, and resolves once the server has answered. */
  dig(pos, status: number) {
    this.send('arm_animation', put.varint(0));
    return this.#predicted('block_dig', put.varint(status), put.pos(pos), put.byte(1));
  }

  /** Clicks on the top of a block, and resolves once the server has answered. */
  useBlock(pos) {
    const cursor = [0.5, 1, 0.5].map(put.float);
    return this.#predicted('block_place', put.varint(0), put.pos(pos), put.varint(1), ...cursor, Buffer.alloc(2));
  }

  attack(entityId: number) {
    this.send('use_entity', put.varint(entityId), put.varint(1), put.byte(false));
    this.send('arm_animation', put.varint(0));
  }

  async leave() {
    this.#socket.end();
    if (!this.#socket.closed) await once(this.#socket, 'close');
  }

  destroy() {
    this.#socket.destroy();
  }

  #predicted(name: string, ...parts: Buffer[]) {
    const sequence = ++this.#sequence;
    const send = () => this.send(name, ...parts, put.varint(sequence));
    return this.expecting('acknowledge_player_digging', send, ({ sequenceId }) => sequenceId >= sequence);
  }

  #answer(name: string, fields, phase: string) {
    const { corePack = true, answerQuery, packResults = [3, 4, 0] } = this.#options;
    switch (name) {
      case 'login_plugin_request': {
        const answer = answerQuery?.(fields.channel, fields.data);
        const parts = answer ? [put.byte(true), answer] : [put.byte(false)];
        return this.send('login_plugin_response', put.varint(fields.messageId), ...parts);
      }
      case 'success': {
        this.send('login_acknowledged');
        this.send('custom_payload', put.string('minecraft:brand'), put.string('vanilla'));
        // The view distance, chat, colours, all skin parts, the right hand, no filter, listed, all particles.
        return this.send('settings', put.string('en_us'), Buffer.of(8, 0, 1, 0x7f, 1, 0, 1, 0));
      }
      case 'select_known_packs': {
        const pack = corePack ? Object.values(CORE_PACK).map(put.string) : [];
        return this.send(name, put.varint(Number(corePack)), ...pack);
      }
      case 'add_resource_pack':
        for (const result of packResults) this.send('resource_pack_receive', put.uuid(fields.uuid), put.varint(result));
        return;
      case 'finish_configuration':
        return this.send(name);
      case 'start_configuration':
        return this.send('configuration_acknowledged');
      case 'keep_alive':
        return this.send(name, put.long(fields.keepAliveId));
      case 'ping':
        return this.send('pong', put.int(fields.id));
      case 'position': {
        const { x, y, z, yaw, pitch } = fields;
        this.send('teleport_confirm', put.varint(fields.teleportId));
        return this.send('position_look', ...[x, y, z].map(put.double), put.float(yaw), put.float(pitch), put.byte(0));
      }
      case 'chunk_batch_finished':
        return this.send('chunk_batch_received', put.float(64));
      case 'disconnect':
      case 'kick_disconnect':
        this.kicked = phase === 'login' ? readJsonText(fields.reason) : readText(fields.reason);
        return this.#socket.end();
    }
  }
}
