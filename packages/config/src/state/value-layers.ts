import { toValue } from '../model/check-value.js';
import type { ConfigSpec } from '../model/config-spec.js';
import { type ConfigData, type DataTable, getIn, sameData } from '../model/data.js';
import type { OptionInfo, TakesEffect } from '../model/metadata.js';

const ORDER: readonly TakesEffect[] = ['now', 'world', 'restart'];

/** Values of options as a file holds them. */
export type Inputs = ReadonlyMap<OptionInfo, ConfigData>;

/** The paths of the options that differ between two sets of values. */
export function changedPaths(before: Inputs, after: Inputs): string[] {
  return [...after].filter(([option, input]) => !sameData(before.get(option), input)).map(([{ path }]) => path);
}

/** What code reads, with what it was made from. */
export interface Snapshot {
  readonly inputs: Inputs;
  readonly values: DataTable;
}

/** The three layers of one side's values: what is stored, what of that has taken effect, and what a server sent. */
export class ValueLayers {
  stored: DataTable;
  /** In effect on this side, leaving a server aside. */
  local: Snapshot;
  synced: Inputs = new Map();
  /** In effect, with a server's values on top. */
  effective: Snapshot;
  readonly #spec: ConfigSpec;
  readonly #updaters: (() => void)[] = [];
  readonly #notifiers: (() => void)[] = [];

  constructor(spec: ConfigSpec) {
    this.#spec = spec;
    this.stored = spec.tree('both', ({ defaultValue }) => defaultValue);
    this.local = this.#snapshot(undefined, ({ defaultValue }) => defaultValue);
    this.effective = this.local;
  }

  /** When a layer is replaced, every `update` runs and then every `notify`, so that listeners find no stale copy. */
  watch(update: () => void, notify: () => void): void {
    this.#updaters.push(update);
    this.#notifiers.push(notify);
  }

  /** Replaces what is stored. The options that need no more than `moment` take effect. */
  store(stored: DataTable, moment: TakesEffect = 'now'): void {
    this.stored = stored;
    const { inputs } = this.local;
    const isDue = (option: OptionInfo): boolean => ORDER.indexOf(option.takesEffect) <= ORDER.indexOf(moment);
    this.local = this.#snapshot(this.local, (option) =>
      isDue(option) ? getIn(stored, option.keys) : inputs.get(option),
    );
    this.sync(this.synced);
  }

  /** Replaces what the server sent. */
  sync(synced: Inputs): void {
    this.synced = synced;
    const { inputs } = this.local;
    const inputOf = (option: OptionInfo): ConfigData | undefined => (synced.has(option) ? synced : inputs).get(option);
    this.effective = synced.size === 0 ? this.local : this.#snapshot(this.effective, inputOf);
    for (const step of [...this.#updaters, ...this.#notifiers]) step();
  }

  /** Reuses what has not changed, so that `===` tells a listener whether a list has. */
  #snapshot(old: Snapshot | undefined, inputOf: (option: OptionInfo) => ConfigData | undefined): Snapshot {
    const inputs = new Map([...this.#spec.options.values()].map((option) => [option, inputOf(option) as ConfigData]));
    if (old && changedPaths(old.inputs, inputs).length === 0) return old;
    const values = this.#spec.tree('both', (option) => {
      const input = inputs.get(option) as ConfigData;
      return old && sameData(old.inputs.get(option), input) ? getIn(old.values, option.keys) : toValue(option, input);
    });
    return { inputs, values };
  }
}
