import { report } from '@twillmc/core';
import { MinecraftClient } from '@twillmc/game';
import { serverOf } from './holder.js';

const reportedByOwner = new WeakMap<object, Set<string>>();
// Stands for the owner of every object that is neither a client nor part of a server.
const NO_OWNER = {};

function ownerOf(holder: object): object {
  if (holder instanceof MinecraftClient) return holder;
  return serverOf(holder) ?? NO_OWNER;
}

/** Reports a fault of one attachment id once for each server or client, however many objects have it. */
export function reportOnce(holder: object, code: string, id: string, message: string): void {
  const owner = ownerOf(holder);
  const reported = reportedByOwner.get(owner) ?? new Set();
  reportedByOwner.set(owner, reported);
  const key = `${code} ${id}`;
  if (reported.has(key)) return;
  reported.add(key);
  report({ code, id, message });
}
