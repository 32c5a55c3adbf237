import {
  type ArgumentType,
  ArgumentTypes,
  type GameRuleKey,
  GameRuleRegistry,
  type MinecraftServer,
  type ServerCommandSource,
} from '@twillmc/game';
import { registerHostCommand, replaceHostCommand } from '@twillmc/game/host';
import { describeRuleType, fail, parseRuleValue, ruleChoices, valueById } from '@twillmc/game/internal';

type Requires = (source: ServerCommandSource) => boolean;

function ruleCalled(name: string): GameRuleKey {
  return GameRuleRegistry.get(name) ?? fail(`This server has no game rule "${name}". /gamerule lists its rules`);
}

const ruleName: ArgumentType<string> = {
  parse: (reader) => reader.readWord(),
  suggest: () => GameRuleRegistry.keys().map(({ name }) => name),
};

const ruleValue: ArgumentType<string> = {
  parse: (reader) => reader.readWord(),
  listSuggestions(_source, _typed, { rule }) {
    const key = GameRuleRegistry.get(String(rule));
    return key ? ruleChoices(key.type).map(String) : [];
  },
};

function addGameRuleCommand(requires: Requires): void {
  replaceHostCommand('gamerule', {
    requires,
    permissionLevel: 2,
    description: 'Shows or changes the game rules',
    args: { rule: ArgumentTypes.optional(ruleName), value: ArgumentTypes.optional(ruleValue) },
    executes({ rule, value: text }, source) {
      const { gameRules } = source.server;
      if (rule === undefined) {
        for (const key of GameRuleRegistry.keys().sort((a, b) => a.name.localeCompare(b.name, 'en')))
          source.sendFeedback(`${key.name}: ${gameRules.get(key)}`);
        return;
      }
      const key = ruleCalled(rule);
      const isById = rule.toLowerCase() !== key.name.toLowerCase();
      if (text !== undefined) {
        const value =
          parseRuleValue(key.type, text) ?? fail(`${rule} takes ${describeRuleType(key.type)}, not ${text}`);
        gameRules.set(key, isById ? valueById(key, value) : value);
      }
      const [name, value] = isById ? [key.id, valueById(key, gameRules.get(key))] : [key.name, gameRules.get(key)];
      source.sendFeedback(`The game rule ${name} is ${text === undefined ? '' : 'now '}${value}`);
    },
  });
}

/** What backup scripts type around their copying. */
function addSaveCommands(requires: Requires): void {
  const forOwners = { requires, permissionLevel: 4 };
  registerHostCommand('save-all', {
    ...forOwners,
    description: 'Saves the world now',
    args: { flush: ArgumentTypes.optional(ArgumentTypes.oneOf(['flush'])) },
    async executes(_, source) {
      await source.server.flush();
      source.sendFeedback('Saved the game');
    },
  });
  for (const [state, enabled] of [
    ['on', true],
    ['off', false],
  ] as const) {
    registerHostCommand(`save-${state}`, {
      ...forOwners,
      description: `Turns automatic saving ${state}`,
      executes(_, source) {
        source.server.settings.autosave?.set(enabled);
        source.sendFeedback(`Automatic saving is now ${enabled ? 'enabled' : 'disabled'}`);
      },
    });
  }
}

/** Adds the commands for game rules and saving, to the servers that `isServed` holds for. */
export function addAdminCommands(isServed: (server: MinecraftServer) => boolean): void {
  const requires: Requires = ({ server }) => isServed(server);
  addGameRuleCommand(requires);
  addSaveCommands(requires);
}
