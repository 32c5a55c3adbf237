// The script of a viewer's worker. A page's own worker script imports it, and then registers its mods' models.
import { bus } from '@twillmc/core';
import { MeshingSession } from './viewer/meshing-session.js';
import type { Answer, Request } from './viewer/messages.js';

// A program that imports every entry point, in a page or in Node, starts nothing.
if ('WorkerGlobalScope' in globalThis) {
  const session = new MeshingSession((answer, transfer = []) => postMessage(answer, { transfer }));
  bus.on('problem', (problem) => session.report(problem));
  addEventListener('message', ({ data }: MessageEvent<Request>) => session.take(data));
  postMessage({ type: 'started' } satisfies Answer);
}
