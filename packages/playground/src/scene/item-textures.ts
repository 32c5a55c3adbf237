import { CLEAR, flecks, type Painter, tone } from './paint.js';

const OUTLINE = 0.6;

/** A shape with a dark edge, lit from the top left. */
function outlined(isInside: (x: number, y: number) => boolean, colorAt: (x: number, y: number) => number): Painter {
  return (x, y) => {
    if (!isInside(x, y)) return CLEAR;
    const isEdge = !isInside(x - 1, y) || !isInside(x + 1, y) || !isInside(x, y - 1) || !isInside(x, y + 1);
    return tone(colorAt(x, y), isEdge ? OUTLINE : 1.15 - (x + y) / 80);
  };
}

function bucket(content: number): Painter {
  const isInside = (x: number, y: number): boolean =>
    y >= 2 && y <= 13 && Math.abs(x - 7.5) < (y === 2 ? 5 : 7 - y / 5);
  return outlined(isInside, (x, y) => (y >= 3 && y <= 5 && Math.abs(x - 7.5) < 4 ? content : 0xc4c8d0));
}

function bottle(content: number): Painter {
  const isInside = (x: number, y: number): boolean =>
    Math.hypot(x - 7.5, y - 10) < 4.8 || (y >= 1 && y <= 8 && Math.abs(x - 7.5) < 2);
  return outlined(isInside, (_, y) => {
    if (y < 3) return 0xa8784a;
    return y > 7 ? content : 0xd8ecf6;
  });
}

const fruit = outlined(
  (x, y) => Math.hypot(Math.abs(x - 7.5) - 1, y - 9) < 4.9,
  () => 0xdc3c34,
);

/** A shape in one colour. */
const plain = (isInside: (x: number, y: number) => boolean, color: number): Painter => outlined(isInside, () => color);
const oval = (width: number, height: number, color: number): Painter =>
  plain((x, y) => Math.hypot((x - 7.5) / width, (y - 8) / height) < 1, color);
const ingot = (color: number): Painter => plain((x, y) => y >= 5 && y <= 11 && Math.abs(x - 7.5) < 2 + y / 2.2, color);
const gem = (color: number): Painter => plain((x, y) => y >= 3 && Math.abs(x - 7.5) < Math.min(y + 1, 14.5 - y), color);
const isOnShaft = (x: number, y: number): boolean => x >= 2 && y >= 2 && x <= 13 && y <= 13 && Math.abs(x + y - 15) < 2;
const onShaft = (isHead: (x: number, y: number) => boolean, color: number): Painter =>
  outlined(
    (x, y) => isOnShaft(x, y) || isHead(x, y),
    (x, y) => (isHead(x, y) ? color : 0xa8784a),
  );

/** The items of the examples, under the game's names. */
export const ITEM_TEXTURES: Readonly<Record<string, Painter>> = {
  bucket: bucket(0x585c66),
  water_bucket: bucket(0x3f76e4),
  lava_bucket: bucket(0xf07a1e),
  glass_bottle: bottle(0xd8ecf6),
  honey_bottle: bottle(0xf2b232),
  apple: (x, y) => (y >= 2 && y <= 5 && x === (y < 4 ? 9 : 8) ? tone(0x6a422b) : fruit(x, y)),
  bread: oval(7, 3.8, 0xd09a4a),
  potato: oval(4.6, 5.4, 0xd8b464),
  carrot: outlined(
    (x, y) => y >= 1 && Math.abs(x - 7.5) < (y < 4 ? 2 : (16 - y) / 3.4),
    (_, y) => (y < 4 ? 0x4f9a3c : 0xf08a24),
  ),
  coal: oval(5.4, 4.8, 0x44464e),
  iron_ingot: ingot(0xdadde4),
  gold_ingot: ingot(0xf6cf42),
  copper_ingot: ingot(0xdc8456),
  diamond: gem(0x62e4dc),
  emerald: gem(0x40d070),
  paper: plain((x, y) => x >= 3 && x <= 12 && y >= 2 && y <= 13, 0xf2f0e6),
  name_tag: plain((x, y) => x <= 14 && Math.abs(y - 7.5) < Math.min(x, 3.6) && !(x === 4 && y === 7), 0xe4d4ac),
  stick: onShaft(() => false, 0),
  arrow: onShaft((x, y) => x <= 14 && y >= 1 && x - y > 6, 0xc4c8d0),
  leather: outlined(
    (x, y) => y >= 2 && y <= 13 && Math.abs(x - 7.5) < 4 + Math.abs(y - 7.5) / 2.5,
    () => 0xb5642e,
  ),
};

/** The box of an entity texture, as `[u, v, width, height, depth]`. */
type Cuboid = readonly [u: number, v: number, width: number, height: number, depth: number];

/** Whether a pixel is on the edge of a face of an unwrapped box. It is `undefined` outside the faces. */
function isOnEdge([u, v, width, height, depth]: Cuboid, x: number, y: number): boolean | undefined {
  const isSide = y >= v + depth;
  const [top, bottom] = isSide ? [v + depth, v + depth + height] : [v, v + depth];
  let left = isSide ? u : u + depth;
  for (const span of isSide ? [depth, width, depth, width] : [width, width]) {
    if (x >= left && x < left + span && y >= top && y < bottom)
      return x === left || x === left + span - 1 || y === top || y === bottom - 1;
    left += span;
  }
  return undefined;
}

function chest(wood: number, width: number): Painter {
  return (x, y) => {
    if (x < 6 && y < 5) return tone(0xd4d6dc, y < 3 ? 1 : 0.8);
    const isEdge = isOnEdge([0, 0, width, 5, 14], x, y) ?? isOnEdge([0, 19, width, 10, 14], x, y);
    if (isEdge === undefined) return CLEAR;
    return isEdge ? tone(wood, 0.45) : flecks(wood, 0.07, 16, 2)(x, y);
  };
}

/** The textures of chests, which are 64 by 64, under the game's names. */
export const CHEST_TEXTURES: Readonly<Record<string, Painter>> = {
  normal: chest(0xb9823f, 14),
  normal_left: chest(0xb9823f, 15),
  normal_right: chest(0xb9823f, 15),
  trapped: chest(0xb06a3f, 14),
  trapped_left: chest(0xb06a3f, 15),
  trapped_right: chest(0xb06a3f, 15),
  ender: chest(0x35585a, 14),
};
