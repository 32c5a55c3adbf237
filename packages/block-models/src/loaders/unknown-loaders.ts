import type { Identifier } from '@twillmc/core';
import type { JsonNode } from '@twillmc/resources';
import type { ProblemSink } from '../problem-sink.js';

/** Reports each loader that nobody registered, once. */
export class UnknownLoaders {
  readonly #report: ProblemSink;
  readonly #seen = new Set<Identifier>();

  constructor(report: ProblemSink) {
    this.#report = report;
  }

  /** `registry` is where a mod would add it, if it can. */
  note(id: Identifier, node: JsonNode, registry?: string): void {
    if (this.#seen.has(id)) return;
    this.#seen.add(id);
    const advice = registry ? ` Add it with ${registry}.register` : '';
    const message = `The loader ${id} is unknown, so what uses it is drawn as a substitute.${advice}`;
    this.#report({ code: 'UNKNOWN_LOADER', message, id, file: node.file, line: node.line });
  }
}
