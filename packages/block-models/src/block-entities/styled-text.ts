import { itemsOf, memberOf } from './plain-nbt.js';

/** A stretch of text in one style. */
export interface TextRun {
  readonly text: string;
  /** As `0xRRGGBB`, if it has a colour of its own. */
  readonly color?: number;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underlined?: boolean;
  readonly strikethrough?: boolean;
}

type Style = Omit<TextRun, 'text'>;

const MAX_CHARACTERS = 384;
const MAX_DEPTH = 16;

/** In the order of their codes, from `§0` to `§f`. */
// biome-ignore format: a table
const COLORS: ReadonlyMap<unknown, number> = /* @__PURE__ */ new Map([
  ['black', 0x000000], ['dark_blue', 0x0000aa], ['dark_green', 0x00aa00], ['dark_aqua', 0x00aaaa],
  ['dark_red', 0xaa0000], ['dark_purple', 0xaa00aa], ['gold', 0xffaa00], ['gray', 0xaaaaaa],
  ['dark_gray', 0x555555], ['blue', 0x5555ff], ['green', 0x55ff55], ['aqua', 0x55ffff],
  ['red', 0xff5555], ['light_purple', 0xff55ff], ['yellow', 0xffff55], ['white', 0xffffff],
]);
const FLAGS = { l: 'bold', o: 'italic', n: 'underlined', m: 'strikethrough' } as const;

function styleOf(component: unknown, outer: Style): Style {
  const name = memberOf(component, 'color');
  const color = /^#[\da-f]{6}$/i.test(String(name)) ? Number.parseInt(String(name).slice(1), 16) : COLORS.get(name);
  const flags = Object.values(FLAGS).map((flag) => [flag, Boolean(memberOf(component, flag) ?? outer[flag])]);
  return { ...Object.fromEntries(flags), color: color ?? outer.color };
}

function addText(text: string, base: Style, runs: TextRun[]): void {
  let style = base;
  for (const [index, part] of text.slice(0, MAX_CHARACTERS).split('§').entries()) {
    const code = index === 0 ? '' : part.slice(0, 1).toLowerCase();
    const flag = memberOf(FLAGS, code) as keyof Style | undefined;
    if (/[\da-f]/.test(code)) style = { color: [...COLORS.values()][Number.parseInt(code, 16)] };
    else if (flag) style = { ...style, [flag]: true };
    else if (code === 'r') style = base;
    if (part.length > code.length && runs.length < MAX_CHARACTERS)
      runs.push({ ...style, text: part.slice(code.length) });
  }
}

function addComponent(component: unknown, outer: Style, runs: TextRun[], depth: number): void {
  if (depth > MAX_DEPTH || component === undefined || component === null) return;
  if (typeof component !== 'object') {
    addText(String(component), outer, runs);
    return;
  }
  // The first of a list is the parent of the rest. In NBT, a list of mixed tags wraps each under an empty name.
  const isList = Array.isArray(component);
  const style = styleOf(isList ? component[0] : component, outer);
  const own = ['text', 'fallback', 'translate', ''].map((key) => memberOf(component, key));
  const children = isList
    ? component
    : [own.find((text) => text !== undefined), ...itemsOf(memberOf(component, 'extra'))];
  for (const child of children) addComponent(child, style, runs, depth + 1);
}

function parseIfJson(text: string): unknown {
  try {
    // `[1]` is a fine thing to write on a sign, and no component.
    return /^\s*("|\{|\[\s*["{])|^null$/.test(text) ? JSON.parse(text) : text;
  } catch {
    return text;
  }
}

/** Reads a text component: JSON in a string as before 1.21.5, or plain values as since. */
export function readText(component: unknown): TextRun[] {
  const runs: TextRun[] = [];
  addComponent(typeof component === 'string' ? parseIfJson(component) : component, {}, runs, 0);
  return runs;
}
