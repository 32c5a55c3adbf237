import { TwillError } from '@twillmc/core';
import { ArgumentTypes, CommandError, CommandManager } from '@twillmc/game';
import { PlayerDataStore } from './player-data-store.js';
import { findVariable, variablesOf } from './schema.js';
import { isPrimitive } from './type-registry.js';
import type { Variable } from './variable.js';

function show(value: unknown): string {
  const plain = (_: string, part: unknown): unknown => {
    if (part instanceof Map || part instanceof Set) return [...part];
    return typeof part === 'bigint' ? String(part) : part;
  };
  return JSON.stringify(value ?? null, plain);
}

function parseValue({ name, type, array, nullable, signature }: Variable, text: string): unknown {
  if (array || !isPrimitive(type))
    throw new CommandError(`${name} is a ${signature}. Only an int, a string or a boolean can be set`);
  if (nullable && text === 'null') return null;
  if (type.name === 'string') return /^"(.*)"$/s.exec(text)?.[1] ?? text;
  if (type.name === 'int' && /^[+-]?\d+$/.test(text)) return Number(text);
  if (type.name === 'boolean' && /^(true|false)$/i.test(text)) return text.toLowerCase() === 'true';
  throw new CommandError(`${name} is ${type.name === 'int' ? 'a whole number' : 'true or false'}, not "${text}"`);
}

/** Adds `/playerdata get` and `/playerdata set`. */
export function registerCommands(): void {
  const target = {
    variable: ArgumentTypes.oneOf(({ server }) => variablesOf(server).map(({ name }) => name)),
    player: ArgumentTypes.player(),
  };
  CommandManager.register('playerdata get', {
    description: "Shows a player's variable",
    permissionLevel: 2,
    args: target,
    executes: ({ variable, player }, source) =>
      source.sendFeedback(`${variable} of ${player.name} is ${show(PlayerDataStore.getData(player, variable))}`),
  });
  CommandManager.register('playerdata set', {
    description: "Changes a player's variable",
    permissionLevel: 2,
    args: { ...target, value: ArgumentTypes.greedyString() },
    executes({ variable, player, value: text }, source) {
      const value = parseValue(findVariable(source.server, variable) as Variable, text);
      try {
        PlayerDataStore.setData(player, variable, value);
      } catch (error) {
        throw error instanceof TwillError ? new CommandError(error.message) : error;
      }
      source.sendFeedback(`${variable} of ${player.name} is now ${show(value)}`);
    },
  });
}
