import { Identifier, type Problem } from '@twillmc/core';
import { PackFileError, type Resource, type ResourceManager } from '@twillmc/resources';
import { PACK_FORMAT } from './asset-ids.js';

type Json = Readonly<Record<string, unknown>>;

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

function mergeSounds(lower: Json, higher: Json): Json {
  const events = Object.entries(higher as Record<string, Json>).map(([name, event]) => {
    const earlier = event.replace ? undefined : (lower[name] as Json | undefined);
    return [name, { ...earlier, ...event, sounds: [...listOf(earlier?.sounds), ...listOf(event.sounds)] }];
  });
  return { ...lower, ...Object.fromEntries(events) };
}

/** The files that the game adds up over packs, and how. Of any other, the highest pack's counts. */
const MERGERS: readonly (readonly [paths: RegExp, merge: (lower: Json, higher: Json) => Json])[] = [
  [/^lang\/.*\.json$/, (lower, higher) => ({ ...lower, ...higher })],
  [/^sounds\.json$/, mergeSounds],
  [/^atlases\/.*\.json$/, (lower, higher) => ({ sources: [...listOf(lower.sources), ...listOf(higher.sources)] })],
  [/^font\/.*\.json$/, (lower, higher) => ({ providers: [...listOf(higher.providers), ...listOf(lower.providers)] })],
];

/** JSON as the pack holds it. */
export function jsonBytes(value: unknown): Uint8Array {
  return new TextEncoder().encode(JSON.stringify(value));
}

/** The content of a resource in one pack. JSON is written anew, since the game is stricter about it than Twill. */
function contentOf(id: Identifier, lowestFirst: readonly Resource[], problems: Problem[]): Uint8Array | undefined {
  const readEach = <T>(resources: readonly Resource[], read: (resource: Resource) => T): T[] =>
    resources.flatMap((resource) => {
      try {
        return [read(resource)];
      } catch (error) {
        problems.push(PackFileError.toProblem(error, resource.file));
        return [];
      }
    });
  if (!/\.(json|mcmeta)$/.test(id)) return readEach(lowestFirst.slice(-1), (resource) => resource.bytes())[0];
  const [, merge] = MERGERS.find(([paths]) => paths.test(Identifier.path(id))) ?? [];
  const values = readEach(merge ? lowestFirst : lowestFirst.slice(-1), (resource) => {
    const root = resource.json();
    if (!root.isObject) throw root.expected('an object');
    return root.value as Json;
  });
  return values.length === 0 ? undefined : jsonBytes(merge ? values.reduce(merge) : values[0]);
}

/** Every resource of a manager's packs, as one pack must hold it to have the same effect. */
export function mergeAssets(manager: ResourceManager, problems: Problem[]): Map<Identifier, Uint8Array> {
  const ids = new Set([...manager.streamResourcePacks()].flatMap((pack) => [...pack.resourcesAt(PACK_FORMAT).keys()]));
  const merged = new Map<Identifier, Uint8Array>();
  for (const id of ids) {
    const content = contentOf(id, manager.getAllResources(id), problems);
    if (content) merged.set(id, content);
  }
  return merged;
}
