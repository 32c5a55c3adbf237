const NAMED = new Map(
  Object.entries({
    red: 0xe53935,
    crimson: 0xdc143c,
    rose: 0xf43f5e,
    green: 0x43a047,
    lime: 0x84cc16,
    emerald: 0x10b981,
    teal: 0x14b8a6,
    blue: 0x3b82f6,
    navy: 0x1e3a8a,
    sky: 0x38bdf8,
    cyan: 0x22d3ee,
    aqua: 0x22d3ee,
    yellow: 0xfde047,
    gold: 0xffaa00,
    amber: 0xf59e0b,
    orange: 0xf97316,
    peach: 0xffcba4,
    purple: 0x9333ea,
    violet: 0x8b5cf6,
    pink: 0xf472b6,
    magenta: 0xd946ef,
    lavender: 0xc4b5fd,
    white: 0xffffff,
    silver: 0xc0c0c0,
    gray: 0x808080,
    grey: 0x808080,
    slate: 0x64748b,
    dark: 0x000000,
    black: 0x000000,
    dirt: 0x866043,
    grass: 0x7cbd6b,
    diamond: 0x4aedd9,
    netherite: 0x443a3b,
    redstone: 0xaa0f01,
    lapis: 0x26619c,
    quartz: 0xece6df,
  }),
);

const OPAQUE = 0xff000000;

/**
 * Reads and writes colours. As a number, a colour is unsigned `0xAARRGGBB`.
 *
 * @example
 * ConfigColor.parse('#F44'); // 0xffff4444
 */
export const ConfigColor = {
  /** The names that `parse` knows. */
  NAMES: [...NAMED.keys()] as readonly string[],
  /**
   * Reads a name, `#RGB`, `#RRGGBB`, `RRGGBB`, `0xRRGGBB` or `0xAARRGGBB`, in any letter case. Returns `undefined` for
   * any other text.
   */
  parse(text: string): number | undefined {
    const word = text.trim().toLowerCase();
    const named = NAMED.get(word);
    if (named !== undefined) return OPAQUE + named;
    // Eight digits after `#` are left out: CSS puts the alpha last there, and the game puts it first.
    if (/^0x[\da-f]{8}$/.test(word)) return Number(word);
    const full = /^#[\da-f]{3}$/.test(word) ? word.replace(/\w/g, '$&$&') : word;
    const digits = /^(?:#|0x)?([\da-f]{6})$/.exec(full)?.[1];
    return digits === undefined ? undefined : OPAQUE + Number.parseInt(digits, 16);
  },
  /** Writes `#RRGGBB`, or `0xAARRGGBB` if the colour is not opaque. */
  format(argb: number): string {
    const digits = (argb >>> 0).toString(16).toUpperCase().padStart(8, '0');
    return digits.startsWith('FF') ? `#${digits.slice(2)}` : `0x${digits}`;
  },
};
