import type { Registration } from '@twillmc/core';

// Worlds, saves and connections hold on to these, or agree on them when they begin.
const DEFINITION =
  /^((minecraft|fabric|twill):(?!payload\/)\S+ entry|config( option)?|game rule|player (variable|data type)|synced registry)$/;
// These have no id, so the old and the new can exist side by side until a swap has succeeded.
const REPLACEABLE = /^((bus )?listener|mixin|timer|file watcher)$/;

/** Whether a running game can neither gain nor lose this. */
export function isDefinition({ kind }: Registration): boolean {
  return DEFINITION.test(kind);
}

/** Whether changed code at the top level of a module can take the place of this. */
export function isReplaceable({ kind }: Registration): boolean {
  return REPLACEABLE.test(kind);
}

/** Such as `the attachment type thirst:level`. */
export function describeRegistration({ kind, name }: Registration): string {
  const registry = /^\w+:(\w+)\S* entry$/.exec(kind)?.[1];
  return `the ${registry?.replaceAll('_', ' ') ?? kind} ${name}`;
}
