import { checkSize, checkString } from './checks.js';
import type { Formatting, TextColor } from './formatting.js';
import type { JsonValue } from './json-value.js';
import { Style, type StyleOptions } from './style.js';
import { runsOf, type TextRun, type Translations } from './text-runs.js';

/** What can stand in a text. All but a `Text` is shown as `String` converts it, and never read as markup. */
export type TextValue = Text | string | number | bigint | boolean;

/** What a text shows before its siblings. Twill keeps the last four kinds, but does not work out their values. */
export type TextContent =
  | { readonly type: 'text'; readonly text: string }
  | { readonly type: 'translatable'; readonly key: string; readonly fallback?: string; readonly args: readonly Text[] }
  | { readonly type: 'keybind'; readonly key: string }
  | { readonly type: 'score'; readonly name: string; readonly objective: string }
  | { readonly type: 'selector'; readonly selector: string; readonly separator?: Text }
  | { readonly type: 'nbt'; readonly fields: Readonly<Record<string, JsonValue>>; readonly separator?: Text }
  | { readonly type: 'object'; readonly fields: Readonly<Record<string, JsonValue>> };

function tooltipText({ hoverEvent: hover }: Style): string | Text | undefined {
  if (hover?.action === 'show_text') return hover.value;
  return hover?.action === 'show_entity' ? hover.name : undefined;
}

function textsInside(content: TextContent, style: Style): (string | Text | undefined)[] {
  const tooltip = tooltipText(style);
  if (content.type === 'translatable') return [tooltip, ...content.args];
  return [tooltip, 'separator' in content ? content.separator : undefined];
}

/**
 * A text component: content, a style, and siblings that follow it and inherit the style. It never changes, so it can be
 * shared: `append` and the like return a new text.
 *
 * @throws `LIMIT_EXCEEDED` from any call that would make a text of over 10,000 parts or 64 levels.
 * @example
 * Text.literal('Welcome, ').formatted('gold').append(Text.literal(player.name).formatted('bold'));
 */
export class Text {
  readonly content: TextContent;
  readonly style: Style;
  readonly siblings: readonly Text[];
  readonly #depth: number = 1;
  readonly #parts: number = 1;

