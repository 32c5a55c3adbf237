import { formatProblem, type Problem } from '@twillmc/core';
import { formatFaults } from './format-rules.js';
import { JsonNode } from './json-node.js';
import { PackFileError } from './pack-file-error.js';
import { type PackFormat, toFormat } from './pack-format.js';
import { Resource } from './resource.js';
import { ResourceManager } from './resource-manager.js';
import { METADATA_FILE, type ResourcePack } from './resource-pack.js';

/** Finds the problems of one kind of resource in `pack`, which is the highest pack of `manager`. */
export type PackCheck = (pack: ResourcePack, manager: ResourceManager) => Iterable<Problem>;

/** Options of {@link checkPack}. */
export interface CheckPackOptions {
  /** The game's pack format. With it, a pack that was made for other formats is a problem. */
  readonly format?: PackFormat | number;
  /** The packs that it may refer to, such as a client jar, lowest first. */
  readonly below?: readonly ResourcePack[];
  /** Checks of what files mean, such as `checkBlockModels`. */
  readonly checks?: readonly PackCheck[];
}

function* checkMetadata(pack: ResourcePack, format: CheckPackOptions['format']): Generator<Problem> {
  const file = pack.describe(METADATA_FILE);
  if (!pack.has(METADATA_FILE) || pack.problems.some((problem) => problem.file === file)) return;
  const root = JsonNode.parse(pack.read(METADATA_FILE), file);
  yield* formatFaults(root, format === undefined ? undefined : toFormat(format)).map(({ problem }) => problem);
  for (const overlay of root.get('overlays').get('entries').items()) {
    const directory = overlay.get('directory');
    if (pack.paths.some((path) => path.startsWith(`${directory.string()}/`))) continue;
    yield directory.error('names no folder of the pack. Letter case counts').problem;
  }
  const compatibility = format === undefined ? 'compatible' : pack.getCompatibility(format);
  if (compatibility === 'compatible') return;
  const age = compatibility === 'too_old' ? 'an older' : 'a newer';
  yield root.get('pack').error(`is for ${age} game than format ${[format].flat().join('.')}`, 'INCOMPATIBLE_PACK')
    .problem;
}

function* checkSyntax(pack: ResourcePack, format: PackFormat): Generator<Problem> {
  const formats = [[0, 0] as const, format, ...pack.metadata.overlays.map((overlay) => overlay.formats.min)];
  const files = new Map(formats.flatMap((one) => [...pack.resourcesAt(one)].map(([id, path]) => [path, id] as const)));
  for (const [path, id] of files) {
    const resource = new Resource(id, pack, path);
    try {
      if (/\.(json|mcmeta)$/.test(path)) resource.json();
      else if (path.endsWith('.png')) resource.image();
    } catch (error) {
      yield PackFileError.toProblem(error, resource.file);
    }
  }
}

/**
 * Returns everything that is wrong with a pack, sorted by file and line, without reporting any of it. It checks
 * `pack.mcmeta`, the file names, the syntax of JSON and PNG files, overlays included, and whatever `checks` add.
 *
 * @throws `INVALID_ARGUMENT` if `format` is not a pack format, or a pack is not an opened one.
 * @example
 * const pack = await openPack('my-pack');
 * for (const problem of checkPack(pack, { checks: [checkBlockModels] })) console.log(formatProblem(problem));
 */
export function checkPack(pack: ResourcePack, { format, below = [], checks = [] }: CheckPackOptions = {}): Problem[] {
  const manager = new ResourceManager([...below, pack], { format, onProblem: () => {} });
  const found = [
    ...pack.problems,
    ...checkMetadata(pack, format),
    ...checkSyntax(pack, manager.format),
    ...checks.flatMap((check) => [...check(pack, manager)]),
  ];
  const unique = [...new Map(found.map((problem) => [formatProblem(problem), problem])).values()];
  return unique.sort((a, b) => (a.file ?? '').localeCompare(b.file ?? '', 'en') || (a.line ?? 0) - (b.line ?? 0));
}
