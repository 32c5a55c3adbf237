import type { JsonNode } from './json-node.js';
import type { PackFileError } from './pack-file-error.js';
import { PackFormat, readNewRange, readOldRange } from './pack-format.js';

/** The last format whose packs state their range in `pack_format` and `supported_formats`. */
const LAST_OLD = 64;
const CODE = 'INVALID_PACK_FORMAT';

function* packFaults(pack: JsonNode, isForNewGame: boolean): Generator<PackFileError> {
  const single = pack.get('pack_format');
  const supported = pack.get('supported_formats');
  const newRange = readNewRange(pack);
  const oldRange = readOldRange(supported);
  const singleRange = readOldRange(single);
  const range = newRange ?? oldRange ?? singleRange;
  if (!range) return;
  if (!pack.get('description').exists) yield pack.get('description').error('is missing');
  // Packs of older games end their range at some huge number, which is no claim to fit a newer one.
  const isOpenEnded =
    !isForNewGame && range.max[0] > PackFormat.LATEST[0] && singleRange !== undefined && singleRange.min[0] <= LAST_OLD;
  if (!newRange && range.max[0] > LAST_OLD && !isOpenEnded) {
    yield pack.error(`needs min_format and max_format, because its formats go past ${LAST_OLD}`, CODE);
  }
  if (range.min[0] > LAST_OLD) {
    if (oldRange) yield supported.error(`is not allowed when the lowest format is above ${LAST_OLD}`, CODE);
  } else {
    const required = `is required when the lowest format is ${LAST_OLD} or less`;
    if (!singleRange) yield single.error(required, CODE);
    if (newRange && !oldRange) yield supported.error(required, CODE);
    if (
      newRange &&
      oldRange &&
      (oldRange.min[0] !== newRange.min[0] || ![newRange.max[0], LAST_OLD].includes(oldRange.max[0]))
    ) {
      yield supported.error(`must start at min_format, and end at max_format or at ${LAST_OLD}`, CODE);
    }
  }
  if (singleRange && (newRange || oldRange)) {
    const major = singleRange.min[0];
    if (major < range.min[0] || major > range.max[0]) yield single.error('lies outside the range of formats', CODE);
    else if (major < 15) yield single.error('must be at least 15 in a pack with a range of formats', CODE);
  }
}

function* overlayFaults(entries: JsonNode[]): Generator<PackFileError> {
  const ranges = entries.map((entry) => readNewRange(entry) ?? readOldRange(entry.get('formats')));
  const reachesOld = ranges.some((range) => range && PackFormat.compare(range.min, [LAST_OLD + 1, 0]) < 0);
  if (!reachesOld) return;
  for (const entry of entries) {
    const formats = entry.get('formats');
    if (!formats.exists)
      yield formats.error(`is required, because an overlay reaches down to format ${LAST_OLD}`, CODE);
  }
}

/** Where a readable `pack.mcmeta` breaks the game's rules on old and new format fields. Twill loads it all the same. */
export function formatFaults(root: JsonNode, game: PackFormat | undefined): PackFileError[] {
  return [
    ...packFaults(root.get('pack'), game !== undefined && game[0] > LAST_OLD),
    ...overlayFaults(root.get('overlays').get('entries').items()),
  ];
}
