/** The data version of each release that changed how worlds are stored, the oldest first. */
const RELEASES: readonly (readonly [name: string, dataVersion: number])[] = [
  ['1.9', 169],
  ['1.10', 510],
  ['1.11', 819],
  ['1.12', 1139],
  ['1.13', 1519],
  ['1.14', 1952],
  ['1.15', 2225],
  ['1.16', 2566],
  ['1.17', 2724],
  ['1.18', 2860],
  ['1.21.1', 3955],
  ['1.21.2', 4080],
  ['1.21.4', 4189],
  ['1.21.5', 4325],
  ['1.21.6', 4435],
  ['1.21.9', 4554],
  ['1.21.11', 4671],
  ['26.1', 4786],
  ['26.2', 4903],
];

/** The snapshot of 1.18 from which chunks have today's layout. */
export const OLDEST_READ = 2844;

/** The newest data version that a server of this version of the game reads. */
export function newestReadBy(minecraftVersion: string): number {
  // The patches of 26.1 store the same.
  if (minecraftVersion === '26.1') return 4790;
  return RELEASES.find(([name]) => name === minecraftVersion)?.[1] ?? OLDEST_READ;
}

function describeVersion(dataVersion: number | undefined, name: string | undefined): string {
  const release = RELEASES.findLast(([, first]) => first <= (dataVersion ?? 0))?.[0];
  if (dataVersion === undefined || !release) return 'a Minecraft before 1.9';
  const open = dataVersion > OLDEST_READ && !RELEASES.some(([, first]) => first === dataVersion) ? ' or later' : '';
  return `Minecraft ${name ?? release + open} (data version ${dataVersion})`;
}

/** Why data of this version cannot be read, if it cannot. It follows the name of what holds the data. */
export function whyUnreadable(
  dataVersion: number | undefined,
  minecraftVersion: string,
  name?: string,
): string | undefined {
  const origin = `is from ${describeVersion(dataVersion, name)}, and this server reads 1.18 to ${minecraftVersion}`;
  if ((dataVersion ?? 0) < OLDEST_READ)
    return `${origin}. Upgrade a copy in Minecraft ${minecraftVersion}, with Optimize World or --forceUpgrade`;
  return (dataVersion ?? 0) > newestReadBy(minecraftVersion) ? origin : undefined;
}
