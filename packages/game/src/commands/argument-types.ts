import type { NbtCompound } from '@twillmc/codec';
import { BlockPos, type Identifier, type Vec3 } from '@twillmc/core';
import type { Text } from '@twillmc/text';
import type { ServerEntity } from '../entities/entity.js';
import type { GameProfile, ServerPlayerEntity } from '../entities/server-player-entity.js';
import type { ItemStack } from '../items/item-stack.js';
import { TICKS_PER_DAY, TICKS_PER_SECOND } from '../ticks.js';
import { BlockState } from '../world/block-state.js';
import type { ServerWorld } from '../world/server-world.js';
import { WORLD_EDGE } from '../world/world-edge.js';
import type { ArgumentType, Suggestions } from './argument-type.js';
import { CommandReader, fail, quoteIfNeeded } from './command-reader.js';
import type { ServerCommandSource } from './command-source.js';
import { readItemStack, readNbtCompound, readText, suggestItems, toIdentifier } from './data-arguments.js';
import { profileLookup } from './game-names.js';
import {
  knownProfiles,
  readEntities,
  readEntity,
  readGameProfile,
  readMessage,
  suggestTargets,
} from './target-arguments.js';

/** The source of a server's command, or of a client's. */
type Placed = { readonly player?: { readonly pos: Vec3 } };

const TICKS_PER_UNIT: Readonly<Record<string, number>> = { '': 1, t: 1, s: TICKS_PER_SECOND, d: TICKS_PER_DAY };
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)$/;

function numberType(kind: string, pattern: RegExp, min: number, max: number): ArgumentType<number, unknown> {
  return {
    parse(reader) {
      const word = reader.readWord();
      if (!pattern.test(word)) fail(`"${word}" is not ${kind}`);
      const value = Number(word);
      if (value < min) fail(`${word} is too small: the least is ${min}`);
      if (value > max) fail(`${word} is too large: the most is ${max}`);
      return value;
    },
  };
}

function readPoint(reader: CommandReader, { player }: Placed): Vec3 {
  const read = (axis: keyof Vec3): number => {
    const word = reader.readWord();
    const relative = word.startsWith('~');
    const digits = relative ? word.slice(1) || '0' : word;
    if (!DECIMAL.test(digits)) fail(`"${word}" is not a coordinate`);
    let value = Number(digits);
    if (relative) {
      if (!player) fail('Only a player can use "~"');
      value += player.pos[axis];
    }
    if (Math.abs(value) >= WORLD_EDGE) fail(`${word} is outside the world`);
    return value;
  };
  return { x: read('x'), y: read('y'), z: read('z') };
}

/**
 * One of some words, typed in any letter case. One with a space is typed in quotes.
 *
 * @example
 * const args = { size: ArgumentTypes.oneOf(['small', 'large']) };
 */
function oneOf<const Word extends string>(words: readonly Word[]): ArgumentType<Word, unknown>;
/**
 * One of some words that may change.
 *
 * @param words - The words, or a function that returns them for whoever runs the command.
 * @example
 * const args = { world: ArgumentTypes.oneOf(({ server }: ServerCommandSource) => server.worlds.map(({ id }) => id)) };
 */
function oneOf<const Word extends string, Source = ServerCommandSource>(
  words: readonly Word[] | ((source: Source) => readonly Word[]),
): ArgumentType<Word, Source>;
function oneOf(words: readonly string[] | ((source: unknown) => readonly string[])): ArgumentType<string, unknown> {
  const choicesOf = typeof words === 'function' ? words : () => words;
  return {
    suggest: (source) => choicesOf(source).map(quoteIfNeeded),
    parse(reader, source) {
      const typed = reader.readString();
      const choices = choicesOf(source);
      const found =
        choices.find((word) => word === typed) ?? choices.find((word) => word.toLowerCase() === typed.toLowerCase());
      if (choices.length === 0) fail(`There is no "${typed}", nor anything else to choose`);
      return found ?? fail(`"${typed}" is not one of: ${choices.map(quoteIfNeeded).join(', ')}`);
    },
  };
}

function readTicks(reader: CommandReader, min: number): number {
  const word = reader.readWord();
  const [, digits = '', unit = ''] = /^(.*?)([tsd]?)$/i.exec(word) ?? [];
  if (!DECIMAL.test(digits)) fail(`"${word}" is not a time: write one like 20t, 1.5s or 2d`);
  const ticks = Math.round(Number(digits) * (TICKS_PER_UNIT[unit.toLowerCase()] ?? 1));
  if (ticks < min) fail(`${word} is too short: the least is ${min}t`);
  return ticks < 2 ** 31 ? ticks : fail(`${word} is too long`);
}

