import { EventEmitter } from 'node:events';
import { inflateSync } from 'node:zlib';
import { Decoder } from './decode.js';
import { Play } from './play.js';
import { Complaint, demand, Reader } from './reader.js';
import { Registries } from './registries.js';
import { readJsonText } from './text.js';
import { inspector } from './values.js';

export const PROTOCOL = 769;
export const CORE_PACK = { namespace: 'minecraft', id: 'core', version: '1.21.4' };

const OWN_CONTENT = 'twill:content_v1';
const MAX_PACKET_BYTES = 8_388_608;
const MAX_UNKNOWN_PAYLOAD_BYTES = 1_048_576;
/** The packets after which the server's, and the client's, next one is of another phase. */
const SERVER_SWITCHES = {
  success: 'configuration',
  finish_configuration: 'play',
  start_configuration: 'configuration',
};
const CLIENT_SWITCHES = {
  login_acknowledged: 'configuration',
  finish_configuration: 'play',
  configuration_acknowledged: 'configuration',
};

/** Cuts one direction's bytes into frames. */
class Frames {
  #rest = Buffer.alloc(0);

  *add(bytes: Buffer) {
    this.#rest = this.#rest.length === 0 ? bytes : Buffer.concat([this.#rest, bytes]);
    for (;;) {
      const lengthBytes = this.#rest.subarray(0, 3).findIndex((byte) => byte < 0x80) + 1;
      demand(lengthBytes > 0 || this.#rest.length < 3, 'a frame has over 2097151 bytes');
      if (lengthBytes === 0) return;
      const end = lengthBytes + new Reader(this.#rest).varint();
      if (end > this.#rest.length) return;
      const frame = this.#rest.subarray(lengthBytes, end);
      this.#rest = this.#rest.subarray(end);
      yield frame;
    }
  }
}

/**
 * Follows both directions of a connection, and judges what the server sends as a 1.21.4 client would. It emits
 * `packet` for each that passes, and `complaint` for each that does not.
 */
export class StrictConnection extends EventEmitter {
  readonly complaints: string[] = [];
  /** How many of the server's packets it has judged. */
  judged = 0;
  brand: string | undefined;
  profile: { uuid: string; username: string; properties: object[] } | undefined;
  registries = new Registries();
  play: Play | undefined;
  /** The size from which packets are compressed, once they are. */
  threshold: number | undefined;
  /** The phase of the client's next packet. */
  clientPhase = 'handshaking';
  #serverPhase = 'login';
  #deaf = false;
  #offeredPacks = false;
  #hasCorePack = false;
  #modded = false;
  #offeredContent;
  /** What the configuration in progress has brought. Without any, the client keeps what it had. */
  #incoming = new Registries();
  readonly #frames = { server: new Frames(), client: new Frames() };
  readonly #decoders = new Map<string, Decoder>();

  decoder(phase: string, direction: 'toClient' | 'toServer') {
    const key = `${phase} ${direction}`;
    const inspect = direction === 'toClient' ? inspector(() => this.registries) : undefined;
    if (!this.#decoders.has(key)) this.#decoders.set(key, new Decoder(phase, direction, inspect));
    return this.#decoders.get(key);
  }

  fromClient(bytes: Buffer) {
    try {
      for (const frame of this.#deaf ? [] : this.#frames.client.add(bytes)) this.#clientPacket(this.#unpack(frame));
    } catch (error) {
      // A test may send rubbish on purpose. What the server answers is still judged.
      if (!(error instanceof Complaint)) throw error;
    }
  }

  fromServer(bytes: Buffer) {
    this.#judge('a frame', () => {
      for (const frame of this.#frames.server.add(bytes)) if (!this.#deaf) this.#serverPacket(this.#unpack(frame));
    });
  }

  #judge(what: string, check: () => void) {
    try {
      check();
      return true;
    } catch (error) {
      if (!(error instanceof Complaint)) throw error;
      this.complaints.push(`${what}: ${error.message}`);
      this.emit('complaint', this.complaints.at(-1));
      return false;
    }
  }

  #unpack(frame: Buffer) {
    const reader = new Reader(frame);
    const size = this.threshold === undefined ? 0 : reader.varint();
    if (size === 0) return reader;
    demand(size >= this.threshold && size <= MAX_PACKET_BYTES, `a compressed packet cannot have ${size} bytes`);
    let packet: Buffer | undefined;
    try {
      packet = inflateSync(reader.take(reader.left), { maxOutputLength: size });
    } catch {}
    demand(packet?.length === size, `a packet does not inflate to ${size} bytes`);
    return new Reader(packet);
  }

  #clientPacket(reader: Reader) {
    const decoder = this.decoder(this.clientPhase, 'toServer');
    const name = decoder.name(reader);
    this.clientPhase = CLIENT_SWITCHES[name] ?? this.clientPhase;
    if (name === 'set_protocol') {
      const { protocolVersion, nextState } = decoder.fields(name, reader);
      this.clientPhase = this.#serverPhase = nextState === 1 ? 'status' : 'login';
      this.#deaf = protocolVersion !== PROTOCOL;
    }
    if (name === 'select_known_packs')
      this.#hasCorePack = decoder.fields(name, reader).packs.some(({ id }) => id === CORE_PACK.id);
    const channel = name === 'custom_payload' ? reader.string() : undefined;
    if (channel === 'minecraft:register') this.#modded = true;
    if (channel === OWN_CONTENT) this.#incoming.own = this.#offeredContent;
  }

  #serverPacket(reader: Reader) {
    const phase = this.#serverPhase;
    const decoder = this.decoder(phase, 'toClient');
    const name = decoder.name(reader);
    let fields: object;
    this.judged++;
    this.#serverPhase = SERVER_SWITCHES[name] ?? phase;
    const passed = this.#judge(`${phase} ${name}`, () => {
      fields = decoder.fields(name, reader);
      if (name === 'custom_payload') this.#payload(fields);
      if (phase === 'login') this.#login(name, fields);
      if (phase === 'configuration') this.#configure(name, fields);
      if (phase === 'play') this.play.apply(name, fields);
      // Until its answer is in, the server cannot know that the client has switched.
      demand(phase === this.clientPhase, `it was sent while the client was still in ${this.clientPhase}`);
    });
    if (passed) this.emit('packet', name, fields, phase);
  }

  #payload({ channel, data }) {
    if (channel === 'minecraft:brand') {
      const reader = new Reader(data);
      this.brand = reader.string();
      demand(reader.left === 0, 'bytes follow the brand');
    }
    if (channel === OWN_CONTENT) {
      const reader = new Reader(data);
      this.#offeredContent = { stateCount: reader.varint(), itemCount: reader.varint() };
    }
    demand(this.#modded || data.length <= MAX_UNKNOWN_PAYLOAD_BYTES, `${channel} has ${data.length} bytes`);
  }

  #login(name: string, fields) {
    if (name === 'compress' && fields.threshold >= 0) this.threshold = fields.threshold;
    if (name === 'encryption_begin') this.#deaf = true;
    if (name === 'disconnect') readJsonText(fields.reason);
    if (name !== 'success') return;
    this.profile = fields;
    demand(fields.username.length <= 16 && fields.properties.length <= 16, 'the profile is too long');
  }

  #configure(name: string, fields) {
    if (name === 'select_known_packs') {
      this.#hasCorePack = false;
      this.#offeredPacks = fields.packs.some((pack) => JSON.stringify(pack) === JSON.stringify(CORE_PACK));
    }
    if (name === 'registry_data') this.#incoming.addEntries(fields, this.#hasCorePack);
    if (name === 'tags') this.#incoming.addTags(fields);
    if (name !== 'finish_configuration') return;
    const incoming = this.#incoming;
    this.#incoming = new Registries();
    if (incoming.entries.size > 0) this.registries = incoming;
    else for (const [registry, tags] of incoming.tags) this.registries.tags.set(registry, tags);
    this.play = new Play(this.registries, this.profile.uuid);
    this.registries.build();
    demand(this.#offeredPacks, 'the core pack was never offered');
  }
}
