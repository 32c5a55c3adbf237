import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { View } from './listing.js';

const SORTS: Record<View['sort'], string> = { category: 'By category', name: 'A to Z', enabled: 'Enabled first' };

/** Search, sort and filters. */
export function toolbar(view: View, show: (change: Partial<View>) => void): TemplateResult {
  const input = (event: Event): HTMLInputElement => event.target as HTMLInputElement;
  const filter = (key: 'showExperimental' | 'onlyEnabled', label: string): TemplateResult =>
    html`<label class="filter">
      <input type="checkbox" .checked=${live(view[key])} @change=${(event: Event) => show({ [key]: input(event).checked })} />
      ${label}
    </label>`;
  return html`<div class="toolbar">
    <input type="search" aria-label="Search options" placeholder="Search" .value=${live(view.search)}
      @input=${(event: Event) => show({ search: input(event).value })} />
    <select aria-label="Sort" @change=${(event: Event) => show({ sort: input(event).value as View['sort'] })}>
      ${Object.entries(SORTS).map(([sort, label]) => html`<option value=${sort} .selected=${live(sort === view.sort)}>${label}</option>`)}
    </select>
    <div class="filters">${filter('showExperimental', 'Show experimental')}${filter('onlyEnabled', 'Only enabled')}</div>
  </div>`;
}
