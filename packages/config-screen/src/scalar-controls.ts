import { ConfigColor, type ConfigData } from '@twillmc/config';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { ref } from 'lit/directives/ref.js';
import type { Field } from './field.js';

const inputOf = (event: Event): HTMLInputElement => event.target as HTMLInputElement;

/** Gives a control what every control has. It comes last in the tag, so that `show` finds the rest in place. */
function commonAttributes(
  { id, label, describedBy, disabled, invalid }: Field,
  show?: (input: HTMLInputElement) => void,
): unknown {
  return ref((element) => {
    const input = element as HTMLInputElement | undefined;
    if (!input) return;
    Object.assign(input, { disabled, ariaLabel: label, ariaInvalid: String(invalid) }, id === undefined ? {} : { id });
    input.setAttribute('aria-describedby', describedBy);
    show?.(input);
  });
}

export function toggleControl(field: Field): TemplateResult {
  const onChange = (event: Event): void => field.change(inputOf(event).checked);
  return html`<input type="checkbox" role="switch" .checked=${live(field.value === true)} @change=${onChange} ${commonAttributes(field)} />`;
}

export function textControl(field: Field, suggestions?: string): TemplateResult {
  const text = String(field.value ?? '');
  const max = field.shape.max ?? nothing;
  const onInput = (event: Event): void => field.change(inputOf(event).value);
  // A one-line input would drop the line breaks.
  if (text.includes('\n')) {
    return html`<textarea rows="3" maxlength=${max} .value=${live(text)} @input=${onInput} ${commonAttributes(field)}></textarea>`;
  }
  return html`<input type="text" autocomplete="off" autocapitalize="off" spellcheck="false" maxlength=${max}
    list=${suggestions ?? nothing} .value=${live(text)} @input=${onInput} ${commonAttributes(field)} />`;
}

export function numberControl(field: Field): TemplateResult {
  const { value, shape } = field;
  const { min = Number.NEGATIVE_INFINITY, max = Number.POSITIVE_INFINITY } = shape;
  const onEdit = (event: Event): void => {
    const typed = inputOf(event).valueAsNumber;
    const clamped = Math.min(max, Math.max(min, typed));
    // With a minimum of 10, a 1 may be the start of 15.
    const isUnfinished = event.type === 'input' && Math.abs(typed) < Math.abs(clamped);
    if (Number.isNaN(typed)) field.change('');
    else field.change(isUnfinished ? typed : clamped);
  };
  // Writing an equal number back would undo a half-typed `1.0`.
  const show = (input: HTMLInputElement): void => {
    if (typeof value === 'number' && input.valueAsNumber !== value) input.value = String(value);
  };
  return html`<input type="number" min=${shape.min ?? nothing} max=${shape.max ?? nothing}
    step=${shape.kind === 'integer' ? 1 : 'any'} @input=${onEdit} @change=${onEdit} ${commonAttributes(field, show)} />`;
}

export function sliderControl(field: Field): TemplateResult {
  const { value, shape, step } = field;
  const onInput = (event: Event): void => field.change(inputOf(event).valueAsNumber);
  return html`<input type="range" min=${shape.min ?? 0} max=${shape.max ?? 1} step=${step ?? 'any'}
      .value=${live(String(value))} @input=${onInput} ${commonAttributes(field)} />
    <span class="amount" aria-hidden="true">${value}</span>`;
}

export function enumControl(field: Field): TemplateResult {
  const choices = field.shape.choices ?? [];
  const onChange = (event: Event): void => field.change(choices[Number(inputOf(event).value)] as ConfigData);
  return html`<select @change=${onChange} ${commonAttributes(field)}>
    ${choices.map((choice, index) => html`<option value=${index} .selected=${live(choice === field.value)}>${choice}</option>`)}
  </select>`;
}

export function colorControl(field: Field): TemplateResult {
  const argb = ConfigColor.parse(String(field.value)) ?? 0xff000000;
  const opaque = ConfigColor.format(argb | 0xff000000).toLowerCase();
  // The browser's picker has no alpha, so the old one stays.
  const onPick = (event: Event): void =>
    field.change(ConfigColor.format((argb & 0xff000000) | Number.parseInt(inputOf(event).value.slice(1), 16)));
  const picker = commonAttributes({ ...field, id: undefined, label: `Pick: ${field.label}` });
  return html`<input type="color" .value=${live(opaque)} @input=${onPick} ${picker} />${textControl(field, 'colors')}`;
}

/** For a schema that has no control of its own. */
export function jsonControl(field: Field): TemplateResult {
  const parse = (text: string): ConfigData | undefined => {
    try {
      return JSON.parse(text);
    } catch {
      return undefined;
    }
  };
  const onInput = (event: Event): void => {
    const value = parse(inputOf(event).value);
    if (value === undefined) field.refuse('This must be JSON, with text in double quotes');
    else field.change(value);
  };
  const show = (input: HTMLInputElement): void => {
    const text = JSON.stringify(field.value ?? null);
    const isBeingCorrected = field.invalid && input.dataset.shown === text;
    if (!isBeingCorrected && JSON.stringify(parse(input.value)) !== text) input.value = text;
    input.dataset.shown = text;
  };
  return html`<textarea rows="2" spellcheck="false" @input=${onInput} ${commonAttributes(field, show)}></textarea>`;
}
