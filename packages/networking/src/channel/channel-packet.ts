import { guard, type Identifier, type Registration, Scope, TwillError } from '@twillmc/core';
import type { $ZodType } from 'zod/v4/core';
import type { ClientPlayContext } from '../client/client-networking.js';
import { FAILED } from '../connection/receivers.js';
import type { ServerPlayContext } from '../server/server-play-networking.js';
import type { Flow } from '../wire/versions.js';
import { toContent } from './envelope.js';

/** The second argument of a handler for packets that travel in this direction. */
export type ChannelContext<Direction extends Flow> = Direction extends 'C2S' ? ServerPlayContext : ClientPlayContext;

/** A checked value, ready to be sent on its channel. */
export interface ChannelPacket<Direction extends Flow> {
  readonly kind: 'packet';
  readonly flow: Direction;
  readonly name: string;
}

/** A checked question, ready to be asked on its channel. */
export interface ChannelRequest<Response, Direction extends Flow> {
  readonly kind: 'request';
  readonly flow: Direction;
  readonly name: string;
  /** The schema of its answer. */
  readonly response: $ZodType<Response>;
}

/**
 * A kind of packet. Call it with a value to make a packet.
 *
 * @throws `INVALID_VALUE` if the value does not fit the schema.
 */
export interface ChannelPacketType<T, Direction extends Flow> {
  (value: T): ChannelPacket<Direction>;
  /**
   * Handles these packets on the receiving side.
   *
   * @throws `DUPLICATE_ID` if they already have a handler.
   * @example
   * declare const Score: ChannelPacketType<{ points: number }, 'S2C'>;
   * Score.handle(({ points }, { player }) => console.log(`${player.name} has ${points} points`));
   */
  handle(handler: (value: T, context: ChannelContext<Direction>) => unknown): Registration;
}

/**
 * A kind of request. Call it with a value to make a request.
 *
 * @throws `INVALID_VALUE` if the value does not fit the schema.
 */
export interface ChannelRequestType<T, Response, Direction extends Flow> {
  (value: T): ChannelRequest<Response, Direction>;
  /**
   * Answers these requests on the receiving side. If the handler throws, the request rejects with `REQUEST_FAILED`.
   *
   * @throws `DUPLICATE_ID` if they already have a handler.
   * @example
   * declare const Price: ChannelRequestType<string, number, 'C2S'>;
   * Price.handle((item) => (item === 'minecraft:diamond' ? 100 : 1));
   */
  handle(handler: (value: T, context: ChannelContext<Direction>) => Response | PromiseLike<Response>): Registration;
}

/** One kind of packet or request of one channel, with its current handler. */
export class PacketDefinition {
  readonly label: string;
  readonly name: string;
  readonly flow: Flow;
  readonly schema: $ZodType;
  readonly response: $ZodType | undefined;
  /** Returns `FAILED` if the mod's function throws. */
  handler: ((value: unknown, context: unknown) => unknown) | undefined;
  readonly #channel: Identifier;

  constructor(channel: Identifier, name: string, flow: Flow, schema: $ZodType, response?: $ZodType) {
    this.label = `The ${response ? 'request' : 'packet'} "${name}" of ${channel}`;
    if (![schema, response ?? schema].every((given) => given?._zod)) {
      throw new TwillError('INVALID_ARGUMENT', `${this.label} needs a zod schema`);
    }
    this.#channel = channel;
    this.name = name;
    this.flow = flow;
    this.schema = schema;
    this.response = response;
  }

  /** The function that mods make packets with. */
  toType(): unknown {
    const { name, flow, response } = this;
    const create = (value: unknown): OutgoingMessage => {
      const content = toContent(this.label, this.schema, value);
      return { kind: response ? 'request' : 'packet', flow, name, response, content, definition: this };
    };
    return Object.assign(create, { handle: (handler: () => unknown) => this.#handle(handler) });
  }

  #handle(handler: () => unknown): Registration {
    if (this.handler) throw new TwillError('DUPLICATE_ID', `${this.label} already has a handler`);
    this.handler = guard(handler, {
      role: `The handler of "${this.name}" on ${this.#channel}`,
      id: this.#channel,
      fallback: FAILED,
    });
    return Scope.track('channel handler', `${this.#channel} ${this.name}`, () => {
      this.handler = undefined;
    });
  }
}

/** A packet or a request as this package sees it. */
export interface OutgoingMessage extends Pick<PacketDefinition, 'name' | 'flow' | 'response'> {
  readonly kind: 'packet' | 'request';
  readonly content: unknown;
  readonly definition: PacketDefinition;
}
