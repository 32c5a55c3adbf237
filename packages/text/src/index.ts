export { ClickEvent } from './click-event.js';
export { type ColorName, Formatting, TextColor } from './formatting.js';
export { HoverEvent } from './hover-event.js';
export type { JsonValue } from './json-value.js';
export { markupSchema, parseMarkup, text } from './markup.js';
export { Style, type StyleOptions } from './style.js';
export { Text, type TextContent, type TextValue } from './text.js';
export { TextCodecs } from './text-codecs.js';
export type { TextRun, Translations } from './text-runs.js';
