import { Identifier, TwillError } from '@twillmc/core';

/** The properties of a block state as a mod may write them. They are kept as text. */
export type BlockProperties = Readonly<Record<string, string | number | boolean>>;

const PROPERTY_TEXT = /^[a-z0-9_]+$/;
const interned = new Map<string, BlockState>();

function refuse(text: string): never {
  const message = `${JSON.stringify(text.slice(0, 200))} is not a block state: write one like oak_stairs[facing=north]`;
  throw new TwillError('INVALID_BLOCK_STATE', message);
}

/**
 * A block with values for its properties. Equal states are the same object, so compare them with `===`.
 *
 * @example
 * world.setBlockState(pos, BlockState.of('minecraft:oak_stairs', { facing: 'north' }));
 */
export class BlockState {
  /** Empty space, and what a world holds where nothing is loaded. */
  static readonly AIR: BlockState = /* @__PURE__ */ BlockState.of('minecraft:air');

  /** The block. */
  readonly block: Identifier;
  /** The properties, sorted by name. */
  readonly properties: Readonly<Record<string, string>>;
  /** Whether it is one of the game's three kinds of air. */
  readonly isAir: boolean;
  readonly #text: string;

  private constructor(block: Identifier, properties: Record<string, string>, text: string) {
    this.block = block;
    this.properties = Object.freeze(properties);
    this.isAir = /^minecraft:(cave_|void_)?air$/.test(block);
    this.#text = text;
  }

  /**
   * The state of `block` with these properties. A host that has the game's data fills in the rest when it is placed.
   *
   * @throws `INVALID_IDENTIFIER` if `block` is malformed.
   * @throws `INVALID_BLOCK_STATE` if a property's name or value has anything but `a` to `z`, digits and `_`.
   * @example
   * const lamp = BlockState.of('minecraft:redstone_lamp', { lit: true });
   */
  static of(block: Identifier, properties: BlockProperties = {}): BlockState {
    const id = Identifier.parse(block);
    const pairs = Object.keys(properties)
      .sort()
      .map((name) => [name, String(properties[name])]);
    const text = pairs.length === 0 ? id : `${id}[${pairs.map((pair) => pair.join('=')).join()}]`;
    if (!pairs.flat().every((part) => PROPERTY_TEXT.test(part))) refuse(text);
    const state = interned.get(text) ?? new BlockState(id, Object.fromEntries(pairs), text);
    interned.set(text, state);
    return state;
  }

  /**
   * Reads the form that commands use. `minecraft:` can be left out.
   *
   * @throws `INVALID_BLOCK_STATE` if the text has another form.
   * @example
   * const stairs = BlockState.parse('oak_stairs[facing=north]');
   */
  static parse(text: string): BlockState {
    const [, name = '', list] = /^([^[]+)(?:\[(.*)\])?$/.exec(text) ?? refuse(text);
    const pairs = list ? list.split(',').map((pair) => pair.trim().split('=')) : [];
    if (pairs.some((pair) => pair.length !== 2)) refuse(text);
    return BlockState.of(Identifier.tryParse(name) ?? refuse(text), Object.fromEntries(pairs));
  }

  /** Whether this is a state of `block`. */
  isOf(block: Identifier): boolean {
    return this.block === block;
  }

  /**
   * The value of a property as text, or `undefined` if the state does not have it.
   *
   * @example
   * const isOpen = state.get('open') === 'true';
   */
  get(property: string): string | undefined {
    return Object.hasOwn(this.properties, property) ? this.properties[property] : undefined;
  }

  /**
   * This state with one property changed.
   *
   * @throws `INVALID_BLOCK_STATE` if the name or value has anything but `a` to `z`, digits and `_`.
   * @example
   * world.setBlockState(pos, state.with('open', true));
   */
  with(property: string, value: string | number | boolean): BlockState {
    return BlockState.of(this.block, { ...this.properties, [property]: value });
  }

  /** The form that {@link BlockState.parse} reads. */
  toString(): string {
    return this.#text;
  }
}
