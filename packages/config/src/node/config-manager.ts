import { formatProblem, guard, messageOf, type Problem, report, TwillError } from '@twillmc/core';
import { ConfigFile } from '../files/config-file.js';
import { toValue } from '../model/check-value.js';
import { type ConfigSettings, ConfigSpec } from '../model/config-spec.js';
import { type ConfigData, copyData, type DataTable, getIn, sameData } from '../model/data.js';
import type { ConfigShape, ConfigValues } from '../model/inferred-types.js';
import { PathEdits } from '../state/path-edits.js';
import { FolderConfigStorage } from './folder-storage.js';

type Mutable<Value> = Value extends readonly unknown[] | Record<string, unknown>
  ? { -readonly [Key in keyof Value]: Mutable<Value[Key]> }
  : Value;

/** Called for each problem in a file, and for each failed save. `path` is the file's. */
export type ConfigExceptionHandler = (error: TwillError, stage: 'load' | 'save', path: string) => unknown;

/**
 * Loads and saves one kind of config in any number of folders. It keeps no values, and watches and syncs nothing.
 *
 * @example
 * const MANAGER = ConfigManager.of('claims/world', { radius: ConfigOption.integer(16) });
 * const config = MANAGER.load('world/nether');
 * config.radius = 8;
 * await MANAGER.save('world/nether', config);
 */
export class ConfigManager<Values> {
  readonly #spec: ConfigSpec;
  readonly #hooks: Record<'load' | 'save', ((config: Values, path: string) => unknown)[]> = { load: [], save: [] };
  #handler: ConfigExceptionHandler | undefined;

  private constructor(spec: ConfigSpec) {
    this.#spec = spec;
  }

  /**
   * Creates a manager, from the same arguments as `defineConfig`.
   *
   * @throws `INVALID_CONFIG` for a mistake in the definition.
   */
  static of<Shape extends ConfigShape>(
    id: string,
    shape: Shape,
    settings?: ConfigSettings,
  ): ConfigManager<Mutable<ConfigValues<Shape>>> {
    return new ConfigManager(new ConfigSpec(id, shape, settings));
  }

  /** Calls `listener` with each config that was loaded. It may change it. */
  onLoad(listener: (config: Values, path: string) => unknown): this {
    this.#hooks.load.push(guard(listener, { role: `A load listener of ${this.#spec.id}` }));
    return this;
  }

  /** Calls `listener` with each config that is about to be saved. It may change it. */
  onSave(listener: (config: Values, path: string) => unknown): this {
    this.#hooks.save.push(guard(listener, { role: `A save listener of ${this.#spec.id}` }));
    return this;
  }

  /**
   * Passes problems to `handler`, instead of reporting them.
   *
   * @example
   * const MANAGER = ConfigManager.of('claims/world', { radius: ConfigOption.integer(16) });
   * MANAGER.exceptionHandler((error, stage, path) => console.error(`Could not ${stage} ${path}: ${error.message}`));
   */
  exceptionHandler(handler: ConfigExceptionHandler): this {
    this.#handler = guard(handler, { role: `The exception handler of ${this.#spec.id}` });
    return this;
  }

  /** A new config with the defaults. */
  createDefault(): Values {
    return this.#valuesOf(this.#defaults());
  }

  /** The file that a folder has, or would get. */
  resolve(folder: string): string {
    return this.#file(folder).name;
  }

  /** Reads a folder's config. What is missing or faulty has its default. It writes nothing. */
  load(folder: string): Values {
    const file = this.#file(folder);
    const { values, problems } = file.read();
    for (const problem of problems) this.#fail(problem, 'load', file.name);
    const config = this.#valuesOf(values?.stored ?? this.#defaults());
    for (const hook of this.#hooks.load) hook(config, file.name);
    return config;
  }

  /**
   * Writes the values that differ from the folder's file.
   *
   * @returns Whether that worked. A failure goes to the exception handler as `SAVE_FAILED`.
   * @throws `INVALID_VALUE` or `CONFIG_CONFLICT`, at once, for values that are not allowed.
   */
  save(folder: string, config: Values): Promise<boolean> {
    const spec = this.#spec;
    const file = this.#file(folder);
    for (const hook of this.#hooks.save) hook(config, file.name);
    const checked = new PathEdits(spec, 'both', this.#defaults());
    for (const { path, keys } of spec.options.values()) checked.set(path, getIn(config, keys));
    const edits = checked.finish();
    const wanted = copyData(config);
    const write = async (): Promise<void> => {
      const reading = file.read();
      const present = this.#valuesOf(reading.values?.stored ?? this.#defaults());
      const changes = edits.filter(({ keys }) => !sameData(getIn(present, keys), getIn(wanted, keys)));
      await file.write(reading, changes, reading.problems.length === 0);
      await file.writeSchema();
    };
    const fail = (error: unknown): false => {
      this.#fail({ code: 'SAVE_FAILED', message: messageOf(error), mod: spec.mod, id: spec.id }, 'save', file.name);
      return false;
    };
    return file.enqueue(write).then(() => true, fail);
  }

  #file(folder: string): ConfigFile {
    return new ConfigFile(this.#spec, 'both', new FolderConfigStorage(folder));
  }

  #defaults(): DataTable {
    return this.#spec.tree('both', ({ defaultValue }) => defaultValue);
  }

  #valuesOf(stored: DataTable): Values {
    return copyData(
      this.#spec.tree('both', (option) => toValue(option, getIn(stored, option.keys) as ConfigData)),
    ) as Values;
  }

  #fail(problem: Problem, stage: 'load' | 'save', path: string): void {
    if (this.#handler) this.#handler(new TwillError(problem.code, formatProblem(problem)), stage, path);
    else report(problem);
  }
}
