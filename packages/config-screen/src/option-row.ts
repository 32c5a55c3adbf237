import { ConfigColor, type ConfigData, type OptionInfo } from '@twillmc/config';
import { html, nothing, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { control } from './controls.js';
import type { Draft } from './draft.js';
import { badgesOf, type Row } from './listing.js';

/** What a row does with the player's input. */
export interface RowActions {
  change(value: ConfigData): void;
  refuse(reason: string): void;
}

/** Black or white, whichever stands out more. That is always at least 4.5 to 1. */
function textColorOn(color: number): string {
  const linear = (shift: number): number => {
    const channel = ((color >> shift) & 0xff) / 255;
    return channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
  };
  return 0.2126 * linear(16) + 0.7152 * linear(8) + 0.0722 * linear(0) > 0.179 ? '#000' : '#fff';
}

function badge({ label, color }: OptionInfo['badges'][number]): TemplateResult {
  // A `style` attribute would need a content security policy that allows inline styles.
  const paint = (element?: Element): void => {
    const colors = { background: ConfigColor.format(color | 0xff000000), color: textColorOn(color) };
    if (element) Object.assign((element as HTMLElement).style, colors);
  };
  return html`<span class="badge" ${ref(paint)}>${label}</span>`;
}

/** The id of an option's row, which any key can be part of. */
export function rowId({ path }: OptionInfo): string {
  return `option-${encodeURIComponent(path)}`;
}

export function focusControl(row: Element | null): void {
  row?.querySelector<HTMLElement>('.control :is(input:not([type=color]), select, textarea, .add)')?.focus();
}

export function optionRow(row: Row, draft: Draft, showCategory: boolean, actions: RowActions): TemplateResult {
  const { option, name, comment, category } = row;
  const id = rowId(option);
  const error = draft.errorOf(option);
  const disabled = !draft.isEditable(option);
  const { shape, step } = option;
  const field = { ...actions, shape, step, disabled, value: draft.shown(option), label: name, invalid: !!error };
  const restore = ({ target }: Event): void => {
    // The button is about to disappear, and the keyboard's focus would go with it.
    focusControl((target as Element).parentElement);
    actions.change(option.defaultValue);
  };
  return html`<li id=${id} class="option ${shape.kind} ${disabled ? 'disabled' : ''}">
    <div class="words">
      ${showCategory && category.name ? html`<div class="category">${category.name}</div>` : nothing}
      <label for="${id}-control">${name}</label>
      <span id="${id}-badges">${badgesOf(option, draft).map((one) => html` ${badge(one)}`)}</span>
      <p id="${id}-comment">${[comment, option.supportNote].filter(Boolean).join('\n')}</p>
    </div>
    <div class="control">
      ${control({ ...field, id: `${id}-control`, describedBy: `${id}-badges ${id}-comment ${id}-error` })}
    </div>
    <button type="button" class="icon restore" title="Back to the default" aria-label="Reset ${name}"
      ?disabled=${disabled || draft.isDefault(option)}
      @click=${restore}>↺</button>
    <p id="${id}-error" class="error" aria-live="polite">${error ?? ''}</p>
  </li>`;
}
