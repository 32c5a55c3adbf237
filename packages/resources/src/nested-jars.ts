import { TwillError } from '@twillmc/core';
import { LIMITS } from './limits.js';

// Where Fabric and Quilt, and Forge and NeoForge, keep the mods that a mod includes.
const NESTED_JAR = /^META-INF\/(jars|jarjar)\/[^/]+\.jar$/;

/** Whether a file of a jar is an included mod or library. */
export function isNestedJar(path: string): boolean {
  return NESTED_JAR.test(path);
}

/** What all the jars inside one pack have taken so far. A small jar can hold a great many copies of another. */
export class NestingBudget {
  #jars = 0;
  #bytes = 0;
  #entries = 0;

  /** Whether nothing more may be opened. */
  get isSpent(): boolean {
    return this.#jars > LIMITS.nestedJars || this.#bytes > LIMITS.archiveBytes || this.#entries > LIMITS.entries;
  }

  /** Counts a jar before it is unpacked. Throws `LIMIT_EXCEEDED`. */
  addJar(depth: number): void {
    if (depth > LIMITS.nestingDepth)
      throw new TwillError('LIMIT_EXCEEDED', `Jars are nested more than ${LIMITS.nestingDepth} deep`);
    this.#jars++;
    this.#check();
  }

  /** Counts what an unpacked jar holds. Throws `LIMIT_EXCEEDED`. */
  addContent(bytes: number, entries: number): void {
    this.#bytes += bytes;
    this.#entries += entries;
    this.#check();
  }

  #check(): void {
    if (!this.isSpent) return;
    const limits = `${LIMITS.nestedJars} jars, ${LIMITS.entries} files and ${LIMITS.archiveBytes / 2 ** 20} MiB`;
    throw new TwillError('LIMIT_EXCEEDED', `This and later nested jars are left out: the limits are ${limits} in all`);
  }
}
