import { EventEmitter } from 'node:events';
import type { ServerConnection } from '@twillmc/networking/host';
import type { PacketMeta, ServerClient } from 'minecraft-protocol';
import { correctPacket } from '../wire/plugin-packets.js';

// Networking counts payloads itself.
const UNCOUNTED = new Set(['custom_payload', 'keep_alive', 'pong']);
const CONGESTED_PACKETS = 64;

/**
 * A connection for the length of one visit, and flying-squid's `player._client`. Its plugins never remove their
 * listeners, so they must not be on the real client, which outlasts a reconfiguration.
 */
export class VisitClient extends EventEmitter {
  readonly connection: ServerConnection;
  readonly #client: ServerClient;
  #active = false;

  constructor(connection: ServerConnection, client: ServerClient) {
    super({ captureRejections: true });
    this.connection = connection;
    this.#client = client;
    this.on('error', (error) => connection.refuse(error));
  }

  get socket(): ServerClient['socket'] {
    return this.#client.socket;
  }

  get latency(): number {
    return this.#client.latency ?? 0;
  }

  get profile(): { properties?: unknown[] } | undefined {
    return this.#client.profile;
  }

  /** Whether the client is behind with what it was sent. */
  get congested(): boolean {
    return this.#client.serializer.writableLength > CONGESTED_PACKETS;
  }

  /** The client is in play. */
  open(): void {
    this.#active = true;
    this.#client.on('packet', this.#receive);
  }

  /** The visit is over: nothing passes from now on. */
  close(): void {
    this.#active = false;
    this.#client.off('packet', this.#receive);
  }

  write(name: string, fields: object): void {
    const packet = this.#active ? correctPacket(name, fields) : undefined;
    if (packet && this.connection.hasRoom()) this.#client.write(...packet);
  }

  end(reason?: string): void {
    this.connection.disconnect(reason || 'You were kicked');
  }

  readonly #receive = (fields: object, { name }: PacketMeta, bytes: Buffer): void => {
    const { connection } = this;
    if (!connection.open || !(UNCOUNTED.has(name) || connection.admit(bytes.length))) return;
    try {
      this.emit(name, fields);
    } catch (error) {
      connection.refuse(error);
    }
  };
}
