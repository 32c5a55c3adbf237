import { Direction, type Identifier } from '@twillmc/core';
import type { BlockRenderLayer } from '@twillmc/mesh';
import { type JsonNode, PackFileError } from '@twillmc/resources';
import type { Pose } from '../baking/pose.js';
import type { DisplayTransform } from '../items/display.js';
import type { ProblemSink } from '../problem-sink.js';
import { type FaceData, faceDataNode, layerOfRenderType, readFaceData } from './forge-keys.js';
import { firstOf, INT_MAX, numbers, oneOf, optional, type Triple, triple } from './json-values.js';
import { readTexture, type TextureValue } from './texture-values.js';
import { readRootTransform } from './transformation.js';

/** One side of an element. */
export interface ModelFace {
  readonly side: Direction;
  /** The name of its variable, without `#`. */
  readonly texture: string;
  readonly uv: readonly number[] | undefined;
  readonly quarterTurns: number;
  readonly cullFace: Direction | undefined;
  readonly tintIndex: number;
  readonly data: FaceData | undefined;
  readonly node: JsonNode;
}

/** A box of a model, in sixteenths of a block. */
export interface ModelElement {
  readonly from: Triple;
  readonly to: Triple;
  readonly rotation: { readonly origin: Triple; readonly degrees: Triple; readonly rescale: boolean } | undefined;
  readonly shade: boolean;
  /** The side whose shade all its faces have. */
  readonly shadeAs: Direction | undefined;
  readonly lightEmission: number;
  readonly faces: readonly ModelFace[];
}

/** What one model file says. A field is `undefined` where its parent decides. */
export interface ModelFile {
  readonly root: JsonNode;
  readonly loader: { readonly id: Identifier; readonly node: JsonNode; readonly isOptional: boolean } | undefined;
  readonly parent: { readonly id: Identifier; readonly node: JsonNode } | undefined;
  readonly textures: ReadonlyMap<string, TextureValue>;
  readonly elements: readonly ModelElement[] | undefined;
  readonly ambientOcclusion: boolean | undefined;
  readonly guiLight: 'front' | 'side' | undefined;
  readonly display: ReadonlyMap<string, DisplayTransform>;
  readonly layer: BlockRenderLayer | undefined;
  readonly transform: Pose | undefined;
  readonly visibility: ReadonlyMap<string, boolean>;
}

/** Runs a reader whose failure does not spoil the model. */
type TryRead = <Value>(read: () => Value) => Value | undefined;

const LOADER_KEYS = ['fabric:type', 'porting_lib:loader', 'loader'] as const;
const MAX_ELEMENTS = 16_384;

function corner(node: JsonNode): Triple {
  const point = triple(node);
  if (point.some((value) => value < -16 || value > 32)) throw node.expected('within -16 to 32');
  return point;
}

