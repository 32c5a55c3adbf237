import { basename } from 'node:path';
import type { EntrypointName, Environment, Mod } from '@twillmc/loader';
import { type RetiredStatement, TOP_LEVEL_KEY } from '@twillmc/loader/internal';
import { describeStatement, filesToImportAgain, findChanges } from './find-changes.js';
import type { Span } from './outline.js';
import { modOfFile, type SourceFile, type SourceFiles, scanMod } from './scan-mod.js';

/** How compiled code reaches the loader's `TopLevel`. */
export const TOP_LEVEL: string = `globalThis[Symbol.for(${JSON.stringify(TOP_LEVEL_KEY)})]`;

/** An entrypoint, and its file. */
export interface EntrypointFile {
  readonly mod: string;
  readonly name: EntrypointName;
  readonly path: string;
}

/** One import of a file. */
interface ModuleVersion {
  /** 0 for the first. */
  readonly number: number;
  /** The ids of its statements, by key. */
  readonly ids: ReadonlyMap<string, number>;
}

/** A mod whose code cannot be compiled. */
export interface BrokenMod {
  readonly mod: Mod;
  /** As esbuild threw it. */
  readonly failure: unknown;
}

/** What the scans of some mods have given, with the earlier files of the others. */
interface Scans {
  readonly filesByMod: ReadonlyMap<Mod, SourceFiles>;
  readonly broken: readonly BrokenMod[];
}

/** Whose code a version holds. */
interface CodeOwners {
  readonly mods: readonly Mod[];
  readonly found: readonly Mod[];
  readonly side: Environment;
}

async function scanMods(
  chosen: readonly Mod[],
  { found, side }: CodeOwners,
  earlier: Scans['filesByMod'],
  known: SourceFiles,
): Promise<Scans> {
  const filesByMod = new Map(earlier);
  const broken: BrokenMod[] = [];
  const results = await Promise.allSettled(chosen.map((mod) => scanMod(mod, found, side, known)));
  for (const [index, result] of results.entries()) {
    const mod = chosen[index] as Mod;
    if (result.status === 'fulfilled') filesByMod.set(mod, result.value);
    else broken.push({ mod, failure: result.reason });
  }
  return { filesByMod, broken };
}

/** The code of all mods for one side at one moment, and how it differs from the version before. */
export class CodeVersion {
  readonly files: SourceFiles;
  /** The mods that could not be read this time. Their earlier files stay. */
  readonly broken: readonly BrokenMod[];
  /** The paths of the files to import, or to import again. */
  readonly fresh: ReadonlySet<string>;
  readonly retired: RetiredStatement[] = [];
  readonly added: number[] = [];
  /** Why a process that has the version before cannot take this one. */
  restartReason: string | undefined;
  readonly #owners: CodeOwners;
  readonly #filesByMod: ReadonlyMap<Mod, SourceFiles>;
  readonly #modules: Map<string, ModuleVersion>;
  /** Shared with every later version, also those that fail: Node never imports a URL twice. */
  readonly #last: { id: number; number: number };

