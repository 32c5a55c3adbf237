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
import { type Definition, definitions, Side } from './sides.js';

const specs = new WeakMap<object, ConfigSpec>();

/** The defined configs, by id. */
export const configs: Map<string, ModConfig> = /* @__PURE__ */ new Map();

/** The definition behind a config, which this package keeps to itself. */
export function specOf(config: { readonly id: string }): ConfigSpec {
  const spec = specs.get(config);
  if (!spec) throw new TwillError('INVALID_ARGUMENT', 'This is not a config from defineConfig');
  return spec;
}

/** A defined config. Make one with {@link defineConfig}. */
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
      mirror: () => Object.assign(this, { values: Side.mainSnapshot(spec).values }),
      announce: () => this.#feed.publish(Side.mainSnapshot(spec)),
    };
    Side.define(definition);
    const first = Side.mainSnapshot(spec);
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
      Side.undefine(definition);
    });
  }

  /** The instance that `values` come from, for changing and saving them. */
  get current(): ConfigInstance<Values, Paths> {
    return Side.main.slot(this.#spec).instance as ConfigInstance<Values, Paths>;
  }

  /** The config on one server. */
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
    return Side.of(owner).slot(this.#spec).instance;
  }

  /** Calls `listener` once for each change of `values`. */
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
 * Defines a mod's settings. On a running host its file is read before this returns. `id` is the mod's id, or that plus
 * `/name` for a further file. Throws `INVALID_CONFIG` for a faulty definition, such as a default outside its range.
 *
 * @example
 * export const CONFIG = defineConfig('thirst', {
 *   rate: ConfigOption.integer(10, { min: 1, max: 600, comment: 'Seconds per point' }),
 *   hud: ConfigOption.category({ color: ConfigOption.color('sky') }, { side: 'client' }),
 * });
 * CONFIG.values.rate;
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
