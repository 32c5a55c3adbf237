import { Identifier } from '@twillmc/core';
import { JsonNode, PackFileError, type ResourceManager, type ResourcePack, type RgbaImage } from '@twillmc/resources';
import { INT_MAX, optional } from '../json/json-values.js';
import type { ProblemSink } from '../problem-sink.js';
import { type BiomeColor, PLAINS } from './render-view.js';

/** The two numbers of a biome that select its place on a colour map. */
export interface BiomeClimate {
  readonly temperature: number;
  readonly downfall: number;
}

type Colors = Readonly<Record<BiomeColor, number>>;

const PLAINS_CLIMATE: BiomeClimate = { temperature: 0.8, downfall: 0.4 };
const SWAMP_GRASS = 0x6a7039;
const DARK_FOREST_GRASS = 0x28340a;

const clamp = (value: number): number => Math.min(1, Math.max(0, Math.fround(value)));
const highestFirst = (pack: ResourcePack): ResourcePack[] => [pack, ...pack.nested.toReversed().flatMap(highestFirst)];

/** Reads a colour as `0xRRGGBB`, from a number, from `#RRGGBB`, or from red, green and blue between 0 and 1. */
export function readRgb(node: JsonNode): number {
  if (typeof node.value === 'string' && /^#[\da-f]{6}$/i.test(node.value))
    return Number.parseInt(node.value.slice(1), 16);
  if (!Array.isArray(node.value)) return node.truncated(-INT_MAX - 1, 2 ** 32 - 1) & 0xffffff;
  if (node.value.length !== 3) throw node.expected('a colour: a number, or a list of red, green and blue');
  return node.items().reduce((rgb, channel) => (rgb << 8) | Math.floor(255 * clamp(channel.number())), 0);
}

/**
 * The colours of grass, leaves and water in each biome. They come from the packs' colour maps, and from the biomes that
 * a client jar and mods' jars have under `data/`.
 *
 * @example
 * declare const models: BlockModels;
 * const view: BlockRenderView = {
 *   getBlockState: (pos) => world.getBlockState(pos),
 *   getColor: (_pos, kind) => models.biomeColors.getColor('minecraft:swamp', kind),
 * };
 */
export class BiomeColors {
  readonly #manager: ResourceManager;
  readonly #report: ProblemSink;
  readonly #biomes = new Map<Identifier, Colors>();
  readonly #maps = new Map<BiomeColor, RgbaImage | undefined>();

  /** @internal */
  constructor(manager: ResourceManager, report: ProblemSink) {
    this.#manager = manager;
    this.#report = report;
  }

  /**
   * A colour as `0xRRGGBB`. A biome that no pack has gets the colours of plains.
   *
   * @param biome - A biome's id, or its temperature and downfall.
   * @throws `INVALID_IDENTIFIER` for a wrong id.
   */
  getColor(biome: Identifier | BiomeClimate, kind: BiomeColor): number {
    if (typeof biome !== 'string') return this.#fromMap(biome, kind);
    let colors = this.#biomes.get(biome);
    if (!colors) {
      colors = this.#readBiome(Identifier.parse(biome)) ?? this.#colorsOf(PLAINS_CLIMATE);
      this.#biomes.set(biome, colors);
    }
    return colors[kind];
  }

  #readBiome(id: Identifier): Colors | undefined {
    const path = `data/${Identifier.namespace(id)}/worldgen/biome/${Identifier.path(id)}.json`;
    const packs = [...this.#manager.streamResourcePacks()].toReversed().flatMap(highestFirst);
    const pack = packs.find((candidate) => candidate.has(path));
    if (!pack) return undefined;
    try {
      const root = JsonNode.parse(pack.read(path), pack.describe(path));
      const climate = { temperature: root.get('temperature').number(), downfall: root.get('downfall').number() };
      return this.#colorsOf(climate, root.get('effects'));
    } catch (error) {
      this.#report(PackFileError.toProblem(error, pack.describe(path)));
      return undefined;
    }
  }

  #colorsOf(climate: BiomeClimate, effects?: JsonNode): Colors {
    const colorOf = (kind: BiomeColor): number =>
      (effects && optional(effects.get(`${kind}_color`), readRgb)) ?? this.#fromMap(climate, kind);
    const modifier = effects?.get('grass_color_modifier').value;
    let grass = modifier === 'swamp' ? SWAMP_GRASS : colorOf('grass');
    if (modifier === 'dark_forest') grass = ((grass & 0xfefefe) + DARK_FOREST_GRASS) >> 1;
    return { grass, foliage: colorOf('foliage'), dry_foliage: colorOf('dry_foliage'), water: colorOf('water') };
  }

  #fromMap({ temperature, downfall }: BiomeClimate, kind: BiomeColor): number {
    if (!this.#maps.has(kind)) this.#maps.set(kind, kind === 'water' ? undefined : this.#readMap(kind));
    const map = this.#maps.get(kind);
    if (!map) return PLAINS[kind];
    const x = Math.trunc((map.width - 1) * (1 - clamp(temperature)));
    const y = Math.trunc((map.height - 1) * (1 - clamp(temperature) * clamp(downfall)));
    const at = 4 * (y * map.width + x);
    return map.data.subarray(at, at + 3).reduce((rgb, channel) => (rgb << 8) | channel, 0);
  }

  #readMap(kind: BiomeColor): RgbaImage | undefined {
    const resource = this.#manager.tryGetResource(`minecraft:textures/colormap/${kind}.png`);
    try {
      return resource?.image();
    } catch (error) {
      this.#report(PackFileError.toProblem(error, resource?.file ?? kind));
      return undefined;
    }
  }
}
