import { createHmac, timingSafeEqual } from 'node:crypto';
import { isIP } from 'node:net';
import { PacketByteBuf, PacketCodecs } from '@twillmc/codec';
import { messageOf, report, TwillError } from '@twillmc/core';
import type { Server, ServerClient } from 'minecraft-protocol';

/** How a server stands behind a Velocity proxy that has `player-info-forwarding-mode = "modern"`. */
export interface VelocityOptions {
  /** The text of the proxy's `forwarding.secret`. */
  readonly secret: string;
  /** Whether the proxy has Mojang vouch for each player, so that their uuids are Mojang's. Default: yes. */
  readonly onlineMode?: boolean;
}

/** What the proxy says of a player. */
interface Forwarded {
  readonly address: string;
  readonly uuid: string;
  readonly name: string;
  /** Their skin. */
  readonly properties: readonly object[];
}

const CHANNEL = 'velocity:player_info';
/** Later versions add the keys of signed chat, which this server does not use. */
const VERSION = 1;
const SIGNATURE_BYTES = 32;
// Apart from the ids of mods' login queries, which count up from 0.
const QUERY_ID = 0x7fffffff;

/** Returns `options` if they can be followed, and throws otherwise. Anyone could sign with an empty secret. */
export function checkVelocity(options: VelocityOptions): VelocityOptions {
  if (typeof options?.secret === 'string' && options.secret.trim() !== '') return options;
  throw new TwillError(
    'INVALID_ARGUMENT',
    "Velocity's secret is the text of the proxy's forwarding.secret, and not empty",
  );
}

function isSigned(answer: Buffer, secret: string): boolean {
  const expected = createHmac('sha256', secret).update(answer.subarray(SIGNATURE_BYTES)).digest();
  return answer.length > SIGNATURE_BYTES && timingSafeEqual(answer.subarray(0, SIGNATURE_BYTES), expected);
}

/** The limits are those of the game's client, which is sent the profile. */
function readForwarded(answer: Buffer): Forwarded {
  const buf = PacketByteBuf.wrap(answer.subarray(SIGNATURE_BYTES));
  const version = buf.readVarInt();
  if (version !== VERSION) throw new TwillError('MALFORMED_PACKET', `It has version ${version}, not ${VERSION}`);
  const address = buf.readString(255);
  if (!isIP(address)) throw new TwillError('MALFORMED_PACKET', `${JSON.stringify(address)} is not an address`);
  const uuid = PacketCodecs.UUID.decode(buf);
  const name = buf.readString(16);
  const properties = Array.from({ length: buf.readCount(16) }, () => ({
    name: buf.readString(64),
    value: buf.readString(),
    signature: buf.readBoolean() ? buf.readString(1024) : undefined,
  }));
  // Java spells out every group of an IPv6 address, and Node, whose form the ban list has, does not.
  return {
    address: isIP(address) === 6 ? new URL(`x://[${address}]`).hostname.slice(1, -1) : address,
    uuid,
    name,
    properties,
  };
}

/** Lets only those log in for whom the proxy vouches, under the name, uuid and address that it gives. */
export class VelocityForwarding {
  readonly #secret: string;
  readonly #players = new WeakMap<ServerClient, Forwarded>();
  #reported = false;

  constructor({ secret }: VelocityOptions) {
    this.#secret = secret;
  }

  /** Holds back the library's login of every later connection until the proxy has answered. */
  guard(server: Server): void {
    server.on('connection', (client) => {
      const logIns = client.listeners('login_start');
      client.removeAllListeners('login_start');
      client.once('login_start', (start) => {
        client.write('login_plugin_request', { messageId: QUERY_ID, channel: CHANNEL, data: Buffer.of(VERSION) });
        client.once('login_plugin_response', ({ messageId, data }) => {
          const player = this.#verify(client, messageId === QUERY_ID ? data : undefined);
          if (player) for (const logIn of logIns) logIn({ ...start, username: player.name });
        });
      });
    });
  }

  /** The library's `beforeLogin`. It has just made a uuid up from the name. */
  readonly beforeLogin = (client: ServerClient): void => {
    const { uuid, name, properties } = this.#players.get(client) as Forwarded;
    Object.assign(client, { uuid, profile: { id: uuid, name, properties } });
  };

  #verify(client: ServerClient, answer: Buffer | undefined): Forwarded | undefined {
    if (!answer) {
      client.end('This server can only be joined through its proxy');
      return undefined;
    }
    try {
      if (!isSigned(answer, this.#secret)) {
        const hint = this.#secret === this.#secret.trim() ? '' : ". This server's begins or ends with white space";
        throw new TwillError('INVALID_VALUE', `The secrets differ${hint}`);
      }
      const player = readForwarded(answer);
      this.#players.set(client, player);
      // Bans, mods and flying-squid's plugins all ask the socket.
      Object.defineProperty(client.socket, 'remoteAddress', { value: player.address });
      return player;
    } catch (error) {
      // Once is enough to show a wrong setting, and anyone who can reach the port can cause it.
      const message = `What ${client.socket.remoteAddress} forwarded of a player was refused. ${messageOf(error)}`;
      if (!this.#reported) report({ code: 'FORWARDING_REFUSED', message });
      this.#reported = true;
      client.end('The proxy and this server do not agree on who you are');
      return undefined;
    }
  }
}
