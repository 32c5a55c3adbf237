import { type Registration, Scope, TwillError } from '@twillmc/core';
import { MinecraftClient, MinecraftServer } from '@twillmc/game';
import { toValue } from '../model/check-value.js';
import { type ConfigSettings, ConfigSpec } from '../model/config-spec.js';
import type { ConfigPaths, ConfigShape, ConfigValues, UnknownValues } from '../model/inferred-types.js';
import { jsonSchemaOf } from '../model/json-schema.js';
import type { ConfigSide, OptionInfo } from '../model/metadata.js';
import { installSync } from '../sync/install.js';
import { ChangeFeed, type ConfigListener } from './change-feed.js';
import type { ConfigInstance } from './config-instance.js';
import { type Definition, definitions, SideConfigs } from './sides.js';

const specs = new WeakMap<object, ConfigSpec>();

/** The defined configs, by id. */
export const configs: Map<string, ModConfig> = /* @__PURE__ */ new Map();

/** The definition behind a config, which this package keeps to itself. */
export function specOf(config: { readonly id: string }): ConfigSpec {
  const spec = specs.get(config);
  if (!spec) throw new TwillError('INVALID_ARGUMENT', 'This is not a config from defineConfig');
  return spec;
}

/** A mod's settings, as {@link defineConfig} returns them. */
export class ModConfig<Values = UnknownValues, Paths = UnknownValues, ClientValues = Values> {
  /**
   * The values of the side that this process runs: its server, or else its client. A change replaces this object, which
   * is frozen. Code that may share a process with several servers or clients reads `of(…).values`.
   */
  readonly values: Values;
  readonly id: string;
  /** The mod that it belongs to: the id, up to any `/`. */
  readonly mod: string;
  /** The names that its file may have in a config folder. The first that exists is used. */
  readonly files: readonly string[];
  /** The values before anyone has changed any. */
  readonly defaults: Values;
  /** Its options, in the order of definition. */
  readonly options: readonly OptionInfo[];
  readonly #spec: ConfigSpec;
  readonly #feed: ChangeFeed;
  readonly #registration: Registration;

  /** @internal Use {@link defineConfig}. */
  constructor(spec: ConfigSpec) {
    if (definitions.has(spec.id)) throw new TwillError('DUPLICATE_ID', `There already is a config ${spec.id}`);
    installSync();
    const definition: Definition = {
      spec,
      updateValues: () => Object.assign(this, { values: SideConfigs.mainSnapshot(spec).values }),
      notifyListeners: () => this.#feed.publish(SideConfigs.mainSnapshot(spec)),
    };
    SideConfigs.define(definition);
    const first = SideConfigs.mainSnapshot(spec);
    this.values = first.values as Values;
    this.id = spec.id;
    this.mod = spec.mod;
    this.files = [...spec.files];
    this.defaults = spec.tree('both', (option) => toValue(option, option.defaultValue)) as Values;
    this.options = [...spec.options.values()];
    this.#spec = spec;
    this.#feed = new ChangeFeed(spec.id, first);
    specs.set(this, spec);
    configs.set(spec.id, this as ModConfig);
    this.#registration = Scope.track('config', spec.id, () => {
      configs.delete(spec.id);
      SideConfigs.undefine(definition);
    });
  }

  /** The instance that `values` come from, for changing and saving them. */
  get current(): ConfigInstance<Values, Paths> {
    return SideConfigs.main.config(this.#spec).instance as ConfigInstance<Values, Paths>;
  }

  /**
   * The config on one server.
   *
   * @throws `INVALID_ARGUMENT` for anything but a server or client, such as the wrapper that `startServer` returns.
   * @example
   * const CONFIG = defineConfig('thirst', { rate: ConfigOption.integer(10) });
   * const { rate } = CONFIG.of(server).values;
   */
  of(server: MinecraftServer): ConfigInstance<Values, Paths>;
  /** The config on one client: its own values, with its server's on top while it is connected. */
  of(client: MinecraftServer | MinecraftClient): ConfigInstance<ClientValues, Paths>;
  of(owner: MinecraftServer | MinecraftClient): unknown {
    if (!(owner instanceof MinecraftServer || owner instanceof MinecraftClient)) {
      throw new TwillError(
        'INVALID_ARGUMENT',
        `The config ${this.id} is kept for a MinecraftServer or a MinecraftClient`,
      );
    }
    return SideConfigs.of(owner).config(this.#spec).instance;
  }

  /**
   * Calls `listener` once for each change of `values`.
   *
   * @example
   * const CONFIG = defineConfig('thirst', { rate: ConfigOption.integer(10) });
   * CONFIG.onChange((values, previous, paths) => console.log(paths, previous.rate, values.rate));
   */
  onChange(listener: ConfigListener<Values>): Registration {
    return this.#feed.register(listener);
  }

  /** The JSON Schema (draft 7) of one side's file, or of all options. */
  toJsonSchema(side: ConfigSide = 'both'): Record<string, unknown> {
    return jsonSchemaOf(this.#spec, side);
  }

  /** Stops following its files, and frees its id. Unloading the mod whose entrypoint defined it does this too. */
  dispose(): void {
    this.#registration.dispose();
  }
}

/**
 * Defines a mod's settings. On a running host, the file is read before this returns.
 *
 * @param id - The mod's id, or that id plus `/name` for a further config. It also names the file.
 * @param shape - The options by key: a `ConfigOption`, a zod schema with a default, or an object with more options.
 * @param settings - File names, migrations, and metadata that every option inherits.
 * @throws `INVALID_CONFIG` for a mistake in the definition, such as a default outside its range, and `DUPLICATE_ID` if
 * a config has this id already.
 * @example
 * export const CONFIG = defineConfig('thirst', {
 *   rate: ConfigOption.integer(10, { min: 1, max: 600, comment: 'Seconds per point' }),
 *   hud: ConfigOption.category({ color: ConfigOption.color('sky') }, { side: 'client' }),
 * });
 * console.log(CONFIG.values.rate);
 */
export function defineConfig<Shape extends ConfigShape, const Settings extends ConfigSettings = ConfigSettings>(
  id: string,
  shape: Shape,
  settings?: Settings & Record<Exclude<keyof Settings, keyof ConfigSettings>, never>,
): ModConfig<
  ConfigValues<Shape>,
  Settings extends { extraKeys: true } ? ConfigPaths<Shape> & UnknownValues : ConfigPaths<Shape>,
  ConfigValues<Shape, 'server'>
> {
  return new ModConfig(new ConfigSpec(id, shape, settings));
}
