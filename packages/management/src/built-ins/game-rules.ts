import {
  GameRuleEvents,
  type GameRuleKey,
  GameRuleRegistry,
  type GameRuleValue,
  type MinecraftServer,
} from '@twillmc/game';
import { describeRuleType, isRuleValue, parseRuleValue, valueById } from '@twillmc/game/internal';
import { z } from 'zod';
import { RpcError } from '../endpoints/rpc-error.js';
import type { BuiltIns } from './built-ins.js';
import { Types } from './types.js';

const MAX_QUOTED = 100;

type TypedRule = z.output<typeof Types.typedGameRule>;

function refuse(message: string): never {
  throw new RpcError(message);
}

/** Clients give up on the whole list for a type that the game lacks. So an enum goes by position, and a double not at all. */
function toProtocol(key: GameRuleKey, value: GameRuleValue): TypedRule | undefined {
  const { kind, values } = key.type;
  if (kind === 'double') return undefined;
  if (kind === 'boolean') return { key: key.id, type: kind, value: valueById(key, value) as boolean };
  return { key: key.id, type: 'integer', value: values?.indexOf(value) ?? (value as number) };
}

function ruleCalled(name: string): GameRuleKey {
  return GameRuleRegistry.get(name) ?? refuse(`There is no game rule ${name.slice(0, MAX_QUOTED)}`);
}

/** Sets a rule, and gives the value now in force. Panels from before 2.0.0 send names, and values as text. */
function update({ gameRules }: MinecraftServer, name: string, given: GameRuleValue): GameRuleValue {
  const key = ruleCalled(name);
  const { type } = key;
  const value = typeof given === 'string' ? parseRuleValue(type, given) : (type.values?.[given as number] ?? given);
  if (!isRuleValue(type, value))
    refuse(`${name} takes ${describeRuleType(type)}, not ${String(given).slice(0, MAX_QUOTED)}`);
  gameRules.set(key, name.toLowerCase() === key.name.toLowerCase() ? value : valueById(key, value));
  return gameRules.get(key);
}

/** The protocol's own methods, which know booleans and integers. */
function addProtocolRules(builtIns: BuiltIns): void {
  builtIns.method('gamerules', {
    description: "Lists the game rules. A mod's enum is the position of its value",
    result: z.array(Types.typedGameRule),
    handler: ({ gameRules }) => GameRuleRegistry.keys().flatMap((key) => toProtocol(key, gameRules.get(key)) ?? []),
  });
  builtIns.method('gamerules/update', {
    description: 'Changes a game rule',
    paramName: 'gamerule',
    params: Types.untypedGameRule,
    result: Types.typedGameRule,
    handler(server, { key: name, value }) {
      const key = ruleCalled(name);
      if (key.type.kind === 'double') refuse(`${key.id} is no whole number. Change it with twill:gamerules/update`);
      return toProtocol(key, update(server, name, value)) as TypedRule;
    },
  });
  const updated = builtIns.notification(
    'gamerules/updated',
    'A game rule has changed',
    Types.typedGameRule,
    'gamerule',
  );
  GameRuleEvents.CHANGED.register((server, key, value) => {
    const rule = server === builtIns.server && toProtocol(key, value);
    if (rule) updated(rule);
  });
}

/** The same with every type, and with each rule's limits. */
function addTwillRules(builtIns: BuiltIns): void {
  const value = z.union([z.boolean(), z.number(), z.string()]);
  const rule = z.object({
    key: z.string(),
    type: z.enum(['boolean', 'integer', 'double', 'enum']),
    value,
    category: z.string(),
    min: z.number().optional(),
    max: z.number().optional(),
    values: z.array(value).optional(),
  });
  const show = (key: GameRuleKey, current: GameRuleValue): z.output<typeof rule> => {
    const { kind: type, min, max, values } = key.type;
    return {
      key: key.id,
      type,
      value: valueById(key, current),
      category: key.category,
      min,
      max,
      values: values?.slice(),
    };
  };
  builtIns.method('twill:gamerules', {
    description: 'Lists the game rules of every type, with what they take',
    result: z.array(rule),
    handler: ({ gameRules }) => GameRuleRegistry.keys().map((key) => show(key, gameRules.get(key))),
  });
  builtIns.method('twill:gamerules/update', {
    description: 'Changes a game rule of any type',
    paramName: 'gamerule',
    params: z.object({ key: z.string(), value }),
    result: rule,
    handler: (server, given) => show(ruleCalled(given.key), update(server, given.key, given.value)),
  });
  const updated = builtIns.notification(
    'twill:notification/gamerules/updated',
    'A game rule of any type has changed',
    rule,
    'gamerule',
  );
  GameRuleEvents.CHANGED.register((server, key, current) => {
    if (server === builtIns.server) updated(show(key, current));
  });
}

/** Listing and changing the game rules, those of mods included. */
export function addGameRules(builtIns: BuiltIns): void {
  addProtocolRules(builtIns);
  addTwillRules(builtIns);
}
