import { fromNbt } from '@twillmc/codec';
import { TwillError } from '@twillmc/core';
import { ClientPlayerEntity, ServerPlayerEntity } from '@twillmc/game';
import { readValue, writeValue } from './saved-values.js';
import { codeVariables, findVariable, hasSchema } from './schema.js';
import { prepareSync, syncedValue } from './sync.js';
import { findType, type PlayerDataType, type PrimitiveTypes } from './type-registry.js';
import { schemaOf, type Variable } from './variable.js';

/** A player of a server, or a client's own. */
export type PlayerWithData = ServerPlayerEntity | ClientPlayerEntity;

interface ReadableVariable {
  readonly signature: string;
  readonly read: () => unknown;
}

function serverVariable({ server }: ServerPlayerEntity, name: string): Variable | undefined {
  const variable = findVariable(server, name);
  if (variable || hasSchema(server)) return variable;
  throw new TwillError(
    'UNKNOWN_VARIABLE',
    `"${name}" cannot be looked up: call SchemaManager.enable() in your mod's main entrypoint`,
  );
}

function find(player: PlayerWithData, name: string): ReadableVariable | undefined {
  if (player instanceof ServerPlayerEntity) {
    const variable = serverVariable(player, name);
    return variable && { signature: variable.signature, read: () => readValue(player, variable) };
  }
  if (!(player instanceof ClientPlayerEntity))
    throw new TwillError('INVALID_ARGUMENT', "A client has its own player's data only");
  const synced = syncedValue(player.world.client, name);
  if (!synced) {
    // Until the server has said otherwise, a mod's variable has its default.
    const own = codeVariables.get(name);
    return own && { signature: own.signature, read: () => own.read(own.defaultTag) };
  }
  const { type: typeName, array, value } = synced;
  const read = (): unknown => {
    const type = findType(typeName);
    if (!type) throw new TwillError('WRONG_TYPE', `"${name}" is a ${typeName}, which no mod of this client defines`);
    return value && fromNbt(schemaOf(type, array), value);
  };
  return { signature: `${typeName}${array ? '[]' : ''}`, read };
}

function getTyped(player: PlayerWithData, name: string, signature: string): unknown {
  const found = find(player, name);
  if (found && found.signature !== signature)
    throw new TwillError('WRONG_TYPE', `"${name}" is a ${found.signature}, not a ${signature}`);
  return found?.read();
}

/** Reads a variable of one type. Null, and a variable that does not exist, return `defaultValue` or `undefined`. */
export interface TypedGetter<T> {
  (player: PlayerWithData, name: string): T | undefined;
  (player: PlayerWithData, name: string, defaultValue: T): T;
}

function getterOf<Name extends keyof PrimitiveTypes>(type: Name): TypedGetter<PrimitiveTypes[Name]> {
  const get = (player: PlayerWithData, name: string, defaultValue?: unknown): unknown =>
    getTyped(player, name, type) ?? defaultValue;
  return get as TypedGetter<PrimitiveTypes[Name]>;
}

/** The value that a type's name, or a registered type, stands for. */
export type ValueOf<Type> = Type extends keyof PrimitiveTypes
  ? PrimitiveTypes[Type]
  : Type extends PlayerDataType<infer T>
    ? T
    : never;

/** A built-in type's name, or a registered type. */
export type TypeReference = keyof PrimitiveTypes | PlayerDataType<unknown>;

/**
 * Variables by name, such as those of the schema file, on the server and on the player's own client. Each value is a
 * copy: to change one, set it.
 *
 * @throws `WRONG_TYPE` from a getter, if the variable has another type, or one that no mod of this client defines.
 * @throws `UNKNOWN_VARIABLE` from a getter, if no mod has turned player data on for the player's server.
 * @throws `INVALID_ARGUMENT` from a getter on a client, for any player but its own.
 * @example
 * const color = PlayerDataStore.getString(player, 'hudColor', 'red');
 */
export const PlayerDataStore = {
  /** An `int`. */
  getInt: /* @__PURE__ */ getterOf('int'),
  /** A `string`. */
  getString: /* @__PURE__ */ getterOf('string'),
  /** A `boolean`. */
  getBoolean: /* @__PURE__ */ getterOf('boolean'),
  /**
   * A value of a mod's own type.
   *
   * @example
   * declare const PET: PlayerDataType<{ name: string }>; // from TypeRegistry.register
   * const pet = PlayerDataStore.getCustom(player, 'pet', PET);
   */
  getCustom<T>(player: PlayerWithData, name: string, type: PlayerDataType<T>): T | undefined {
    return getTyped(player, name, type.name) as T | undefined;
  },
  /**
   * An array.
   *
   * @param type - The type of the elements.
   * @example
   * const titles = PlayerDataStore.getList(player, 'titles', 'string') ?? [];
   */
  getList<Type extends TypeReference>(player: PlayerWithData, name: string, type: Type): ValueOf<Type>[] | undefined {
    return getTyped(player, name, `${typeof type === 'string' ? type : type.name}[]`) as ValueOf<Type>[] | undefined;
  },
  /** A value of any type. */
  getData(player: PlayerWithData, name: string): unknown {
    return find(player, name)?.read();
  },
  /**
   * Saves a value and sends it to the player's client. If it throws, nothing has changed.
   *
   * @throws `UNKNOWN_VARIABLE` if there is no such variable, and `WRONG_SIDE` if the player is a client's.
   * @throws `INVALID_VALUE` if the variable cannot hold the value, and `PAYLOAD_TOO_LARGE` if that has over 1 MiB.
   * @example
   * PlayerDataStore.setData(player, 'hudColor', 'green');
   */
  setData(player: ServerPlayerEntity, name: string, value: unknown): void {
    if (!(player instanceof ServerPlayerEntity))
      throw new TwillError('WRONG_SIDE', `Only the server can set "${name}"`);
    const variable = serverVariable(player, name);
    if (!variable) throw new TwillError('UNKNOWN_VARIABLE', `There is no variable "${name}"`);
    const tag = variable.write(value);
    const send = prepareSync(player, variable, tag);
    writeValue(player, variable, tag);
    send();
  },
};
