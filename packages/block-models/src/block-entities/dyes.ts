/** A dye's colour on cloth, and as the text of a sign. */
interface Dye {
  readonly cloth: number;
  readonly text: number;
}

/** The dyes, in the order of their old numbers. */
export const DYES: ReadonlyMap<string, Dye> = /* @__PURE__ */ new Map([
  ['white', { cloth: 0xf9fffe, text: 0xffffff }],
  ['orange', { cloth: 0xf9801d, text: 0xff681f }],
  ['magenta', { cloth: 0xc74ebd, text: 0xff00ff }],
  ['light_blue', { cloth: 0x3ab3da, text: 0x9ac0cd }],
  ['yellow', { cloth: 0xfed83d, text: 0xffff00 }],
  ['lime', { cloth: 0x80c71f, text: 0xbfff00 }],
  ['pink', { cloth: 0xf38baa, text: 0xff69b4 }],
  ['gray', { cloth: 0x474f52, text: 0x808080 }],
  ['light_gray', { cloth: 0x9d9d97, text: 0xd3d3d3 }],
  ['cyan', { cloth: 0x169c9c, text: 0x00ffff }],
  ['purple', { cloth: 0x8932b8, text: 0xa020f0 }],
  ['blue', { cloth: 0x3c44aa, text: 0x0000ff }],
  ['brown', { cloth: 0x835432, text: 0x8b4513 }],
  ['green', { cloth: 0x5e7c16, text: 0x00ff00 }],
  ['red', { cloth: 0xb02e26, text: 0xff0000 }],
  ['black', { cloth: 0x1d1d21, text: 0x000000 }],
]);

/** The colour of cloth in a dye, given by name or by its old number. */
export function clothColor(dye: unknown): number | undefined {
  return (typeof dye === 'number' ? [...DYES.values()][dye] : DYES.get(String(dye)))?.cloth;
}
