const STORAGE_KEY = 'twill:commands';
const KEPT_COMMANDS = 100;

function load(): string[] {
  try {
    return (JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '[]') as unknown[]).map(String);
  } catch {
    return [];
  }
}

/** The commands typed in this tab. They outlast the reload that follows a change to the mods. */
export class CommandHistory {
  #lines = load();
  #position = this.#lines.length;
  #draft = '';

  add(line: string): void {
    if (this.#lines.at(-1) !== line) this.#lines = [...this.#lines, line].slice(-KEPT_COMMANDS);
    this.#position = this.#lines.length;
    try {
      sessionStorage.setItem(STORAGE_KEY, JSON.stringify(this.#lines));
    } catch {
      // With storage full or forbidden, the history lasts as long as the page.
    }
  }

  /** The line before or after the one shown. Past the newest comes back what was being typed. */
  step(direction: -1 | 1, shown: string): string {
    if (this.#position === this.#lines.length) this.#draft = shown;
    this.#position = Math.min(this.#lines.length, Math.max(0, this.#position + direction));
    return this.#lines[this.#position] ?? this.#draft;
  }
}
