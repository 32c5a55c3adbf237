import type { PacketCodec } from '@twillmc/codec';
import { Identifier, TwillError } from '@twillmc/core';

/** A mod's item component, for reading it from items. */
export interface ModComponent<T> {
  readonly id: Identifier;
  /**
   * Its value on a mineflayer item or a packet's stack. A server does not send a value that is the item's default.
   *
   * @returns `undefined` if the item was not sent with it, or it could not be read.
   */
  get(item: object | null | undefined): T | undefined;
}

/** The methods of {@link ModCodecs}: the kinds of value that can be given a codec. */
export type CodecKind = 'component' | 'entityData' | 'argumentType' | 'particle';

/**
 * The codecs of what mods put into the game's own packets. A server sends neither their layouts nor their lengths, so
 * without a codec a client cannot read past such a value. Pass it as the `codecs` option of `twill` or `attachClient`.
 *
 * @example
 * const codecs = new ModCodecs();
 * const CHARGE = codecs.component('magic:charge', PacketCodecs.VAR_INT);
 * bot.loadPlugin(twill({ codecs }));
 * bot.on('heldItemChanged', (item) => console.log(CHARGE.get(item)));
 */
export class ModCodecs {
  readonly #codecs = new Map<string, PacketCodec<unknown>>();

  /**
   * Adds the codec of an item component.
   *
   * @returns An object that reads the component from items.
   * @throws `INVALID_IDENTIFIER` if the id is not valid.
   * @throws `INVALID_ARGUMENT` if `codec` is not a `PacketCodec`.
   * @throws `DUPLICATE_ID` if this already has a codec for it.
   * @example
   * const codecs = new ModCodecs();
   * const CHARGE = codecs.component('magic:charge', PacketCodecs.VAR_INT);
   * console.log(CHARGE.get(bot.heldItem));
   */
  component<T>(id: Identifier, codec: PacketCodec<T>): ModComponent<T> {
    const type = Identifier.parse(id);
    this.#add('component', type, codec);
    return {
      id: type,
      get(item) {
        const { components } = (item ?? {}) as { components?: readonly { type: unknown; data: unknown }[] };
        return components?.find((component) => component.type === type)?.data as T | undefined;
      },
    };
  }

  /**
   * Adds the codec of a kind of entity data, whose values then show in `entity.metadata`.
   *
   * @param serializer - Its id. Before 1.21.6 servers do not name these: give the number from the `MISSING_CODEC` problem.
   * @throws `INVALID_IDENTIFIER` if the id is not valid.
   * @throws `INVALID_ARGUMENT` if `codec` is not a `PacketCodec`, or the number is negative or not whole.
   * @throws `DUPLICATE_ID` if this already has a codec for it.
   * @example
   * const codecs = new ModCodecs();
   * codecs.entityData('magic:mood', PacketCodecs.STRING);
   */
  entityData<T>(serializer: Identifier | number, codec: PacketCodec<T>): void {
    if (typeof serializer === 'number' && !(Number.isInteger(serializer) && serializer >= 0))
      throw new TwillError('INVALID_ARGUMENT', `${serializer} is not the number of an entity data serializer`);
    this.#add('entityData', typeof serializer === 'number' ? serializer : Identifier.parse(serializer), codec);
  }

  /**
   * Adds the codec of a command argument type's properties. A type without properties needs none.
   *
   * @throws `INVALID_IDENTIFIER` if the id is not valid.
   * @throws `INVALID_ARGUMENT` if `codec` is not a `PacketCodec`.
   * @throws `DUPLICATE_ID` if this already has a codec for it.
   * @example
   * const codecs = new ModCodecs();
   * codecs.argumentType('magic:spell', PacketCodecs.object({ maxLevel: PacketCodecs.VAR_INT }));
   */
  argumentType<T>(id: Identifier, codec: PacketCodec<T>): void {
    this.#add('argumentType', Identifier.parse(id), codec);
  }

  /**
   * Adds the codec of a particle's options.
   *
   * @throws `INVALID_IDENTIFIER` if the id is not valid.
   * @throws `INVALID_ARGUMENT` if `codec` is not a `PacketCodec`.
   * @throws `DUPLICATE_ID` if this already has a codec for it.
   * @example
   * const codecs = new ModCodecs();
   * codecs.particle('magic:spark', PacketCodecs.object({ color: PacketCodecs.INTEGER, scale: PacketCodecs.FLOAT }));
   */
  particle<T>(id: Identifier, codec: PacketCodec<T>): void {
    this.#add('particle', Identifier.parse(id), codec);
  }

  /** @internal */
  find(kind: CodecKind, id: Identifier | number): PacketCodec<unknown> | undefined {
    return this.#codecs.get(`${kind} ${id}`);
  }

  #add<T>(kind: CodecKind, id: Identifier | number, codec: PacketCodec<T>): void {
    if (typeof codec?.decode !== 'function' || '_zod' in codec)
      throw new TwillError('INVALID_ARGUMENT', `${id} needs a PacketCodec, such as PacketCodecs.VAR_INT`);
    if (this.find(kind, id)) throw new TwillError('DUPLICATE_ID', `${id} already has a codec`);
    this.#codecs.set(`${kind} ${id}`, codec);
  }
}
