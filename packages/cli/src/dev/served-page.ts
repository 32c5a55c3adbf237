import { createHash, randomUUID } from 'node:crypto';
import { sep } from 'node:path';
import { messageOf, report } from '@twillmc/core';
import { type CodeFault, type InspectorFeed, packFiles } from '@twillmc/playground/internal';
import { bundlePage, type PageOptions } from './bundle-page.js';
import { openModPacks, openNamedPacks, type ZippedPack } from './open-packs.js';
import { type BrokenMod, CodeVersion } from './swap/code-version.js';
import { type CompileProblem, compileProblem } from './swap/compile-problem.js';
import type { SwappablePage } from './swap/follow-saves.js';
import { bundleSwap, swappable } from './swap/page-bundles.js';
import type { ServedFile, WebServer } from './web-server.js';

// A page fetches each at once, unless it is busy while several saves follow each other.
const KEPT_SWAPS = 8;

/** What the page shows. */
export interface PageContents extends Pick<PageOptions, 'running' | 'found' | 'minecraftVersion'> {
  /** What `--pack` names, and the packs as they were read. */
  readonly packPaths: readonly string[];
  readonly namedPacks: readonly ZippedPack[];
}

type Files = ReadonlyMap<string, ServedFile>;

function digestOf(files: Files): string {
  return [...files.values()].reduce((hash, { body }) => hash.update(body), createHash('sha256')).digest('hex');
}

function toFault({ mod, message, file, line, column, lineText }: CompileProblem, oldCodeRuns: boolean): CodeFault {
  return { mod, message, file, line, column, lineText, oldCodeRuns };
}

/** The playground as the web server has it, kept up to date with the mods' files. */
export class ServedPage implements SwappablePage {
  /** Names the code and packs that open pages should have. */
  build = '';
  readonly #web: WebServer;
  readonly #feed: InspectorFeed;
  readonly #contents: PageContents;
  #code: CodeVersion | undefined;
  #pageFiles: Files = new Map();
  #packFiles: Files;
  #swapFiles: Files[] = [];
  #bundled: { readonly build: string; readonly done: Promise<void> } | undefined;
  #serverFaults: readonly CodeFault[] = [];
  #pageFaults: readonly CodeFault[] = [];

  private constructor(web: WebServer, feed: InspectorFeed, contents: PageContents) {
    this.#web = web;
    this.#feed = feed;
    this.#contents = contents;
    this.#packFiles = packFiles([...openModPacks(contents.running), ...contents.namedPacks]);
  }

  /** Bundles the page, and gives it to the web server. */
  static async start(
    web: WebServer,
    feed: InspectorFeed,
    contents: PageContents,
    watching: boolean,
  ): Promise<ServedPage> {
    const page = new ServedPage(web, feed, contents);
    if (watching) page.#code = await CodeVersion.read(contents.running, 'client', contents.found);
    page.build = await page.#bundle(undefined);
    page.#bundled = { build: page.build, done: Promise.resolve() };
    web.refresh = () => page.#refresh();
    return page;
  }

  imports(path: string): boolean {
    return this.#code?.files.has(path) ?? false;
  }

  isPack(path: string): boolean {
    const roots = [...this.#contents.packPaths, ...this.#contents.running.flatMap(({ assets }) => assets ?? [])];
    return roots.some((root) => path === root || path.startsWith(root + sep));
  }

  showProblems(problems: readonly CompileProblem[], oldCodeRuns: boolean): void {
    this.#serverFaults = problems.map((problem) => toFault(problem, oldCodeRuns));
    this.#showFaults();
  }

  async reloadPacks(): Promise<void> {
    const named = await openNamedPacks(this.#contents.packPaths);
    this.#packFiles = packFiles([...openModPacks(this.#contents.running), ...named]);
    this.#announce(undefined);
  }

  async swap(changed: readonly string[]): Promise<string[]> {
    if (!this.#code) return [];
    const stillBroken = this.#code.broken.flatMap(({ mod }) => Object.values(mod.entrypointFiles ?? {}));
    const code = await this.#code.next([...changed, ...stillBroken]);
    this.#code = code;
    this.#setBroken(code.broken, true);
    if (code.fresh.size === 0) return [];
    // What cannot be bundled alone is bundled with the whole page, where its fault is found too.
    const swap = code.restartReason === undefined ? await bundleSwap(code).catch(() => undefined) : undefined;
    if (swap) this.#swapFiles = [...this.#swapFiles, swap.files].slice(-KEPT_SWAPS);
    this.#announce(swap?.script);
    return code.freshEntrypoints.map(({ mod }) => mod);
  }

  #announce(script: string | undefined): void {
    const from = this.build;
    this.build = randomUUID();
    this.#publish();
    this.#feed.announce({ from, to: this.build, script });
  }

  /** A swap leaves the whole page to be bundled when a browser next asks for it. */
  #refresh(): Promise<void> {
    const { build } = this;
    if (this.#bundled?.build !== build) {
      const done = Promise.resolve(this.#bundled?.done)
        .then(async () => {
          // A later save has made this build obsolete while the earlier bundle was being made.
          if (build !== this.build) return;
          await this.#bundle(build);
        })
        .catch((cause) =>
          report({ code: 'BUNDLE_FAILED', message: `Cannot bundle the page: ${messageOf(cause)}`, cause }),
        );
      this.#bundled = { build, done };
    }
    return this.#bundled.done;
  }

  async #bundle(build: string | undefined): Promise<string> {
    const code = this.#code;
    const options = { ...this.#contents, packsDigest: digestOf(this.#packFiles), build };
    const page = await bundlePage({ ...options, swapping: code && swappable(code) });
    this.#pageFiles = page.files;
    this.#publish();
    // A mod whose last save is broken is in the page with its code from before.
    if (page.broken.length > 0 || !code?.broken.length) this.#setBroken(page.broken, false);
    return page.build;
  }

  #publish(): void {
    this.#web.files.clear();
    for (const files of [this.#pageFiles, this.#packFiles, ...this.#swapFiles]) {
      for (const [path, file] of files) this.#web.files.set(path, file);
    }
  }

  #setBroken(broken: readonly BrokenMod[], oldCodeRuns: boolean): void {
    const problems = broken.map((one) =>
      compileProblem(one, 'BUNDLE_FAILED', 'Cannot bundle this mod for the browser'),
    );
    const earlierOf = (problem: CompileProblem): CodeFault | undefined =>
      this.#pageFaults.find(({ mod }) => mod === problem.mod);
    for (const problem of problems) {
      const earlier = earlierOf(problem);
      if (earlier?.message !== problem.message || earlier.line !== problem.line) report(problem);
    }
    this.#pageFaults = problems.map((problem) =>
      toFault(problem, oldCodeRuns && earlierOf(problem)?.oldCodeRuns !== false),
    );
    this.#showFaults();
  }

  #showFaults(): void {
    this.#feed.showFaults([...this.#serverFaults, ...this.#pageFaults]);
  }
}
