import { checkIdentifier, demand, isCompound, isNumber } from './reader.js';

const COLORS =
  /^(#[0-9a-fA-F]{1,6}|black|gold|yellow|white|light_purple|dark_purple|(dark_)?(blue|green|aqua|red|gray))$/;
const FLAGS = ['bold', 'italic', 'underlined', 'strikethrough', 'obfuscated'];
const CLICKS = /^(open_url|run_command|suggest_command|change_page|copy_to_clipboard)$/;

function isPrimitive(value) {
  return isNumber(value) || typeof value === 'boolean';
}

/** Checks a text component, from NBT or JSON, and gives its words. A translation gives its key and arguments. */
export function readText(text): string {
  if (typeof text === 'string') return text;
  if (Array.isArray(text)) {
    demand(text.length > 0, 'a text is an empty list');
    return text.map(readText).join('');
  }
  demand(isCompound(text), `a text is ${text}, and no string, list or compound`);
  const contents = [text.text, text.translate, text.keybind, text.selector, text.nbt, text.score?.name];
  const words = contents.find((content) => typeof content === 'string');
  demand(words !== undefined, `a text has no contents, only ${Object.keys(text)}`);
  demand(text.color === undefined || COLORS.test(text.color), `a text has the colour ${text.color}`);
  for (const flag of FLAGS) demand(isPrimitive(text[flag] ?? 0), `a text's "${flag}" is no flag`);
  if (text.font !== undefined) checkIdentifier(text.font, "a text's font");
  const { clickEvent: click, hoverEvent: hover } = text;
  demand(!click || (CLICKS.test(click.action) && typeof click.value === 'string'), 'a text has a wrong clickEvent');
  demand(!hover || /^show_(text|item|entity)$/.test(hover.action), 'a text has a wrong hoverEvent');
  if (hover?.action === 'show_text') readText(hover.contents ?? hover.value);
  for (const list of ['with', 'extra']) demand(Array.isArray(text[list] ?? []), `a text's "${list}" is no list`);
  const args = (text.with ?? []).map((arg) => ` ${isPrimitive(arg) ? arg : readText(arg)}`);
  return words + args.join('') + (text.extra ? readText(text.extra) : '');
}

/** The same for a component that travels as JSON in a string. */
export function readJsonText(json): string {
  let parsed: unknown;
  try {
    parsed = JSON.parse(json);
  } catch {
    demand(false, `the text ${json} is not JSON`);
  }
  return readText(parsed);
}
