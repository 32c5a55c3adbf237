import { css, html, type TemplateResult } from 'lit';
import { PlaygroundElement } from '../element.js';
import { isShortcut } from '../shortcuts.js';
import { BASE_STYLES } from '../theme.js';
import { CommandHistory } from './command-history.js';

const MAX_LENGTH = 32_000;
const MAX_SUGGESTIONS = 100;

/** The field for chat and commands, with history and the server's suggestions. */
export class CommandLine extends PlaygroundElement {
  static readonly tag = 'twill-command-line';
  static override styles = [
    BASE_STYLES,
    css`
      form { position: relative; display: flex; gap: 8px; padding: 0 10px 10px; }
      input { flex: 1; min-height: 38px; background: var(--raised); font: 13px var(--mono); }
      ul { position: absolute; bottom: calc(100% + 6px); left: 10px; min-width: 180px; max-width: calc(100% - 20px); max-height: 220px; padding: 4px; overflow: auto; }
      ul.glass { background: var(--surface); }
      li { padding: 5px 10px; border-radius: 7px; font: 13px var(--mono); cursor: pointer; }
      li:hover, li[aria-selected='true'] { background: var(--accent); color: var(--on-accent); }
    `,
  ];

  readonly #history = new CommandHistory();
  #suggestions: readonly string[] = [];
  #selected = 0;
  // Counts the changes to the list, so that a late answer to an older request is dropped.
  #requestNumber = 0;
  /** Whether the keys go back to the game after one line. */
  #cameFromPlaying = false;

  get #input(): HTMLInputElement {
    return this.renderRoot.querySelector('input') as HTMLInputElement;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener('keydown', this.#onShortcut);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener('keydown', this.#onShortcut);
  }

  protected override updated(): void {
    this.renderRoot.querySelector('[aria-selected="true"]')?.scrollIntoView({ block: 'nearest' });
  }

  /** Puts a line into the field, for the player to finish. */
  fill(line: string): void {
    this.#input.value = line.slice(0, MAX_LENGTH);
    this.#input.focus();
  }

  readonly #onShortcut = (event: KeyboardEvent): void => {
    if ((event.key !== '/' && event.key !== 't') || !isShortcut(event)) return;
    event.preventDefault();
    this.#cameFromPlaying = document.pointerLockElement !== null;
    this.#input.focus();
    if (event.key === '/') this.#input.value ||= '/';
    void this.#suggest();
  };

  #offer(words: readonly string[]): void {
    this.#requestNumber++;
    this.#suggestions = words.slice(0, MAX_SUGGESTIONS);
    this.#selected = 0;
    this.requestUpdate();
  }

  async #suggest(): Promise<void> {
    const line = this.#input.value;
    const unfinished = line
      .slice(line.lastIndexOf(' ') + 1)
      .replace(/^\//, '')
      .toLowerCase();
    // Until the answer comes, Tab must not take a word that no longer fits.
    this.#offer(unfinished ? this.#suggestions.filter((word) => word.toLowerCase().startsWith(unfinished)) : []);
    const request = this.#requestNumber;
    const words = line.startsWith('/') ? await this.session.client?.suggest(line) : [];
    if (request === this.#requestNumber) this.#offer(words ?? []);
  }

  #complete(word: string): void {
    const line = this.#input.value;
    const start = line.lastIndexOf(' ') + 1 || Number(line.startsWith('/'));
    this.#input.value = `${line.slice(0, start)}${word} `;
    void this.#suggest();
  }

  #onKey(event: KeyboardEvent): void {
    if (event.isComposing) return;
    const { length } = this.#suggestions;
    const word = this.#suggestions[this.#selected];
    if (event.key === 'ArrowUp' || event.key === 'ArrowDown') {
      const direction = event.key === 'ArrowUp' ? -1 : 1;
      if (length > 0) this.#selected = (this.#selected + direction + length) % length;
      else {
        this.#input.value = this.#history.step(direction, this.#input.value);
        this.#offer([]);
      }
    } else if (event.key === 'Tab' && !event.shiftKey && word !== undefined) this.#complete(word);
    else if (event.key === 'Escape' && length > 0) this.#offer([]);
    else if (event.key === 'Escape') this.#input.blur();
    else return;
    event.preventDefault();
    this.requestUpdate();
  }

  #onBlur(): void {
    this.#cameFromPlaying = false;
    this.#offer([]);
  }

  #submit(event: SubmitEvent): void {
    event.preventDefault();
    const line = this.#input.value.trim();
    if (line === '' || this.session.state !== 'connected') return;
    this.#history.add(line);
    this.session.send(line);
    this.#input.value = '';
    if (this.#cameFromPlaying) this.#input.blur();
    this.#offer([]);
  }

  protected override render(): TemplateResult {
    const open = this.#suggestions.length > 0;
    const options = this.#suggestions.map(
      (word, i) =>
        html`<li role="option" id="option-${i}" aria-selected=${i === this.#selected} @click=${() => this.#complete(word)}>${word}</li>`,
    );
    return html`<form @submit=${this.#submit}>
      <ul id="suggestions" class="glass" role="listbox" aria-label="Suggestions" tabindex="-1" ?hidden=${!open}
        @mousedown=${(event: Event) => event.preventDefault()}>${options}</ul>
      <input role="combobox" aria-label="Command" aria-controls="suggestions" aria-autocomplete="list"
        aria-expanded=${open} aria-activedescendant=${open ? `option-${this.#selected}` : ''}
        placeholder="Press T to chat, or / for a command" maxlength=${MAX_LENGTH} enterkeyhint="send"
        autocomplete="off" autocapitalize="off" spellcheck="false"
        @input=${this.#suggest} @keydown=${this.#onKey} @blur=${this.#onBlur}>
      <button ?disabled=${this.session.state !== 'connected'}>Send</button>
    </form>`;
  }
}
