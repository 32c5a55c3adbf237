import {
  ActionBar,
  ArgumentTypes,
  DamageSource,
  GameMode,
  type ItemStack,
  type ServerCommandSource,
  type ServerEntity,
  type ServerPlayerEntity,
  Title,
  Weather,
} from '@twillmc/game';
import {
  fail,
  registerFallbackCommand,
  STATUS_EFFECTS,
  TICKS_PER_DAY,
  TICKS_PER_SECOND,
  withCommandErrors,
} from '@twillmc/game/internal';
import type { Text } from '@twillmc/text';

const { bool, double, entities, identifier, integer, oneOf, optional, players, suggesting, text, time } = ArgumentTypes;

const TIMES_OF_DAY: Readonly<Record<string, number>> = { day: 1000, noon: 6000, night: 13_000, midnight: 18_000 };

interface Access {
  readonly requires: (source: ServerCommandSource) => boolean;
  readonly permissionLevel: number;
}

/** The player who runs a command. The console has to name one. */
export function requirePlayer(source: ServerCommandSource): ServerPlayerEntity {
  return source.player ?? fail('Name a player');
}

function describe(targets: readonly ServerEntity[]): string {
  return targets.length === 1 ? String(targets[0]?.displayName) : `${targets.length} targets`;
}

function registerSky(access: Access): void {
  const timeOfDay = suggesting<number | string>(
    {
      parse: (reader, source) => (/^[a-z]/i.test(reader.remaining) ? reader.readWord() : time().parse(reader, source)),
    },
    () => Object.keys(TIMES_OF_DAY),
  );
  registerFallbackCommand('time', {
    ...access,
    description: 'Sets, advances or tells the time',
    args: { action: oneOf(['add', 'query', 'set']), time: optional(timeOfDay) },
    executes({ action, time = '' }, { server: { overworld }, sendFeedback }) {
      if (action !== 'query') {
        const named = Object.hasOwn(TIMES_OF_DAY, time) ? TIMES_OF_DAY[time] : undefined;
        const ticks =
          typeof time === 'number' ? time : (named ?? fail('Give a time: 6000, 1d, day, noon, night or midnight'));
        overworld.setTimeOfDay(action === 'add' ? overworld.timeOfDay + ticks : ticks);
      }
      sendFeedback(`The time is ${overworld.timeOfDay % TICKS_PER_DAY}`);
    },
  });
  registerFallbackCommand('weather', {
    ...access,
    description: 'Sets the weather',
    args: { weather: oneOf(Weather.VALUES), duration: optional(time(1)) },
    executes({ weather, duration }, source) {
      source.server.overworld.setWeather(weather, duration);
      source.sendFeedback(`Set the weather to ${weather}`);
    },
  });
}

function registerEffects(access: Access): void {
  const effect = suggesting(identifier(), () => STATUS_EFFECTS.map((id) => id.replace('minecraft:', '')));
  const seconds = suggesting<number>(
    {
      parse(reader, source) {
        if (!/^infinite\b/.test(reader.remaining)) return integer(1, 1_000_000).parse(reader, source);
        reader.readWord();
        return Infinity;
      },
    },
    () => ['infinite'],
  );
  registerFallbackCommand('effect give', {
    ...access,
    description: 'Gives an effect',
    args: {
      targets: entities(),
      effect,
      seconds: optional(seconds),
      amplifier: optional(integer(0, 255)),
      hideParticles: optional(bool()),
    },
    executes({ targets, effect, seconds = 30, amplifier, hideParticles }, source) {
      const options = { duration: seconds * TICKS_PER_SECOND, amplifier, showParticles: !hideParticles };
      const given = withCommandErrors(() => targets.filter((target) => target.addStatusEffect(effect, options)));
      if (given.length === 0) fail(`${describe(targets)} cannot take ${effect}, or has a stronger one`);
      source.sendFeedback(`Gave ${effect} to ${describe(given)}`);
    },
  });
  registerFallbackCommand('effect clear', {
    ...access,
    description: 'Takes one effect away, or all',
    args: { targets: optional(entities()), effect: optional(effect) },
    executes({ targets, effect }, source) {
      const all = targets ?? [requirePlayer(source)];
      for (const target of all) {
        if (effect) target.removeStatusEffect(effect);
        else target.clearStatusEffects();
      }
      source.sendFeedback(`Took ${effect ?? 'every effect'} from ${describe(all)}`);
    },
  });
  registerFallbackCommand('damage', {
    ...access,
    description: 'Hurts players or mobs',
    args: { targets: entities(), amount: double(0), type: optional(identifier()) },
    executes({ targets, amount, type = 'minecraft:generic' }, source) {
      const hurt = withCommandErrors(() => targets.filter((target) => target.damage(DamageSource.of(type), amount)));
      if (hurt.length === 0) fail('Nothing was hurt');
      source.sendFeedback(`Hurt ${describe(hurt)}`);
    },
  });
}