  private constructor(owners: CodeOwners, scans: Scans, previous: CodeVersion | undefined) {
    this.#owners = owners;
    this.#filesByMod = scans.filesByMod;
    this.broken = scans.broken;
    const before: SourceFiles = previous?.files ?? new Map();
    // A broken mod's copy of a file that it shares may be out of date, so it comes first.
    const inOrder = [...scans.broken.map(({ mod }) => mod), ...owners.mods.filter((mod) => !this.#isBroken(mod))];
    const inUse = inOrder.flatMap((mod) => [...(scans.filesByMod.get(mod) ?? [])]);
    // Node keeps a CommonJS file that nothing imports any more, so what it was like is remembered.
    this.files = new Map([...[...before].filter(([, { compiled }]) => !compiled), ...inUse]);
    this.#modules = new Map(previous ? previous.#modules : []);
    this.fresh = filesToImportAgain(before, this.files);
    this.#last = previous ? previous.#last : { id: 0, number: -1 };
    this.#last.number++;
    this.#assignIds(before, this.#last.number);
    for (const file of before.values()) if (!this.files.has(file.path)) this.#drop(file);
  }

  /** Reads the code of `mods`. `found` has also those that do not run, whose files they may import. */
  static async read(mods: readonly Mod[], side: Environment, found: readonly Mod[] = mods): Promise<CodeVersion> {
    const owners = { mods, found, side };
    return new CodeVersion(owners, await scanMods(mods, owners, new Map(), new Map()), undefined);
  }

  /** Reads again the mods that these files belong to, or that import them. */
  async next(changed: readonly string[]): Promise<CodeVersion> {
    const changedMods = changed.map((path) => modOfFile(this.#owners.mods, path));
    const isTouched = (mod: Mod): boolean =>
      changedMods.includes(mod) || changed.some((path) => this.#filesByMod.get(mod)?.has(path));
    const scans = await scanMods(this.#owners.mods.filter(isTouched), this.#owners, this.#filesByMod, this.files);
    return new CodeVersion(this.#owners, scans, this);
  }

  /** The entrypoints among the fresh files, every `main` first. */
  get freshEntrypoints(): EntrypointFile[] {
    return (['main', this.#owners.side] as const).flatMap((name) =>
      this.#owners.mods.flatMap(({ metadata, entrypointFiles }) => {
        const path = entrypointFiles?.[name];
        return path !== undefined && this.fresh.has(path) ? { mod: metadata.id, name, path } : [];
      }),
    );
  }

  /** Tells the imports of a file apart. The first has 0. */
  numberOf(path: string): number {
    return this.#modules.get(path)?.number ?? 0;
  }

  /**
   * A file's code, with each top-level statement run through `TopLevel.once`. Lines stay where they are.
   * @param locate Gives the specifier by which to import another of the mods' files. Default: the one written.
   */
  codeOf(path: string, locate?: (path: string) => string): string | undefined {
    const { compiled, links, mod } = this.files.get(path) ?? {};
    if (!compiled) return undefined;
    const edits: (Span & { text: string })[] = [];
    for (const { key, kept } of compiled.outline.statements) {
      if (!kept) continue;
      const id = this.#modules.get(path)?.ids.get(key);
      const [before, after] = kept.around(`${TOP_LEVEL}.once(${id}, ${JSON.stringify(mod)}, `);
      edits.push({ start: kept.start, end: kept.start, text: before }, { start: kept.end, end: kept.end, text: after });
    }
    for (const { start, end, text } of compiled.outline.specifiers) {
      const target = links?.get(text);
      if (locate && target !== undefined) edits.push({ start, end, text: JSON.stringify(locate(target)) });
    }
    let code = '';
    let done = 0;
    for (const { start, end, text } of edits.sort((a, b) => a.start - b.start)) {
      code += compiled.code.slice(done, start) + text;
      done = end;
    }
    return code + compiled.code.slice(done);
  }

  #isBroken(mod: Mod): boolean {
    return this.broken.some((one) => one.mod === mod);
  }

  #assignIds(before: SourceFiles, number: number): void {
    const causes = findChanges(before, this.files, this.fresh);
    for (const path of this.fresh) {
      const { compiled } = this.files.get(path) as SourceFile;
      const earlier = before.get(path);
      const restartReason = earlier?.compiled && compiled ? earlier.compiled.outline.restartReason : 'is no ES module';
      if (earlier && restartReason)
        this.restartReason ??= `${basename(path)} ${restartReason}, so it cannot be imported twice`;
      const oldIds = this.#modules.get(path)?.ids;
      const ids = new Map<string, number>();
      const statements = compiled?.outline.statements ?? [];
      for (const statement of statements) {
        const keptId = causes.has(statement) ? undefined : oldIds?.get(statement.key);
        if (keptId === undefined) {
          this.#last.id++;
          this.added.push(this.#last.id);
        }
        ids.set(statement.key, keptId ?? this.#last.id);
      }
      for (const old of earlier?.compiled?.outline.statements ?? []) {
        const id = oldIds?.get(old.key);
        if (id === undefined || ids.get(old.key) === id) continue;
        const subject = describeStatement(old, path);
        const unchanged = statements.find(({ key }) => key === old.key);
        const why = unchanged
          ? `${subject} has to run again because ${causes.get(unchanged)}`
          : `${subject} has changed`;
        this.retired.push({ id, why });
      }
      this.#modules.set(path, { number: compiled ? number : 0, ids });
    }
  }

  #drop({ path, compiled }: SourceFile): void {
    for (const statement of compiled?.outline.statements ?? []) {
      const id = this.#modules.get(path)?.ids.get(statement.key) as number;
      this.retired.push({ id, why: `${describeStatement(statement, path)} is no longer imported` });
    }
    this.#modules.delete(path);
  }
}
