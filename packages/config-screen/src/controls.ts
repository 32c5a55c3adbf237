import type { ConfigData, ValueShape } from '@twillmc/config';
import { html, type TemplateResult } from 'lit';
import type { Field } from './field.js';
import {
  colorControl,
  enumControl,
  jsonControl,
  numberControl,
  sliderControl,
  textControl,
  toggleControl,
} from './scalar-controls.js';

type Table = Readonly<Record<string, ConfigData>>;

/** What a new entry of a list or map starts as. */
function newEntry({ initial, kind, min, max, choices, fields }: ValueShape): ConfigData {
  if (initial !== undefined) return initial;
  if (kind === 'integer' || kind === 'number') return Math.min(max ?? Number.MAX_VALUE, Math.max(min ?? 0, 0));
  if (kind === 'map' || kind === 'object')
    return Object.fromEntries([...(fields ?? [])].map(([key, field]) => [key, newEntry(field)]));
  return {
    toggle: false,
    enum: choices?.[0] ?? '',
    list: [],
    color: 'white',
    item: 'minecraft:stone',
    text: '',
    other: '',
  }[kind];
}

function part(
  field: Field,
  name: string | number,
  shape: ValueShape,
  value: ConfigData | undefined,
  change: Field['change'],
): TemplateResult {
  return control({ ...field, id: undefined, label: `${field.label}: ${name}`, shape, value, change });
}

/** Entries with buttons to remove and add, which leave the keyboard's focus somewhere useful. */
function collection(
  field: Field,
  entries: readonly (readonly [name: string | number, TemplateResult])[],
  remove: (index: number) => void,
  add: () => void,
): TemplateResult {
  const thenFocus = (action: () => void, selector: string) => (event: Event) => {
    const group = (event.target as Element).closest('.collection');
    action();
    // Lit draws the change in a microtask.
    setTimeout(() => group?.querySelector<HTMLElement>(selector)?.focus());
  };
  const isFull = entries.length >= (field.shape.max ?? Number.POSITIVE_INFINITY);
  return html`<div class="collection" role="group" aria-label=${field.label}>
    ${entries.map(
      ([name, content], index) => html`<div class="entry">
        ${content}
        <button type="button" class="icon" aria-label="Remove ${field.label}: ${name}" ?disabled=${field.disabled}
          @click=${thenFocus(() => remove(index), ':scope > .add')}>×</button>
      </div>`,
    )}
    <button type="button" class="add" aria-label="Add to ${field.label}" ?disabled=${field.disabled || isFull}
      @click=${thenFocus(add, ':scope > .entry:last-of-type :is(input, select, textarea, button)')}>Add</button>
  </div>`;
}

function listControl(field: Field, element: ValueShape): TemplateResult {
  const items = (field.value ?? []) as readonly ConfigData[];
  const entries = items.map(
    (item, i) => [i + 1, part(field, i + 1, element, item, (value) => field.change(items.with(i, value)))] as const,
  );
  return collection(
    field,
    entries,
    (i) => field.change(items.toSpliced(i, 1)),
    () => field.change([...items, newEntry(element)]),
  );
}

function mapControl(field: Field, element: ValueShape): TemplateResult {
  const table = (field.value ?? {}) as Table;
  const pairs = Object.entries(table);
  const change = (next: readonly [string, ConfigData][]): void => field.change(Object.fromEntries(next));
  const entries = pairs.map(([key, item], i) => {
    const rename = ({ target }: Event): void => {
      const input = target as HTMLInputElement;
      const isTaken = input.value !== key && Object.hasOwn(table, input.value);
      // Two entries cannot share a name, so the old one comes back, with the browser's own bubble to say why.
      input.setCustomValidity(isTaken ? `There already is an entry "${input.value}"` : '');
      if (input.reportValidity()) change(pairs.with(i, [input.value, item]));
      else input.value = key;
    };
    const name = html`<input type="text" autocapitalize="off" spellcheck="false" aria-label="${field.label}: name ${i + 1}"
      .value=${key} ?disabled=${field.disabled} @change=${rename} />`;
    return [
      key,
      html`${name}${part(field, key, element, item, (value) => change(pairs.with(i, [key, value])))}`,
    ] as const;
  });
  const add = (): void => {
    let number = pairs.length + 1;
    while (Object.hasOwn(table, `name${number}`)) number++;
    change([...pairs, [`name${number}`, newEntry(element)]]);
  };
  return collection(field, entries, (i) => change(pairs.toSpliced(i, 1)), add);
}

function objectControl(field: Field, fields: ReadonlyMap<string, ValueShape>): TemplateResult {
  const table = (field.value ?? {}) as Table;
  return html`<div class="collection" role="group" aria-label=${field.label}>
    ${[...fields].map(
      ([key, shape]) => html`<div class="entry">
        <span class="key" aria-hidden="true">${key}</span>
        ${part(field, key, shape, table[key] ?? shape.initial, (value) => field.change({ ...table, [key]: value }))}
      </div>`,
    )}
  </div>`;
}

/** The control for a value of any shape. */
export function control(field: Field): TemplateResult {
  const { kind, element, fields } = field.shape;
  if (element) return kind === 'list' ? listControl(field, element) : mapControl(field, element);
  if (fields) return objectControl(field, fields);
  if (kind === 'integer' || kind === 'number') return field.step ? sliderControl(field) : numberControl(field);
  if (kind === 'text' || kind === 'item') return textControl(field, kind === 'item' ? 'items' : undefined);
  if (kind === 'toggle') return toggleControl(field);
  if (kind === 'enum') return enumControl(field);
  return kind === 'color' ? colorControl(field) : jsonControl(field);
}
