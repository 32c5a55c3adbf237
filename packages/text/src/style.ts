import { Identifier } from '@twillmc/core';
import { checkString, invalid } from './checks.js';
import { type ClickEvent, checkClickEvent } from './click-event.js';
import { Formatting, TextColor } from './formatting.js';
import { checkHoverEvent, type HoverEvent } from './hover-event.js';
import { defined } from './json-value.js';

/** The parts of a style that are on or off. */
export const FLAGS = ['bold', 'italic', 'underlined', 'strikethrough', 'obfuscated'] as const;

/** The parts of a style. What is left out is inherited, and `false` turns off what would be. */
export interface StyleOptions {
  /** A name, `#rrggbb` or `0xrrggbb`. */
  readonly color?: TextColor | number;
  /** `0xaarrggbb`. Clients before 1.21.4 are not told. */
  readonly shadowColor?: number;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underlined?: boolean;
  readonly strikethrough?: boolean;
  readonly obfuscated?: boolean;
  readonly font?: string;
  /** What a click with shift puts into the chat box. */
  readonly insertion?: string;
  readonly clickEvent?: ClickEvent;
  readonly hoverEvent?: HoverEvent;
}

function checkArgb(argb: number): number {
  return (argb | 0) === argb || argb >>> 0 === argb ? argb >>> 0 : invalid(`${argb} is not a colour as 0xaarrggbb`);
}

function ifGiven<T, Result>(value: T | undefined, check: (value: T) => Result): Result | undefined {
  return value == null ? undefined : check(value);
}

function checked(options: StyleOptions): object {
  return defined<unknown>({
    color: ifGiven(options.color, (color) =>
      typeof color === 'number' ? TextColor.fromRgb(color) : TextColor.parse(color),
    ),
    shadowColor: ifGiven(options.shadowColor, checkArgb),
    ...Object.fromEntries(FLAGS.map((flag) => [flag, ifGiven(options[flag], Boolean)])),
    font: ifGiven(options.font, (font) => Identifier.parse(font)),
    insertion: ifGiven(options.insertion, (insertion) => checkString(insertion, 'An insertion')),
    clickEvent: ifGiven(options.clickEvent, checkClickEvent),
    hoverEvent: ifGiven(options.hoverEvent, checkHoverEvent),
  });
}

/**
 * How a text looks and acts. It never changes: each `with` method returns a new style, and `undefined` unsets a part.
 *
 * @throws `INVALID_TEXT` from any method, if a colour, modifier or event is malformed.
 * @throws `INVALID_IDENTIFIER` if the id of a font is malformed.
 * @example
 * const link = Style.EMPTY.withColor('aqua').withUnderline(true);
 */
export class Style {
  /** The style that inherits everything. */
  static readonly EMPTY: Style = /* @__PURE__ */ new Style({});

  declare readonly color?: TextColor;
  /** `0xaarrggbb`. */
  declare readonly shadowColor?: number;
  declare readonly bold?: boolean;
  declare readonly italic?: boolean;
  declare readonly underlined?: boolean;
  declare readonly strikethrough?: boolean;
  declare readonly obfuscated?: boolean;
  declare readonly font?: Identifier;
  declare readonly insertion?: string;
  declare readonly clickEvent?: ClickEvent;
  declare readonly hoverEvent?: HoverEvent;

  private constructor(parts: object) {
    Object.freeze(Object.assign(this, parts));
  }

  /**
   * A style of these parts.
   *
   * @example
   * const warning = Style.of({ color: 'red', bold: true });
   */
  static of(options: StyleOptions): Style {
    return options instanceof Style ? options : new Style(checked(options));
  }

  /** Whether it sets nothing. */
  get isEmpty(): boolean {
    return Object.keys(this).length === 0;
  }

  /** With a colour: a name, `#rrggbb` or `0xrrggbb`. */
  withColor(color: TextColor | number | undefined): Style {
    return Style.of({ ...this, color });
  }

  /** With a shadow of `0xaarrggbb`. */
  withShadowColor(shadowColor: number | undefined): Style {
    return Style.of({ ...this, shadowColor });
  }

  /** Bold, or not. */
  withBold(bold: boolean | undefined): Style {
    return Style.of({ ...this, bold });
  }

  /** Italic, or not. */
  withItalic(italic: boolean | undefined): Style {
    return Style.of({ ...this, italic });
  }

  /** Underlined, or not. */
  withUnderline(underlined: boolean | undefined): Style {
    return Style.of({ ...this, underlined });
  }

  /** Struck through, or not. */
  withStrikethrough(strikethrough: boolean | undefined): Style {
    return Style.of({ ...this, strikethrough });
  }

  /** Shown as changing characters, or not. */
  withObfuscated(obfuscated: boolean | undefined): Style {
    return Style.of({ ...this, obfuscated });
  }

  /** With a font of a resource pack, by its id. */
  withFont(font: string | undefined): Style {
    return Style.of({ ...this, font });
  }

  /** With what a click with shift puts into the chat box. */
  withInsertion(insertion: string | undefined): Style {
    return Style.of({ ...this, insertion });
  }

  /** With what a click does. */
  withClickEvent(clickEvent: ClickEvent | undefined): Style {
    return Style.of({ ...this, clickEvent });
  }

  /** With a tooltip. */
  withHoverEvent(hoverEvent: HoverEvent | undefined): Style {
    return Style.of({ ...this, hoverEvent });
  }

  /** With colours and modifiers, in order. `reset` clears the style. */
  withFormatting(...formattings: readonly Formatting[]): Style {
    let parts: Record<string, unknown> = Object.fromEntries(Object.entries(this));
    for (const formatting of formattings) {
      if (!Formatting.VALUES.includes(formatting)) invalid(`"${formatting}" is not a colour or modifier`);
      if (formatting === 'reset') parts = {};
      else if (Formatting.isColor(formatting)) parts.color = formatting;
      else parts[formatting === 'underline' ? 'underlined' : formatting] = true;
    }
    return new Style(parts);
  }

  /** With what it does not set taken from `parent`. */
  withParent(parent: Style): Style {
    if (parent === Style.EMPTY) return this;
    return this === Style.EMPTY ? parent : new Style({ ...parent, ...this });
  }
}
