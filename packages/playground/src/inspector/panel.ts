import { type CSSResultGroup, css, html, type TemplateResult } from 'lit';
import { type ElementClass, PlaygroundElement } from '../element.js';
import type { Side } from '../inspection/protocol.js';
import type { Session, Topic } from '../session.js';
import { BASE_STYLES } from '../theme.js';

/** A class of panels, with what its tab shows. */
export interface PanelClass extends ElementClass<Panel> {
  readonly label: string;
  /** A number that calls for attention, unless it is 0. */
  alerts?(session: Session): number;
}

/** One tab of the inspector: a filter and other tools above a list. */
export abstract class Panel extends PlaygroundElement {
  static override styles: CSSResultGroup = [
    BASE_STYLES,
    css`
      :host { display: flex; flex-direction: column; height: 100%; }
      .tools { display: flex; gap: 6px; padding: 10px 12px; border-bottom: 1px solid var(--line); }
      .tools input { flex: 1; background: var(--raised); }
      .rows { flex: 1; overflow: auto; outline-offset: -2px; }
      li { padding: 9px 14px; border-bottom: 1px solid var(--line); overflow-wrap: anywhere; }
      .line { display: flex; flex-wrap: wrap; align-items: baseline; gap: 3px 8px; }
      .end { margin-left: auto; }
      .name { font-weight: 600; }
      .note { padding: 32px 24px; color: var(--muted); text-align: center; }
      summary { cursor: pointer; }
      details > pre { margin-top: 6px; padding: 8px 10px; border-radius: 8px; background: var(--raised); }
    `,
  ];

  protected override readonly topics: readonly Topic[] = ['inspector'];
  /** What to say when there are no rows, and no filter. */
  protected abstract readonly emptyText: string;
  #words: readonly string[] = [];

  /** The rows that pass the filter, each an `<li>`. */
  protected abstract renderRows(): readonly unknown[];

  /** Controls beside the filter. */
  protected renderTools(): unknown {
    return undefined;
  }

  /** The list itself. A panel whose rows come and go keys them here. */
  protected renderList(rows: readonly unknown[]): unknown {
    return rows;
  }

  /** Whether a row with these texts has every word of the filter, and none that follows a `-`. */
  protected passesFilter(...texts: readonly (string | undefined)[]): boolean {
    if (this.#words.length === 0) return true;
    const text = texts.join(' ').toLowerCase();
    return this.#words.every((word) => (/^-./.test(word) ? !text.includes(word.slice(1)) : text.includes(word)));
  }

  #filter({ target }: Event): void {
    this.#words = (target as HTMLInputElement).value.toLowerCase().split(/\s+/).filter(Boolean);
    this.requestUpdate();
  }

  protected override render(): TemplateResult {
    const rows = this.renderRows();
    const note = this.#words.length > 0 ? 'Nothing matches the filter.' : this.emptyText;
    return html`
      <div class="tools">
        <input type="search" aria-label="Filter" placeholder="Filter (-word excludes)" spellcheck="false"
          autocapitalize="off" @input=${this.#filter}>
        ${this.renderTools()}
      </div>
      <div class="rows" tabindex="0">
        ${rows.length > 0 ? html`<ul>${this.renderList(rows)}</ul>` : html`<p class="note">${note}</p>`}
      </div>
    `;
  }
}

/** Both sides, in the order they are listed. */
export const SIDES: readonly Side[] = ['server', 'client'];

/** Marks a row as the server's or this page's. */
export function sideTag(side: Side): TemplateResult {
  return html`<span class="tag ${side === 'client' ? 'accent' : ''}">${side}</span>`;
}

/** The time of day of a `Date.now()`. */
export function timeOfDay(time: number): string {
  return new Date(time).toTimeString().slice(0, 8);
}
