// biome-ignore-all lint/style/noNonNullAssertion: typed arrays are indexed within their length
import { type Identifier, TwillError } from '@twillmc/core';
import type { JsonNode, ResourceManager } from '@twillmc/resources';
import type { AtlasSprite } from '../atlas/atlas-sprite.js';
import { textureFileOf } from '../atlas/sprite-contents.js';
import type { ModelBaker } from '../baking/model-baker.js';
import { jsonFileOf } from '../json/file-names.js';

/** An image with a grid of characters. */
interface Sheet {
  readonly texture: Identifier;
  readonly rows: readonly (readonly string[])[];
  readonly height: number;
  readonly ascent: number;
}

/** A character's picture. Lengths are in the font's pixels, of which a line has 9. */
export interface Glyph {
  readonly sprite: AtlasSprite;
  /** Its left, top, right and bottom in the sprite, from 0 to 1. */
  readonly bounds: readonly [number, number, number, number];
  /** A point of the sprite that is on a stroke. */
  readonly ink: readonly [number, number];
  /** How far below the top of its line it starts. */
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

const MAX_FILES = 64;
const MAX_SHEETS = 32;
const fonts = /* @__PURE__ */ new WeakMap<ResourceManager, Font>();

/** For packs that have the game's textures but not its font files. */
function asciiSheet(): Sheet {
  const characterAt = (code: number): string => (code > 32 && code < 127 ? String.fromCharCode(code) : '\0');
  const row = (_: unknown, y: number): string[] => Array.from({ length: 16 }, (_, x) => characterAt(16 * y + x));
  return { texture: 'minecraft:font/ascii', rows: Array.from({ length: 16 }, row), height: 8, ascent: 7 };
}

function cutGlyph(
  sprite: AtlasSprite,
  { rows, height, ascent }: Sheet,
  column: number,
  row: number,
): Glyph | undefined {
  const { image } = sprite.contents;
  const cellWidth = Math.floor(image.width / rows[0]!.length);
  const cellHeight = Math.floor(image.height / rows.length);
  const left = column * cellWidth;
  const top = row * cellHeight;
  for (let right = left + cellWidth; right > left; right--) {
    for (let y = top; y < top + cellHeight; y++) {
      if (!image.data[4 * (y * image.width + right - 1) + 3]) continue;
      return {
        sprite,
        bounds: [left / image.width, top / image.height, right / image.width, (top + cellHeight) / image.height],
        ink: [(right - 0.5) / image.width, (y + 0.5) / image.height],
        top: 7 - ascent,
        width: ((right - left) * height) / cellHeight,
        height,
      };
    }
  }
  return undefined;
}

/** The bitmaps of the packs' default font. */
export class Font {
  readonly #manager: ResourceManager;
  readonly #sheets: Sheet[] = [];
  readonly #read = new Set<Identifier>();
  readonly #spaces = new Map<string, number>();
  readonly #places = new Map<string, readonly [Sheet, number, number]>();

  private constructor(manager: ResourceManager) {
    this.#manager = manager;
    this.#readFile('minecraft:default');
    if (!this.#places.has('A')) this.#addSheet(asciiSheet());
    if (!this.#spaces.has(' ')) this.#spaces.set(' ', 4);
  }

  /** The font of a manager. */
  static of(manager: ResourceManager): Font {
    if (!fonts.has(manager)) fonts.set(manager, new Font(manager));
    return fonts.get(manager) as Font;
  }

  /** The sprites that it needs. */
  get textures(): Identifier[] {
    return this.#sheets.map(({ texture }) => texture);
  }

  /** A character's picture, or for a blank how far it advances. One that the font lacks is a question mark. */
  glyphOf(character: string, baker: ModelBaker): Glyph | number {
    const space = this.#spaces.get(character);
    if (space !== undefined) return space;
    const [sheet, column = 0, row = 0] = this.#places.get(character) ?? this.#places.get('?') ?? [];
    const texture = sheet?.texture ?? asciiSheet().texture;
    const sprite = baker.getSprite(texture);
    if (!sheet || sprite.id !== texture) return 1;
    return cutGlyph(sprite, sheet, column, row) ?? 1;
  }

  #readFile(id: Identifier): void {
    const file = jsonFileOf('font', id);
    if (this.#read.has(id) || this.#read.size >= MAX_FILES || !this.#manager.containsResource(file)) return;
    this.#read.add(id);
    for (const resource of this.#manager.getAllResources(file).reverse()) {
      try {
        for (const provider of resource.json().get('providers').items()) this.#readProvider(provider);
      } catch (error) {
        // Signs can do without it, and `checkPack` names a file that cannot be read.
        if (!(error instanceof TwillError)) throw error;
      }
    }
  }

  #readProvider(provider: JsonNode): void {
    const type = provider.get('type').identifier();
    // Such a provider is for players who force the Unicode font, or Japanese variants.
    const filter = provider.get('filter').entries();
    if (filter.some(([, option]) => option.boolean())) return;
    if (type === 'minecraft:reference') this.#readFile(provider.get('id').identifier());
    else if (type === 'minecraft:space') this.#readSpaces(provider);
    else if (type === 'minecraft:bitmap') this.#readBitmap(provider);
  }

  #readSpaces(provider: JsonNode): void {
    for (const [character, advance] of provider.get('advances').entries())
      if (!this.#places.has(character) && !this.#spaces.has(character)) this.#spaces.set(character, advance.number());
  }

  #readBitmap(provider: JsonNode): void {
    const file = provider.get('file').identifier();
    const rows = provider.get('chars').items();
    this.#addSheet({
      texture: file.replace(/\.png$/, '') as Identifier,
      rows: rows.map((row) => [...row.string()]),
      height: provider.get('height').number(8),
      ascent: provider.get('ascent').number(),
    });
  }

  #addSheet(sheet: Sheet): void {
    // Servers' packs put hundreds of pictures into the font, one to a sheet.
    if (this.#sheets.length >= MAX_SHEETS || sheet.rows.flat().length < 2) return;
    if (!this.#manager.containsResource(textureFileOf(sheet.texture))) return;
    this.#sheets.push(sheet);
    for (const [row, characters] of sheet.rows.entries()) {
      for (const [column, character] of characters.entries())
        if (character !== '\0' && !this.#places.has(character)) this.#places.set(character, [sheet, column, row]);
    }
  }
}
