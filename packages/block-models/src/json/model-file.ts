import { Direction, type Identifier } from '@twillmc/core';
import type { JsonNode } from '@twillmc/resources';

/** Three numbers: x, y and z. */
export type Triple = readonly [number, number, number];

/** A value of `textures`: another variable, or a sprite. */
export type TextureValue =
  | { readonly variable: string }
  | { readonly sprite: Identifier; readonly forceTranslucent: boolean; readonly node: JsonNode };

/** One side of an element. */
export interface ModelFace {
  readonly side: Direction;
  /** The name of its variable, without `#`. */
  readonly texture: string;
  readonly uv: readonly number[] | undefined;
  readonly quarterTurns: number;
  readonly cullFace: Direction | undefined;
  readonly tintIndex: number;
  readonly node: JsonNode;
}

/** A box of a model, in sixteenths of a block. */
export interface ModelElement {
  readonly from: Triple;
  readonly to: Triple;
  readonly rotation: { readonly origin: Triple; readonly degrees: Triple; readonly rescale: boolean } | undefined;
  readonly shade: boolean;
  readonly lightEmission: number;
  readonly faces: readonly ModelFace[];
}

/** How a model is placed as an item, in the file's own units. */
export interface DisplayTransform {
  readonly rotation: Triple;
  readonly translation: Triple;
  readonly scale: Triple;
}

/** What one model file says. A field is `undefined` where its parent decides. */
export interface ModelFile {
  readonly parent: { readonly id: Identifier; readonly node: JsonNode } | undefined;
  readonly textures: ReadonlyMap<string, TextureValue>;
  readonly elements: readonly ModelElement[] | undefined;
  readonly ambientOcclusion: boolean | undefined;
  readonly guiLight: 'front' | 'side' | undefined;
  readonly display: ReadonlyMap<string, DisplayTransform>;
}

const MAX_ELEMENTS = 16_384;

function numbers(node: JsonNode, count: number): number[] {
  if (!Array.isArray(node.value) || node.value.length !== count) throw node.expected(`a list of ${count} numbers`);
  return node.items().map((item) => item.number());
}

function triple(node: JsonNode, fallback?: Triple): Triple {
  return !node.exists && fallback ? fallback : (numbers(node, 3) as unknown as Triple);
}

function corner(node: JsonNode): Triple {
  const point = triple(node);
  if (point.some((value) => value < -16 || value > 32)) throw node.expected('within -16 to 32');
  return point;
}

function oneOf<Word extends string>(node: JsonNode, words: readonly Word[]): Word {
  const word = words.find((candidate) => typeof node.value === 'string' && candidate === node.value.toLowerCase());
  if (word === undefined) throw node.expected(`one of ${words.join(', ')}`);
  return word;
}

/** An angle that must be a multiple of 90, as 0 to 3. */
export function quarterTurns(node: JsonNode): number {
  const turns = node.number(0) / 90;
  if (!Number.isInteger(turns)) throw node.expected('a multiple of 90');
  return ((turns % 4) + 4) % 4;
}

function readRotation(node: JsonNode): ModelElement['rotation'] {
  if (!node.exists) return undefined;
  const isOneAxis = node.get('axis').exists || node.get('angle').exists;
  const axes = ['x', 'y', 'z'];
  const degrees = axes.map((axis) => {
    if (!isOneAxis) return node.get(axis).number(0);
    return axis === oneOf(node.get('axis'), axes) ? node.get('angle').number() : 0;
  });
  const rescale = node.get('rescale').boolean(false);
  return { origin: triple(node.get('origin')), degrees: degrees as unknown as Triple, rescale };
}

function readFace([side, node]: [string, JsonNode]): ModelFace {
  if (!Direction.isValid(side)) throw node.error(`is not a side: use ${Direction.VALUES.join(', ')}`);
  // An unknown name means no culling and is no error, so a known one must not be missed over how it was typed.
  const cullFace = String(node.get('cullface').value).normalize('NFKC').toLowerCase().replace(/\W/g, '');
  return {
    side,
    texture: node.get('texture').string().replace(/^#/, ''),
    uv: node.get('uv').exists ? numbers(node.get('uv'), 4) : undefined,
    quarterTurns: quarterTurns(node.get('rotation')),
    cullFace: Direction.isValid(cullFace) ? cullFace : undefined,
    tintIndex: node.get('tintindex').integer(-(2 ** 31), 2 ** 31 - 1, -1),
    node,
  };
}

function readElement(node: JsonNode): ModelElement {
  const faces = node.get('faces').entries().map(readFace);
  if (faces.length === 0) throw node.get('faces').expected('one to six faces');
  return {
    from: corner(node.get('from')),
    to: corner(node.get('to')),
    rotation: readRotation(node.get('rotation')),
    shade: node.get('shade').boolean(true),
    lightEmission: node.get('light_emission').integer(0, 15, 0),
    faces: faces.sort((a, b) => Direction.id(a.side) - Direction.id(b.side)),
  };
}

function readTexture(node: JsonNode): TextureValue {
  if (node.isObject) {
    return {
      sprite: node.get('sprite').identifier(),
      forceTranslucent: node.get('force_translucent').boolean(false),
      node,
    };
  }
  if (node.string().startsWith('#')) return { variable: node.string().slice(1) };
  return { sprite: node.identifier(), forceTranslucent: false, node };
}

function readDisplay(node: JsonNode): DisplayTransform {
  return {
    rotation: triple(node.get('rotation'), [0, 0, 0]),
    translation: triple(node.get('translation'), [0, 0, 0]),
    scale: triple(node.get('scale'), [1, 1, 1]),
  };
}

/** Reads a model file. Throws a `PackFileError`. */
export function readModelFile(root: JsonNode): ModelFile {
  if (!root.isObject) throw root.expected('an object');
  const optional = <Value>(name: string, read: (node: JsonNode) => Value): Value | undefined =>
    root.get(name).exists ? read(root.get(name)) : undefined;
  const members = (name: string): [string, JsonNode][] => root.get(name).entries();
  if (root.get('elements').items().length > MAX_ELEMENTS) {
    throw root.get('elements').error(`has more than ${MAX_ELEMENTS} entries`, 'LIMIT_EXCEEDED');
  }
  return {
    parent: optional('parent', (node) => (node.value === '' ? undefined : { id: node.identifier(), node })),
    textures: new Map(members('textures').map(([name, node]) => [name, readTexture(node)])),
    elements: optional('elements', (node) => node.items().map(readElement)),
    ambientOcclusion: optional('ambientocclusion', (node) => node.boolean()),
    guiLight: optional('gui_light', (node) => oneOf(node, ['front', 'side'] as const)),
    display: new Map(members('display').flatMap(([slot, node]) => (node.isObject ? [[slot, readDisplay(node)]] : []))),
  };
}