/** A word in quotes if that is how `type` takes it whole, and otherwise as it is. */
function quoteFor<Source>(type: ArgumentType<unknown, Source>, source: Source, word: string): string {
  const quoted = quoteIfNeeded(word);
  try {
    return quoted !== word && type.parse(new CommandReader(quoted), source) === word ? quoted : word;
  } catch {
    return word;
  }
}

/** A type with the members of another, which may be an instance of a class. */
function copyOf<T, Source>(type: ArgumentType<T, Source>): ArgumentType<T, Source> {
  return {
    parse: (reader, source) => type.parse(reader, source),
    suggest: type.suggest?.bind(type),
    listSuggestions: type.listSuggestions?.bind(type),
    optional: type.optional,
  };
}

/**
 * The kinds of argument that Twill brings. Any object with a `parse` method is another. When a player types something
 * that does not fit, the argument throws a `CommandError`, which they are shown, and the command does not run.
 *
 * @example
 * const { blockPos, blockState, optional } = ArgumentTypes;
 * CommandManager.register('put', {
 *   args: { pos: blockPos(), state: optional(blockState()) },
 *   executes: ({ pos, state = BlockState.AIR }, { server }) => server.overworld.setBlockState(pos, state),
 * });
 */
export const ArgumentTypes = {
  /**
   * A whole number within a range.
   *
   * @param min - The least value, inclusive. Default: -2,147,483,648.
   * @param max - The greatest value, inclusive. Default: 2,147,483,647.
   * @example
   * const args = { count: ArgumentTypes.integer(1, 64) };
   */
  integer(min = -(2 ** 31), max = 2 ** 31 - 1): ArgumentType<number, unknown> {
    return numberType('a whole number', /^[+-]?\d+$/, min, max);
  },
  /**
   * A decimal number within a range.
   *
   * @param min - The least value, inclusive. Default: no limit.
   * @param max - The greatest value, inclusive. Default: no limit.
   * @example
   * const args = { chance: ArgumentTypes.double(0, 1) };
   */
  double(min = -Number.MAX_VALUE, max = Number.MAX_VALUE): ArgumentType<number, unknown> {
    return numberType('a number', DECIMAL, min, max);
  },
  /** `true` or `false`. */
  bool(): ArgumentType<boolean, unknown> {
    const { parse, suggest } = oneOf(['true', 'false']);
    return { parse: (reader, source) => parse(reader, source) === 'true', suggest };
  },
  /** A word, or text in quotes. */
  string(): ArgumentType<string, unknown> {
    return { parse: (reader) => reader.readString() };
  },
  /** The rest of the line. */
  greedyString(): ArgumentType<string, unknown> {
    return { parse: (reader) => reader.readRemaining() };
  },
  /**
   * One of some words, typed in any letter case. One with a space is typed in quotes. Pass a function if the words
   * change.
   *
   * @example
   * const args = { size: ArgumentTypes.oneOf(['small', 'large']) };
   */
  oneOf,
  /** An identifier; `minecraft:` can be left out. */
  identifier(): ArgumentType<Identifier, unknown> {
    return { parse: (reader) => toIdentifier(reader.readWord()) };
  },
  /** A block with optional properties: `oak_stairs[facing=north]`. */
  blockState(): ArgumentType<BlockState, unknown> {
    return {
      parse(reader) {
        const word = reader.readBracketed();
        try {
          return BlockState.parse(word.toLowerCase());
        } catch {
          return fail(`"${word}" is not a block: write one like oak_stairs[facing=north]`);
        }
      },
    };
  },
  /**
   * One player in the game, by name, uuid or a selector such as `@s` or `@p`.
   *
   * @example
   * CommandManager.register('poke', {
   *   args: { target: ArgumentTypes.player() },
   *   executes: ({ target }) => target.sendMessage('Poke!'),
   * });
   */
  player(): ArgumentType<ServerPlayerEntity> {
    return {
      parse: (reader, source) => readEntity(reader, source, true) as ServerPlayerEntity,
      suggest: (source) => suggestTargets(source, ['@p', '@r', '@s']),
    };
  },
  /** One or more players, such as `@a[distance=..10]`. */
  players(): ArgumentType<ServerPlayerEntity[]> {
    return {
      parse: (reader, source) => readEntities(reader, source, true) as ServerPlayerEntity[],
      suggest: (source) => suggestTargets(source, ['@a', '@p', '@r', '@s']),
    };
  },
  /** The name and uuid of one player who has joined before, whether they are in the game or not. */
  gameProfile(): ArgumentType<GameProfile> {
    profileLookup.isUsed = true;
    return {
      parse: readGameProfile,
      // Those who are away would crowd out the others, until something is typed.
      listSuggestions: (source, typed) =>
        (typed ? knownProfiles(source) : source.server.players).map(({ name }) => name),
    };
  },
  /** One loaded entity: a player's name, a uuid, or a selector such as `@n[type=pig]`. */
  entity(): ArgumentType<ServerEntity> {
    return {
      parse: (reader, source) => readEntity(reader, source, false),
      suggest: (source) => suggestTargets(source, ['@n', '@p', '@r', '@s']),
    };
  },
  /** One or more loaded entities, such as `@e[type=!player]`. */
  entities(): ArgumentType<ServerEntity[]> {
    return {
      parse: (reader, source) => readEntities(reader, source, false),
      suggest: (source) => suggestTargets(source, ['@a', '@e', '@n', '@p', '@r', '@s']),
    };
  },
  /** A stack of one item, with optional components: `diamond_sword[damage=5]`. */
  itemStack(): ArgumentType<ItemStack, object> {
    return { parse: readItemStack, listSuggestions: suggestItems };
  },
  /** A text component, in JSON or SNBT: `{"text": "Hi", "color": "red"}`. */
  text(): ArgumentType<Text, unknown> {
    return { parse: readText };
  },
  /** The rest of the line. If the source may use selectors, each becomes the names of what it selects. */
  message(): ArgumentType<string> {
    return { parse: readMessage };
  },
  /** A compound in SNBT: `{level: 3b}`. */
  nbtCompound(): ArgumentType<NbtCompound, unknown> {
    return { parse: readNbtCompound };
  },
  /**
   * A number of ticks: `20` or `20t`, `1.5s` in seconds, or `2d` in days of the game.
   *
   * @param min - The least number of ticks. Default: 0.
   * @example
   * const args = { duration: ArgumentTypes.time(20) };
   */
  time(min = 0): ArgumentType<number, unknown> {
    return { parse: (reader) => readTicks(reader, min) };
  },
  /** One of the server's worlds. */
  world(): ArgumentType<ServerWorld> {
    return {
      parse(reader, source) {
        const id = ArgumentTypes.identifier().parse(reader, source);
        return source.server.getWorld(id) ?? fail(`There is no world ${id}`);
      },
      suggest: ({ server }) => server.worlds.map(({ id }) => id),
    };
  },
  /** Three coordinates. `~` and `~2` are relative to the player. */
  vec3(): ArgumentType<Vec3, Placed> {
    return { parse: readPoint };
  },
  /** Like `vec3`, rounded down to a block. */
  blockPos(): ArgumentType<BlockPos, Placed> {
    return { parse: (reader, source) => BlockPos.ofFloored(readPoint(reader, source)) };
  },
  /**
   * An argument that can be left out at the end of a command. Its value is then `undefined`.
   *
   * @example
   * CommandManager.register('roll', {
   *   args: { sides: ArgumentTypes.optional(ArgumentTypes.integer(2)) },
   *   executes: ({ sides = 6 }, source) => source.sendFeedback(`${Math.floor(Math.random() * sides) + 1}`),
   * });
   */
  optional<T, Source = ServerCommandSource>(type: ArgumentType<T, Source>): ArgumentType<T | undefined, Source> {
    return { ...copyOf(type), optional: true };
  },
  /**
   * An argument with suggestions of your own, which may be async. Those that do not begin with what is typed are left
   * out, and one is put in quotes if the argument needs that.
   *
   * @param type - Reads the argument, whether or not the player took a suggestion.
   * @param provider - Returns the words to offer. It gets what is typed so far, and the values of the earlier
   *   arguments. It has five seconds.
   * @example
   * declare function findWarps(start: string): Promise<string[]>;
   * const warp = ArgumentTypes.suggesting(ArgumentTypes.string(), (source, typed) => findWarps(typed));
   */
  suggesting<T, Source = ServerCommandSource>(
    type: ArgumentType<T, NoInfer<Source>>,
    provider: (source: Source, typed: string, earlier: Readonly<Record<string, unknown>>) => Suggestions,
  ): ArgumentType<T, Source> {
    return {
      ...copyOf(type),
      suggest: undefined,
      listSuggestions(source, typed, earlier) {
        const toTyped = (words: readonly string[]): string[] => words.map((word) => quoteFor(type, source, word));
        const words = provider(source, typed.replace(/^["']/, ''), earlier);
        return 'then' in words ? words.then(toTyped) : toTyped(words);
      },
    };
  },
};
