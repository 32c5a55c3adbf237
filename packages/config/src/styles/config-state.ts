import { type Identifier, TwillError } from '@twillmc/core';
import { coerce } from '../model/coerce.js';
import type { ConfigData } from '../model/data.js';
import type { OptionInfo } from '../model/metadata.js';
import { suggestPath } from '../model/near-miss.js';
import type { ValueShape } from '../model/value-shape.js';
import { configs, type ModConfig, specOf } from '../state/mod-config.js';
import { ConfigRegistry } from './config-registry.js';

function configOf(namespace: string): ModConfig {
  const config = ConfigRegistry.getConfig(namespace);
  if (config) return config;
  const advice = suggestPath(namespace, ConfigRegistry.getNamespaces());
  throw new TwillError('UNKNOWN_CONFIG', `There is no config "${namespace}"${advice}`);
}

function optionOf(namespace: string, id: string): OptionInfo {
  const spec = specOf(configOf(namespace));
  const option = spec.options.get(id);
  if (!option) throw spec.unknown(id);
  return option;
}

function getter<Value>(...kinds: ValueShape['kind'][]): (namespace: string, id: string) => Value {
  return (namespace, id) => {
    const { keys, shape } = optionOf(namespace, id);
    if (!kinds.includes(shape.kind)) {
      throw new TwillError(
        'WRONG_TYPE',
        `In the config ${namespace}, ${id} is of the kind ${shape.kind}, not ${kinds[0]}`,
      );
    }
    let value: unknown = configOf(namespace).values;
    for (const key of keys) value = (value as Record<string, unknown>)[key];
    return value as Value;
  };
}

const getBoolean = /* @__PURE__ */ getter<boolean>('toggle');

/**
 * Reads and changes any config by namespace and option id, on the side that `config.values` shows.
 *
 * @throws `UNKNOWN_CONFIG` or `UNKNOWN_OPTION` from any method that is given an unknown name, and `WRONG_TYPE` from a
 * getter for another kind of option.
 * @example
 * if (ConfigState.getBoolean('my_mod', 'my_feature')) console.log('The feature is on');
 */
export const ConfigState = {
  /** A toggle. */
  getBoolean,
  /** Text, or an enum's word. */
  getString: /* @__PURE__ */ getter<string>('text', 'enum', 'item'),
  /** A whole number. */
  getInt: /* @__PURE__ */ getter<number>('integer'),
  /** A slider or any other number. */
  getFloat: /* @__PURE__ */ getter<number>('number', 'integer'),
  /** A colour, as unsigned `0xAARRGGBB`. */
  getColor: /* @__PURE__ */ getter<number>('color'),
  /** An item id. */
  getItem: /* @__PURE__ */ getter<Identifier>('item'),
  /** The stored value of any option, as text. */
  getRaw(namespace: string, id: string): string {
    const value = configOf(namespace).current.getStored(optionOf(namespace, id).path);
    return typeof value === 'string' ? value : JSON.stringify(value);
  },
  /**
   * Changes a value in memory.
   *
   * @param value - The value, or the same as text: `"true"`, `"0.75"`.
   * @throws `INVALID_VALUE`, `WRONG_SIDE` or `CONFIG_CONFLICT` for a value that is not allowed.
   * @example
   * ConfigState.setValue('my_mod', 'volume', 0.75);
   * await ConfigState.save('my_mod');
   */
  setValue(namespace: string, id: string, value: ConfigData): void {
    configOf(namespace).current.set(id, coerce(value, optionOf(namespace, id).shape));
  },
  /** Reads the file, which is created if it is missing, and drops unsaved changes. */
  load(namespace: string): void {
    const isLoaded = configs.has(namespace);
    const { current } = configOf(namespace);
    if (isLoaded) current.reload();
  },
  /**
   * Writes the changes into the file.
   *
   * @throws `SAVE_FAILED`, as a rejection.
   */
  save(namespace: string): Promise<void> {
    return configOf(namespace).current.save();
  },
  /**
   * Puts every option back to its default, and saves.
   *
   * @throws `SAVE_FAILED`, as a rejection.
   */
  resetToDefaults(namespace: string): Promise<void> {
    const { current } = configOf(namespace);
    current.reset();
    return current.save();
  },
  /** The ids of the toggles that are on. */
  enabledIds(namespace: string): Set<string> {
    const toggles = configOf(namespace).options.filter(({ shape }) => shape.kind === 'toggle');
    return new Set(toggles.map(({ path }) => path).filter((path) => getBoolean(namespace, path)));
  },
};
