import { roundTrip } from '../model/check-value.js';
import type { ConfigSpec } from '../model/config-spec.js';
import {
  type ConfigData,
  type DataTable,
  getIn,
  isTable,
  type Keys,
  pathKey,
  prefixesOf,
  sameData,
  withIn,
} from '../model/data.js';
import { type ConfigSide, isOnSide, type OptionInfo } from '../model/metadata.js';
import { findChanges } from './find-changes.js';
import type { Format } from './formats/format.js';
import { notesOf } from './notes.js';
import { type FileValues, readValues } from './read-values.js';
import { rewrite, withPlainLineEnds } from './rewrite.js';

/** A value to give an option or an extra key, or `undefined` to remove the key. */
export interface Edit {
  readonly keys: Keys;
  readonly value: ConfigData | undefined;
  /** Whether all that the file has there is to go, also what could not be read. */
  readonly isReset?: boolean;
}

/** Applies edits in order. */
export function withEdits(data: DataTable, edits: Iterable<Edit>): DataTable {
  return [...edits].reduce((result, { keys, value }) => withIn(result, keys, value), data);
}

function wouldLoseDataError({ keys }: Edit): Error {
  return new Error(`${keys.join('.')} must be mended first, or what the file has there would be lost`);
}

/** Makes the text of one config's file on one side. Every text is read back before it is given. */
export class Composer {
  constructor(
    private readonly spec: ConfigSpec,
    private readonly side: ConfigSide,
    private readonly format: Format,
  ) {}

  /** A new file with the edits on top of `base`. */
  create(base: DataTable, edits: readonly Edit[], schemaPath: string | undefined): string {
    const target = withEdits(base, edits);
    const text = this.format.print(target, notesOf(this.spec), schemaPath);
    const all = [...this.spec.options.values()].map(({ keys }) => ({ keys, value: getIn(target, keys) }));
    const lost = this.#firstLost(text, [...all.filter(({ value }) => value !== undefined), ...edits]);
    if (lost) throw this.#cannotHoldError(lost);
    return text;
  }

  /** The file `text`, which says `values`, with the edits and its renamed options. With `complete`, it gains those it lacks. */
  change(text: string, values: FileValues, given: readonly Edit[], complete: boolean): string {
    const { format } = this;
    const rules = { skipped: new Set<string>(), hasNull: format.hasNull };
    const renames = findChanges({ keys: [], raw: values.raw, read: values.raw }, values.migrated, rules);
    const migrated = rewrite(format, text, values.raw, renames, notesOf(this.spec));
    const present = migrated === text ? values : this.#read(migrated);
    const missing = [...this.spec.options.values()]
      .filter((option) => complete && isOnSide(option, this.side) && !present.options.has(option))
      .map(({ keys }) => ({ keys, value: getIn(present.stored, keys) }));
    const edits = [...new Map([...missing, ...given].map((edit) => [pathKey(edit.keys), edit])).values()];

    let lost: Edit | undefined;
    // A schema that transforms its value can make a real change look like a round trip, so try without those too.
    for (const useRoundTrip of [true, false]) {
      const result = this.#withEdits(migrated, present, edits, useRoundTrip);
      lost = this.#firstLost(result, edits);
      if (!lost) return result;
    }
    // With its faulty entries, a list may now be too long.
    const isFaulty = present.options.get(this.#optionAt((lost as Edit).keys) as OptionInfo)?.skipped.size;
    throw isFaulty ? wouldLoseDataError(lost as Edit) : this.#cannotHoldError(lost as Edit);
  }

  #withEdits(text: string, values: FileValues, edits: readonly Edit[], useRoundTrip: boolean): string {
    const { raw } = values;
    let read = raw;
    let roundTripped = raw;
    let next = raw;
    const skipped = new Set<string>();
    for (const edit of edits) {
      const { keys, value, isReset } = edit;
      const option = this.#optionAt(keys);
      const reading = option && values.options.get(option);
      const isFaulty = reading !== undefined && reading.findings.length > 0;
      if (!isReset && this.#wouldLose(values, edit)) {
        // Code has seen the default there, and has left it alone.
        if (sameData(value, option?.defaultValue)) continue;
        throw wouldLoseDataError(edit);
      }
      next = withIn(next, keys, value);
      if (!option || !reading) continue;
      const seen = isReset && isFaulty ? undefined : reading.value;
      read = withIn(read, keys, seen);
      roundTripped = withIn(roundTripped, keys, seen !== undefined && useRoundTrip ? roundTrip(option, seen) : seen);
      for (const place of reading.skipped) skipped.add(pathKey([...keys, ...JSON.parse(place)]));
    }
    const changes = findChanges({ keys: [], raw, read, roundTripped }, next, { skipped, hasNull: this.format.hasNull });
    return rewrite(this.format, text, raw, changes, notesOf(this.spec));
  }

  /** Whether an edit would write over entries of which code has seen nothing. A single faulty value is just corrected. */
  #wouldLose({ raw, options }: FileValues, { keys, value }: Edit): boolean {
    const above = prefixesOf(keys).slice(0, -1);
    if (above.some((category) => !isTable(getIn(raw, category) ?? {}))) return true;
    const reading = options.get(this.#optionAt(keys) as OptionInfo);
    const isRefused = reading !== undefined && reading.value === undefined && getIn(raw, keys) !== null;
    return isRefused && typeof value === 'object' && value !== null;
  }

  /** The first edit that `text` does not read as. */
  #firstLost(text: string, edits: readonly Edit[]): Edit | undefined {
    if (edits.length === 0) return undefined;
    const { raw, options } = this.#read(text);
    return edits.find(({ keys, value }) => {
      const option = this.#optionAt(keys);
      if (!option || value === undefined) return !sameData(getIn(raw, keys), value);
      const { value: read = option.defaultValue } = options.get(option) ?? {};
      return !sameData(read, value) && !sameData(roundTrip(option, read), roundTrip(option, value));
    });
  }

  #cannotHoldError({ keys }: Edit): Error {
    const reason = this.format.hasNull ? '' : ': it has no null, and without the key the default counts';
    return new Error(`${this.format.name} cannot hold this value of ${keys.join('.')}${reason}`);
  }

  #optionAt(keys: Keys): OptionInfo | undefined {
    return this.spec.options.get(keys.join('.'));
  }

  #read(text: string): FileValues {
    return readValues(this.spec, this.side, this.format.parse(withPlainLineEnds(text)));
  }
}