  private constructor(content: TextContent, style: Style = Style.EMPTY, siblings: readonly Text[] = []) {
    this.content = content;
    this.style = style;
    this.siblings = siblings;
    for (const inner of [...textsInside(content, style), ...siblings]) {
      if (typeof inner === 'string') this.#depth = Math.max(this.#depth, 2);
      if (!(inner instanceof Text)) continue;
      this.#depth = Math.max(this.#depth, inner.#depth + 1);
      this.#parts += inner.#parts;
    }
    checkSize(this.#depth, this.#parts);
    Object.freeze(this);
  }

  /** @internal For readers, which have checked the content. */
  static create(content: TextContent, style?: Style, siblings?: readonly Text[]): Text {
    return new Text(content, style, siblings);
  }

  /** A text that shows nothing. Append to it, so that the parts do not inherit from each other. */
  static empty(): Text {
    return Text.literal('');
  }

  /**
   * A text of these characters, which are never read as markup.
   *
   * @throws `INVALID_TEXT` if `text` is not a string.
   */
  static literal(text: string): Text {
    return new Text({ type: 'text', text: checkString(text, 'A literal text') });
  }

  /** A text as it is, anything else as a literal, and nothing as the empty text. */
  static of(value: TextValue | null | undefined): Text {
    return value instanceof Text ? value : Text.literal(String(value ?? ''));
  }

  /**
   * What the client's language has for `key`, with `args` in the place of `%s` or `%1$s`.
   *
   * @throws `INVALID_TEXT` if `key` is not a string.
   * @example
   * Text.translatable('multiplayer.player.joined', player.name);
   */
  static translatable(key: string, ...args: readonly TextValue[]): Text {
    return new Text({ type: 'translatable', key: checkString(key, 'A translation key'), args: args.map(Text.of) });
  }

  /**
   * Like {@link Text.translatable}, with a pattern for clients that do not know the key, such as those without your
   * resource pack.
   *
   * @throws `INVALID_TEXT` if `key` or `fallback` is not a string.
   * @example
   * Text.translatableWithFallback('thirst.level', 'Thirst: %s', 12);
   */
  static translatableWithFallback(key: string, fallback: string, ...args: readonly TextValue[]): Text {
    checkString(key, 'A translation key');
    checkString(fallback, 'A fallback');
    return new Text({ type: 'translatable', key, fallback, args: args.map(Text.of) });
  }

  /**
   * The key that the player has bound to a control, such as `key.jump`.
   *
   * @throws `INVALID_TEXT` if `key` is not a string.
   * @example
   * Text.literal('Press ').append(Text.keybind('key.jump'));
   */
  static keybind(key: string): Text {
    return new Text({ type: 'keybind', key: checkString(key, 'A key binding') });
  }

  /**
   * The values one after the other, each in its own style, with `separator` between them.
   *
   * @param separator - Default: a comma and a space.
   * @example
   * Text.join(server.players.map(({ name }) => Text.literal(name).formatted('aqua')));
   */
  static join(values: Iterable<TextValue>, separator: TextValue = ', '): Text {
    const parts = [...values].flatMap((value, i) => (i === 0 || separator === '' ? [value] : [separator, value]));
    return new Text({ type: 'text', text: '' }, Style.EMPTY, parts.map(Text.of));
  }

  /** A new text, with these after it. They inherit its style. */
  append(...values: readonly TextValue[]): Text {
    return new Text(this.content, this.style, [...this.siblings, ...values.map(Text.of)]);
  }

  /**
   * A new text, with these colours and modifiers.
   *
   * @throws `INVALID_TEXT` if one is not the name of a colour or modifier.
   */
  formatted(...formattings: readonly Formatting[]): Text {
    return this.withStyle(this.style.withFormatting(...formattings));
  }

  /**
   * A new text, with a colour: a name, `#rrggbb` or `0xrrggbb`.
   *
   * @throws `INVALID_TEXT` if it is not a colour.
   */
  withColor(color: TextColor | number): Text {
    return this.withStyle(this.style.withColor(color));
  }

  /**
   * A new text, with these parts added to its style, or with the style that a function makes of it.
   *
   * @throws `INVALID_TEXT` or `INVALID_IDENTIFIER` if a part of the style is malformed.
   * @example
   * Text.literal('[Home]').styled({ color: 'aqua', clickEvent: ClickEvent.runCommand('/home') });
   */
  styled(change: StyleOptions | ((style: Style) => Style)): Text {
    return this.withStyle(typeof change === 'function' ? change(this.style) : Style.of(change).withParent(this.style));
  }

  /**
   * A new text, with this style in the place of its own.
   *
   * @throws `INVALID_TEXT` or `INVALID_IDENTIFIER` if a part of the style is malformed.
   */
  withStyle(style: StyleOptions): Text {
    return new Text(this.content, Style.of(style), this.siblings);
  }

  /**
   * What it shows, as pieces of one style each: all that a renderer needs. It ends after 262,144 characters.
   *
   * @example
   * for (const run of text`<red>Low on <bold>fuel`.getRuns()) console.log(run.text, run.style.color, run.style.bold);
   */
  getRuns(translations: Translations = {}): TextRun[] {
    return runsOf(this, translations);
  }

  /**
   * What it shows, without styles. A key that `translations` lacks is shown as its fallback, or else as itself.
   *
   * @example
   * Text.translatable('thirst.level', 12).getString({ 'thirst.level': 'Thirst: %s' }); // 'Thirst: 12'
   */
  getString(translations?: Translations): string {
    return this.getRuns(translations)
      .map(({ text }) => text)
      .join('');
  }

  /** The same as `getString()`. */
  toString(): string {
    return this.getString();
  }
}
