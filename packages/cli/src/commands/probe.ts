import type { Command } from 'commander';

/** Adds `twill probe`. */
export function addProbeCommand(_program: Command): void {}