/** Takes up to `most` of the stacks that fit from a player's slots and cursor. Returns how many. */
function takeItems({ inventory }: ServerPlayerEntity, fits: (stack: ItemStack) => boolean, most: number): number {
  let taken = 0;
  for (const slots of [inventory, inventory.cursor]) {
    for (let slot = 0; slot < slots.size && taken < most; slot++) {
      const stack = slots.getStack(slot);
      if (stack.isEmpty || !fits(stack)) continue;
      const count = Math.min(stack.count, most - taken);
      slots.setStack(slot, stack.withCount(stack.count - count));
      taken += count;
    }
  }
  return taken;
}

function registerPlayerState(access: Access): void {
  registerFallbackCommand('gamemode', {
    ...access,
    description: 'Changes how players play',
    args: { mode: oneOf(GameMode.VALUES), players: optional(players()) },
    executes({ mode, players }, source) {
      const all = players ?? [requirePlayer(source)];
      for (const player of all) player.changeGameMode(mode);
      source.sendFeedback(`Put ${describe(all)} into ${mode} mode`);
    },
  });
  registerFallbackCommand('xp add', {
    ...access,
    aliases: ['experience add'],
    description: 'Gives players experience, or takes some',
    args: { players: players(), amount: integer(), unit: optional(oneOf(['points', 'levels'])) },
    executes({ players, amount, unit = 'points' }, source) {
      for (const player of players) {
        if (unit === 'levels') player.addExperienceLevels(amount);
        else player.addExperience(amount);
      }
      source.sendFeedback(`Gave ${amount} ${unit} to ${describe(players)}`);
    },
  });
  registerFallbackCommand('clear', {
    ...access,
    description: "Takes items out of players' inventories",
    args: { players: optional(players()), item: optional(identifier()), most: optional(integer(1)) },
    executes({ players, item, most = Infinity }, source) {
      const all = players ?? [requirePlayer(source)];
      let taken = 0;
      for (const player of all) taken += takeItems(player, (stack) => !item || stack.isOf(item), most);
      if (taken === 0) fail('No such items were found');
      source.sendFeedback(`Took ${taken} items from ${describe(all)}`);
    },
  });
}

function registerTitle(access: Access): void {
  // As in the game, a subtitle waits for the next title.
  const subtitles = new WeakMap<ServerPlayerEntity, Text>();
  registerFallbackCommand('title', {
    ...access,
    description: 'Shows players a title, a subtitle under the next one, or an action bar',
    args: { players: players(), part: oneOf(['title', 'subtitle', 'actionbar', 'clear']), text: optional(text()) },
    executes({ players, part, text }) {
      for (const player of players) {
        if (part === 'clear') Title.hide(player);
        else if (!text) fail(`<text> is missing, such as: ${part} "Hello"`);
        else if (part === 'actionbar') ActionBar.show(player, text);
        else if (part === 'subtitle') subtitles.set(player, text);
        else Title.show(player, text, { subtitle: subtitles.get(player) });
        if (part === 'title' || part === 'clear') subtitles.delete(player);
      }
    },
  });
}

/** Adds the game's commands for the state of players and worlds. A host's own of the same name stays. */
export function registerGameplayCommands(access: Access): void {
  registerSky(access);
  registerEffects(access);
  registerPlayerState(access);
  registerTitle(access);
}
