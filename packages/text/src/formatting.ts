import { invalid } from './checks.js';

// In the order of their legacy codes, 0 to f.
const COLORS = {
  black: 0x000000,
  dark_blue: 0x0000aa,
  dark_green: 0x00aa00,
  dark_aqua: 0x00aaaa,
  dark_red: 0xaa0000,
  dark_purple: 0xaa00aa,
  gold: 0xffaa00,
  gray: 0xaaaaaa,
  dark_gray: 0x555555,
  blue: 0x5555ff,
  green: 0x55ff55,
  aqua: 0x55ffff,
  red: 0xff5555,
  light_purple: 0xff55ff,
  yellow: 0xffff55,
  white: 0xffffff,
} as const;
const MODIFIERS = ['obfuscated', 'bold', 'strikethrough', 'underline', 'italic', 'reset'] as const;
const CODES = '0123456789abcdefklmnor';
const COLOR_NAMES = /* @__PURE__ */ Object.keys(COLORS) as ColorName[];
const VALUES: readonly Formatting[] = /* @__PURE__ */ [...COLOR_NAMES, ...MODIFIERS];

/** One of the game's 16 colours. */
export type ColorName = keyof typeof COLORS;

/** What a legacy code stands for: a colour, a modifier such as `bold`, or `reset`. */
export type Formatting = ColorName | 'obfuscated' | 'bold' | 'strikethrough' | 'underline' | 'italic' | 'reset';

/**
 * The colours and modifiers. Each is its name, so `Formatting.RED` and `'red'` are the same.
 *
 * @example
 * Text.literal('Careful').formatted(Formatting.RED, Formatting.BOLD);
 * Formatting.byCode('c'); // 'red'
 */
export const Formatting = {
  BLACK: 'black',
  DARK_BLUE: 'dark_blue',
  DARK_GREEN: 'dark_green',
  DARK_AQUA: 'dark_aqua',
  DARK_RED: 'dark_red',
  DARK_PURPLE: 'dark_purple',
  GOLD: 'gold',
  GRAY: 'gray',
  DARK_GRAY: 'dark_gray',
  BLUE: 'blue',
  GREEN: 'green',
  AQUA: 'aqua',
  RED: 'red',
  LIGHT_PURPLE: 'light_purple',
  YELLOW: 'yellow',
  WHITE: 'white',
  OBFUSCATED: 'obfuscated',
  BOLD: 'bold',
  STRIKETHROUGH: 'strikethrough',
  UNDERLINE: 'underline',
  ITALIC: 'italic',
  RESET: 'reset',
  /** All of them, in the order of their codes. */
  VALUES,
  /** The one with this legacy code, such as `c`, in either letter case. */
  byCode(code: string): Formatting | undefined {
    return code.length === 1 ? VALUES[CODES.indexOf(code.toLowerCase())] : undefined;
  },
  /** The character that follows `§`. */
  getCode(formatting: Formatting): string {
    return CODES.charAt(VALUES.indexOf(formatting));
  },
  /** Whether it is one of the 16 colours. */
  isColor(formatting: string): formatting is ColorName {
    return Object.hasOwn(COLORS, formatting);
  },
} as const;

/** A colour's name, or `#rrggbb`. */
export type TextColor = ColorName | `#${string}`;

/** The red, green and blue of `0xrrggbb`. */
export function channelsOf(rgb: number): [red: number, green: number, blue: number] {
  return [rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff];
}

/**
 * Reads and converts colours.
 *
 * @example
 * TextColor.getRgb('gold'); // 0xffaa00
 * TextColor.nearestName('#ff4040'); // 'red'
 */
export const TextColor = {
  /**
   * A name or `#rrggbb`, in any letter case. `grey` is `gray`.
   *
   * @throws `INVALID_TEXT` if it is neither.
   */
  parse(color: string): TextColor {
    const name = String(color).toLowerCase().replace('grey', 'gray');
    if (Formatting.isColor(name) || /^#[\da-f]{6}$/.test(name)) return name as TextColor;
    return invalid(`"${color}" is not a colour. Use #rrggbb or one of ${COLOR_NAMES.join(', ')}`);
  },
  /**
   * The colour of `0xrrggbb`.
   *
   * @throws `INVALID_TEXT` unless `rgb` is a whole number from 0 to 0xffffff.
   */
  fromRgb(rgb: number): TextColor {
    if (!Number.isInteger(rgb) || rgb < 0 || rgb > 0xffffff) invalid(`${rgb} is not a colour from 0 to 0xffffff`);
    return `#${rgb.toString(16).padStart(6, '0')}`;
  },
  /** A colour as `0xrrggbb`. */
  getRgb(color: TextColor): number {
    return Formatting.isColor(color) ? COLORS[color] : Number.parseInt(color.slice(1), 16);
  },
  /** The closest of the 16 named colours. */
  nearestName(color: TextColor): ColorName {
    const [red, green, blue] = channelsOf(TextColor.getRgb(color));
    const distance = (name: ColorName): number => {
      const other = channelsOf(COLORS[name]);
      return Math.hypot(other[0] - red, other[1] - green, other[2] - blue);
    };
    return COLOR_NAMES.reduce((best, name) => (distance(name) < distance(best) ? name : best));
  },
} as const;
