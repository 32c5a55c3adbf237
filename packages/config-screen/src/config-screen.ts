import { ConfigColor, type ConfigData, type ConfigInstance, type OptionInfo } from '@twillmc/config';
import { bus, messageOf, type Registration, Scope } from '@twillmc/core';
import { type CSSResultGroup, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { CONTROL_STYLES } from './control-styles.js';
import { Draft } from './draft.js';
import { LAYOUT_STYLES } from './layout-styles.js';
import { FULL_VIEW, listSections, type Row, type Section, type Translator, type View, wordingOf } from './listing.js';
import { focusControl, optionRow, rowId } from './option-row.js';
import { ask } from './prompt.js';
import { toolbar } from './toolbar.js';

const DELAYS = { restart: 'after a restart', world: 'when a world is next loaded' };

/**
 * The settings screen of one config. After Done or Cancel it fires `close`, whose `detail.saved` says which.
 * `openConfigScreen` shows it in a dialog; to place it yourself, call `defineConfigScreen` first.
 *
 * @example
 * const CONFIG = defineConfig('quarry', { color: ConfigOption.color('gold') });
 * defineConfigScreen();
 * const element = document.createElement('twill-config-screen');
 * element.config = CONFIG.of(client);
 * document.body.append(element);
 */
export class ConfigScreen extends LitElement {
  /** Its style sheets. */
  static override styles: CSSResultGroup = [LAYOUT_STYLES, CONTROL_STYLES];
  static override properties = {
    config: { attribute: false },
    translator: { attribute: false },
    items: { attribute: false },
  };

  /** What it edits: `CONFIG.of(client)`. */
  declare config: ConfigInstance | undefined;
  /** Translates names and comments. */
  declare translator: Translator | undefined;
  /** Ids to suggest in item fields. */
  declare items: readonly string[] | undefined;

  #draft: Draft | undefined;
  #view = FULL_VIEW;
  /** Listed again only when the view changes, so that a row does not jump away from under the player. */
  #sections: Section[] = [];
  #failure = '';
  #saving = false;
  #listener: Registration | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    const redraw = (instance: ConfigInstance): void => {
      if (instance === this.config) this.requestUpdate();
    };
    this.#listener = Scope.detached(() => bus.on('config:changed', redraw));
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listener?.dispose();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('config')) this.#draft = this.config && new Draft(this.config);
    if (changed.has('config') || changed.has('translator')) this.#show({});
  }

  protected override render(): TemplateResult | typeof nothing {
    const draft = this.#draft;
    if (!draft) return nothing;
    const { name, comment } = wordingOf(draft.config.root, this.translator);
    const count = this.#sections.reduce((sum, { rows }) => sum + rows.length, 0);
    return html`
      <div class="head">
        <h2>${name}</h2>
        ${toolbar(this.#view, (change) => this.#show(change))}
      </div>
      <div class="body" role="group" aria-label="Options" tabindex=${draft.config.options.some((option) => draft.isEditable(option)) ? nothing : 0}>
        <p>${comment}</p>
        <p role="status" class=${count === 0 ? 'nothing' : 'unseen'}>
          ${count === 0 ? 'No option matches' : `${count} of ${draft.config.options.length} options`}
        </p>
        ${repeat(
          this.#sections,
          (section) => section.name,
          (section) => this.#renderSection(draft, section),
        )}
      </div>
      <div class="foot">
        <p role="status" class="notice">${this.#notice(draft)}</p>
        <p role="alert" class="error">${this.#failure}</p>
        <div class="buttons">
          <button type="button" class="reset" @click=${() => this.#reset(draft)}>Reset to defaults</button>
          <button type="button" @click=${() => this.#close(draft, false)}>Cancel</button>
          <button type="button" class="primary" @click=${() => this.#done(draft)}>Done</button>
        </div>
      </div>
      <datalist id="colors">${ConfigColor.NAMES.map((color) => html`<option value=${color}></option>`)}</datalist>
      <datalist id="items">${this.items?.map((item) => html`<option value=${item}></option>`)}</datalist>
    `;
  }

  #renderSection(draft: Draft, { name, comment, rows }: Section): TemplateResult {
    const renderRow = (row: Row): TemplateResult =>
      optionRow(row, draft, this.#view.sort !== 'category', {
        change: (value) => void this.#change(draft, row.option, value),
        refuse: (reason) => {
          draft.refuse(row.option, reason);
          this.requestUpdate();
        },
      });
    return html`${name ? html`<h3>${name}</h3><p>${comment}</p>` : nothing}
      <ul>${repeat(rows, ({ option }) => option.path, renderRow)}</ul>`;
  }

  #names(options: readonly OptionInfo[]): string {
    return options.map((option) => wordingOf(option, this.translator).name).join(', ');
  }

  #notice(draft: Draft): string {
    const lines = Object.entries(DELAYS).map(([moment, when]) => {
      const names = this.#names(draft.delayed.filter(({ takesEffect }) => takesEffect === moment));
      return names && `Takes effect ${when}: ${names}`;
    });
    return lines.filter(Boolean).join('\n');
  }

  #show(change: Partial<View>): void {
    this.#view = { ...this.#view, ...change };
    this.#sections = this.#draft ? listSections(this.#draft, this.#view, this.translator) : [];
    this.requestUpdate();
  }

  async #change(draft: Draft, option: OptionInfo, value: ConfigData): Promise<void> {
    const conflicting = value === true ? draft.conflictsOf(option) : [];
    this.#failure = '';
    this.requestUpdate();
    if (conflicting.length > 0) {
      const locked = conflicting.filter((other) => draft.config.getSynced(other.path) === true);
      const conflict = `${this.#names([option])} cannot be on together with`;
      const question =
        locked.length > 0
          ? { text: `${conflict} ${this.#names(locked)}, which the server has turned on.` }
          : { text: `${conflict} ${this.#names(conflicting)}. Replace it?`, accept: 'Replace' };
      if (!(await ask(this.renderRoot, { title: 'Conflicting options', ...question }))) return;
    }
    for (const other of conflicting) draft.set(other, false);
    draft.set(option, value);
    this.requestUpdate();
  }

  async #reset(draft: Draft): Promise<void> {
    const text =
      'Every option that you can change here goes back to its default. Nothing is saved until you press Done.';
    if (!(await ask(this.renderRoot, { title: 'Reset to defaults?', text, accept: 'Reset' }))) return;
    draft.reset();
    this.#show({});
  }

  async #done(draft: Draft): Promise<void> {
    if (this.#saving) return;
    const invalid = draft.firstInvalid;
    if (invalid) {
      this.#failure = `${this.#names([invalid])} needs a valid value`;
      this.#show({ ...FULL_VIEW, sort: this.#view.sort });
      await this.updateComplete;
      focusControl((this.renderRoot as ShadowRoot).getElementById(rowId(invalid)));
      return;
    }
    this.#saving = true;
    try {
      await draft.commit();
      this.#close(draft, true);
    } catch (error) {
      this.#failure = messageOf(error);
      this.requestUpdate();
    }
    this.#saving = false;
  }

  #close(draft: Draft, saved: boolean): void {
    draft.discard();
    this.#failure = '';
    this.#show({});
    this.dispatchEvent(new CustomEvent('close', { detail: { saved } }));
  }
}
