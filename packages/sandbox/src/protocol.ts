import { decodePacket, encodePacket, PacketCodec, PacketCodecs, type PacketCodecValue } from '@twillmc/codec';
import { Direction, TwillError } from '@twillmc/core';
import { BlockState } from '@twillmc/game';
import { MAX_TEXT_BYTES } from '@twillmc/game/internal';
import type { Text } from '@twillmc/text';
import { APPEARANCE, GAMEPLAY_CLIENTBOUND } from './gameplay/gameplay-protocol.js';
import { SCREENS_CLIENTBOUND, SCREENS_SERVERBOUND, STACK } from './screens/screen-protocol.js';

// The sandbox's own packets. Only the bodies of payloads and login queries are the game's and Fabric's bytes.

const { BLOCK_POS, BOOL, CHUNK_POS, FLOAT, IDENTIFIER, NBT_COMPOUND, REMAINING_BYTES, STRING, UUID, VAR_INT, VEC3 } =
  PacketCodecs;
const { enumOf, list, object, optional, string } = PacketCodecs;

const NOTHING = object({});
const HAND = enumOf(['main_hand', 'off_hand']);
const SIDE = enumOf(Direction.VALUES);
const PLACEMENT = { pos: VEC3, yaw: FLOAT, pitch: FLOAT };
// A transport gives each packet bytes of its own, so a body needs no copy.
const BODY = PacketCodec.of(REMAINING_BYTES.encode, (buf) => buf.readView());
const PAYLOAD = object({ channel: STRING, body: BODY });
/** The JSON of a `Text`, beside its characters. */
const STYLED = optional(string(MAX_TEXT_BYTES));

const SERVERBOUND = {
  hello: object({ name: string(256), minecraftVersion: string(32) }),
  loginAnswer: object({ id: VAR_INT, data: optional(REMAINING_BYTES) }),
  pong: NOTHING,
  /** The answer to each of `loginSuccess`, `finishConfiguration` and `startConfiguration`. */
  acknowledge: NOTHING,
  payload: PAYLOAD,
  disconnect: object({ reason: STRING }),
  chat: object({ message: STRING }),
  command: object({ line: STRING }),
  suggest: object({ line: STRING }),
  /** `teleportCount` counts the server's own moves of the player, so that a step from before one of them is ignored. */
  move: object({ ...PLACEMENT, teleportCount: VAR_INT, onGround: BOOL }),
  stance: object({ sneaking: BOOL, sprinting: BOOL, flying: BOOL }),
  dropHeld: NOTHING,
  /** Begins and finishes at once. */
  dig: object({ blockPos: BLOCK_POS, side: SIDE }),
  useBlock: object({ hand: HAND, blockPos: BLOCK_POS, side: SIDE, cursor: VEC3 }),
  useItem: object({ hand: HAND }),
  attack: object({ id: VAR_INT }),
  useEntity: object({ id: VAR_INT, hand: HAND, offset: optional(VEC3) }),
  ...SCREENS_SERVERBOUND,
  respawn: NOTHING,
};

const CLIENTBOUND = {
  loginQuery: object({ id: VAR_INT, channel: STRING, data: REMAINING_BYTES }),
  loginSuccess: object({ uuid: UUID }),
  ping: NOTHING,
  finishConfiguration: NOTHING,
  startConfiguration: NOTHING,
  payload: PAYLOAD,
  disconnect: object({ reason: STRING, styled: STYLED }),
  enterWorld: object({ entityId: VAR_INT, world: IDENTIFIER, alive: BOOL, ...PLACEMENT, teleportCount: VAR_INT }),
  position: object({ ...PLACEMENT, teleportCount: VAR_INT }),
  died: NOTHING,
  chunk: object({ pos: CHUNK_POS, blocks: NBT_COMPOUND }),
  forgetChunk: object({ pos: CHUNK_POS }),
  block: object({ pos: BLOCK_POS, state: STRING.xmap(BlockState.parse, (state: BlockState) => state.toString()) }),
  spawn: object({
    id: VAR_INT,
    uuid: UUID,
    type: IDENTIFIER,
    name: optional(STRING),
    stack: optional(STACK),
    ...APPEARANCE,
    ...PLACEMENT,
  }),
  moveEntity: object({ id: VAR_INT, ...PLACEMENT }),
  forgetEntity: object({ id: VAR_INT }),
  ...SCREENS_CLIENTBOUND,
  ...GAMEPLAY_CLIENTBOUND,
  message: object({ text: STRING, styled: STYLED, kind: enumOf(['chat', 'overlay', 'error']) }),
  suggestions: object({ words: list(STRING) }),
};

/** The fields of each packet from a client. */
export type Serverbound = { [Name in keyof typeof SERVERBOUND]: PacketCodecValue<(typeof SERVERBOUND)[Name]> };

/** The fields of each packet from the server. */
export type Clientbound = { [Name in keyof typeof CLIENTBOUND]: PacketCodecValue<(typeof CLIENTBOUND)[Name]> };

/** A function for some of the packets of one direction. */
export type Handlers<Packets> = { readonly [Name in keyof Packets]?: (fields: Packets[Name]) => void };

/** The packets of one direction: each is its place in the table as a VarInt, then its fields. */
class PacketTable<Packets> {
  readonly #codec: PacketCodec<[name: keyof Packets, fields: unknown]>;

  constructor(table: Record<keyof Packets, PacketCodec<unknown>>) {
    const name = enumOf(Object.keys(table)) as PacketCodec<unknown> as PacketCodec<keyof Packets>;
    this.#codec = PacketCodec.of<[keyof Packets, unknown]>(
      (buf, [kind, fields]) => {
        name.encode(buf, kind);
        table[kind].encode(buf, fields);
      },
      (buf) => {
        const kind = name.decode(buf);
        return [kind, table[kind].decode(buf)];
      },
    );
  }

  encode<Name extends keyof Packets>(name: Name, fields: Packets[Name]): Uint8Array {
    return encodePacket(this.#codec, [name, fields]);
  }

  /** Decodes a packet and calls the handler that `handlersFor` offers. Throws if it is malformed or has none. */
  dispatch(bytes: Uint8Array, handlersFor: (name: keyof Packets) => Handlers<Packets>): void {
    const [name, fields] = decodePacket(this.#codec, bytes);
    const handler = handlersFor(name)[name];
    if (!handler) throw new TwillError('MALFORMED_PACKET', `The packet "${String(name)}" is not expected now`);
    handler(fields as Packets[keyof Packets]);
  }
}

/** What clients send. */
export const TO_SERVER: PacketTable<Serverbound> = new PacketTable(SERVERBOUND);

/** What the server sends. */
export const TO_CLIENT: PacketTable<Clientbound> = new PacketTable(CLIENTBOUND);

/** Text cut to what a packet holds. */
export function fitText(text: string | Text): string {
  return String(text).slice(0, 32_767);
}
