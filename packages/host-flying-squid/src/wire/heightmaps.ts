import type { LibraryTag } from '@twillmc/host-protocol/internal';
import { blockStates } from '../game/game-data.js';
import { library } from '../squid/library.js';
import { bitsFor, packLongs } from './packed-longs.js';

/** A section's state ids. With one entry in its palette, `indices` may be empty. */
interface Section {
  readonly palette: readonly number[];
  readonly indices: ArrayLike<number>;
}

const COLUMNS = 256;
/** A block counts as solid if it is a block high, or the sides of its box are this long on average. */
const SOLID_SIZE = 35 / 48;
const ALWAYS_WET = /^(water|lava|bubble_column|kelp(_plant)?|(tall_)?seagrass)$/;
/** Where the game overrules the box. */
const STOPS_RAIN =
  /_(sign|banner|pressure_plate|fence_gate)$|^dead_\w+_(coral|fan)$|amethyst_(bud|cluster)$|^(chain|(soul_)?lantern|bell|bamboo|cake|conduit|turtle_egg|lightning_rod|pointed_dripstone|sculk_vein|moving_piston)$|candle_cake$/;
const LETS_RAIN_THROUGH = /^(snow|ladder|end_rod|big_dripleaf|(flowering_)?azalea|chorus_(plant|flower)|scaffolding)$/;

const motionBlocking = new Map<number, boolean>();

/** Whether a state is one of the three kinds of air. */
export function isAir(stateId: number): boolean {
  return /^(cave_|void_)?air$/.test(library().registry.blocksByStateId[stateId]?.name ?? '');
}

function hasSolidBox(stateId: number): boolean {
  const { blockCollisionShapes, blocksByStateId } = library().registry;
  const { name = 'air', minStateId = 0 } = blocksByStateId[stateId] ?? {};
  const shapes = blockCollisionShapes.blocks[name] ?? 0;
  const boxes = (blockCollisionShapes.shapes[(Array.isArray(shapes) ? shapes[stateId - minStateId] : shapes) ?? 0] ??
    []) as readonly (readonly number[])[];
  const [x = 0, y = 0, z = 0] = [0, 1, 2].map(
    (axis) => Math.max(...boxes.map((box) => box[axis + 3] ?? 0)) - Math.min(...boxes.map((box) => box[axis] ?? 0)),
  );
  return y >= 1 || (x + y + z) / 3 >= SOLID_SIZE;
}

/** Whether rain and snow stop at a state: it is solid, or holds a fluid. */
function blocksMotion(stateId: number): boolean {
  if (!motionBlocking.has(stateId)) {
    const name = library().registry.blocksByStateId[stateId]?.name;
    // A mod's state has a number of its own only for bots, on which it does not rain.
    if (name === undefined) return true;
    const wet = ALWAYS_WET.test(name) || blockStates().fromId(stateId).get('waterlogged') === 'true';
    motionBlocking.set(
      stateId,
      wet || STOPS_RAIN.test(name) || (!LETS_RAIN_THROUGH.test(name) && hasSolidBox(stateId)),
    );
  }
  return motionBlocking.get(stateId) as boolean;
}

/** For each column, how far above the world's bottom the cell over its highest matching block is. */
function heightmap(sections: readonly Section[], matches: (stateId: number) => boolean): LibraryTag {
  const heights = new Uint16Array(COLUMNS);
  let columnsLeft = COLUMNS;
  for (let index = sections.length - 1; index >= 0 && columnsLeft > 0; index--) {
    const { palette, indices } = sections[index] as Section;
    const matching = palette.map(matches);
    if (!matching.includes(true)) continue;
    for (let cell = 4095; cell >= 0 && columnsLeft > 0; cell--) {
      if (heights[cell % COLUMNS] !== 0 || !matching[indices[cell] ?? 0]) continue;
      heights[cell % COLUMNS] = index * 16 + (cell >> 8) + 1;
      columnsLeft--;
    }
  }
  const longs = packLongs(heights, bitsFor(sections.length * 16 + 1));
  const value = Array.from({ length: longs.length / 8 }, (_, index) => longs.readBigInt64BE(index * 8));
  return { type: 'longArray', value };
}

/** The two heightmaps that a client needs. Without them, rain falls through roofs. */
export function heightmapsOf(sections: readonly Section[]): LibraryTag {
  const WORLD_SURFACE = heightmap(sections, (stateId) => !isAir(stateId));
  return { type: 'compound', value: { MOTION_BLOCKING: heightmap(sections, blocksMotion), WORLD_SURFACE } };
}
