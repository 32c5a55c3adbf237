import { register } from 'node:module';
import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads';

// Node runs hooks in a thread of their own. As text, these are the same from source and from a bundle.
const HOOKS = `
import { receiveMessageOnPort } from 'node:worker_threads';
const sources = new Map();
let port;
export function initialize(data) { port = data.port; }
function catchUp() {
  for (let next; (next = receiveMessageOnPort(port)); ) sources.set(...next.message);
}
export function resolve(specifier, context, nextResolve) {
  catchUp();
  return sources.has(specifier) ? { url: specifier, shortCircuit: true } : nextResolve(specifier, context);
}
export function load(url, context, nextLoad) {
  catchUp();
  const source = sources.get(url);
  if (source === undefined) {
    if (url.startsWith('file:') && !url.includes('/node_modules/')) port.postMessage(url);
    return nextLoad(url, context);
  }
  sources.set(url, null);
  return { format: 'module', source, shortCircuit: true };
}`;

/** Lets Node import modules whose code comes from this thread, and not from the disk. */
export class ModuleHooks {
  readonly #channel = new MessageChannel();
  readonly #fromDisk = new Set<string>();

  constructor() {
    const port = this.#channel.port2;
    register(`data:text/javascript,${encodeURIComponent(HOOKS)}`, { data: { port }, transferList: [port] });
    process.setSourceMapsEnabled(true);
  }

  /** Gives the code of a URL that has not been imported yet. */
  provide(url: string, code: string): void {
    this.#channel.port1.postMessage([url, code]);
  }

  /** Whether Node has read this module from the disk itself. */
  wasReadFromDisk(url: string): boolean {
    const receive = (): string | undefined => receiveMessageOnPort(this.#channel.port1)?.message;
    for (let next = receive(); next !== undefined; next = receive()) this.#fromDisk.add(next);
    return this.#fromDisk.has(url);
  }
}
