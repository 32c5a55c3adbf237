import { Identifier, type Problem } from '@twillmc/core';
import {
  type JsonNode,
  PackFileError,
  type Resource,
  type ResourceManager,
  type ResourcePack,
} from '@twillmc/resources';
import { type ConditionContext, meetsConditions } from './load-conditions.js';
import { UnknownTypeError } from './unknown-type.js';

/** A pack in a server's stack. */
export interface StackedPack {
  readonly pack: ResourcePack;
  /** Whose it is: the game's, a mod's, or the world's. */
  readonly source: 'vanilla' | 'mod' | 'data_pack';
  /** The mod that reports name. */
  readonly mod?: string | undefined;
  /** Whether Twill made it. Such a pack has no faults to find, so a file of it is not read before it is needed. */
  readonly builtIn?: boolean;
}

/** What became of one file. */
export interface DataFileOutcome {
  /** The pack and path. */
  readonly file: string;
  /** `skipped` by its load conditions, `replaced` by a higher pack's, of an `unknown` type, or `invalid` and reported. */
  readonly outcome: 'loaded' | 'skipped' | 'replaced' | 'unknown' | 'invalid';
  /** What is unknown, such as `recipe type create:milling` or `folder advancement`. */
  readonly unknownType?: string;
}

/** The result of reading a file that its load conditions leave out. */
export const SKIPPED: unique symbol = /* @__PURE__ */ Symbol('skipped');

/** The JSON files of a stack of packs, and the account of what became of each. */
export class DataFiles {
  readonly #manager: ResourceManager;
  readonly #stacked = new Map<ResourcePack, StackedPack>();
  readonly #onProblem: (problem: Problem) => void;
  readonly #outcomes = new Map<Resource, DataFileOutcome>();
  readonly #unknown = new Map<string, { first: Problem; count: number }>();

  constructor(manager: ResourceManager, packs: readonly StackedPack[], onProblem: (problem: Problem) => void) {
    this.#manager = manager;
    this.#onProblem = onProblem;
    const add = (pack: ResourcePack, stacked: StackedPack): void => {
      this.#stacked.set(pack, stacked);
      for (const nested of pack.nested) add(nested, stacked);
    };
    for (const stacked of packs) add(stacked.pack, stacked);
  }

  /** The pack that a file is in. */
  packOf({ pack }: Resource): StackedPack {
    return this.#stacked.get(pack) as StackedPack;
  }

  /** The ids of the JSON files in folders that are names for the same thing, such as `recipe` and `recipes`. */
  idsIn(folders: readonly string[]): Identifier[] {
    const ids = folders.flatMap((folder) =>
      this.#manager
        .findResources(folder, (path) => path.endsWith('.json'))
        .map((id) => `${Identifier.namespace(id)}:${Identifier.path(id).slice(folder.length + 1, -'.json'.length)}`),
    );
    return [...new Set(ids as Identifier[])];
  }

  /** Every pack's file for an id, lowest first. Within a pack, the first of `folders` is the highest. */
  filesOf(folders: readonly string[], id: Identifier): Resource[] {
    const files = folders.toReversed().flatMap((folder) => {
      const resource = Identifier.of(Identifier.namespace(id), `${folder}/${Identifier.path(id)}.json`);
      return this.#manager.containsResource(resource) ? this.#manager.getAllResources(resource) : [];
    });
    if (files.length < 2) return files;
    const order = [...this.#stacked.values()];
    return files.sort((a, b) => order.indexOf(this.packOf(a)) - order.indexOf(this.packOf(b)));
  }

  /** Whether any of these files is from a pack that Twill did not generate, and so may have a fault to report. */
  anyNotBuiltIn(files: readonly Resource[]): boolean {
    return files.some((file) => !this.packOf(file).builtIn);
  }

  /** Reads a file. One that is at fault is reported, and gives `undefined`. */
  read<Value>(
    file: Resource,
    context: ConditionContext,
    read: (root: JsonNode) => Value,
  ): Value | typeof SKIPPED | undefined {
    const onProblem = (problem: Problem): void => this.#report(file, problem);
    try {
      const root = file.json();
      const value = !root.isObject || meetsConditions(root, context, onProblem) ? read(root) : SKIPPED;
      this.#record(file, value === SKIPPED ? 'skipped' : 'loaded');
      return value;
    } catch (error) {
      this.reject(file, error);
      return undefined;
    }
  }

  /** Reads the highest of `files` that is not at fault. If its load conditions leave it out, there is none. */
  readHighest<Value>(
    files: readonly Resource[],
    context: ConditionContext,
    read: (root: JsonNode, file: Resource) => Value,
  ): Value | typeof SKIPPED | undefined {
    let value: Value | typeof SKIPPED | undefined;
    for (const file of files.toReversed()) {
      if (value === undefined) value = this.read(file, context, (root) => read(root, file));
      else this.#record(file, 'replaced');
    }
    return value;
  }

  /** Leaves out a file for what reading it has thrown. */
  reject(file: Resource, error: unknown): void {
    if (!(error instanceof UnknownTypeError)) {
      this.#record(file, 'invalid');
      this.#report(file, PackFileError.toProblem(error, file.file));
      return;
    }
    this.#record(file, 'unknown', error.type);
    const { source, mod } = this.packOf(file);
    // What the game has and Twill lacks is nothing that the user could mend.
    if (source === 'vanilla') return;
    const { first, count } = this.#unknown.get(error.type) ?? { first: { ...error.problem, mod }, count: 0 };
    this.#unknown.set(error.type, { first, count: count + 1 });
  }

  /** Reports the files that reading these folders has skipped, because they are misnamed or misplaced. */
  rejectUnread(folders: readonly string[]): void {
    for (const file of this.#unread()) if (folders.includes(folderOf(file))) this.reject(file, misplaced(file));
  }

  /** Reports each unknown type once. */
  reportUnknownTypes(): void {
    for (const { first, count } of this.#unknown.values()) {
      const files = count === 1 ? 'The file is' : `This file and ${count - 1} more are`;
      this.#onProblem({ ...first, message: `${first.message}. ${files} left out` });
    }
  }

  /** The outcome of every file outside the built-in packs. */
  outcomes(): DataFileOutcome[] {
    const unread = this.#unread().map(
      (file): DataFileOutcome => ({ file: file.file, outcome: 'unknown', unknownType: `folder ${folderOf(file)}` }),
    );
    return [...this.#outcomes.values(), ...unread];
  }

  #unread(): Resource[] {
    const files = this.#manager.findResources('').flatMap((id) => this.#manager.getAllResources(id));
    return files.filter((file) => !this.#outcomes.has(file) && !this.packOf(file).builtIn);
  }

  #record(file: Resource, outcome: DataFileOutcome['outcome'], unknownType?: string): void {
    if (!this.packOf(file).builtIn)
      this.#outcomes.set(file, { file: file.file, outcome, ...(unknownType && { unknownType }) });
  }

  #report(file: Resource, problem: Problem): void {
    const { mod, builtIn } = this.packOf(file);
    // A file of Twill's own can only fail through a user's, such as a tag that is gone, and that one is reported.
    if (!builtIn) this.#onProblem({ ...problem, mod });
  }
}

function folderOf({ id }: Resource): string {
  return Identifier.path(id).split('/', 1).join();
}

function misplaced({ id, file }: Resource): PackFileError {
  const advice = id.endsWith('.json') ? 'it belongs in a folder such as tags/item' : 'its name must end in .json';
  return new PackFileError('INVALID_RESOURCE_PATH', `Skipped: ${advice}`, file);
}
