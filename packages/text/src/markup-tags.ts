import { invalid } from './checks.js';
import { type ClickEvent, checkClickEvent } from './click-event.js';
import { Formatting, TextColor } from './formatting.js';
import { withGradient } from './gradient.js';
import { HoverEvent } from './hover-event.js';
import { FLAGS, Style, type StyleOptions } from './style.js';
import { Text } from './text.js';

const ALIASES: Readonly<Record<string, string>> = {
  b: 'bold',
  i: 'italic',
  em: 'italic',
  u: 'underlined',
  underline: 'underlined',
  st: 'strikethrough',
  obf: 'obfuscated',
  c: 'color',
  colour: 'color',
  grey: 'gray',
  dark_grey: 'dark_gray',
  br: 'newline',
  tr: 'lang',
  translate: 'lang',
  tr_or: 'lang_or',
  translate_or: 'lang_or',
};
const RAINBOW: readonly TextColor[] = ['#ff0000', '#ffff00', '#00ff00', '#00ffff', '#0000ff', '#ff00ff'];

/** The arguments of a tag, by their place. A missing one throws. */
export interface TagArguments {
  readonly count: number;
  /** One argument, with its placeholders filled in as characters. */
  word(index: number): string;
  /** The same for it and all after it, so that a link or an id needs no quotes. */
  rest(index: number, encode?: (value: string) => string): string;
  /** One argument, or it and all after it, read as markup. */
  text(index: number, toEnd?: boolean): Text;
}

/** What a tag stands for: a text, or what it makes of the text up to its end. */
export type TagMeaning = Text | ((inner: Text) => Text);

/** The one name of a tag that has several. */
export function tagName(written: string): string {
  const name = written.toLowerCase().replace(/^!/, '');
  return Object.hasOwn(ALIASES, name) ? (ALIASES[name] as string) : name;
}

function styling(options: StyleOptions): TagMeaning {
  const style = Style.of(options);
  return (inner) => inner.withStyle(inner.style.withParent(style));
}

function clickOf(args: TagArguments): ClickEvent {
  const action = args.word(0).toLowerCase();
  const encode = (part: string): string => encodeURIComponent(part.replace(/\p{Surrogate}/gu, '\uFFFD'));
  const value = args.rest(1, action === 'open_url' ? encode : undefined);
  return checkClickEvent({ action, url: value, command: value, value, page: Number(value), id: value } as ClickEvent);
}

function hoverOf(args: TagArguments): HoverEvent {
  const action = args.word(0).toLowerCase();
  if (action === 'show_text') return HoverEvent.showText(args.text(1, true));
  if (action === 'show_item') {
    const [, id = '', count = 1] = /^(.*?)(?::(\d+))?$/s.exec(args.rest(1)) ?? [];
    return HoverEvent.showItem(id, Number(count));
  }
  if (action !== 'show_entity') invalid(`"${action}" is not show_text, show_item or show_entity`);
  return HoverEvent.showEntity(args.word(1), args.word(2), args.count > 3 ? args.text(3, true) : undefined);
}

function shadowOf(args: TagArguments): number {
  const [, color = args.word(0), alpha] = /^(#[\da-f]{6})([\da-f]{2})$/i.exec(args.word(0)) ?? [];
  const opacity = args.count > 1 ? Number(args.word(1)) : 0.25;
  if (!(opacity >= 0 && opacity <= 1)) invalid(`"${args.word(1)}" is not an opacity from 0 to 1`);
  const alphaByte = alpha ? Number.parseInt(alpha, 16) : Math.round(opacity * 255);
  return (alphaByte << 24) | TextColor.getRgb(TextColor.parse(color));
}

/** The meaning of a tag, or `undefined` if there is none of that name. Throws if its arguments are wrong. */
export function meaningOf(written: string, args: TagArguments): TagMeaning | undefined {
  const name = tagName(written);
  const negated = written.startsWith('!');
  const indexes = Array.from({ length: args.count }, (_, i) => i);
  const textsFrom = (first: number): Text[] => indexes.slice(first).map((i) => args.text(i));
  if (FLAGS.some((flag) => flag === name)) {
    const isOff = negated || (args.count > 0 && args.word(0).toLowerCase() === 'false');
    return styling({ [name]: !isOff });
  }
  if (negated) return name === 'shadow' ? styling({ shadowColor: 0 }) : undefined;
  if (name.startsWith('#') || Formatting.isColor(name)) return styling({ color: TextColor.parse(name) });
  if (name === 'newline') return Text.literal('\n');
  if (name === 'rainbow') return (inner) => withGradient(inner, RAINBOW);
  // "<color>" and "<key>" are more likely the arguments in a command's usage.
  if (args.count === 0) return undefined;
  switch (name) {
    case 'color':
      return styling({ color: TextColor.parse(args.word(0)) });
    case 'shadow':
      return styling({ shadowColor: shadowOf(args) });
    case 'font':
      return styling({ font: args.rest(0) });
    case 'insert':
      return styling({ insertion: args.rest(0) });
    case 'click':
      return styling({ clickEvent: clickOf(args) });
    case 'hover':
      return styling({ hoverEvent: hoverOf(args) });
    case 'gradient': {
      // A number after the colours is a phase in other markups.
      const words = indexes.map((i) => args.word(i)).filter((word, i) => i === 0 || !/^-?[\d.]+$/.test(word));
      const colors = words.map(TextColor.parse);
      return (inner) => withGradient(inner, colors);
    }
    case 'key':
      return Text.keybind(args.word(0));
    case 'lang':
      return Text.translatable(args.word(0), ...textsFrom(1));
    case 'lang_or':
      return Text.translatableWithFallback(args.word(0), args.word(1), ...textsFrom(2));
    default:
      return undefined;
  }
}
