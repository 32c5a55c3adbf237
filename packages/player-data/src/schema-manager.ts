import { Event, installOnce, messageOf, type Problem, report, Scope, TwillError } from '@twillmc/core';
import { type ServerFiles, ServerLifecycleEvents, type ServerPlayerEntity } from '@twillmc/game';
import { ServerPlayConnectionEvents } from '@twillmc/networking';
import { registerCommands } from './commands.js';
import { PlayerDataStore, type PlayerWithData, type TypeReference, type ValueOf } from './player-data-store.js';
import { hasValue, readValue, valuesAttachment, writeValue } from './saved-values.js';
import { codeVariables, loadSchema, readSchema, variablesOf } from './schema.js';
import { prepareSync, receiveValues } from './sync.js';
import { Variable } from './variable.js';

/** A variable that a mod defined, with its type. */
export interface PlayerVariable<T> {
  readonly name: string;
  /**
   * A copy of a player's value, on the server or on their own client. Null reads as `undefined`.
   *
   * @throws `INVALID_ARGUMENT` on a client, for any player but its own.
   */
  get(player: PlayerWithData): T;
  /**
   * Saves a value and sends it to the player's client. If it throws, nothing has changed.
   *
   * @throws `INVALID_VALUE` if the variable cannot hold the value, and `PAYLOAD_TOO_LARGE` if that has over 1 MiB.
   * @throws `WRONG_SIDE` if the player is a client's.
   */
  set(player: ServerPlayerEntity, value: undefined extends T ? T | null : T): void;
}

type Held<Type, IsArray> = IsArray extends true ? ValueOf<Type>[] : ValueOf<Type>;

/** A variable, with the keys of the schema file. */
export type VariableDefinition<
  Type extends TypeReference = TypeReference,
  IsArray extends boolean = false,
  Nullable extends boolean = false,
> = {
  readonly type: Type;
  /** Whether it holds a list. */
  readonly array?: IsArray;
  /** Whether it can be null. */
  readonly null?: Nullable;
  /** The least that an `int` can be. */
  readonly minValue?: Type extends 'int' ? number : never;
  /** The most that an `int` can be. */
  readonly maxValue?: Type extends 'int' ? number : never;
} & NoInfer<
  Nullable extends true
    ? { readonly defaultValue?: Held<Type, IsArray> | null }
    : { readonly defaultValue: Held<Type, IsArray> }
>;

const EARLY_PHASE = 'twill:player_data';

function sendValuesOnJoin(player: ServerPlayerEntity): void {
  for (const variable of variablesOf(player.server)) {
    try {
      // Saved, so that a later change of the default is for new players only.
      if (!hasValue(player, variable)) writeValue(player, variable, variable.defaultTag);
      const tag = variable.write(readValue(player, variable));
      const send = prepareSync(player, variable, tag);
      send();
    } catch (error) {
      report({
        code: 'UNREADABLE_VARIABLE',
        id: variable.name,
        message: `"${variable.name}" was not sent to ${player.name}: ${messageOf(error)}`,
      });
    }
  }
}

const enable = /* @__PURE__ */ installOnce(() => {
  valuesAttachment();
  receiveValues();
  registerCommands();
  // Mods' own listeners expect the schema and the values to be in place.
  for (const event of [ServerLifecycleEvents.SERVER_STARTING, ServerPlayConnectionEvents.JOIN])
    event.addPhaseOrdering(EARLY_PHASE, Event.DEFAULT_PHASE);
  ServerLifecycleEvents.SERVER_STARTING.register(EARLY_PHASE, loadSchema);
  ServerPlayConnectionEvents.JOIN.register(EARLY_PHASE, ({ player }) => sendValuesOnJoin(player));
});

/**
 * Defines the variables that every player has.
 *
 * @example
 * export const LEVEL = SchemaManager.registerVariable('level', { type: 'int', defaultValue: 1, minValue: 1 });
 * LEVEL.set(player, LEVEL.get(player) + 1);
 */
export const SchemaManager = {
  /** Turns player data on: the schema file, sync and the commands. `registerVariable` does this too. */
  enable(): void {
    enable();
  },

  /**
   * Defines a variable, and turns player data on. Call it in code that both sides share.
   *
   * @param name - Up to 64 letters, digits, `_`, `.`, `:` and `-`. Values are saved under it.
   * @throws `INVALID_VARIABLE` if the name or the definition is wrong, and `DUPLICATE_ID` if the name is taken.
   * @example
   * const TITLES = SchemaManager.registerVariable('titles', { type: 'string', array: true, defaultValue: [] });
   * TITLES.set(player, [...TITLES.get(player), 'Dragon slayer']);
   */
  registerVariable<const Type extends TypeReference, IsArray extends boolean = false, Nullable extends boolean = false>(
    name: string,
    definition: VariableDefinition<Type, IsArray, Nullable>,
  ): PlayerVariable<Held<Type, IsArray> | (Nullable extends true ? undefined : never)> {
    if (codeVariables.has(name)) throw new TwillError('DUPLICATE_ID', `The variable "${name}" is already registered`);
    codeVariables.set(name, new Variable(name, definition));
    Scope.track('player variable', name, () => codeVariables.delete(name));
    enable();
    return {
      name,
      get: (player) => PlayerDataStore.getData(player, name) as never,
      set: (player, value) => PlayerDataStore.setData(player, name, value),
    };
  },

  /**
   * The faults of the schema file in a server's folder, each with its line, given the mods that are loaded.
   *
   * @example
   * for (const problem of await SchemaManager.check(server.files)) console.warn(formatProblem(problem));
   */
  async check(files: ServerFiles): Promise<Problem[]> {
    return (await readSchema(files))?.problems ?? [];
  },
};
