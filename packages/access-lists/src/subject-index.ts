import type { Subject } from './entries.js';

function keysOf({ uuid, name, ip }: Subject): string[] {
  return [uuid && `uuid ${uuid}`, name && `name ${name.toLowerCase()}`, ip && `ip ${ip}`].filter(Boolean) as string[];
}

/**
 * Finds the entries about a player or an address. Names match in any letter case. In online mode a name can pass to
 * another account, so there it counts only where a uuid is missing.
 */
export class SubjectIndex<Entry extends Subject> {
  readonly #onlineMode: boolean;
  readonly #byKey = new Map<string, Entry[]>();

  constructor(entries: Iterable<Entry>, onlineMode: boolean) {
    this.#onlineMode = onlineMode;
    for (const entry of entries) this.add(entry);
  }

  /** Adds an entry. */
  add(entry: Entry): void {
    for (const key of keysOf(entry)) {
      if (!this.#byKey.get(key)?.push(entry)) this.#byKey.set(key, [entry]);
    }
  }

  /** The entries about `subject`, those with its uuid first. */
  find(subject: Subject): Entry[] {
    const candidates = new Set(keysOf(subject).flatMap((key) => this.#byKey.get(key) ?? []));
    return [...candidates].filter(({ uuid }) => !(this.#onlineMode && uuid && subject.uuid && uuid !== subject.uuid));
  }
}
