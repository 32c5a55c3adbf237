import { type ClickEvent, type HoverEvent, type Style, type Text, TextColor, type TextRun } from '@twillmc/text';
import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';

/** Where a text is shown. */
export interface TextPlace {
  /** Without these, a command in it is not clickable. */
  readonly commands?: Readonly<Record<'run_command' | 'suggest_command', (command: string) => void>>;
}

/** The game's colours are made for a dark box. They keep their hue here, at a lightness that can be read. */
function readable(color: TextColor): string {
  const hex = TextColor.fromRgb(TextColor.getRgb(color));
  return `light-dark(oklch(from ${hex} min(l, 0.52) c h), oklch(from ${hex} max(l, 0.68) c h))`;
}

function cssOf(style: Style): string {
  const lines = [style.underlined && 'underline', style.strikethrough && 'line-through'].filter(Boolean);
  const fontStyle = style.italic ? 'italic' : 'normal';
  const properties = {
    color: style.color && readable(style.color),
    'font-weight': style.bold ? '700' : undefined,
    'font-style': style.italic === undefined ? undefined : fontStyle,
    'text-decoration': lines.join(' ') || undefined,
    filter: style.obfuscated ? 'blur(3px)' : undefined,
  };
  return Object.entries(properties)
    .flatMap(([name, value]) => (value ? `${name}: ${value};` : []))
    .join('');
}

function tooltipOf(event: HoverEvent): string {
  if (event.action === 'show_text') return String(event.value);
  if (event.action === 'show_item') return `${event.count} × ${event.id}`;
  return [event.name, event.type, event.uuid].filter(Boolean).join('\n');
}

function actionOf(event: ClickEvent | undefined, { commands }: TextPlace): (() => void) | undefined {
  if (event?.action === 'copy_to_clipboard') return () => void navigator.clipboard?.writeText(event.value);
  if (event?.action !== 'run_command' && event?.action !== 'suggest_command') return undefined;
  return commands && (() => commands[event.action](event.command));
}

function renderRun({ text, style }: TextRun, place: TextPlace): TemplateResult {
  const { clickEvent, hoverEvent } = style;
  const title = hoverEvent ? tooltipOf(hoverEvent) : nothing;
  // Styles are set as properties, since the page's content security policy allows no style attribute.
  const words = html`<span .style=${cssOf(style)} title=${title}>${text}</span>`;
  // A style holds no link but an http or https one.
  if (clickEvent?.action === 'open_url') {
    return html`<a href=${clickEvent.url} target="_blank" rel="noopener noreferrer" .style=${'color: inherit'}>${words}</a>`;
  }
  const act = actionOf(clickEvent, place);
  if (!act) return words;
  const onKey = ({ key }: KeyboardEvent): void => {
    if (key === 'Enter') act();
  };
  return html`<span role="button" tabindex="0" .style=${'cursor: pointer'} @click=${act} @keyup=${onKey}>${words}</span>`;
}

/** A message of the server's, for a template. Its characters only ever become text nodes. */
export function styledText(text: string | Text | undefined, place: TextPlace = {}): unknown {
  if (typeof text !== 'object') return text;
  return guard([text], () => text.getRuns().map((run) => renderRun(run, place)));
}
