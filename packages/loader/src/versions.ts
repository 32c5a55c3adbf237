import satisfies from 'semver/functions/satisfies.js';
import valid from 'semver/functions/valid.js';
import validRange from 'semver/ranges/valid.js';

/** The game itself, which mods name like a mod. */
export const MINECRAFT = 'minecraft';

/** An npm version range such as `^1.2.0`, or a list of ranges of which one must match. */
export type VersionRange = string | readonly string[];

/** Minecraft leaves out a zero patch number: `26.1` is `26.1.0`, and `1.21-rc1` is `1.21.0-rc1`. */
function withPatchNumber(version: string): string {
  return version.replace(/^\d+\.\d+(?=$|[-+])/, '$&.0');
}

/** Whether ranges can be compared with `version`. */
export function isVersion(version: unknown): version is string {
  return typeof version === 'string' && valid(withPatchNumber(version)) !== null;
}

/** Whether `range` is a {@link VersionRange}. */
export function isRange(range: unknown): range is VersionRange {
  const alternatives: unknown[] = [range].flat();
  return alternatives.length > 0 && alternatives.every((one) => typeof one === 'string' && validRange(one) !== null);
}

/** As in Fabric, a pre-release is a version like any other, and only `*` matches a snapshot such as `24w14a`. */
export function isInRange(version: string, range: VersionRange): boolean {
  const matches = (one: string): boolean =>
    validRange(one) === '*' || satisfies(withPatchNumber(version), one, { includePrerelease: true });
  return [range].flat().some(matches);
}

/** A range as messages show it. */
export function formatRange(range: VersionRange): string {
  return [range].flat().join(' || ');
}
