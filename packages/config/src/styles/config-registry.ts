import { type Registration, Scope, TwillError } from '@twillmc/core';
import { ConfigCategory, type ConfigOption } from '../model/config-option.js';
import { optionsOf } from '../model/config-spec.js';
import type { OptionInfo } from '../model/metadata.js';
import { resolveCategory } from '../model/resolve-entries.js';
import { configs, defineConfig, type ModConfig } from '../state/mod-config.js';
import type { NamedOption } from './config-option-builder.js';

/** Options that were registered one by one. They become a config when their values are first needed. */
const registered = new Map<string, Map<string, ConfigOption>>();

function resolve(namespace: string, options: Iterable<readonly [string, ConfigOption]>): OptionInfo[] {
  return optionsOf(resolveCategory(namespace, [], new ConfigCategory(Object.fromEntries(options), {}), {}));
}

function register(namespace: string, { id, option }: NamedOption): Registration {
  if (configs.has(namespace) && !registered.has(namespace)) {
    throw new TwillError('DUPLICATE_ID', `The config ${namespace} was defined as a whole, so it takes no more options`);
  }
  const options = registered.get(namespace) ?? new Map<string, ConfigOption>();
  if (options.has(id)) throw new TwillError('DUPLICATE_ID', `The config ${namespace} already has an option ${id}`);
  // Throws now if the option is faulty.
  resolve(namespace, [[id, option]]);
  registered.set(namespace, options.set(id, option));
  configs.get(namespace)?.dispose();
  return Scope.track('config option', `${namespace}:${id}`, () => {
    options.delete(id);
    if (options.size === 0) registered.delete(namespace);
    configs.get(namespace)?.dispose();
  });
}

function getConfig(namespace: string): ModConfig | undefined {
  const config = configs.get(namespace);
  const options = config ? undefined : registered.get(namespace);
  if (!options) return config;
  const files = [`configapi/${namespace}.json`];
  return Scope.detached(() => defineConfig(namespace, Object.fromEntries(options), { files }));
}

function getOptions(namespace: string): readonly OptionInfo[] {
  return configs.get(namespace)?.options ?? resolve(namespace, registered.get(namespace) ?? []);
}

/**
 * Every config of the process by its id, or namespace, and a way to add options one at a time.
 *
 * @example
 * ConfigRegistry.register('my_mod', new ConfigOptionBuilder('my_feature', 'My Feature').defaultEnabled(true).build());
 * ConfigState.load('my_mod');
 */
export const ConfigRegistry = {
  /**
   * Adds an option to a namespace, whose file is `configapi/<namespace>.json`. Unsaved changes in it are dropped.
   *
   * @throws `DUPLICATE_ID` if the option's id is taken or the namespace was defined in another style, and
   * `INVALID_CONFIG` for a mistake in the option.
   */
  register,
  /** Adds several options. It throws as `register` does. */
  registerAll(namespace: string, ...options: readonly NamedOption[]): Registration[] {
    return options.map((option) => register(namespace, option));
  },
  /** The options of a namespace, in the order of definition. */
  getOptions,
  /** One option, by its id or dotted path. */
  find(namespace: string, id: string): OptionInfo | undefined {
    return getOptions(namespace).find(({ path }) => path === id);
  },
  /** The ids of all configs, however they were defined. */
  getNamespaces(): string[] {
    return [...new Set([...configs.keys(), ...registered.keys()])];
  },
  /** The config with this id. */
  getConfig,
};
