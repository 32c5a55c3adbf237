import { Nbt, type NbtCompound } from '@twillmc/codec';
import type { QuadEmitter } from '@twillmc/mesh';
import type { ModelBaker } from '../baking/model-baker.js';
import { facingOf, paint } from '../baking/move-quads.js';
import type { Pose } from '../baking/pose.js';
import { DYES } from './dyes.js';
import type { Font, Glyph } from './font.js';
import { itemsOf, memberOf, plainOf } from './plain-nbt.js';
import { readText, type TextRun } from './styled-text.js';

/** What one side of a sign says. */
export interface SignText {
  readonly lines: readonly (readonly TextRun[])[];
  /** The colour of its dye. */
  readonly color: number;
  readonly isGlowing: boolean;
}

/** The room that a kind of sign has for text, in the font's pixels. */
export interface TextArea {
  readonly font: Font;
  readonly width: number;
  readonly lineHeight: number;
}

interface PlacedGlyph {
  readonly glyph: Glyph;
  readonly run: TextRun;
  readonly x: number;
  readonly y: number;
}

const LINES = 4;
const MAX_GLYPHS_IN_LINE = 128;
const OUTLINE_OF_BLACK = 0xf0ebcc;
/** How far an outline lies behind its text, in the font's pixels. */
const OUTLINE_DEPTH = 0.2;
// biome-ignore format: a table
const AROUND = [[-1, -1], [0, -1], [1, -1], [-1, 0], [1, 0], [-1, 1], [0, 1], [1, 1]] as const;

function toSignText(messages: readonly unknown[], dye: unknown, isGlowing: unknown): SignText {
  const color = DYES.get(String(dye))?.text ?? 0;
  return { lines: messages.slice(0, LINES).map(readText), color, isGlowing: Boolean(isGlowing) };
}

/** The front and the back of a sign. Before 1.20 it had only a front. */
export function readSignText(nbt: NbtCompound): SignText[] {
  const get = (key: string): unknown => plainOf(Nbt.get(nbt, key));
  if (Nbt.get(nbt, 'Text1'))
    return [toSignText(['Text1', 'Text2', 'Text3', 'Text4'].map(get), get('Color'), get('GlowingText'))];
  return [get('front_text'), get('back_text')].map((side) =>
    toSignText(itemsOf(memberOf(side, 'messages')), memberOf(side, 'color'), memberOf(side, 'has_glowing_text')),
  );
}

/** Centres as much of a line as fits. */
function layOut(runs: readonly TextRun[], y: number, { font, width }: TextArea, baker: ModelBaker): PlacedGlyph[] {
  const placed: PlacedGlyph[] = [];
  let x = 0;
  for (const [run, character] of runs.flatMap((one) => [...one.text].map((each) => [one, each] as const))) {
    const glyph = font.glyphOf(character, baker);
    const advance = (typeof glyph === 'number' ? glyph : Math.round(glyph.width) + 1) + (run.bold ? 1 : 0);
    if (x + advance > width || character === '\n' || placed.length === MAX_GLYPHS_IN_LINE) break;
    if (typeof glyph !== 'number') placed.push({ glyph, run, x, y });
    x += advance;
  }
  return placed.map((one) => ({ ...one, x: one.x - Math.trunc(x / 2) }));
}

function emitGlyph(
  emitter: QuadEmitter,
  pose: Pose,
  { glyph, run, x, y }: PlacedGlyph,
  rgb: number,
  isGlowing: boolean,
): void {
  const { sprite, bounds, ink, top, width, height } = glyph;
  const emitRectangle = (area: readonly number[], uvs: readonly number[], slant: number): void => {
    for (let vertex = 0; vertex < 4; vertex++) {
      const across = vertex < 2 ? 0 : 2;
      const down = vertex === 0 || vertex === 3 ? 1 : 3;
      const [left = 0, below = 0] = [area[across], area[down]];
      emitter.pos(vertex, pose.apply([x + left + slant * (1 - below / 4), y + below, 0]));
      emitter.uv(vertex, sprite.getFrameU(uvs[across] ?? 0), sprite.getFrameV(uvs[down] ?? 0));
    }
    paint(emitter, 0xff000000 | rgb);
    emitter.nominalFace(facingOf(emitter)).renderLayer('cutout').ambientOcclusion('false');
    emitter.diffuseShade(false).emissive(isGlowing).emit();
  };
  for (const shift of run.bold ? [0, 1] : [0])
    emitRectangle([shift, top, shift + width, top + height], bounds, run.italic ? 1 : 0);
  const end = width + (run.bold ? 2 : 1);
  if (run.underlined) emitRectangle([0, 8, end, 9], [...ink, ...ink], 0);
  if (run.strikethrough) emitRectangle([0, 3.5, end, 4.5], [...ink, ...ink], 0);
}

/** Emits one side's text about the origin, with y downwards, in the font's pixels. */
export function emitSignText(
  emitter: QuadEmitter,
  pose: Pose,
  text: SignText,
  area: TextArea,
  baker: ModelBaker,
): void {
  const { lines, color, isGlowing } = text;
  const darker = (shift: number): number => Math.trunc(0.4 * ((color >> shift) & 255)) << shift;
  const dark = darker(16) | darker(8) | darker(0);
  const glyphs = lines.flatMap((runs, line) => layOut(runs, (line - LINES / 2) * area.lineHeight, area, baker));
  if (isGlowing) {
    const outlineColor = color === 0 ? OUTLINE_OF_BLACK : dark;
    for (const [x, y] of AROUND) {
      const behind = pose.translate(x, y, -OUTLINE_DEPTH);
      for (const glyph of glyphs) emitGlyph(emitter, behind, glyph, outlineColor, true);
    }
  }
  for (const glyph of glyphs) emitGlyph(emitter, pose, glyph, glyph.run.color ?? (isGlowing ? color : dark), isGlowing);
}
