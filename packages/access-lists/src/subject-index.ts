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
      const entries = this.#byKey.get(key);
      if (entries) entries.push(entry);
      else this.#byKey.set(key, [entry]);
    }
  }

  /** The entries about `subject`, those with its uuid first. */
  find(subject: Subject): Entry[] {
    const candidates = new Set(keysOf(subject).flatMap((key) => this.#byKey.get(key) ?? []));
    if (!this.#onlineMode || !subject.uuid) return [...candidates];
    return [...candidates].filter(({ uuid }) => !uuid || uuid === subject.uuid);
  }
}
