import { PacketByteBuf } from '@twillmc/codec';
import { Identifier } from '@twillmc/core';
import type { Fields } from '@twillmc/host-protocol/internal';
import type { SentChannel } from './findings.js';

const SAMPLE_BYTES = 32;
const MAX_CHANNELS = 8192;

/** What a server has sent outside the game's own packets. */
export class TrafficLog {
  brand: string | null = null;
  wantsAccount = false;
  /** By phase and channel. */
  readonly sent: Map<string, SentChannel> = new Map();
  /** The entries of the registries that data packs fill, which come from 1.20.5 on. */
  readonly dataRegistries: Map<Identifier, Identifier[]> = new Map();
  /** How many bytes of a split payload are still to come. */
  #missing = 0;

  /** Takes a packet. One that makes no sense is left to the client, which reports it. */
  add(name: string, phase: SentChannel['phase'], fields: Fields): void {
    try {
      if (name === 'encryption_begin') this.wantsAccount = fields.shouldAuthenticate !== false;
      else if (name === 'registry_data' && fields.entries) this.#addRegistry(fields);
      else if (name === 'custom_payload' || name === 'login_plugin_request')
        this.#addPayload(phase, fields.channel as string, fields.data as Buffer);
    } catch {}
  }

  #addRegistry({ id, entries }: Fields): void {
    const ids = (entries as { key: string }[]).map(({ key }) => Identifier.parse(key));
    this.dataRegistries.set(Identifier.parse(id as string), ids);
  }

  #addPayload(phase: SentChannel['phase'], channel: string, body: Buffer): void {
    const buf = PacketByteBuf.wrap(body);
    if (channel === 'minecraft:brand') this.brand = buf.readString();
    else if (channel !== 'fabric:split') this.#count(phase, Identifier.parse(channel), body, body.length);
    else if (this.#missing > 0) this.#missing -= body.length;
    else {
      this.#missing = buf.readVarInt() - buf.readableBytes;
      buf.readVarInt();
      const id = buf.readIdentifier();
      this.#count(phase, id, body.subarray(body.length - buf.readableBytes), buf.readableBytes + this.#missing);
    }
  }

  #count(phase: SentChannel['phase'], id: Identifier, start: Buffer, size: number): void {
    const key = `${phase} ${id}`;
    const channel = this.sent.get(key) ?? {
      id,
      phase,
      count: 0,
      largest: 0,
      sample: start.toString('hex', 0, SAMPLE_BYTES),
    };
    channel.count++;
    channel.largest = Math.max(channel.largest, size);
    if (this.sent.size < MAX_CHANNELS) this.sent.set(key, channel);
  }
}
