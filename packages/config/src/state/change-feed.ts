import { EventFactory, type Registration } from '@twillmc/core';
import type { DataTable } from '../model/data.js';
import { changedPaths, type Snapshot } from './value-layers.js';

/** Called when values have changed. `paths` are those of the options that differ. */
export type ConfigListener<Values> = (values: Values, previous: Values, paths: readonly string[]) => unknown;

/** Tells listeners of each change once and in order, also when one of them makes the next. */
export class ChangeFeed {
  readonly #event;
  readonly #waiting: Parameters<ConfigListener<DataTable>>[] = [];
  #last: Snapshot;

  constructor(id: string, first: Snapshot) {
    this.#event = EventFactory.create<Parameters<ConfigListener<DataTable>>>({ name: `Config ${id}` });
    this.#last = first;
  }

  register<Values>(listener: ConfigListener<Values>): Registration {
    return this.#event.register(listener as ConfigListener<DataTable>);
  }

  publish(next: Snapshot): void {
    const last = this.#last;
    this.#last = next;
    const paths = changedPaths(last.inputs, next.inputs);
    if (paths.length === 0) return;
    const isNotifying = this.#waiting.length > 0;
    this.#waiting.push([next.values, last.values, paths]);
    // A listener has made this change, so the loop below is running already and will reach it.
    if (isNotifying) return;
    for (const change of this.#waiting) this.#event.invoker()(...change);
    this.#waiting.length = 0;
  }
}
