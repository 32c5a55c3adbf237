import { BlockPos, Identifier, type Vec3 } from '@twillmc/core';
import type { ServerPlayerEntity } from '../entities/server-player-entity.js';
import { BlockState } from '../world/block-state.js';
import type { ServerWorld } from '../world/server-world.js';
import { type CommandReader, fail } from './command-reader.js';
import type { ServerCommandSource } from './command-source.js';

/** How one argument of a command is read. */
export interface ArgumentType<T> {
  /** Reads it, or throws a `CommandError`. */
  parse(reader: CommandReader, source: ServerCommandSource): T;
  /** The words to offer for it. */
  suggest?(source: ServerCommandSource): readonly string[];
  /** Whether the command may end before it. */
  readonly optional?: boolean;
}

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)$/;

function numberType(kind: string, pattern: RegExp, min: number, max: number): ArgumentType<number> {
  return {
    parse(reader) {
      const word = reader.readWord();
      const value = pattern.test(word) ? Number(word) : fail(`"${word}" is not ${kind}`);
      if (value < min) fail(`${word} is too small: the least is ${min}`);
      return value > max ? fail(`${word} is too large: the most is ${max}`) : value;
    },
  };
}

function readPoint(reader: CommandReader, { player }: ServerCommandSource): Vec3 {
  const read = (axis: keyof Vec3): number => {
    const word = reader.readWord();
    const relative = word.startsWith('~');
    const digits = relative ? word.slice(1) || '0' : word;
    if (!DECIMAL.test(digits)) fail(`"${word}" is not a coordinate`);
    const origin = relative ? (player ?? fail('Only a player can use "~"')).pos[axis] : 0;
    const value = origin + Number(digits);
    return Math.abs(value) < 30_000_000 ? value : fail(`${word} is outside the world`);
  };
  return { x: read('x'), y: read('y'), z: read('z') };
}

/** The kinds of argument that Twill brings. Any object with a `parse` method is another. */
export const ArgumentTypes = {
  /** A whole number within a range. */
  integer(min = -(2 ** 31), max = 2 ** 31 - 1): ArgumentType<number> {
    return numberType('a whole number', /^[+-]?\d+$/, min, max);
  },
  /** A decimal number within a range. */
  double(min = -Number.MAX_VALUE, max = Number.MAX_VALUE): ArgumentType<number> {
    return numberType('a number', DECIMAL, min, max);
  },
  /** `true` or `false`. */
  bool(): ArgumentType<boolean> {
    const { parse, suggest } = ArgumentTypes.oneOf(['true', 'false']);
    return { parse: (reader, source) => parse(reader, source) === 'true', suggest };
  },
  /** A word, or text in quotes. */
  string(): ArgumentType<string> {
    return { parse: (reader) => reader.readString() };
  },
  /** The rest of the line. */
  greedyString(): ArgumentType<string> {
    return { parse: (reader) => reader.readRemaining() };
  },
  /** One of some words, typed in any letter case. Give a function if they change. */
  oneOf<const Word extends string>(
    words: readonly Word[] | ((source: ServerCommandSource) => readonly Word[]),
  ): ArgumentType<Word> {
    const suggest = typeof words === 'function' ? words : () => words;
    return {
      suggest,
      parse(reader, source) {
        const typed = reader.readString();
        const choices = suggest(source);
        const found =
          choices.find((word) => word === typed) ?? choices.find((word) => word.toLowerCase() === typed.toLowerCase());
        return found ?? fail(`"${typed}" is not one of: ${choices.join(', ')}`);
      },
    };
  },
  /** An identifier; `minecraft:` can be left out. */
  identifier(): ArgumentType<Identifier> {
    return {
      parse(reader) {
        const word = reader.readWord();
        return Identifier.tryParse(word.toLowerCase()) ?? fail(`"${word}" is not an identifier`);
      },
    };
  },
  /** A block with optional properties: `oak_stairs[facing=north]`. */
  blockState(): ArgumentType<BlockState> {
    return {
      parse(reader) {
        const word = reader.readWord();
        try {
          return BlockState.parse(word.toLowerCase());
        } catch {
          return fail(`"${word}" is not a block: write one like oak_stairs[facing=north]`);
        }
      },
    };
  },
  /** A player in the game, by name or uuid, or `@s` for the one who runs the command. */
  player(): ArgumentType<ServerPlayerEntity> {
    return {
      parse(reader, { server, player }) {
        const word = reader.readWord();
        if (word === '@s') return player ?? fail('Only a player can use "@s"');
        return server.getPlayer(word) ?? fail(`No player called "${word}" is online`);
      },
      suggest: ({ server }) => server.players.map(({ name }) => name),
    };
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
  vec3(): ArgumentType<Vec3> {
    return { parse: readPoint };
  },
  /** Like `vec3`, rounded down to a block. */
  blockPos(): ArgumentType<BlockPos> {
    return { parse: (reader, source) => BlockPos.ofFloored(readPoint(reader, source)) };
  },
  /** An argument that can be left out at the end of a command. */
  optional<T>(type: ArgumentType<T>): ArgumentType<T | undefined> {
    return { parse: (reader, source) => type.parse(reader, source), suggest: type.suggest?.bind(type), optional: true };
  },
};
