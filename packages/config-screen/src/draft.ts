import type { ConfigData, ConfigInstance, OptionInfo } from '@twillmc/config';

const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** A message for the option's own row: `depth must be` becomes `This must be`, and `skip.0 must be`, `An entry must be`. */
function withoutPath(message: string, path: string): string {
  const rest = message.slice(path.length);
  return rest.replace(/^ /, 'This ').replace(/^\.\S+/, 'An entry');
}

/** What the player has changed in the screen. The config learns of it only at `commit`. */
export class Draft {
  readonly config: ConfigInstance;
  readonly #changes = new Map<string, ConfigData>();
  readonly #errors = new Map<string, string>();

  constructor(config: ConfigInstance) {
    this.config = config;
  }

  /** The first option that cannot be saved as it is. */
  get firstInvalid(): OptionInfo | undefined {
    return this.config.options.find((option) => this.errorOf(option) !== undefined);
  }

  /** The options whose new value will not take effect at once. */
  get delayed(): OptionInfo[] {
    const { options, pending } = this.config;
    return options.filter(
      ({ path, takesEffect }) => takesEffect !== 'now' && (this.#changes.has(path) || pending.includes(path)),
    );
  }

  /** Whether the server decides it. */
  isLocked({ path }: OptionInfo): boolean {
    return this.config.getSynced(path) !== undefined;
  }

  /** Whether its control takes input. */
  isEditable(option: OptionInfo): boolean {
    return !option.unsupported && !this.isLocked(option);
  }

  /** What its control shows. */
  shown(option: OptionInfo): ConfigData {
    return this.isLocked(option) ? (this.config.getSynced(option.path) as ConfigData) : this.#own(option.path);
  }

  isDefault(option: OptionInfo): boolean {
    return same(this.shown(option), option.defaultValue) && this.errorOf(option) === undefined;
  }

  errorOf(option: OptionInfo): string | undefined {
    return this.isLocked(option) ? undefined : this.#errors.get(option.path);
  }

  /** The toggles that must go off for this one to go on. */
  conflictsOf({ conflicts }: OptionInfo): OptionInfo[] {
    const isOn = (other: OptionInfo): boolean => this.shown(other) === true || this.#own(other.path) === true;
    return this.config.options.filter((other) => conflicts.includes(other.path) && isOn(other));
  }

  set({ path }: OptionInfo, value: ConfigData): void {
    if (same(value, this.config.getStored(path))) this.#changes.delete(path);
    else this.#changes.set(path, value);
    const error = this.config.validate(path, value);
    if (error === undefined) this.#errors.delete(path);
    else this.#errors.set(path, withoutPath(error, path));
  }

  /** Marks an option whose control holds something that is no value at all. */
  refuse({ path }: OptionInfo, reason: string): void {
    this.#errors.set(path, reason);
  }

  reset(): void {
    for (const option of this.config.options) if (this.isEditable(option)) this.set(option, option.defaultValue);
  }

  discard(): void {
    this.#changes.clear();
    this.#errors.clear();
  }

  /** Applies and saves the changes. If saving fails, the config is as it was and the draft is kept. */
  async commit(): Promise<void> {
    const { config } = this;
    const changes = [...this.#changes].filter(([path]) => !this.#errors.has(path));
    const before = changes.map(([path]) => [path, config.getStored(path)]);
    config.update(Object.fromEntries(changes));
    try {
      await config.save();
    } catch (error) {
      config.update(Object.fromEntries(before));
      throw error;
    }
    this.discard();
  }

  #own(path: string): ConfigData {
    return (this.#changes.has(path) ? this.#changes.get(path) : this.config.getStored(path)) as ConfigData;
  }
}
