import { TwillError } from '@twillmc/core';
import { ConfigOption } from '../model/config-option.js';
import type { OptionMetadata } from '../model/metadata.js';

/** An option with the id that `ConfigRegistry` keeps it under. */
export interface NamedOption {
  readonly id: string;
  readonly option: ConfigOption;
}

/**
 * Makes an option for `ConfigRegistry`. It is a toggle that is off, unless another input is chosen, and is not synced.
 *
 * @example
 * new ConfigOptionBuilder('my_number', 'My Number').description('From 0 to 100').numberInput(10, 0, 100).build();
 */
export class ConfigOptionBuilder {
  readonly #id: string;
  #metadata: OptionMetadata;
  #input: ConfigOption = ConfigOption.toggle(false);

  /**
   * @param id - The option's key in the file.
   * @param name - What the screen calls it.
   */
  constructor(id: string, name: string) {
    this.#id = id;
    this.#metadata = { name, sync: false };
  }

  /** Shown under the name. */
  description(comment: string): this {
    return this.#withMetadata({ comment });
  }

  /** A heading in the screen. The file stays flat. */
  category(group: string): this {
    return this.#withMetadata({ group });
  }

  /**
   * Adds badges, as a label and then its colour, in turn.
   *
   * @throws `INVALID_ARGUMENT` if the last label has no colour.
   * @example
   * new ConfigOptionBuilder('glow', 'Glow').badges('Visual', 'cyan', 'New', '#FFAA00').build();
   */
  badges(...labelsAndColors: readonly string[]): this {
    if (labelsAndColors.length % 2 !== 0) {
      throw new TwillError('INVALID_ARGUMENT', `The badge "${labelsAndColors.at(-1)}" of ${this.#id} has no colour`);
    }
    for (let i = 0; i < labelsAndColors.length; i += 2) {
      this.badge(labelsAndColors[i] as string, labelsAndColors[i + 1] as string);
    }
    return this;
  }

  /** Adds one badge, whose colour may be an ARGB number. */
  badge(label: string, color: string | number): this {
    return this.#withMetadata({ badges: { ...this.#metadata.badges, [label]: color } });
  }

  /** Gives it an "Experimental" badge. */
  experimental(experimental = true): this {
    return this.#withMetadata({ experimental });
  }

  /** A change takes effect when a world is next loaded, as a "New World" badge says. */
  requiresNewWorld(required = true): this {
    return this.#withMetadata({ takesEffect: required ? 'world' : 'now' });
  }

  /** With `false`, it is greyed out. */
  compatible(compatible: boolean): this {
    return this.#withMetadata({ unsupported: !compatible });
  }

  /** The ids of toggles that cannot be on together with this one. */
  conflicts(ids: readonly string[] | ReadonlySet<string>): this {
    return this.#withMetadata({ conflicts: [...ids] });
  }

  /** A remark on where it works. */
  supportNote(supportNote: string): this {
    return this.#withMetadata({ supportNote });
  }

  /** Makes it a toggle with this default. */
  defaultEnabled(enabled: boolean): this {
    return this.#withInput(ConfigOption.toggle(enabled));
  }

  /** Makes it text. */
  textInput(defaultValue: string, maxLength: number): this {
    return this.#withInput(ConfigOption.text(defaultValue, { maxLength }));
  }

  /** Makes it a whole number. */
  numberInput(defaultValue: number, min: number, max: number): this {
    return this.#withInput(ConfigOption.integer(defaultValue, { min, max }));
  }

  /** Makes it a slider. */
  slider(defaultValue: number, min: number, max: number, step: number): this {
    return this.#withInput(ConfigOption.slider(defaultValue, { min, max, step }));
  }

  /** Makes it a colour. */
  colorInput(defaultValue: string): this {
    return this.#withInput(ConfigOption.color(defaultValue));
  }

  /** Makes it an item id. */
  itemInput(defaultValue: string): this {
    return this.#withInput(ConfigOption.item(defaultValue));
  }

  /** The option, to register. */
  build(): NamedOption {
    const { schema, defaultValue, metadata } = this.#input;
    return { id: this.#id, option: ConfigOption.of(schema, defaultValue, { ...metadata, ...this.#metadata }) };
  }

  #withMetadata(metadata: OptionMetadata): this {
    this.#metadata = { ...this.#metadata, ...metadata };
    return this;
  }

  #withInput(input: ConfigOption): this {
    this.#input = input;
    return this;
  }
}