/** An angle that must be a multiple of 90, as 0 to 3. */
export function quarterTurns(node: JsonNode): number {
  const turns = Math.trunc(node.number(0)) / 90;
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

// An unknown name means no culling and is no error, so a known one must not be missed over how it was typed.
function readCullFace({ value }: JsonNode): Direction | undefined {
  if (value === undefined || Direction.isValid(value)) return value;
  const name = String(value).normalize('NFKC').toLowerCase().replace(/\W/g, '');
  return Direction.isValid(name) ? name : undefined;
}

function readFace(side: string, node: JsonNode, data: FaceData | undefined): ModelFace {
  if (!Direction.isValid(side)) throw node.error(`is not a side: use ${Direction.VALUES.join(', ')}`);
  return {
    side,
    texture: node.get('texture').string().replace(/^#/, ''),
    uv: node.get('uv').exists ? numbers(node.get('uv'), 4) : undefined,
    quarterTurns: quarterTurns(node.get('rotation')),
    cullFace: readCullFace(node.get('cullface')),
    tintIndex: node.get('tintindex').truncated(-INT_MAX - 1, INT_MAX, -1),
    data,
    node,
  };
}

function readElement(node: JsonNode, readOptional: TryRead): ModelElement {
  const dataOf = (owner: JsonNode): FaceData | undefined =>
    readOptional(() => optional(faceDataNode(owner), readFaceData));
  const data = dataOf(node);
  const faces = node
    .get('faces')
    .entries()
    .map(([side, face]) => readFace(side, face, dataOf(face) ?? data));
  if (faces.length === 0) throw node.get('faces').expected('one to six faces');
  return {
    from: corner(node.get('from')),
    to: corner(node.get('to')),
    rotation: readRotation(node.get('rotation')),
    shade: node.get('shade').boolean(true),
    shadeAs: optional(node.get('shade_direction_override'), (side) => oneOf(side, Direction.VALUES)),
    lightEmission: node.get('light_emission').truncated(0, 15, 0),
    faces: faces.sort((a, b) => Direction.id(a.side) - Direction.id(b.side)),
  };
}

function readDisplay(node: JsonNode): DisplayTransform {
  return {
    rotation: triple(node.get('rotation'), [0, 0, 0]),
    translation: triple(node.get('translation'), [0, 0, 0]),
    scale: triple(node.get('scale'), [1, 1, 1]),
  };
}

/** Where a model names its loader. */
export function loaderNodeOf(root: JsonNode): JsonNode {
  const node = firstOf(root, ...LOADER_KEYS);
  return node.isObject ? node.get('id') : node;
}

function readLoader(root: JsonNode): ModelFile['loader'] {
  const outer = firstOf(root, ...LOADER_KEYS);
  if (!outer.exists) return undefined;
  const node = loaderNodeOf(root);
  return { id: node.identifier(), node, isOptional: outer.isObject && outer.get('optional').boolean(false) };
}

function readElements(node: JsonNode, readOptional: TryRead): ModelElement[] {
  const elements = node.items();
  if (elements.length <= MAX_ELEMENTS) return elements.map((element) => readElement(element, readOptional));
  throw node.error(`has more than ${MAX_ELEMENTS} entries`, 'LIMIT_EXCEEDED');
}

/** Gives `undefined` for what cannot be read, after passing the fault to `onFault`. */
function tolerating(onFault: (error: PackFileError) => void): TryRead {
  return (read) => {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof PackFileError)) throw error;
      onFault(error);
      return undefined;
    }
  };
}

/** Reads a model file. Throws a `PackFileError`. A wrong key that only mod loaders read is reported and left out. */
export function readModelFile(root: JsonNode, report: ProblemSink): ModelFile {
  if (!root.isObject) throw root.expected('an object');
  const members = (name: string): [string, JsonNode][] => root.get(name).entries();
  const reported = tolerating(({ problem }) => report(problem));
  const loader = reported(() => readLoader(root));
  // A mod's loader may give any key a meaning of its own.
  const hasOwnFormat = loader !== undefined && !/:(elements|obj|composite)$/.test(loader.id);
  const readOptional = hasOwnFormat ? tolerating(() => {}) : reported;
  const readRequired: TryRead = hasOwnFormat ? readOptional : (read) => read();
  return {
    root,
    loader,
    parent: optional(root.get('parent'), (node) => (node.value === '' ? undefined : { id: node.identifier(), node })),
    textures: new Map(
      members('textures').flatMap(([name, node]) => readRequired(() => [[name, readTexture(node)] as const]) ?? []),
    ),
    elements: readRequired(() => optional(root.get('elements'), (node) => readElements(node, readOptional))),
    ambientOcclusion: optional(root.get('ambientocclusion'), (node) => node.boolean()),
    guiLight: optional(root.get('gui_light'), (node) => oneOf(node, ['front', 'side'] as const)),
    display: new Map(
      members('display').flatMap(([context, node]) => (node.isObject ? [[context, readDisplay(node)]] : [])),
    ),
    layer: optional(root.get('render_type'), (node) => layerOfRenderType(String(node.value))),
    transform: readOptional(() => optional(root.get('transform'), readRootTransform)),
    visibility: new Map(
      readOptional(() => members('visibility').map(([part, node]) => [part, node.boolean()] as const)),
    ),
  };
}
